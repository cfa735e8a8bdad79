import {
  Float,
  type Integer,
  type LispNumber,
  type LispString,
  list,
  outOfRange,
  spendBulk,
  subtract,
  symbol,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { Digits } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";

const FLOAT = /^[ \t]*([-+]?)(?:(?:\d*\.\d+|\d+\.?)[eE](?:\+(INF|NaN)|[-+]?\d+)|\d*\.\d+)/;
const MAX_BASE = 16;
const MAX_RADIX = 36;
/** A decimal integer that is short enough for JavaScript to read exactly. */
const SHORT_INTEGER = /^-?\d{1,15}$/;

function weightOf(code: number, radix: number): number | undefined {
  const weight = code > 0 && code < 0x80 ? Number.parseInt(String.fromCharCode(code), radix) : Number.NaN;
  return Number.isNaN(weight) ? undefined : weight;
}

/** The signed integer at the start of a text, if any, and what follows it. */
function leadingInteger(text: string, radix: number): [LispNumber | undefined, rest: string] {
  const start = /^[-+]/.test(text) ? 1 : 0;
  const weights: number[] = [];
  for (;;) {
    const weight = weightOf(text.charCodeAt(start + weights.length), radix);
    if (weight === undefined) break;
    weights.push(weight);
  }
  if (weights.length === 0) return [undefined, text];
  const size: Integer = new Digits(radix).numberOf(weights);
  return [text.startsWith("-") ? subtract(0, size) : size, text.slice(start + weights.length)];
}

function stringToNumber(text: string, base = 10): LispNumber {
  if (base < 2 || base > MAX_BASE) throw outOfRange(base);
  if (base === 10 && SHORT_INTEGER.test(text)) return Number(text) + 0;
  spendBulk(text.length);
  const match = base === 10 ? FLOAT.exec(text) : null;
  if (match === null) return leadingInteger(text.replace(/^[ \t]+/, ""), base)[0] ?? 0;
  const [whole, sign, special] = match;
  return new Float(Number(special === "INF" ? `${sign}Infinity` : whole));
}

function checkRadix(radix: number): number {
  if (radix < 2 || radix > MAX_RADIX) throw outOfRange(symbol("radix"), radix, list(2, MAX_RADIX));
  return radix;
}

interface ParseOptions {
  readonly start?: number;
  readonly end?: number;
  readonly radix?: number;
  readonly junkAllowed?: boolean;
}

function parseInteger(
  string: LispString,
  { start = 0, end = string.length, radix = 10, junkAllowed }: ParseOptions,
): Value {
  if (start < 0 || start > end || end > string.length) throw failure(`Bad interval: [${start}, ${end})`);
  spendBulk(end - start);
  const text = string.slice(start, end);
  if (radix === 10 && SHORT_INTEGER.test(text)) return Number(text) + 0;
  const [value, rest] = leadingInteger(text.trim(), checkRadix(radix));
  if (junkAllowed || (value !== undefined && rest === "")) return value ?? null;
  throw failure(`Not an integer string: ‘${string.text}’`);
}

export const numberTexts: readonly Definition[] = [
  defun(
    "string-to-number",
    [arg.text("STRING"), arg.fixnum("BASE").optional],
    "Return the number that STRING starts with after any spaces and tabs, or else 0.\nBASE is from 2 to 16; floats are read only in base 10, the default.",
    stringToNumber,
  ),
  defun(
    "cl-parse-integer",
    [
      arg.string("STRING"),
      arg.keywords({ start: arg.fixnum, end: arg.fixnum, radix: arg.fixnum, junkAllowed: arg.boolean }),
    ],
    "Return the integer that STRING holds from START to END in RADIX. White space may surround it.\nAnything else is an error, unless JUNK-ALLOWED: then reading stops there, and no digit gives nil.",
    parseInteger,
  ),
  defun(
    "cl-digit-char-p",
    [arg.fixnum("CHAR"), arg.fixnum("RADIX").optional],
    "Return the weight of CHAR as a digit in RADIX, by default 10, or nil if it is none.",
    (code, radix = 10) => weightOf(code, checkRadix(radix)) ?? null,
  ),
];
