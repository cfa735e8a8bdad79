import { Float, type Integer, integer, Ratio, type Rational, reserve, spend } from "@xelisp/data";
import { syntaxError } from "./read-error.js";

const INTEGER = /^[-+]?\d+\.?$/;
const RATIO = /^([-+]?\w+)\/(\w+)$/;
const DIGITS = /^[0-9a-z]+$/i;
/** So many digits are a safe integer in any radix up to 36. */
const SAFE_DIGITS = 10;

/** Undefined unless `text` is a sign, or none, and digits of the radix. */
export function parseInteger(text: string, radix: number): Integer | undefined {
  const digits = text.replace(/^[-+]/, "");
  if (!DIGITS.test(digits)) return undefined;
  for (const digit of digits) if (Number.parseInt(digit, 36) >= radix) return undefined;
  reserve(digits.length);
  const magnitude = parseDigits(digits, radix);
  return integer(text.startsWith("-") ? -magnitude : magnitude);
}

/** Halving keeps a huge number from taking quadratic time. */
function parseDigits(digits: string, radix: number): bigint {
  spend(digits.length);
  if (radix === 10) return BigInt(digits);
  if (digits.length <= SAFE_DIGITS) return BigInt(Number.parseInt(digits, radix));
  const low = digits.length >>> 1;
  const scale = BigInt(radix) ** BigInt(low);
  return parseDigits(digits.slice(0, -low), radix) * scale + parseDigits(digits.slice(-low), radix);
}

/** An integer or a ratio. Signals `invalid-read-syntax` for a zero denominator. */
export function parseRational(text: string, radix: number): Rational | undefined {
  const ratio = RATIO.exec(text);
  if (ratio === null) return parseInteger(text, radix);
  const numerator = parseInteger(ratio[1], radix);
  const denominator = parseInteger(ratio[2], radix);
  if (numerator === undefined || denominator === undefined) return undefined;
  if (denominator === 0) throw syntaxError("A ratio's denominator is zero");
  return Ratio.of(BigInt(numerator), BigInt(denominator));
}

/** A decimal integer, which may end in a dot, or a float that matches `float`. */
export function parseDecimal(token: string, float: RegExp): Integer | Float | undefined {
  if (float.test(token)) return new Float(Number(token));
  return INTEGER.test(token) ? parseInteger(token.replace(".", ""), 10) : undefined;
}
