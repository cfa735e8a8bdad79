import {
  equalHash,
  type Integer,
  integer,
  isInteger,
  LispString,
  outOfRange,
  subtract,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defconst, defineState, defpredicate, defun } from "@xelisp/interpreter";
import { below, seeded, shift } from "@xelisp/interpreter/library";
import { object } from "../arguments.js";

// Emacs's fixnums are wider than the integers that JavaScript keeps unboxed. Nothing but speed tells.
const FIXNUM_BITS = 62;
const MOST_POSITIVE = 0x1fffffffffffffffn;
const MOST_NEGATIVE = -0x2000000000000000n;

export function isFixnum(value: Value): boolean {
  return (
    typeof value === "number" ||
    (typeof value === "bigint" && value >= MOST_NEGATIVE && value <= MOST_POSITIVE)
  );
}

function logicalShift(value: Integer, count: Integer): Integer {
  if (value >= 0 || count >= 0) return shift(value, count);
  if (!isFixnum(value)) throw outOfRange(value, count);
  return shift(integer(BigInt.asUintN(FIXNUM_BITS, BigInt(value))), count);
}

const generator = defineState(() => ({ state: seeded() }));

export const integers: readonly Definition[] = [
  defconst("most-positive-fixnum", MOST_POSITIVE, "The largest integer that is not a bignum."),
  defconst("most-negative-fixnum", MOST_NEGATIVE, "The smallest integer that is not a bignum."),
  defpredicate("fixnump", object, "Return t if OBJECT is an integer that fits in 62 bits.", isFixnum),
  defpredicate(
    "bignump",
    object,
    "Return t if OBJECT is an integer that is no fixnum.",
    (value) => isInteger(value) && !isFixnum(value),
  ),
  defun(
    "lsh",
    [arg.integer("VALUE"), arg.integer("COUNT")],
    "Like `ash', but a negative fixnum that is shifted right is taken as 62 bits with no sign.",
    logicalShift,
    { primitive: "lsh" },
  ),
  defun(
    "byteorder",
    [],
    "Return ?l if this machine stores the low byte of a number first, and otherwise ?B.",
    () => (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? "l" : "B").charCodeAt(0),
  ),
  defun(
    "random",
    [arg.any("LIMIT").optional, generator],
    `Return a random natural number below LIMIT if that is a positive integer, and otherwise any fixnum.
A string as LIMIT is first made the seed, and t takes a new seed. Not fit for secrets.`,
    (limit, source) => {
      if (isInteger(limit) && limit > 0) return below(limit, source.state);
      if (limit === t) source.state = seeded();
      else if (limit instanceof LispString) source.state = seeded(equalHash(limit));
      return subtract(MOST_POSITIVE, below(MOST_POSITIVE - MOST_NEGATIVE + 1n, source.state));
    },
  ),
];
