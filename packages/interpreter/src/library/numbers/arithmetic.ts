import {
  add,
  compareNumbers,
  divide,
  Float,
  type Integer,
  integer,
  isInteger,
  isNumber,
  LispError,
  type LispNumber,
  multiply,
  Ratio,
  type Rational,
  subtract,
  toFloat,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { bigQuotient } from "./big-quotient.js";
import { integerOperand, operand, toIntegerOperand, toOperand } from "./operands.js";
import { floor, roundedDivision } from "./rounding.js";

type Operation = (a: LispNumber, b: LispNumber) => LispNumber;

function checkDivisor(divisor: Integer): void {
  if (divisor === 0) throw new LispError("arith-error");
}

function remainder(a: Integer, b: Integer): Integer {
  checkDivisor(b);
  // Adding zero turns -0 into 0.
  return typeof a === "number" && typeof b === "number" ? (a % b) + 0 : integer(BigInt(a) % BigInt(b));
}

export function quotient(a: LispNumber, b: LispNumber): LispNumber {
  if (!(isInteger(a) && isInteger(b))) return divide(a, b);
  checkDivisor(b);
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b) + 0;
  return integer(bigQuotient(BigInt(a), BigInt(b)));
}

export function modulo(a: LispNumber, b: LispNumber): LispNumber {
  if (typeof a === "number" && typeof b === "number") return floorRemainder(a, b) + 0;
  if (a instanceof Float || b instanceof Float) return new Float(floorRemainder(toFloat(a), toFloat(b)));
  return roundedDivision(floor, a, b)[1];
}

function floorRemainder(a: number, b: number): number {
  checkDivisor(b);
  const rest = a % b;
  return (b < 0 ? rest > 0 : rest < 0) ? rest + b : rest;
}

export function negate(value: LispNumber): LispNumber {
  return value instanceof Float ? new Float(-value.value) : subtract(0, value);
}

function absolute(value: LispNumber): LispNumber {
  if (value instanceof Float) return new Float(Math.abs(value.value));
  return compareNumbers(value, 0) < 0 ? negate(value) : value;
}

function fold(operation: Operation, first: LispNumber, rest: readonly LispNumber[]): LispNumber {
  let result = first;
  for (const next of rest) result = operation(result, next);
  return result;
}

const first = operand("FIRST");
const args = operand("ARGS").rest;
const rational = arg.checked(
  "rationalp",
  (value: Value): value is Rational => isNumber(value) && !(value instanceof Float),
)("RATIONAL");

// Each `binary` is written out, since the engine optimizes one shared closure poorly.
export const arithmetic: Definition[] = [
  defun(
    "canonicalize-number",
    [operand("NUMBER")],
    "Return NUMBER in its simplest form, which every number has already. A character or marker gives its integer.",
    (value) => value,
  ),
  defun(
    "+",
    [args],
    "Return the sum of ARGS, which are numbers, characters or markers.",
    (terms) => (terms.length === 0 ? 0 : terms.reduce(add)),
    { primitive: "+", binary: (a, b) => add(toOperand(a), toOperand(b)) },
  ),
  defun(
    "-",
    [first, args],
    "Return FIRST minus each of ARGS, or FIRST negated if there are none.",
    (start, rest) => (rest.length === 0 ? negate(start) : fold(subtract, start, rest)),
    { primitive: "-", binary: (a, b) => subtract(toOperand(a), toOperand(b)) },
  ),
  defun("*", [args], "Return the product of ARGS.", (factors) => fold(multiply, 1, factors), {
    primitive: "*",
    binary: (a, b) => multiply(toOperand(a), toOperand(b)),
  }),
  defun(
    "/",
    [first, args],
    "Divide FIRST by each of ARGS, or 1 by FIRST if there are none. The quotient of two integers is rounded toward zero.",
    (start, rest) => (rest.length === 0 ? quotient(1, start) : fold(quotient, start, rest)),
    { primitive: "/", binary: (a, b) => quotient(toOperand(a), toOperand(b)) },
  ),
  defun(
    "div",
    [first, args],
    "Like `/', but integers that do not divide give a ratio.",
    (start, rest) => (rest.length === 0 ? divide(1, start) : fold(divide, start, rest)),
    { binary: (a, b) => divide(toOperand(a), toOperand(b)) },
  ),
  defun(
    "%",
    [integerOperand("NUMBER1"), integerOperand("NUMBER2")],
    "Return the remainder of the integer NUMBER1 divided by NUMBER2. It has the sign of NUMBER1.",
    remainder,
    { primitive: "%", binary: (a, b) => remainder(toIntegerOperand(a), toIntegerOperand(b)) },
  ),
  defun("mod", [operand("X"), operand("Y")], "Return X modulo Y. The result has the sign of Y.", modulo, {
    primitive: "mod",
    binary: (a, b) => modulo(toOperand(a), toOperand(b)),
  }),
  defun("1+", [operand("NUMBER")], "Return NUMBER plus one.", (value) => add(value, 1), { primitive: "1+" }),
  defun("1-", [operand("NUMBER")], "Return NUMBER minus one.", (value) => subtract(value, 1), {
    primitive: "1-",
  }),
  defun("abs", [arg.number("NUMBER")], "Return NUMBER without its sign.", absolute, { primitive: "abs" }),
  defun(
    "signum",
    [operand("A")],
    "Return 1 if A is positive, -1 if it is negative, and otherwise 0.",
    (value) => Math.sign(compareNumbers(value, 0)) || 0,
  ),
  defun(
    "float",
    [arg.number("NUMBER")],
    "Return the float nearest to NUMBER.",
    (value) => (value instanceof Float ? value : new Float(toFloat(value))),
    { primitive: "float" },
  ),
  defun("numerator", [rational], "Return the numerator of RATIONAL in lowest terms.", (value) =>
    value instanceof Ratio ? integer(value.numerator) : value,
  ),
  defun("denominator", [rational], "Return the positive denominator of RATIONAL in lowest terms.", (value) =>
    value instanceof Ratio ? integer(value.denominator) : 1,
  ),
];
