import { Canon } from "./canon.js";

const LOW_CODES = 256;
const CHAR_BYTES = 64;
const lowChars: (Char | undefined)[] = /* @__PURE__ */ new Array(LOW_CODES);
const highChars = /* @__PURE__ */ new Canon<number, Char>(
  ({ code }) => code,
  () => CHAR_BYTES,
);

/** A character. There is one for each code, so `===` compares them. */
export class Char {
  readonly code: number;

  private constructor(code: number) {
    this.code = code;
  }

  static of(code: number): Char {
    const known = code < LOW_CODES ? lowChars[code] : highChars.get(code);
    if (known !== undefined) return known;
    const char = new Char(code);
    if (code < LOW_CODES) lowChars[code] = char;
    else highChars.add(char);
    return char;
  }

  toString(): string {
    return String.fromCodePoint(this.code);
  }
}

/** Whether a value is an integer that is the code of a character. */
export function isCharCode(value: unknown): value is CharCode {
  return typeof value === "number" && value >= 0 && value <= 0x10ffff;
}

/** The mark keeps the type checker from concluding that what fails `isCharCode` is no number. */
type CharCode = number & { readonly isCharCode?: true };
