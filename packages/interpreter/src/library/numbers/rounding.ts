import {
  divide,
  Float,
  type Integer,
  integer,
  isInteger,
  LispError,
  type LispNumber,
  list,
  multiply,
  Ratio,
  subtract,
  toFloat,
} from "@xelisp/data";
import { fractionOf } from "@xelisp/data/internal";
import { type Definition, defun, defvalues } from "../../plugin/index.js";
import { bigQuotient } from "./big-quotient.js";
import { operand } from "./operands.js";

export interface Rounding {
  readonly name: string;
  readonly direction: string;
  float(value: number): number;
  /**
   * Whether an inexact quotient, cut toward zero, must move one away from zero. `excess` has the sign of the
   * part cut off minus a half.
   */
  goesOutward(negative: boolean, excess: number, odd: boolean): boolean;
}

export const floor: Rounding = {
  name: "floor",
  direction: "down",
  float: Math.floor,
  goesOutward: (negative) => negative,
};

export const ceiling: Rounding = {
  name: "ceiling",
  direction: "up",
  float: Math.ceil,
  goesOutward: (negative) => !negative,
};

export const truncate: Rounding = {
  name: "truncate",
  direction: "toward zero",
  float: Math.trunc,
  goesOutward: () => false,
};

export const round: Rounding = {
  name: "round",
  direction: "to the nearest integer (the even one of two)",
  float: (value) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)),
  goesOutward: (_negative, excess, odd) => excess > 0 || (excess === 0 && odd),
};

type Division = [quotient: LispNumber, remainder: LispNumber];

function divideFixnums(rounding: Rounding, a: number, b: number): [quotient: number, remainder: number] {
  // Adding zero turns -0 into 0.
  const rest = (a % b) + 0;
  const whole = (a - rest) / b + 0;
  const negative = a < 0 !== b < 0;
  if (rest === 0 || !rounding.goesOutward(negative, 2 * Math.abs(rest) - Math.abs(b), whole % 2 !== 0)) {
    return [whole, rest];
  }
  return negative ? [whole - 1, rest + b] : [whole + 1, rest - b];
}

function roundFraction(rounding: Rounding, top: bigint, bottom: bigint): Integer {
  if (bottom < 0n) return roundFraction(rounding, -top, -bottom);
  const whole = bigQuotient(top, bottom);
  // The remainder costs as much again, and most roundings of most signs need none.
  const isCut = rounding === truncate || rounding === (top < 0n ? ceiling : floor);
  if (isCut) return integer(whole);
  const rest = top - whole * bottom;
  const sign = top < 0n ? -1n : 1n;
  const outward =
    rest !== 0n && rounding.goesOutward(top < 0n, Number(2n * sign * rest - bottom), (whole & 1n) === 1n);
  return integer(outward ? whole + sign : whole);
}

/** The first value of `roundedDivision`, for integers. */
export function roundedQuotient(rounding: Rounding, a: Integer, b: Integer): Integer {
  if (b === 0) throw new LispError("arith-error");
  if (typeof a === "number" && typeof b === "number") return divideFixnums(rounding, a, b)[0];
  return roundFraction(rounding, BigInt(a), BigInt(b));
}

/** Where either number is a float, so is the quotient. */
export function roundedDivision(rounding: Rounding, a: LispNumber, b: LispNumber): Division {
  if (b === 0) throw new LispError("arith-error");
  if (typeof a === "number" && typeof b === "number") return divideFixnums(rounding, a, b);
  if (a instanceof Float || b instanceof Float) {
    const whole = rounding.float(toFloat(divide(a, b)));
    return [new Float(whole), new Float(toFloat(a) - whole * toFloat(b))];
  }
  const [[aTop, aBottom], [bTop, bBottom]] = [fractionOf(a), fractionOf(b)];
  const whole =
    isInteger(a) && isInteger(b)
      ? roundedQuotient(rounding, a, b)
      : roundFraction(rounding, aTop * bBottom, aBottom * bTop);
  return [whole, subtract(a, multiply(whole, b))];
}

/** The integer part of a number. `operation` names the function in the error for an infinity or a NaN. */
export function integerPart(value: LispNumber, operation: string): Integer {
  if (isInteger(value)) return value;
  if (value instanceof Ratio) return integer(value.numerator / value.denominator);
  const whole = Math.trunc(value.value);
  if (Number.isSafeInteger(whole)) return whole + 0;
  if (!Number.isFinite(whole)) throw new LispError("range-error", [operation, value]);
  return BigInt(whole);
}

const parameters = [operand("NUMBER"), operand("DIVISOR").optional] as const;

function family(rounding: Rounding): Definition[] {
  const { name, direction } = rounding;
  const toInteger = (value: LispNumber, divisor: LispNumber = 1): Division => {
    const division = roundedDivision(rounding, value, divisor);
    division[0] = integerPart(division[0], name);
    return division;
  };
  return [
    defvalues(
      name,
      parameters,
      `Return NUMBER, divided by DIVISOR if given, rounded ${direction}. The second value is the remainder.`,
      toInteger,
    ),
    defvalues(
      `f${name}`,
      parameters,
      `Like \`${name}', but the first value is a float.`,
      (value, divisor = 1) => {
        const [whole, rest] = roundedDivision(rounding, value, divisor);
        return [new Float(toFloat(whole)), rest];
      },
    ),
    defun(`${name}*`, parameters, `Like \`${name}', but return a list of the two values.`, (value, divisor) =>
      list(...toInteger(value, divisor)),
    ),
  ];
}

export const roundingFunctions: Definition[] = [
  ...[floor, ceiling, truncate, round].flatMap(family),
  defun(
    "mod*",
    [operand("X"), operand("Y")],
    "Return the remainder that `floor' leaves of X divided by Y. It has the sign of Y.",
    (a, b) => roundedDivision(floor, a, b)[1],
  ),
  defun(
    "rem*",
    [operand("X"), operand("Y")],
    "Return the remainder that `truncate' leaves of X divided by Y. It has the sign of X.",
    (a, b) => roundedDivision(truncate, a, b)[1],
  ),
];
