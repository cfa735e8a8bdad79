import { LispString, outOfRange, reserve, symbol, t, type Value, wrongType } from "@xelisp/data";
import { RAW_BYTE_BASE } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
import { MAX_CHAR } from "../strings/char-table.js";
import { position } from "./arguments.js";

/** The character of a raw byte is this plus the byte. */
const RAW_CHAR_BASE = 0x3fff00;
const MAX_UNICODE = 0x10ffff;
const RAW_RUN = /[\udc80-\udcff]+/gu;
const UTF_8 =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/g;

function isRaw(code: number): boolean {
  return code >= RAW_BYTE_BASE + 0x80 && code <= RAW_BYTE_BASE + 0xff;
}

function byteText(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
}

/** The character after `at`, which must be in the buffer. */
export function charAfter(buffer: TextBuffer, at: number): number {
  const code = buffer.codeAfter(at);
  return isRaw(code) ? (code & 0xff) + (buffer.isMultibyte ? RAW_CHAR_BASE : 0) : code;
}

export function isCharacter(value: Value): value is number {
  return typeof value === "number" && value >= 0 && value <= MAX_CHAR;
}

export const character = arg.checked("characterp", isCharacter);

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
  if (!buffer.isMultibyte || item >= RAW_CHAR_BASE + 0x80) return byteText(item & 0xff);
  if (item > MAX_UNICODE) throw failure("A buffer cannot hold a character beyond Unicode", item);
  return String.fromCodePoint(item);
}

function encode(text: string): string {
  return text.replace(/[^\0-\x7f\udc80-\udcff]+/gu, (run) =>
    Array.from(new TextEncoder().encode(run), byteText).join(""),
  );
}

function decode(text: string): string {
  const byteOf = (char: string): number => char.charCodeAt(0) & 0xff;
  return text.replace(RAW_RUN, (run) => {
    const bytes = run.replace(/./gs, (char) => String.fromCharCode(byteOf(char)));
    let [result, done] = ["", 0];
    for (const { 0: sequence, index } of bytes.matchAll(UTF_8)) {
      const char = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(sequence, byteOf));
      result += run.slice(done, index) + char;
      done = index + sequence.length;
    }
    return result + run.slice(done);
  });
}

/** Recodes each run of non-ASCII text in place, so that the markers and properties around it stay. */
function recode(buffer: TextBuffer, change: (text: string) => string): void {
  const { isModified } = buffer;
  const points = buffer.follow([buffer.point]);
  for (let start = 1; start < buffer.max; ) {
    start = buffer.skip(start, buffer.max, (code) => code < 0x80);
    const end = buffer.skip(start, buffer.max, (code) => code >= 0x80);
    buffer.replace(start, end, change(buffer.substring(start, end)));
    start = buffer.point;
  }
  [buffer.point] = points();
  buffer.isModified = isModified;
}

function byteLength(buffer: TextBuffer, code: number): number {
  if (code < 0x80 || !buffer.isMultibyte) return 1;
  return code < 0x800 || isRaw(code) ? 2 : code < 0x10000 ? 3 : 4;
}

export const bytes: readonly Definition[] = [
  defun(
    "set-buffer-multibyte",
    [arg.cells, workspace, arg.any("FLAG")],
    "Have the current buffer hold characters, or with nil the bytes of their UTF-8. With `to', bytes stay raw.",
    (lisp, { current }, flag) => {
      if (current.isMultibyte === (flag !== null)) return flag;
      if (current.max - current.min < current.size)
        throw failure("Changing multibyteness in a narrowed buffer");
      const undo = ["inhibit-read-only", "inhibit-modification-hooks"].map((name) => lisp.cell(name).bind(t));
      try {
        if (flag !== symbol("to")) recode(current, flag === null ? encode : decode);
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
