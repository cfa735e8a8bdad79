import { type Integer, integer, isInteger, LispError, spend, type Value } from "@xelisp/data";
import { bitLength, gcd } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { integerOperand } from "./operands.js";

function commonDivisor(a: Integer, b: Integer): Integer {
  if (typeof a !== "number" || typeof b !== "number") return integer(gcd(BigInt(a), BigInt(b)));
  return b === 0 ? Math.abs(a) : commonDivisor(b, a % b);
}

function commonMultiple(a: Integer, b: Integer): Integer {
  if (a === 0 || b === 0) return 0;
  const multiple = (BigInt(a) / BigInt(commonDivisor(a, b))) * BigInt(b);
  return integer(multiple < 0n ? -multiple : multiple);
}

/** Below this, a float's square root rounds down to the right integer. */
const FLOAT_ROOT_LIMIT = 2 ** 52;

/** The root of the upper half of the bits is so close that one step of Newton's method is one off at most. */
function squareRoot(value: bigint): bigint {
  if (value < FLOAT_ROOT_LIMIT) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const length = bitLength(value);
  spend(length);
  const quarter = BigInt((length >> 2) - 1);
  const guess = squareRoot(value >> (2n * quarter)) << quarter;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}

function integerRoot(value: Value): Integer {
  if (!isInteger(value) || value < 0) throw new LispError("arith-error");
  return value < FLOAT_ROOT_LIMIT ? Math.floor(Math.sqrt(Number(value))) : integer(squareRoot(BigInt(value)));
}

const args = integerOperand("ARGS").rest;

export const integers: Definition[] = [
  defun("gcd", [args], "Return the greatest common divisor of the integers ARGS.", (all) =>
    all.reduce(commonDivisor, 0),
  ),
  defun("lcm", [args], "Return the least common multiple of the integers ARGS.", (all) =>
    all.reduce(commonMultiple, 1),
  ),
  defun(
    "isqrt",
    [arg.any("A")],
    "Return the square root of the natural number A, rounded down.",
    integerRoot,
  ),
];
