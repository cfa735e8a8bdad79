import { LispError } from "./errors.js";
import { spendBulk } from "./meter.js";
import { Float, integer, Ratio } from "./number.js";
import type { Integer, LispNumber, Rational } from "./value.js";

const MAX_FIXNUM = Number.MAX_SAFE_INTEGER;
const MANTISSA_BITS = 53;
const LEAST_EXPONENT = -1074;

/** The sum. As in all the arithmetic here, the result is exact unless an operand is a float. */
export function add(a: LispNumber, b: LispNumber): LispNumber {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= MAX_FIXNUM) return sum;
  }
  if (typeof a !== "object" && typeof b !== "object") return integer(big(a) + big(b));
  if (a instanceof Float || b instanceof Float) return new Float(toFloat(a) + toFloat(b));
  return Ratio.of(top(a) * bottom(b) + top(b) * bottom(a), bottom(a) * bottom(b));
}

export function subtract(a: LispNumber, b: LispNumber): LispNumber {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (Math.abs(difference) <= MAX_FIXNUM) return difference;
  }
  if (typeof a !== "object" && typeof b !== "object") return integer(big(a) - big(b));
  if (a instanceof Float || b instanceof Float) return new Float(toFloat(a) - toFloat(b));
  return Ratio.of(top(a) * bottom(b) - top(b) * bottom(a), bottom(a) * bottom(b));
}

export function multiply(a: LispNumber, b: LispNumber): LispNumber {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    // Adding zero turns -0 into 0.
    if (Math.abs(product) <= MAX_FIXNUM) return product + 0;
  }
  if (typeof a !== "object" && typeof b !== "object") return integer(big(a) * big(b));
  if (a instanceof Float || b instanceof Float) return new Float(toFloat(a) * toFloat(b));
  return Ratio.of(top(a) * top(b), bottom(a) * bottom(b));
}

/** The quotient: a ratio where integers do not divide. Signals `arith-error` for any zero divisor. */
export function divide(a: LispNumber, b: LispNumber): LispNumber {
  if (a instanceof Float || b instanceof Float) {
    const divisor = toFloat(b);
    if (divisor === 0) throw new LispError("arith-error");
    return new Float(toFloat(a) / divisor);
  }
  return Ratio.of(top(a) * bottom(b), bottom(a) * top(b));
}

/** Negative, zero or positive as `a` is below, equal to or above `b`; NaN where either is. Always exact. */
export function compareNumbers(a: LispNumber, b: LispNumber): number {
  if (a instanceof Ratio || b instanceof Ratio) return compareFractions(a, b);
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (x < y) return -1;
  if (x > y) return 1;
  return x >= y ? 0 : Number.NaN;
}

function compareFractions(a: LispNumber, b: LispNumber): number {
  if (a instanceof Float && !Number.isFinite(a.value)) return a.value;
  if (b instanceof Float && !Number.isFinite(b.value)) return -b.value;
  const [x, y] = [toRational(a), toRational(b)];
  return Number(top(x) * bottom(y) - top(y) * bottom(x));
}

/** The nearest JavaScript number. */
export function toFloat(value: LispNumber): number {
  if (typeof value === "number") return value;
  if (value instanceof Float) return value.value;
  return value instanceof Ratio ? ratioToFloat(value) : Number(value);
}

/** Dividing the parts as floats would round twice, and fail where they are beyond a float's range. */
function ratioToFloat({ numerator, denominator }: Ratio): number {
  const size = numerator < 0n ? -numerator : numerator;
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [size << BigInt(-exponent), denominator] : [size, denominator << BigInt(exponent)];
  const magnitude = bitLength(size) - bitLength(denominator);
  const [high, low] = scaled(magnitude);
  const exponent = Math.max(magnitude + (high >= low ? 1 : 0) - MANTISSA_BITS, LEAST_EXPONENT);
  const [dividend, divisor] = scaled(exponent);
  const quotient = dividend / divisor;
  const roundsUp = 2n * (dividend % divisor) + (quotient & 1n) > divisor;
  return (numerator < 0n ? -1 : 1) * Number(roundsUp ? quotient + 1n : quotient) * 2 ** exponent;
}

/** The exact value of a number. Signals `range-error` for an infinity or a NaN. */
export function toRational(value: LispNumber): Rational {
  if (!(value instanceof Float)) return value;
  if (!Number.isFinite(value.value)) throw new LispError("range-error", ["Not a finite number", value]);
  let whole = value.value;
  let shift = 0n;
  for (; !Number.isInteger(whole); shift++) whole *= 2;
  return Ratio.of(BigInt(whole), 1n << shift);
}

/** How many bits an integer takes in two's complement, not counting the sign. */
export function bitLength(value: Integer): number {
  const digits = (value < 0 ? ~BigInt(value) : value).toString(16);
  spendBulk(digits.length);
  return digits.length * 4 + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** `BigInt` is a slow call, even for what is one already. */
function big(value: Integer): bigint {
  return typeof value === "bigint" ? value : BigInt(value);
}

function top(value: Rational): bigint {
  return value instanceof Ratio ? value.numerator : big(value);
}

function bottom(value: Rational): bigint {
  return value instanceof Ratio ? value.denominator : 1n;
}
