export { ChunkReader } from "./chunks.js";
export { type DecodeOptions, decode } from "./coding/decode.js";
export type { Position, ReadOptions } from "./options.js";
export { read, readAll, readFrom } from "./read.js";
export { ReadError } from "./read-error.js";
