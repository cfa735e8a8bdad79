import {
  BitVector,
  type Integer,
  integer,
  isInteger,
  spendBulk,
  subtract,
  type Value,
  wrongType,
} from "@xelisp/data";
import { bitLength, checkIntegerSize } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { integerOperand, toIntegerOperand } from "./operands.js";

const FIXNUM_BITS = 54;
const WORD = 2 ** 32;

function high(value: number): number {
  return Math.floor(value / WORD);
}

/** JavaScript's operators work on 32 bits, so a fixnum goes through them in two halves. */
function join(upper: number, lower: number): Integer {
  const value = upper * WORD + (lower >>> 0);
  return Number.isSafeInteger(value) ? value : BigInt(value);
}

function and(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return join(high(a) & high(b), a & b);
  return integer(BigInt(a) & BigInt(b));
}

function or(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return join(high(a) | high(b), a | b);
  return integer(BigInt(a) | BigInt(b));
}

function xor(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return join(high(a) ^ high(b), a ^ b);
  return integer(BigInt(a) ^ BigInt(b));
}

export function shift(value: Integer, count: Integer): Integer {
  if (value === 0) return 0;
  if (typeof value === "number" && typeof count === "number" && Math.abs(count) <= FIXNUM_BITS) {
    const shifted = Math.floor(value * powerOfTwo(count));
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  checkIntegerSize(Number(count));
  return integer(BigInt(value) << BigInt(count));
}

/** Several times as fast as `**`, for the counts that are common. */
function powerOfTwo(count: number): number {
  if (Math.abs(count) > 30) return 2 ** count;
  return count < 0 ? 1 / (1 << -count) : 1 << count;
}

function logicalShift(value: Integer, count: Integer): Integer {
  if (value >= 0 || count >= 0) return shift(value, count);
  if (typeof value === "bigint") throw wrongType("natnump", value);
  return shift(BigInt.asUintN(FIXNUM_BITS, BigInt(value)), count);
}

function countBits(value: Integer): number {
  const digits = (value < 0 ? ~BigInt(value) : value).toString(2);
  spendBulk(digits.length);
  return digits.replaceAll("0", "").length;
}

const args = integerOperand("ARGS").rest;
const shiftParameters = [integerOperand("VALUE"), arg.integer("COUNT")] as const;
const naturalInteger = arg.checked(
  "natnump",
  (value: Value): value is Integer => isInteger(value) && value >= 0,
);
const bitVector = arg.checked("bit-vector-p", (value: Value) => value instanceof BitVector);

export const bits: Definition[] = [
  defun("logand", [args], "Return the bits that are set in all of ARGS.", (all) => all.reduce(and, -1), {
    primitive: "logand",
    binary: (a, b) => and(toIntegerOperand(a), toIntegerOperand(b)),
  }),
  defun("logior", [args], "Return the bits that are set in any of ARGS.", (all) => all.reduce(or, 0), {
    primitive: "logior",
    binary: (a, b) => or(toIntegerOperand(a), toIntegerOperand(b)),
  }),
  defun(
    "logxor",
    [args],
    "Return the bits that are set in an odd number of ARGS.",
    (all) => all.reduce(xor, 0),
    {
      primitive: "logxor",
      binary: (a, b) => xor(toIntegerOperand(a), toIntegerOperand(b)),
    },
  ),
  defun("lognot", [integerOperand("NUMBER")], "Return NUMBER with every bit inverted.", (value) =>
    subtract(-1, value),
  ),
  defun(
    "ash",
    shiftParameters,
    "Return VALUE shifted left by COUNT bits, or right if COUNT is negative. The sign is kept.",
    shift,
    { primitive: "ash" },
  ),
  defun(
    "lsh",
    shiftParameters,
    "Like `ash', but a negative fixnum that is shifted right is taken as 54 bits with no sign.",
    logicalShift,
    { primitive: "lsh" },
  ),
  defun(
    "logcount",
    [arg.integer("INTEGER")],
    "Return the number of one bits in INTEGER, or of zero bits if it is negative.",
    countBits,
  ),
  defun(
    "integer-length",
    [arg.integer("INTEGER")],
    "Return how many bits INTEGER takes in two's complement, not counting the sign.",
    bitLength,
  ),
  defun(
    "bit-vector-to-integer",
    [bitVector("BIT-VECTOR")],
    "Return the integer whose binary digits, highest first, are BIT-VECTOR.",
    (vector) => {
      checkIntegerSize(vector.bits.length);
      spendBulk(vector.bits.length);
      return integer(BigInt(`0b0${vector.bits.join("")}`));
    },
  ),
  defun(
    "integer-to-bit-vector",
    [naturalInteger("INTEGER"), arg.natural("MINLENGTH").optional],
    "Return the binary digits of INTEGER, highest first, with zeros in front to make MINLENGTH.",
    (value, least = 0) => {
      const digits = Array.from(value.toString(2), Number);
      const vector = new BitVector(Math.max(least, digits.length));
      vector.bits.set(digits, vector.bits.length - digits.length);
      return vector;
    },
  ),
];
