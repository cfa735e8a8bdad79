import { LispString } from "@xelisp/data";
import type { Macro } from "../grammar.js";
import type { Scanner } from "../scanner.js";

export const MAX_CODE_POINT = 0x10ffff;
export const HEX_DIGIT = /[0-9a-f]/i;

const LETTER_CODES: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  d: 127,
};

/** The forms after `#` that both Emacsen have, and Common Lisp has not. */
export function emacsForms(): Record<string, Macro> {
  return {
    "#": ({ tokens }) => tokens.intern(""),
    $: ({ options }) => (options.fileName === undefined ? null : new LispString(options.fileName)),
  };
}

/** Steps over `\C-` or `\^`, given the letter after the backslash, and says whether it was one. */
export function acceptControl(scanner: Scanner, letter: string): boolean {
  if (letter === "C") expectDash(scanner, letter);
  return letter === "C" || letter === "^";
}

export function expectDash(scanner: Scanner, letter: string): void {
  if (scanner.take() !== "-".charCodeAt(0)) throw scanner.invalid(`Expected - after \\${letter}`);
}

/** The code of an escape that both Emacsen read alike. The cursor is after `letter`. */
export function commonEscape(scanner: Scanner, letter: string): number {
  if (letter >= "0" && letter <= "7") return Number.parseInt(letter + scanner.takeWhile(/[0-7]/, 2), 8);
  if (letter === "u" || letter === "U") return unicodeEscape(scanner, letter);
  return LETTER_CODES[letter] ?? letter.codePointAt(0);
}

export function unicodeEscape(scanner: Scanner, letter: "u" | "U"): number {
  const backslash = scanner.index - 2;
  const length = letter === "u" ? 4 : 8;
  const digits = scanner.takeWhile(HEX_DIGIT, length);
  if (digits.length < length)
    throw scanner.invalid(`\\${letter} needs ${length} hexadecimal digits`, backslash);
  const code = Number.parseInt(digits, 16);
  if (code > MAX_CODE_POINT) throw scanner.invalid(`\\${letter}${digits} is beyond Unicode`, backslash);
  return code;
}

/** Steps over an escaped line break, and says whether there was one. */
export function acceptLineBreak(scanner: Scanner): boolean {
  if (scanner.text.startsWith("\r\n", scanner.index)) scanner.index++;
  return scanner.accept("\n");
}
