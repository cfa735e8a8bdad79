import { spend, spendBulk } from "./meter.js";

const NON_ASCII = /[^\0-\x7f]/;

/** The lower-case form of a character's code. A character whose form takes several stays as it is. */
export function downcaseCode(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return soleCode(String.fromCodePoint(code).toLowerCase()) ?? code;
}

/** The upper-case form of a character's code. A character whose form takes several, as ß, stays as it is. */
export function upcaseCode(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  return soleCode(String.fromCodePoint(code).toUpperCase()) ?? code;
}

/** One code for all the cases of a letter. Going up first joins σ and ς. */
export function foldCode(code: number): number {
  return downcaseCode(upcaseCode(code));
}

/** One text for all that differ only in case, with as many characters. */
export function foldCase(text: string): string {
  spendBulk(text.length);
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  spend(text.length);
  return text.replace(/./gsu, (char) => String.fromCodePoint(foldCode(char.codePointAt(0) ?? 0)));
}

/** Swaps the case of each letter. Common Lisp's `CAR` is the symbol `car`, and its `|car|` is `CAR`. */
export function invertCase(text: string): string {
  spend(text.length);
  return text.replace(/[\p{Lu}\p{Ll}]/gu, (char) => {
    const code = char.codePointAt(0) ?? 0;
    const other = downcaseCode(code) === code ? upcaseCode(code) : downcaseCode(code);
    return String.fromCodePoint(downcaseCode(other) === code || upcaseCode(other) === code ? other : code);
  });
}

function soleCode(text: string): number | undefined {
  const code = text.codePointAt(0) ?? 0;
  return text.length === (code > 0xffff ? 2 : 1) ? code : undefined;
}
