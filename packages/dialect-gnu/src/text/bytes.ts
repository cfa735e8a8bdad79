import { LispString, outOfRange, reserve, symbol, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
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
    const bytes = new LispString(
      item.text.replace(/[^\0-\x7f]/gu, (char) => byteText((char.codePointAt(0) ?? 0) & 0xff)),
    );
    if (item.spans !== undefined) bytes.spans = item.spans;
    return bytes;
  }
  if (!isCharacter(item)) throw wrongType("char-or-string-p", item);
  if (!buffer.isMultibyte || isByteChar(item)) return byteText(item & 0xff);
  if (item > MAX_UNICODE) throw failure("A buffer cannot hold a character beyond Unicode", item);
  return String.fromCodePoint(item);
}

/** Recodes each run of non-ASCII text in place, so that the markers and properties around it stay. */
function recode(buffer: TextBuffer, change: (text: Value) => Value): void {
  const { isModified } = buffer;
  const points = buffer.follow([buffer.point]);
  for (let start = 1; start < buffer.max; ) {
    start = buffer.skip(start, buffer.max, (code) => code < 0x80);
    const end = buffer.skip(start, buffer.max, (code) => code >= 0x80);
    buffer.replace(start, end, String(change(new LispString(buffer.substring(start, end)))));
    start = buffer.point;
  }
  [buffer.point] = points();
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
      const undo = ["inhibit-read-only", "inhibit-modification-hooks"].map((name) => lisp.cell(name).bind(t));
      try {
        if (flag !== symbol("to"))
          recode(current, (text) =>
            lisp.call(flag === null ? "string-as-unibyte" : "string-as-multibyte", text),
          );
      } finally {
        undo[0]();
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
