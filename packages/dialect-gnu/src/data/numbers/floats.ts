import { Cons, Float, integer, isInteger, type LispNumber, toFloat, wrongType } from "@xelisp/data";
import {
  type ArgumentType,
  arg,
  type Definition,
  defconst,
  defpredicate,
  defun,
  defvar,
} from "@xelisp/interpreter";
import { binaryExponent, exactPower, floatPower, log } from "@xelisp/interpreter/library";

export const float: ArgumentType<number> = arg.converted((value) => {
  if (value instanceof Float) return value.value;
  throw wrongType("floatp", value);
});

const number = arg.number("NUMBER");
const MAX_EXPONENT = 1023;
const MIN_EXPONENT = -1022;
const MANTISSA_BITS = 53;

/** Unlike XEmacs's, these give a NaN or an infinity where there is no finite answer. */
function floatFunction(name: string, result: string, compute: (value: number) => number): Definition {
  return defun(name, [number], `Return ${result}.`, (value) => new Float(compute(toFloat(value))));
}

function expt(base: LispNumber, power: LispNumber): LispNumber {
  if (isInteger(base) && isInteger(power) && power >= 0) return integer(exactPower(BigInt(base), power));
  return new Float(floatPower(toFloat(base), toFloat(power)));
}

/** `value` times 2 to the `exponent`, which may be beyond the range of floats. It rounds only once. */
export function scale(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  if (exponent > MAX_EXPONENT) return scale(value * 2 ** MAX_EXPONENT, exponent - MAX_EXPONENT);
  const step = MIN_EXPONENT + MANTISSA_BITS;
  return exponent < MIN_EXPONENT ? scale(value * 2 ** step, exponent - step) : value * 2 ** exponent;
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function hasExponent(value: LispNumber): boolean {
  return value instanceof Float ? Number.isFinite(value.value) && value.value !== 0 : value !== 0;
}

export const floats: readonly Definition[] = [
  defvar("pi", new Float(Math.PI), "The older name of `float-pi'."),
  defconst("float-pi", new Float(Math.PI), "The circumference of a circle divided by its diameter."),
  defconst("float-e", new Float(Math.E), "The base of natural logarithms."),
  defun(
    "expt",
    [arg.number("BASE"), arg.number("POWER")],
    "Return BASE to the power POWER: an integer if both are and POWER is not negative, and otherwise a float.",
    expt,
  ),
  defun(
    "sqrt",
    [number],
    "Return the square root of NUMBER, as a float.",
    (value) => new Float(Math.sqrt(toFloat(value))),
    { primitive: "sqrt" },
  ),
  floatFunction("exp", "e to the power NUMBER", Math.exp),
  floatFunction("log10", "the logarithm of NUMBER to base 10", Math.log10),
  floatFunction("asin", "the angle in radians whose sine is NUMBER", Math.asin),
  floatFunction("acos", "the angle in radians whose cosine is NUMBER", Math.acos),
  defun(
    "log",
    [number, arg.number("BASE").optional],
    "Return the logarithm of NUMBER to BASE, which is e by default.",
    (value, base) => new Float(log(value, base)),
  ),
  defun(
    "logb",
    [number],
    "Return the logarithm to base 2 of the magnitude of NUMBER, rounded down.",
    (value) => (hasExponent(value) ? binaryExponent(value) : new Float(Math.log2(Math.abs(toFloat(value))))),
  ),
  defpredicate("isnan", [float("X")], "Return t if the float X is a NaN.", Number.isNaN),
  defun(
    "copysign",
    [float("X1"), float("X2")],
    "Return the float X1 with the sign of X2.",
    (size, sign) => new Float(isNegative(sign) ? -Math.abs(size) : Math.abs(size)),
  ),
  defun(
    "frexp",
    [number],
    "Return (FRACTION . EXPONENT) such that `ldexp' of them is NUMBER, with FRACTION from 0.5 up to 1 in size.",
    (given) => {
      const value = new Float(toFloat(given));
      const exponent = hasExponent(value) ? binaryExponent(value) + 1 : 0;
      return new Cons(new Float(scale(value.value, -exponent)), exponent);
    },
  ),
  defun(
    "ldexp",
    [arg.number("FRACTION"), arg.fixnum("EXPONENT")],
    "Return FRACTION times 2 to the power EXPONENT, as a float.",
    (value, exponent) => new Float(scale(toFloat(value), exponent)),
  ),
  defun(
    "cl-float-limits",
    [],
    "Return nil. The constants such as `cl-most-positive-float' always have their values.",
    () => null,
  ),
];
