import { arrayToList, LispString, symbol, symbolName, type Value } from "@xelisp/data";
import { arg, type Definition, defun, type Lisp } from "@xelisp/interpreter";
import { md5 } from "@xelisp/interpreter/library";
import { workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../../core/errors/failure.js";
import { isBuffer, liveBuffer, toPosition } from "../../text/arguments.js";
import { asTaken } from "../../text/bytes.js";
import { boundsOf, isMultibyte } from "../characters.js";
import { encodeText } from "./coding.js";
import { findCoding } from "./coding-systems.js";
import { sha1, sha2 } from "./sha.js";
import { unibyte, utf8Bytes } from "./strings.js";

const HEX = "0123456789abcdef";
const ALGORITHMS: Readonly<Record<string, (bytes: Uint8Array) => Uint8Array>> = {
  md5: (bytes) => Uint8Array.from(md5(bytes).match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
  sha1,
  sha224: (bytes) => sha2(bytes, 224),
  sha256: (bytes) => sha2(bytes, 256),
  sha384: (bytes) => sha2(bytes, 384),
  sha512: (bytes) => sha2(bytes, 512),
};

function bufferText(lisp: Lisp, designator: Value, start: Value, end: Value): LispString {
  const buffer = liveBuffer(lisp.state(workspace), designator);
  return asTaken(
    buffer,
    new LispString(buffer.substring(toPosition(start ?? buffer.min), toPosition(end ?? buffer.max))),
  );
}

/** In a string, `start` and `end` count the bytes of its encoding. */
function bytesOf(lisp: Lisp, object: Value, start: Value, end: Value, system: Value = null): Uint8Array {
  const encoded = (string: LispString): Uint8Array =>
    system !== null && isMultibyte(string) ? encodeText(lisp, string.text, system) : utf8Bytes(string.text);
  if (isBuffer(object)) return encoded(bufferText(lisp, object, start, end));
  if (!(object instanceof LispString))
    throw failure("Invalid object argument", object ?? new LispString("nil"));
  const bytes = encoded(object);
  return bytes.subarray(...boundsOf(object, bytes.length, start, end));
}

function secureHash(
  lisp: Lisp,
  name: string,
  object: Value,
  start: Value = null,
  end: Value = null,
  isBinary = false,
): LispString {
  const bytes = bytesOf(lisp, object, start, end);
  if (!Object.hasOwn(ALGORITHMS, name)) throw failure(`Invalid algorithm arg: ${name}`);
  const digest = ALGORITHMS[name](bytes);
  if (isBinary) return unibyte(digest);
  let hex = "";
  for (let index = 0; index < digest.length; index++)
    hex += HEX[digest[index] >> 4] + HEX[digest[index] & 15];
  return new LispString(hex);
}

const source = [arg.any("OBJECT"), arg.any("START").optional, arg.any("END").optional] as const;
const binary = arg.boolean("BINARY").optional;

export const digests: readonly Definition[] = [
  defun(
    "secure-hash",
    [arg.lisp, arg.symbol("ALGORITHM"), ...source, binary],
    `Return the digest of OBJECT, a string or a buffer, from START up to END: in hexadecimal, or with BINARY as bytes.
ALGORITHM is one of \`secure-hash-algorithms'.`,
    (lisp, algorithm, ...rest) => secureHash(lisp, symbolName(algorithm), ...rest),
  ),
  defun("secure-hash-algorithms", [], "Return a list of the algorithms that `secure-hash' knows.", () =>
    arrayToList(Object.keys(ALGORITHMS).map((name) => symbol(name))),
  ),
  defun(
    "sha1",
    [arg.lisp, ...source, binary],
    "Like `secure-hash', with the algorithm SHA-1.",
    (lisp, ...rest) => secureHash(lisp, "sha1", ...rest),
  ),
  defun(
    "md5",
    [arg.lisp, ...source, arg.any("CODING-SYSTEM").optional, arg.boolean("NOERROR").optional],
    `Return the MD5 digest of OBJECT, a string or a buffer, from START up to END, in hexadecimal. The text is encoded in
CODING-SYSTEM, or in UTF-8 if that is nil, or is unknown and NOERROR is non-nil.`,
    (lisp, object, start = null, end = null, system = null, isLenient) =>
      new LispString(
        md5(
          bytesOf(
            lisp,
            object,
            start,
            end,
            isLenient && findCoding(lisp, system) === undefined ? null : system,
          ),
        ),
      ),
  ),
];
