import { Char, LispError, LispString } from "@xelisp/data";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { checkLength } from "./length.js";

const FULL_LINE = /.{72}(?=.)/g;
const NOT_A_BYTE = /[^\0-\xff]/u;
const NOT_BASE64 = /[^A-Za-z0-9+/=]/g;
/** XEmacs decodes encodings that were joined, each with its own padding. */
const ENCODING = /[^=]+={0,2}|=/g;

function encode(bytes: string, oneLine = false): LispString {
  const wide = NOT_A_BYTE.exec(bytes)?.[0].codePointAt(0);
  if (wide !== undefined) throw new LispError("invalid-argument", ["Character is not a byte", Char.of(wide)]);
  checkLength(bytes.length * 1.4);
  const text = btoa(bytes);
  return new LispString(oneLine ? text : text.replace(FULL_LINE, "$&\n"));
}

function decodeOne(encoding: string): string {
  if (encoding.length % 4 !== 0) throw new LispError("conversion-error", ["Incomplete base64 data"]);
  return atob(encoding);
}

export const base64: Definition[] = [
  defun(
    "base64-encode-string",
    [arg.text("STRING"), arg.boolean("NO-LINE-BREAK").optional],
    "Return STRING, whose characters stand for bytes, in base64. Lines have 72 characters unless NO-LINE-BREAK.",
    encode,
  ),
  defun(
    "base64-decode-string",
    [arg.text("STRING")],
    "Return the bytes that STRING holds in base64, as a string. Characters outside that alphabet are skipped.",
    (text) => new LispString(text.replace(NOT_BASE64, "").replace(ENCODING, decodeOne)),
  ),
];
