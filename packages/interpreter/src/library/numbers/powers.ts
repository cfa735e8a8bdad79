import {
  Float,
  type Integer,
  integer,
  isInteger,
  LispError,
  type LispNumber,
  Ratio,
  toFloat,
  toRational,
} from "@xelisp/data";
import { bitLength, checkIntegerSize, fractionOf } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { floatPower } from "./float-power.js";

/** As in XEmacs, a finite argument never gives a NaN or an infinity, but an error. */
function checkedResult(name: string, argument: LispNumber, result: number): Float {
  if (Number.isFinite(result) || (argument instanceof Float && !Number.isFinite(argument.value))) {
    return new Float(result);
  }
  throw new LispError(Number.isNaN(result) ? "domain-error" : "range-error", [name, argument]);
}

const number = arg.number("NUMBER");

function floatFunction(name: string, result: string, compute: (value: number) => number): Definition {
  return defun(name, [number], `Return ${result}.`, (value) =>
    checkedResult(name, value, compute(toFloat(value))),
  );
}

/** Takes `logarithm` of a number that may be beyond the range of floats. */
function logOf(value: LispNumber, logarithm: (value: number) => number): number {
  const float = toFloat(value);
  if (value instanceof Ratio && (float === 0 || float === Number.POSITIVE_INFINITY)) {
    return logOf(integer(value.numerator), logarithm) - logOf(integer(value.denominator), logarithm);
  }
  if (typeof value !== "bigint" || Number.isFinite(float)) return logarithm(float);
  const dropped = bitLength(value) - 64;
  return logarithm(Number(value >> BigInt(dropped))) + dropped * logarithm(2);
}

export function log(value: LispNumber, base: LispNumber | undefined): number {
  if (base === undefined) return logOf(value, Math.log);
  if (toFloat(base) === 10) return logOf(value, Math.log10);
  if (toFloat(base) === 2) return logOf(value, Math.log2);
  return logOf(value, Math.log) / logOf(base, Math.log);
}

export function binaryExponent(value: LispNumber): number {
  if (value instanceof Float && !Number.isFinite(value.value)) return Number.MAX_SAFE_INTEGER;
  const exact = toRational(value);
  if (exact === 0) return Number.MIN_SAFE_INTEGER;
  const [signed, bottom] = fractionOf(exact);
  const top = signed < 0n ? -signed : signed;
  const exponent = bitLength(top) - bitLength(bottom);
  const reached = exponent < 0 ? top << BigInt(-exponent) >= bottom : top >= bottom << BigInt(exponent);
  return reached ? exponent : exponent - 1;
}

export function exactPower(base: bigint, power: Integer): bigint {
  const size = base < 0n ? -base : base;
  if (size <= 1n) return power === 0 ? 1n : BigInt(power) % 2n === 0n ? size : base;
  checkIntegerSize(logOf(integer(size), Math.log2) * Number(power));
  return base ** BigInt(power);
}

function expt(base: LispNumber, power: LispNumber): LispNumber {
  if (base instanceof Float || !isInteger(power)) {
    const culprit = power instanceof Float && !Number.isFinite(power.value) ? power : base;
    return checkedResult("expt", culprit, floatPower(toFloat(base), toFloat(power)));
  }
  const size = power < 0 ? -power : power;
  if (base instanceof Ratio) {
    const [top, bottom] = [exactPower(base.numerator, size), exactPower(base.denominator, size)];
    return power < 0 ? Ratio.of(bottom, top) : Ratio.of(top, bottom);
  }
  return power < 0 && base !== 1 && base !== -1 ? 0 : integer(exactPower(BigInt(base), size));
}

export const powers: Definition[] = [
  defun(
    "expt",
    [arg.number("NUMBER1"), arg.number("NUMBER2")],
    "Return NUMBER1 to the power NUMBER2. For two integers the result is an integer, rounded toward zero.",
    expt,
  ),
  defun(
    "sqrt",
    [number],
    "Return the square root of NUMBER, as a float.",
    (value) => checkedResult("sqrt", value, Math.sqrt(toFloat(value))),
    { primitive: "sqrt" },
  ),
  floatFunction("cube-root", "the cube root of NUMBER, as a float", Math.cbrt),
  floatFunction("exp", "e to the power NUMBER", Math.exp),
  defun(
    "log",
    [number, arg.number("BASE").optional],
    "Return the logarithm of NUMBER to BASE, which is e by default.",
    (value, base) => checkedResult("log", value, log(value, base)),
  ),
  defun("log10", [number], "Return the logarithm of NUMBER to base 10.", (value) =>
    checkedResult("log10", value, log(value, 10)),
  ),
  defun(
    "logb",
    [number],
    "Return the logarithm to base 2 of the magnitude of NUMBER, rounded down to an integer.",
    binaryExponent,
  ),
  floatFunction("sin", "the sine of NUMBER radians", Math.sin),
  floatFunction("cos", "the cosine of NUMBER radians", Math.cos),
  floatFunction("tan", "the tangent of NUMBER radians", Math.tan),
  floatFunction("asin", "the angle in radians whose sine is NUMBER", Math.asin),
  floatFunction("acos", "the angle in radians whose cosine is NUMBER", Math.acos),
  defun(
    "atan",
    [number, arg.number("NUMBER2").optional],
    "Return the angle in radians whose tangent is NUMBER, or that of the point with y NUMBER and x NUMBER2.",
    (y, x) => new Float(x === undefined ? Math.atan(toFloat(y)) : Math.atan2(toFloat(y), toFloat(x))),
  ),
  floatFunction("sinh", "the hyperbolic sine of NUMBER", Math.sinh),
  floatFunction("cosh", "the hyperbolic cosine of NUMBER", Math.cosh),
  floatFunction("tanh", "the hyperbolic tangent of NUMBER", Math.tanh),
  floatFunction("asinh", "the number whose hyperbolic sine is NUMBER", Math.asinh),
  floatFunction("acosh", "the number whose hyperbolic cosine is NUMBER", Math.acosh),
  floatFunction("atanh", "the number whose hyperbolic tangent is NUMBER", Math.atanh),
  floatFunction(
    "degrees-to-radians",
    "the angle of NUMBER degrees in radians",
    (angle) => angle * (Math.PI / 180),
  ),
  floatFunction(
    "radians-to-degrees",
    "the angle of NUMBER radians in degrees",
    (angle) => angle * (180 / Math.PI),
  ),
];
