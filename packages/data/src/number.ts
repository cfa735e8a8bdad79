import { LispError } from "./errors.js";
import { spend } from "./meter.js";
import { reserve } from "./reserve.js";
import type { Integer, LispNumber, Rational } from "./value.js";

/** Five million digits. An operation cannot be interrupted, and on more would take many seconds. */
const MAX_BITS = 2 ** 24;
/** Work on this many bits counts as one step. */
const STEP_BITS = 1024;
const SMALL_BIGNUM_BYTES = 32;

/** The powers of two, and their negatives, that `roughBits` has needed so far. */
const upperBounds: bigint[] = [];
const lowerBounds: bigint[] = [];

/** A floating-point number. The wrapper is what tells `1.0` from `1`. */
export class Float {
  /** Keeps TypeScript from taking any `{ value: number }` for a float. */
  declare private readonly isFloat: true;
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** A fraction in lowest terms, whose denominator is above 1. */
export class Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The exact quotient: an integer where it is one. Signals `arith-error` for a zero denominator. */
  static of(numerator: bigint, denominator: bigint): Rational {
    if (denominator === 0n) throw new LispError("arith-error");
    const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    const top = numerator / divisor;
    if (divisor === denominator) return integer(top);
    return new Ratio(counted(top), counted(denominator / divisor));
  }
}

/** The Lisp integer of this value: a `number` where that is exact. Signals `overflow-error` past 2^24 bits. */
export function integer(value: bigint): Integer {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : counted(value);
}

/** Signals `overflow-error` unless an integer may have this many bits. Ask before a costly computation. */
export function checkIntegerSize(bits: number): void {
  if (bits > MAX_BITS) throw new LispError("overflow-error", ["Integer is too large"]);
}

/** The greatest common divisor, which is never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  const cost = roughBits(a) / STEP_BITS;
  let divisor = a;
  for (let rest = b; rest !== 0n; spend(cost)) {
    const next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor < 0n ? -divisor : divisor;
}

function counted(value: bigint): bigint {
  const bits = roughBits(value);
  checkIntegerSize(bits);
  reserve(bits === STEP_BITS ? SMALL_BIGNUM_BYTES : bits / 8);
  spend(bits / STEP_BITS);
  return value;
}

/** A power of two that bounds the size. Comparing integers of different lengths takes no time and no memory. */
function roughBits(value: bigint): number {
  const bounds = value < 0n ? lowerBounds : upperBounds;
  for (let index = 0, bits = STEP_BITS; bits <= MAX_BITS; index++, bits *= 2) {
    bounds[index] ??= (value < 0n ? -1n : 1n) << BigInt(bits);
    if (bounds === lowerBounds ? value >= bounds[index] : value < bounds[index]) return bits;
  }
  return MAX_BITS * 2;
}

export function isInteger(value: unknown): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isNumber(value: unknown): value is LispNumber {
  return isInteger(value) || value instanceof Float || value instanceof Ratio;
}

export function fractionOf(value: Rational): [numerator: bigint, denominator: bigint] {
  return value instanceof Ratio ? [value.numerator, value.denominator] : [BigInt(value), 1n];
}
