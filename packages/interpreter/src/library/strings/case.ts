import { Char, isCharCode, LispString, wrongType } from "@xelisp/data";
import { downcaseCode, upcaseCode } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "../../plugin/index.js";

const NON_ASCII = /[^\0-\x7f]/;
/** The word constituents of the standard syntax table. */
const WORD = /([\p{L}\p{M}\p{N}$%])([\p{L}\p{M}\p{N}$%]*)/gu;

/** JavaScript's own conversions change the length of some texts, and look at context. */
function convertEach(text: string, convert: (code: number) => number): string {
  return text.replace(/./gsu, (char) => String.fromCodePoint(convert(char.codePointAt(0) ?? 0)));
}

function upcase(text: string): string {
  return NON_ASCII.test(text) ? convertEach(text, upcaseCode) : text.toUpperCase();
}

function downcase(text: string): string {
  return NON_ASCII.test(text) ? convertEach(text, downcaseCode) : text.toLowerCase();
}

function capitalize(text: string): string {
  return text.replace(WORD, (_word, initial: string, rest: string) => upcase(initial) + downcase(rest));
}

function upcaseInitials(text: string): string {
  return text.replace(WORD, (_word, initial: string, rest: string) => upcase(initial) + rest);
}

function conversion(
  name: string,
  result: string,
  convertText: (text: string) => string,
  convertCode: (code: number) => number,
): Definition {
  return defun(
    name,
    [arg.any("STRING-OR-CHAR"), arg.any("BUFFER").optional],
    `Return a copy of STRING-OR-CHAR ${result}. BUFFER is not used: case follows Unicode.`,
    (value) => {
      if (value instanceof LispString) return new LispString(convertText(value.text));
      if (value instanceof Char) return Char.of(convertCode(value.code));
      if (isCharCode(value)) return Char.of(convertCode(value));
      throw wrongType("char-or-string-p", value);
    },
  );
}

export const caseFunctions: Definition[] = [
  conversion("upcase", "in upper case", upcase, upcaseCode),
  conversion("downcase", "in lower case", downcase, downcaseCode),
  conversion(
    "capitalize",
    "with each word's initial in upper case and the rest in lower",
    capitalize,
    upcaseCode,
  ),
  conversion("upcase-initials", "with each word's initial in upper case", upcaseInitials, upcaseCode),
  defun("char-upcase", [arg.char("CHARACTER")], "Return CHARACTER in upper case.", ({ code }) =>
    Char.of(upcaseCode(code)),
  ),
  defun("char-downcase", [arg.char("CHARACTER")], "Return CHARACTER in lower case.", ({ code }) =>
    Char.of(downcaseCode(code)),
  ),
];
