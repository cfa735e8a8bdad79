import { LispString, outOfRange, spend, spendBulk, type Value } from "@xelisp/data";
import { RAW_BYTE_BASE } from "@xelisp/data/internal";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import { fromUnits, utf8 } from "@xelisp/reader/internal";
import { failure } from "../../core/errors/failure.js";
import {
  BYTE_CHAR_BASE,
  byteText,
  character,
  isByteChar,
  isMultibyte,
  isRawUnit,
  multibyte,
} from "../characters.js";

/** The bytes of a text in UTF-8, with each raw byte as itself. */
export function utf8Bytes(text: string): Uint8Array {
  spendBulk(4 * text.length);
  const bytes = utf8.encode(text);
  return typeof bytes === "number" ? new TextEncoder().encode(text) : bytes;
}

export function unibyte(bytes: Uint8Array): LispString {
  spendBulk(4 * bytes.length);
  const units = new Uint16Array(bytes);
  for (let index = 0; index < units.length; index++) if (units[index] >= 0x80) units[index] += RAW_BYTE_BASE;
  return new LispString(fromUnits(units));
}

function toByte(value: number): number {
  if (value < 0 || value > 0xff) throw outOfRange(value, 0, 0xff);
  return value;
}

function lowBytes(string: LispString): LispString {
  spend(string.length);
  return unibyte(Uint8Array.from({ length: string.length }, (_, index) => string.codeAt(index)));
}

function toMultibyte(string: LispString): Value {
  return isMultibyte(string) ? string : multibyte(string.text);
}

function toUnibyte(string: LispString): Value {
  if (!isMultibyte(string)) return string;
  for (let index = 0; index < string.length; index++) {
    const code = string.codeAt(index);
    if (code >= 0x80 && !isRawUnit(code)) throw failure(`Can’t convert the ${index}th character to unibyte`);
  }
  return new LispString(string.text);
}

const string = [arg.string("STRING")] as const;

export const byteStrings: readonly Definition[] = [
  defpredicate(
    "multibyte-string-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a string of characters, not of bytes.",
    (value) => value instanceof LispString && isMultibyte(value),
  ),
  defun(
    "string-bytes",
    string,
    "Return how many bytes STRING takes in Emacs, whose characters are in UTF-8.",
    (whole) =>
      isMultibyte(whole) ? utf8Bytes(whole.text.replace(/[\udc80-\udcff]/gu, "  ")).length : whole.length,
  ),
  defun("unibyte-string", [arg.fixnum("BYTES").rest], "Return a unibyte string of BYTES.", (bytes) =>
    unibyte(Uint8Array.from(bytes, toByte)),
  ),
  defun("byte-to-string", [arg.fixnum("BYTE")], "Return a unibyte string of just BYTE.", (byte) => {
    if (byte < 0 || byte > 0xff) throw failure("Invalid byte");
    return new LispString(byteText(byte));
  }),
  defun(
    "string-to-multibyte",
    string,
    "Return STRING as a multibyte string, with its bytes beyond ASCII as raw bytes.",
    toMultibyte,
  ),
  defun(
    "string-make-multibyte",
    string,
    "Like `string-to-multibyte', but a string of ASCII stays as it is.",
    (whole) => (utf8Bytes(whole.text).some((byte) => byte >= 0x80) ? toMultibyte(whole) : whole),
  ),
  defun(
    "string-as-multibyte",
    string,
    "Return the multibyte string whose bytes in UTF-8 are those of STRING.",
    (whole) => (isMultibyte(whole) ? whole : multibyte(utf8.decode(utf8Bytes(whole.text)))),
  ),
  defun(
    "string-to-unibyte",
    string,
    "Return STRING as a unibyte string. It may hold only ASCII and raw bytes.",
    toUnibyte,
  ),
  defun(
    "string-make-unibyte",
    string,
    "Return a unibyte string of the low 8 bits of each character of STRING.",
    (whole) => (isMultibyte(whole) ? lowBytes(whole) : whole),
  ),
  defun("string-as-unibyte", string, "Return a unibyte string of the bytes of STRING in UTF-8.", (whole) =>
    isMultibyte(whole) ? unibyte(utf8Bytes(whole.text)) : whole,
  ),
  defun(
    "unibyte-char-to-multibyte",
    [character("CH")],
    "Return the character that stands for the byte CH in multibyte text.",
    (code) => {
      if (code > 0xff) throw failure(`Not a unibyte character: ${code}`);
      return code < 0x80 ? code : BYTE_CHAR_BASE + code;
    },
  ),
  defun(
    "multibyte-char-to-unibyte",
    [character("CH")],
    "Return the byte that the character CH stands for, or -1.",
    (code) => (code <= 0xff ? code : isByteChar(code) ? code - BYTE_CHAR_BASE : -1),
  ),
];
