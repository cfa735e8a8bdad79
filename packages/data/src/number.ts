import { LispError } from "./errors.js";
import type { Integer, LispNumber, Rational } from "./value.js";

/** A floating-point number. The wrapper is what tells `1.0` from `1`. */
export class Float {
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
    let [divisor, rest] = [numerator, denominator];
    while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
    if (divisor < 0n !== denominator < 0n) divisor = -divisor;
    const top = numerator / divisor;
    return divisor === denominator ? integer(top) : new Ratio(top, denominator / divisor);
  }
}

/** The Lisp integer of this value: a `number` where that is exact. */
export function integer(value: bigint): Integer {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

export function isInteger(value: unknown): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isNumber(value: unknown): value is LispNumber {
  return isInteger(value) || value instanceof Float || value instanceof Ratio;
}
