import {
  Cons,
  isSymbol,
  joinStrings,
  LispString,
  outOfRange,
  sliceString,
  spendBulk,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import { NO_BYTE, RAW_BYTE, RAW_BYTE_BASE, sharedIfEmpty } from "@xelisp/data/internal";
import { arg } from "@xelisp/interpreter";
import { nonUnicodeAt, nonUnicodeText } from "@xelisp/reader/internal";

export { RAW_BYTE };

export const MAX_CHAR = 0x3fffff;
export const MAX_UNICODE = 0x10ffff;
/** As a character, a raw byte has this code plus its own. */
export const BYTE_CHAR_BASE = 0x3fff00;
export const NON_ASCII = /[^\0-\x7f]/;

export function isCharacter(value: Value): value is number {
  return typeof value === "number" && value >= 0 && value <= MAX_CHAR;
}

export function toCharacter(value: Value): number {
  if (isCharacter(value)) return value;
  throw wrongType("characterp", value);
}

export const character = arg.converted(toCharacter);

export function toLispString(value: Value): LispString {
  if (value instanceof LispString) return value;
  throw wrongType("stringp", value);
}

/** For a function that looks at a length first, and so may never find out that nil is no string. */
export const stringOrEmpty = arg.converted((value) => {
  if (value === null || value instanceof LispString) return value;
  throw wrongType(Array.isArray(value) || value instanceof Cons ? "stringp" : "sequencep", value);
});

/** A string, or a symbol for its name. */
export function nameText(value: Value): string {
  const text = isSymbol(value) ? symbolName(value) : toLispString(value).text;
  spendBulk(text.length);
  return text;
}

export function isByteChar(code: number): boolean {
  return code >= BYTE_CHAR_BASE + 0x80;
}

/** Whether a code from `LispString.codeAt` stands for a raw byte. */
export function isRawUnit(unit: number): boolean {
  return unit >= RAW_BYTE_BASE + 0x80 && unit <= RAW_BYTE_BASE + 0xff;
}

/** What stands for a character in the text of a string. */
export function charText(code: number): string {
  if (code <= 0xffff) return String.fromCharCode(code);
  if (code <= MAX_UNICODE) return String.fromCodePoint(code);
  return isByteChar(code) ? byteText(code - BYTE_CHAR_BASE) : nonUnicodeText(code);
}

/** What stands for a byte in the text of a unibyte string. */
export function byteText(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
}

export function isMultibyte(string: LispString): boolean {
  if (string.isMultibyte !== undefined) return string.isMultibyte;
  spendBulk(string.text.length);
  return NO_BYTE.test(string.text);
}

/** Like `isMultibyte`, and has the string remember, so that a walk over it need search only once. */
export function settleMultibyte(string: LispString): boolean {
  string.isMultibyte ??= isMultibyte(string);
  return string.isMultibyte;
}

/** Marks `result`, which was made from the items of `source`, as a multibyte string if that is one. */
export function markedLike<T extends Value>(source: Value, result: T): T {
  if (source instanceof LispString && source.isMultibyte && result instanceof LispString)
    result.isMultibyte = true;
  return result;
}

/** A new string that is multibyte whatever it holds. The mark is for one that has raw bytes, or only ASCII. */
export function multibyte(text: string): LispString {
  const string = new LispString(text);
  if (!isMultibyte(string) || RAW_BYTE.test(text)) string.isMultibyte = true;
  return string;
}

/** The character that a program sees at `index`. */
export function codeAt(string: LispString, index: number): number {
  const unit = string.codeAt(index);
  if (unit < RAW_BYTE_BASE || unit > 0xdfff) return unit;
  if (!isRawUnit(unit)) return nonUnicodeAt(string.slice(index, index + 3), 0) ?? unit;
  return rawByteIn(string, unit);
}

/** The character that a program sees for a raw byte of `string`. */
export function rawByteIn(string: LispString, unit: number): number {
  return unit - RAW_BYTE_BASE + (settleMultibyte(string) ? BYTE_CHAR_BASE : 0);
}

/** Whether there is no more to a string than its text. */
export function isPlain(string: LispString): boolean {
  return string.spans === undefined && !string.isMultibyte;
}

/** What `substring` gives, for indexes that are checked. */
export function part(string: LispString, start: number, end = string.length): LispString {
  return sharedIfEmpty(sliceString(string, start, end));
}

/** What `concat` gives. */
export function joined(parts: readonly (LispString | string)[]): LispString {
  const result = joinStrings(parts);
  if (parts.some((each) => typeof each !== "string" && each.isMultibyte)) result.isMultibyte = true;
  return sharedIfEmpty(result);
}

/** An index as `substring` takes it: nil is `fallback`, and a negative one counts from the end. */
export function boundOf(index: Value, length: number, fallback: number): number {
  if (typeof index === "number") return index < 0 ? index + length : index;
  if (index === null) return fallback;
  throw wrongType("integerp", index);
}

/** The start and end that `substring` would take, of an `array` that has this length. */
export function boundsOf(array: Value, length: number, from: Value, to: Value): [start: number, end: number] {
  const start = boundOf(from, length, 0);
  const end = boundOf(to, length, length);
  if (start < 0 || start > end || end > length) throw outOfRange(array, from, to);
  return [start, end];
}

/** Negative where `first` comes before `second` by the codes of their characters. */
export function compareTexts(first: string, second: string): number {
  let index = 0;
  while (index < first.length && first.charCodeAt(index) === second.charCodeAt(index)) index++;
  spendBulk(index);
  return (first.codePointAt(index) ?? -1) - (second.codePointAt(index) ?? -1);
}
