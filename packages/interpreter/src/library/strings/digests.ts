import { LispError, LispString, reserve, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun, type Lisp, reference } from "../../plugin/index.js";
import { md5 } from "./algorithms/md5.js";

const NOT_A_BYTE = /[^\0-\xff]/u;

function textOf(lisp: Lisp, object: Value, start: Value, end: Value): string {
  if (object instanceof LispString) return String(lisp.call(reference("subseq"), object, start ?? 0, end));
  if (object === null) throw wrongType("stringp", object);
  return String(lisp.call(reference("buffer-substring"), start, end, object));
}

function encoded(lisp: Lisp, text: string, coding: Value, isLenient: boolean): string {
  try {
    return coding === null
      ? text
      : String(lisp.call(reference("encode-coding-string"), new LispString(text), coding));
  } catch (error) {
    if (isLenient && error instanceof LispError) return text;
    throw error;
  }
}

function bytesOf(text: string): Uint8Array {
  reserve(text.length);
  if (NOT_A_BYTE.test(text)) return new TextEncoder().encode(text);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export const digests: readonly Definition[] = [
  defun(
    "md5",
    [
      arg.lisp,
      arg.any("OBJECT"),
      arg.any("START").optional,
      arg.any("END").optional,
      arg.symbol("CODING").optional,
      arg.boolean("NOERROR").optional,
    ],
    `Return the MD5 digest, in hexadecimal, of the string or buffer OBJECT from START to END, encoded in CODING.
Without CODING, or with NOERROR where that fails, the characters are the bytes if all are below 256, and are
otherwise encoded in UTF-8.`,
    (lisp, object, start = null, end = null, coding, isLenient = false) =>
      new LispString(
        md5(bytesOf(encoded(lisp, textOf(lisp, object, start, end), coding ?? null, isLenient))),
      ),
  ),
];
