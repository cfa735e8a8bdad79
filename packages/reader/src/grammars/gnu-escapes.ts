import { NON_UNICODE_BASES, RAW_BYTE_BASE } from "@xelisp/data/internal";
import { isRawByte } from "../coding/codec.js";
import { nonUnicodeAt, nonUnicodeText } from "../coding/unicode.js";
import type { Scanner } from "../scanner.js";
import { literalEscape } from "../tokens.js";
import {
  acceptControl,
  acceptLineBreak,
  commonEscape,
  expectDash,
  HEX_DIGIT,
  MAX_CODE_POINT,
} from "./emacs.js";

const BACKSLASH = 92;
const SPACE = 32;
const QUESTION_MARK = 63;
const DELETE = 127;

const SHIFT = 0x2000000;
const CONTROL = 0x4000000;
const META = 0x8000000;
const MODIFIERS: Readonly<Record<string, number>> = {
  A: 0x400000,
  s: 0x800000,
  H: 0x1000000,
  S: SHIFT,
  M: META,
};
/** The bits below the modifiers. */
const CODE_MASK = 0x3fffff;
const MAX_HEX_ESCAPE = 0xfffffff;
/** GNU Emacs's own code for a raw byte is this plus the byte. */
const BYTE_CODE_BASE = 0x3fff00;
const FIRST_BYTE_CODE = BYTE_CODE_BASE + 0x80;

/** The code of a character whose `?` is before the cursor, with its modifier bits. */
export function gnuCharacter(scanner: Scanner): number {
  const first = takeCode(scanner);
  if (first !== BACKSLASH) return first;
  // In a string this stands for nothing, and GNU Emacs gives its own mark for that here too.
  if (acceptLineBreak(scanner)) return -1;
  const code = escapedCode(scanner);
  return (code & CODE_MASK) >= FIRST_BYTE_CODE ? code - BYTE_CODE_BASE : code;
}

export function gnuStringEscape(scanner: Scanner): string {
  const backslash = scanner.index - 1;
  if (scanner.accept(" ") || acceptLineBreak(scanner)) return "";
  if (scanner.accept("s")) return " ";
  const escaped = escapedCode(scanner);
  let code = escaped & CODE_MASK;
  let modifiers = escaped - code;
  if (modifiers === CONTROL && code === SPACE) return "\0";
  if (modifiers & SHIFT && /^[a-z]$/i.test(String.fromCharCode(Math.min(code, DELETE)))) {
    code &= ~SPACE;
    modifiers -= SHIFT;
  }
  if (modifiers === META && code <= DELETE) return String.fromCharCode(RAW_BYTE_BASE + 0x80 + code);
  if (modifiers !== 0)
    throw scanner.invalid("A string cannot hold a character with this modifier", backslash);
  if (code >= FIRST_BYTE_CODE) return String.fromCharCode(RAW_BYTE_BASE + code - BYTE_CODE_BASE);
  if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
  return nonUnicodeText(code);
}

/** Takes a character as it stands in the text, where it may be a raw byte or lie beyond Unicode. */
function takeCode(scanner: Scanner): number {
  const beyond = nonUnicodeAt(scanner.text, scanner.index);
  const code = scanner.take();
  // The other two units may be in the next chunk, and taking them waits for it.
  if (code >> 8 === NON_UNICODE_BASES[0] >> 8) {
    scanner.take();
    scanner.take();
  }
  return beyond ?? (isRawByte(code) ? code - RAW_BYTE_BASE : code);
}

function escapedCode(scanner: Scanner): number {
  let modifiers = 0;
  let controls = 0;
  let code = BACKSLASH;
  for (let escaped = true; escaped; ) {
    const letter = literalEscape(scanner);
    if (acceptControl(scanner, letter)) {
      controls++;
    } else if (letter in MODIFIERS && (letter !== "s" || scanner.peek() === "-")) {
      expectDash(scanner, letter);
      modifiers |= MODIFIERS[letter];
    } else {
      code = unmodifiedCode(scanner, letter);
      break;
    }
    code = takeCode(scanner);
    escaped = code === BACKSLASH;
  }
  for (; controls > 0; controls--) code = withControl(code);
  return code | modifiers;
}

/** Only some characters have a control character; the others get a modifier bit. */
function withControl(code: number): number {
  if (code === QUESTION_MARK) return DELETE;
  const low = code & 0x7f;
  const hasControl =
    (code & CODE_MASK) < 0x100 && ((low >= 0x40 && low <= 0x5f) || (low >= 0x61 && low <= 0x7a));
  return hasControl ? code & ~0x60 : code | CONTROL;
}

function unmodifiedCode(scanner: Scanner, letter: string): number {
  if (letter === "s") return SPACE;
  if (letter === "N") return namedCode(scanner);
  if (letter === "x") {
    const digits = scanner.takeWhile(HEX_DIGIT);
    const code = Number(`0x0${digits}`);
    if (code > MAX_HEX_ESCAPE) throw scanner.invalid("A character code is too large");
    return digits.length < 3 ? asByte(code) : code;
  }
  const code = commonEscape(scanner, letter);
  return letter >= "0" && letter <= "7" ? asByte(code) : code;
}

function asByte(code: number): number {
  return code >= 0x80 && code <= 0xff ? BYTE_CODE_BASE + code : code;
}

function namedCode(scanner: Scanner): number {
  const backslash = scanner.index - 2;
  if (literalEscape(scanner) !== "{") throw scanner.invalid("Expected { after \\N", backslash);
  const end = scanner.find("}", "character name");
  const name = scanner.text.slice(scanner.index, end).replace(/\s+/g, " ").toUpperCase();
  scanner.index = end + 1;
  const isCode = /^U\+[0-9A-F]+$/.test(name);
  if (!isCode && scanner.names === undefined)
    throw scanner.invalid("The light reader knows no character names", backslash);
  const code = isCode ? Number.parseInt(name.slice(2), 16) : scanner.names?.(name);
  if (code === undefined || code > MAX_CODE_POINT) {
    throw scanner.invalid(`Unknown character name ${name.slice(0, 100)}`, backslash);
  }
  return code;
}
