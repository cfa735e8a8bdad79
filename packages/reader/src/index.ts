export { type DecodeOptions, decode } from "./coding/decode.js";
export type { Position, ReadOptions } from "./options.js";
export { ChunkReader, read, readAll, readFrom } from "./read.js";
export { ReadError } from "./read-error.js";
