// What the interpreter, plugin-node and the command share about encodings. It is no public API.
export { type Charset, type Charsets, fromUnits } from "./coding/codec.js";
export { codecOf } from "./coding/codecs.js";
export { COOKIE_REACH, cookieOf } from "./coding/declarations.js";
export {
  type Decoded,
  declaredCoding,
  decodeFile,
  type FileOptions,
  USUAL_FALLBACK,
} from "./coding/decode.js";
export { encode } from "./coding/encode.js";
export { BINARY, type Coding, codingName, parseCoding, UNDECIDED } from "./coding/names.js";
export { nonUnicodeAt, nonUnicodeText, unfinishedLength, utf8 } from "./coding/unicode.js";
export { codeNamed, nameOf } from "./unicode/names.js";
