import { LispString, outOfRange, reserve, symbol, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { lowBytes, type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { utf8 } from "@xelisp/reader/internal";
import { failure } from "../core/errors/failure.js";
import { unibyte, utf8Bytes } from "../strings/bytes/strings.js";
import {
  BYTE_CHAR_BASE,
  byteText,
  isByteChar,
  isCharacter,
  isRawUnit,
  MAX_UNICODE,
  RAW_BYTE,
} from "../strings/characters.js";
import { position } from "./arguments.js";

/** One beyond Unicode is kept as three surrogates. */
const CHARACTER = /[\udd00-\uddff][\ude00-\udeff][\udf00-\udfff]|./gsu;

/** The character after `at`, which must be in the buffer. */
export function charAfter(buffer: TextBuffer, at: number): number {
  const code = buffer.codeAfter(at);
  return isRawUnit(code) ? (code & 0xff) + (buffer.isMultibyte ? BYTE_CHAR_BASE : 0) : code;
}

/** Text from `buffer`, marked as multibyte if it is. Few programs ask that of ASCII, which is left unmarked. */
export function asTaken(buffer: TextBuffer, string: LispString): LispString {
  if (buffer.mayHaveWideCodes && buffer.isMultibyte && RAW_BYTE.test(string.text)) string.isMultibyte = true;
  return string;
}

/** A string or a character, as `buffer` stores it. One that is unibyte keeps the low byte of each character. */
export function storable(buffer: TextBuffer, item: Value): string | LispString {
  if (item instanceof LispString) {
    if (buffer.isMultibyte) return item;
    const bytes = new LispString(lowBytes(item.text));
    if (item.spans !== undefined) bytes.spans = item.spans;
    return bytes;
  }
  if (!isCharacter(item)) throw wrongType("char-or-string-p", item);
  if (!buffer.isMultibyte || isByteChar(item)) return byteText(item & 0xff);
  if (item > MAX_UNICODE) throw failure("A buffer cannot hold a character beyond Unicode", item);
  return String.fromCodePoint(item);
}

/** Puts another spelling for a character, from `start` to `end`. It has the properties that the character had. */
export function respell(buffer: TextBuffer, start: number, end: number, text: string): number {
  const string = new LispString(text);
  const span = buffer.properties?.from(start);
  if (span !== undefined && span.start <= start)
    string.spans = [{ start: 0, end: string.length, properties: span.properties }];
  const length = buffer.rewrite(start, end, string, "start");
  buffer.properties?.join(start).join(start + length);
  return length;
}

/** Puts its bytes for each character or the other way round, one at a time so that markers and properties stay. */
function recode(buffer: TextBuffer, into: "bytes" | "characters"): void {
  const { isModified } = buffer;
  const known = new Map<string, LispString>();
  for (let at = 1; at < buffer.max; ) {
    at = buffer.skip(at, buffer.max, (code) => code < 0x80);
    const run = buffer.substring(
      at,
      buffer.skip(at, buffer.max, (code) => code >= 0x80),
    );
    for (const [char] of (into === "bytes" ? run : utf8.decode(utf8Bytes(run))).matchAll(CHARACTER)) {
      const encoded = known.get(char) ?? unibyte(utf8Bytes(char));
      known.set(char, encoded);
      if (encoded.text === char) at++;
      else if (into === "bytes") at += respell(buffer, at, at + [...char].length, encoded.text);
      else at += respell(buffer, at, at + encoded.length, char);
    }
  }
  buffer.isModified = isModified;
}

function byteLength(buffer: TextBuffer, code: number): number {
  if (code < 0x80 || !buffer.isMultibyte) return 1;
  return code < 0x800 || isRawUnit(code) ? 2 : code < 0x10000 ? 3 : 4;
}

export const bytes: readonly Definition[] = [
  defun(
    "set-buffer-multibyte",
    [arg.lisp, workspace, arg.any("FLAG")],
    "Have the current buffer hold characters, or with nil the bytes of their UTF-8. With `to', bytes stay raw.",
    (lisp, { current }, flag) => {
      if (current.isMultibyte === (flag !== null)) return flag;
      if (current.max - current.min < current.size)
        throw failure("Changing multibyteness in a narrowed buffer");
      // Ending the first binding ends the later one too.
      const [unbind] = ["inhibit-read-only", "inhibit-modification-hooks"].map((name) =>
        lisp.cell(name).bind(t),
      );
      try {
        if (flag !== symbol("to")) recode(current, flag === null ? "bytes" : "characters");
      } finally {
        unbind();
      }
      current.isMultibyte = flag !== null;
      lisp.cell("enable-multibyte-characters").set(flag === null ? null : t);
      return flag;
    },
  ),
  defun(
    "insert-byte",
    [workspace, arg.fixnum("BYTE"), arg.fixnum("COUNT"), arg.boolean("INHERIT").optional],
    "Insert BYTE, COUNT times. In a multibyte buffer, one beyond ASCII is a raw byte.",
    ({ current }, byte, times, inherits) => {
      if (byte < 0 || byte > 0xff) throw outOfRange(byte, 0, 0xff);
      reserve(Math.max(0, times));
      current.insert(byteText(byte).repeat(Math.max(0, times)), current.point, { inherits });
      return null;
    },
  ),
  defun(
    "position-bytes",
    [workspace, position("POSITION")],
    "Return POSITION counted in bytes, or nil if it is outside the buffer.",
    ({ current }, at) => {
      if (at < 1 || at > current.size + 1) return null;
      let total = 1;
      current.skip(1, at, (code) => {
        total += byteLength(current, code);
        return true;
      });
      return total;
    },
  ),
  defun(
    "byte-to-position",
    [workspace, arg.fixnum("BYTEPOS")],
    "Return the position of the character that holds the byte at BYTEPOS, or nil if it is outside the buffer.",
    ({ current }, goal) => {
      let total = 1;
      const found = current.skip(1, current.size + 1, (code) => {
        total += byteLength(current, code);
        return total <= goal;
      });
      return goal < 1 || total < goal ? null : found;
    },
  ),
];
