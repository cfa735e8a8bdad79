import {
  arrayToList,
  BitVector,
  isList,
  LispString,
  listToArray,
  outOfRange,
  reserve,
  spend,
  spendBulk,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { sharedIfEmpty } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { checkLength } from "@xelisp/interpreter/library";
import {
  boundOf,
  boundsOf,
  byteText,
  character,
  charText,
  codeAt,
  isByteChar,
  isMultibyte,
  isPlain,
  joined,
  MAX_CHAR,
  MAX_UNICODE,
  multibyte,
  part,
  toCharacter,
} from "./characters.js";

const SLOT_BYTES = 8;

/** Raw bytes make the result multibyte for `string`, but not for `concat`. */
function fromCharacters(items: readonly Value[], marksBytes = false): LispString {
  spend(items.length);
  let text = "";
  let hasBytes = false;
  for (let index = 0; index < items.length; index++) {
    const code = toCharacter(items[index]);
    hasBytes ||= isByteChar(code);
    text += charText(code);
  }
  return hasBytes && marksBytes ? multibyte(text) : sharedIfEmpty(new LispString(text));
}

/** A sequence of characters, as a string. */
function asString(value: Value): LispString {
  if (value instanceof LispString) return value;
  if (isList(value)) return fromCharacters(listToArray(value));
  if (Array.isArray(value)) return fromCharacters(value);
  if (!(value instanceof BitVector)) throw wrongType("sequencep", value);
  if (value.bits.length > 0) throw wrongType("integerp", value.bits[0] ? t : null);
  return new LispString("");
}

export function concat(parts: readonly Value[]): LispString {
  let text = "";
  for (let index = 0; index < parts.length; index++) {
    const each = parts[index];
    if (each === null) continue;
    const string = each instanceof LispString ? each : asString(each);
    checkLength(text.length + string.text.length);
    if (!isPlain(string)) return concatMarked(parts);
    text += string.text;
  }
  return sharedIfEmpty(new LispString(text));
}

/** Like `concat`, with `separator` between the parts. */
export function concatWith(parts: readonly Value[], separator: Value = null): LispString {
  if (separator === null || parts.length < 2) return concat(parts);
  const between = asString(separator);
  let text = "";
  let arePlain = isPlain(between);
  for (let index = 0; arePlain && index < parts.length; index++) {
    const string = asString(parts[index]);
    checkLength(text.length + between.text.length + string.text.length);
    arePlain = isPlain(string);
    text += index > 0 ? between.text + string.text : string.text;
  }
  return arePlain
    ? sharedIfEmpty(new LispString(text))
    : concatMarked(parts.flatMap((each) => [between, each]).slice(1));
}

function concatMarked(parts: readonly Value[]): LispString {
  const strings = parts.map(asString);
  checkLength(strings.reduce((sum, { text }) => sum + text.length, 0));
  return joined(strings);
}

function concatTwo(first: Value, second: Value): LispString {
  if (!(first instanceof LispString && second instanceof LispString && isPlain(first) && isPlain(second)))
    return concat([first, second]);
  checkLength(first.text.length + second.text.length);
  return sharedIfEmpty(new LispString(first.text + second.text));
}

export function substring(array: Value, from: Value = null, to: Value = null): Value {
  if (array instanceof LispString) {
    const { length } = array;
    const start = boundOf(from, length, 0);
    const end = boundOf(to, length, length);
    if (start < 0 || start > end || end > length) throw outOfRange(array, from, to);
    return part(array, start, end);
  }
  if (!Array.isArray(array)) throw wrongType("arrayp", array);
  const [start, end] = boundsOf(array, array.length, from, to);
  reserve((end - start) * SLOT_BYTES);
  return array.slice(start, end);
}

export function repeated(code: number, count: number): string {
  checkLength(count);
  reserve(count);
  return charText(code).repeat(count);
}

function codesOf(sequence: Value): Value[] {
  const source = isList(sequence) ? listToArray(sequence) : sequence;
  const items = Array.isArray(source) ? source : asString(source);
  spend(items.length);
  reserve(items.length * SLOT_BYTES);
  if (Array.isArray(items)) return [...items];
  const codes = new Array<Value>(items.length);
  for (let index = 0; index < codes.length; index++) codes[index] = codeAt(items, index);
  return codes;
}

/** A byte stays a byte in a string that has raw bytes and no other characters beyond ASCII. */
function textIn(string: LispString, code: number): string {
  const isByte = code >= 0x80 && code <= 0xff && !isMultibyte(string) && string.text.includes(byteText(code));
  return isByte ? byteText(code) : charText(code);
}

const string = arg.string("STRING");
const bounds = [arg.any("FROM").optional, arg.any("TO").optional] as const;

export const building: readonly Definition[] = [
  defun(
    "concat",
    [arg.any("SEQUENCES").rest],
    "Return a new string of the characters of SEQUENCES, with their properties.",
    concat,
    { binary: concatTwo },
  ),
  defun(
    "substring",
    [arg.any("STRING"), ...bounds],
    "Return the part of STRING, or of a vector, from index FROM up to TO. A negative index counts from the end.",
    substring,
  ),
  defun(
    "substring-no-properties",
    [string, ...bounds],
    "Like `substring', but the new string has no properties.",
    (whole, from = null, to = null) => whole.substring(...boundsOf(whole, whole.length, from, to)),
  ),
  defun("string", [arg.any("CHARACTERS").rest], "Return a new string of CHARACTERS.", (items) =>
    fromCharacters(items, true),
  ),
  defun("char-to-string", [character("CHAR")], "Return a new string of just CHAR.", (code) =>
    isByteChar(code) ? multibyte(charText(code)) : new LispString(charText(code)),
  ),
  defun(
    "make-string",
    [arg.natural("LENGTH"), character("INIT"), arg.boolean("MULTIBYTE").optional],
    "Return a new string of LENGTH times the character INIT. With MULTIBYTE it is multibyte even for ASCII.",
    (length, code, isMarked) =>
      isMarked || isByteChar(code)
        ? multibyte(repeated(code, length))
        : sharedIfEmpty(new LispString(repeated(code, length))),
  ),
  defun("string-to-char", [string], "Return the first character of STRING, or 0 if it is empty.", (text) =>
    text.length === 0 ? 0 : codeAt(text, 0),
  ),
  defun("string-to-list", [arg.any("STRING")], "Return a list of the characters of STRING.", (text) =>
    arrayToList(codesOf(text)),
  ),
  defun("string-to-vector", [arg.any("STRING")], "Return a vector of the characters of STRING.", codesOf),
  defun(
    "max-char",
    [arg.boolean("UNICODE").optional],
    "Return the highest code of a character, or with UNICODE, of one in Unicode.",
    (isUnicode) => (isUnicode ? MAX_UNICODE : MAX_CHAR),
  ),
  defun(
    "subst-char-in-string",
    [character("FROMCHAR"), character("TOCHAR"), string, arg.boolean("INPLACE").optional],
    "Return STRING with TOCHAR for each FROMCHAR. It is a copy, unless INPLACE is non-nil.",
    (from, to, source, isInPlace) => {
      spendBulk(source.text.length);
      const result = isInPlace ? source : part(source, 0);
      const old = textIn(source, from);
      const fresh = old !== charText(from) && to <= 0xff ? byteText(to) : charText(to);
      result.text = source.text.split(old).join(fresh);
      return result;
    },
  ),
  defun(
    "ngettext",
    [arg.string("MSGID"), arg.string("MSGID-PLURAL"), arg.integer("N")],
    "Return MSGID if N is 1, and otherwise MSGID-PLURAL.",
    (one, many, count) => (count === 1 ? one : many),
  ),
];
