import {
  add,
  compareNumbers,
  Float,
  type Integer,
  isInteger,
  LispError,
  type LispNumber,
  list,
  multiply,
  subtract,
  toFloat,
  toRational,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import {
  ceiling,
  floor,
  integerPart,
  modulo,
  negate,
  operand,
  quotient,
  type Rounding,
  round,
  roundedDivision,
  roundedQuotient,
  toOperand,
  truncate,
} from "@xelisp/interpreter/library";
import { float } from "./floats.js";

/** Floats divide by zero without an error. */
function divide(a: LispNumber, b: LispNumber): LispNumber {
  return a instanceof Float || b instanceof Float ? new Float(toFloat(a) / toFloat(b)) : quotient(a, b);
}

function divideAll(first: LispNumber, rest: readonly LispNumber[]): LispNumber {
  if (rest.length === 0) return divide(1, first);
  return rest.reduce(divide, rest.some((each) => each instanceof Float) ? new Float(toFloat(first)) : first);
}

function mod(a: LispNumber, b: LispNumber): LispNumber {
  return (a instanceof Float || b instanceof Float) && toFloat(b) === 0
    ? new Float(toFloat(a) % 0)
    : modulo(a, b);
}

/** The exact quotient is what is rounded, even of floats. */
function rounded(rounding: Rounding, a: LispNumber, b: LispNumber | undefined): Integer {
  const whole = (value: LispNumber): Integer => integerPart(value, rounding.name);
  if (b === undefined) return isInteger(a) ? a : whole(new Float(rounding.float(toFloat(a))));
  if (isInteger(a) && isInteger(b)) return roundedQuotient(rounding, a, b);
  const [x, y] = [toFloat(a), toFloat(b)];
  if (y === 0) throw new LispError("arith-error");
  if (b instanceof Float && Math.abs(y) === Infinity && Number.isFinite(x)) return 0;
  // The error of the division can only matter where it lands on an integer or a half.
  const isClear = typeof a !== "bigint" && typeof b !== "bigint" && Math.abs((2 * (x / y)) % 1) > 0;
  if (isClear) return whole(new Float(rounding.float(x / y)));
  return whole(roundedDivision(rounding, toRational(a), toRational(b))[0]);
}

/** Of floats, cl-lib rounds the inexact quotient, or steps up from the floor, which shows in the last digits. */
function withRemainder(
  rounding: Rounding,
  a: LispNumber,
  b: LispNumber | undefined,
): [LispNumber, LispNumber] {
  const isInexact = b !== undefined && !(isInteger(a) && isInteger(b));
  if (isInexact && (rounding === ceiling || rounding === truncate)) {
    const [whole, rest] = withRemainder(floor, a, b);
    const isDown = rounding === truncate && toFloat(a) >= 0 === toFloat(b) >= 0;
    return isDown || toFloat(rest) === 0 ? [whole, rest] : [add(whole, 1), subtract(rest, b)];
  }
  const whole =
    isInexact && rounding === round ? rounded(round, divide(a, b), undefined) : rounded(rounding, a, b);
  return [whole, subtract(a, b === undefined ? whole : multiply(whole, b))];
}

const division = [arg.number("NUMBER"), arg.number("DIVISOR").optional] as const;
const pair = [arg.number("X"), arg.number("Y")] as const;

function family(rounding: Rounding): Definition[] {
  const { name, direction } = rounding;
  return [
    defun(name, division, `Return NUMBER, divided by DIVISOR if given, rounded ${direction}.`, (a, b) =>
      rounded(rounding, a, b),
    ),
    defun(
      `f${name}`,
      [float("FLOAT")],
      `Return FLOAT rounded ${direction}, as a float.`,
      (value) => new Float(rounding.float(value)),
    ),
    defun(`cl-${name}`, division, `Return a list of what \`${name}' gives and the remainder.`, (a, b) =>
      list(...withRemainder(rounding, a, b)),
    ),
  ];
}

export const divisions: readonly Definition[] = [
  defpredicate(
    "/=",
    [operand("A"), operand("B")],
    "Return t if the numbers A and B differ in value.",
    (a, b) => compareNumbers(a, b) !== 0,
    { primitive: "/=" },
  ),
  defun(
    "-",
    [operand("NUMBERS").rest],
    "Return the first of NUMBERS minus each of the others, or negated if it is alone.",
    (terms) => (terms.length < 2 ? negate(terms[0] ?? 0) : terms.reduce(subtract)),
    { primitive: "-", binary: (a, b) => subtract(toOperand(a), toOperand(b)) },
  ),
  defun(
    "/",
    [operand("NUMBER"), operand("DIVISORS").rest],
    "Divide NUMBER by each of DIVISORS, or 1 by NUMBER if there are none.\nUnless one of them is a float, the quotient is rounded toward zero.",
    divideAll,
    { primitive: "/", binary: (a, b): Value => divide(toOperand(a), toOperand(b)) },
  ),
  defun("mod", [operand("X"), operand("Y")], "Return X modulo Y. The result has the sign of Y.", mod, {
    primitive: "mod",
    binary: (a, b) => mod(toOperand(a), toOperand(b)),
  }),
  ...[floor, ceiling, round, truncate].flatMap(family),
  defun(
    "cl-mod",
    pair,
    "Return the remainder that `cl-floor' leaves of X divided by Y.",
    (a, b) => withRemainder(floor, a, b)[1],
  ),
  defun(
    "cl-rem",
    pair,
    "Return the remainder that `cl-truncate' leaves of X divided by Y.",
    (a, b) => withRemainder(truncate, a, b)[1],
  ),
];
