import {
  compareNumbers,
  Float,
  type Integer,
  integer,
  isInteger,
  LispError,
  type LispNumber,
  symbol,
  t,
  toFloat,
  type Value,
  wrongType,
} from "@xelisp/data";
import { bitLength } from "@xelisp/data/internal";
import { arg, type Definition, defineState, defpredicate, defun, defvar } from "../../plugin/index.js";

const TAG = "cl-random-state-tag";
const WORD = 2 ** 32;
const FIXNUM_SPAN = 2 ** 53;
const WARM_UP_ROUNDS = 16;

/** The four words of an sfc32 generator. As in XEmacs it is a vector, so that it prints and reads back. */
export type RandomState = [tag: Value, number, number, number, number];

function isRandomState(value: Value): value is RandomState {
  return (
    Array.isArray(value) &&
    value.length === 5 &&
    value.every((item, index) => (index === 0 ? item === symbol(TAG) : typeof item === "number"))
  );
}

function nextWord(state: RandomState): number {
  const [, a, b, c, counter] = state;
  const word = (a + b + counter) | 0;
  state[1] = b ^ (b >>> 9);
  state[2] = (c + (c << 3)) | 0;
  state[3] = (((c << 21) | (c >>> 11)) + word) | 0;
  state[4] = (counter + 1) | 0;
  return word >>> 0;
}

export function seeded(seed: Integer = Math.floor(Math.random() * FIXNUM_SPAN)): RandomState {
  const word = (shift: bigint): number => Number(BigInt.asIntN(32, BigInt(seed) >> shift));
  const state: RandomState = [symbol(TAG), word(64n), word(0n), word(32n), 1];
  for (let round = 0; round < WARM_UP_ROUNDS; round++) nextWord(state);
  return state;
}

function nextNatural(state: RandomState): number {
  return (nextWord(state) >>> 11) * WORD + nextWord(state);
}

/** A draw that would make the low results more likely is thrown away. */
export function below(limit: Integer, state: RandomState): Integer {
  if (typeof limit === "bigint") return bignumBelow(limit, state);
  const fair = FIXNUM_SPAN - (FIXNUM_SPAN % limit);
  let draw = nextNatural(state);
  while (draw >= fair) draw = nextNatural(state);
  return draw % limit;
}

function bignumBelow(limit: bigint, state: RandomState): Integer {
  const length = bitLength(limit);
  for (;;) {
    let digits = "0x";
    for (let bits = 0; bits < length; bits += 32) digits += nextWord(state).toString(16).padStart(8, "0");
    const draw = BigInt.asUintN(length, BigInt(digits));
    if (draw < limit) return integer(draw);
  }
}

function randomNumber(limit: LispNumber, state: Value): LispNumber {
  if (!isRandomState(state)) throw wrongType("random-state-p", state);
  if (!(compareNumbers(limit, 0) > 0)) throw new LispError("arith-error");
  return isInteger(limit)
    ? below(limit, state)
    : new Float((nextNatural(state) / FIXNUM_SPAN) * toFloat(limit));
}

const generator = defineState(() => ({ state: seeded() }));
const defaultState = defvar("*random-state*", () => seeded(), "The state that `random*' uses by default.");

export const random: Definition[] = [
  defaultState,
  defun(
    "random",
    [arg.any("LIMIT").optional, generator],
    "Return a random natural number below LIMIT if that is a positive integer, and otherwise any fixnum. A LIMIT of t takes a new seed first. Not fit for secrets.",
    (limit, source) => {
      if (isInteger(limit) && limit > 0) return below(limit, source.state);
      if (limit === t) source.state = seeded();
      const size = nextNatural(source.state);
      return nextWord(source.state) % 2 === 0 ? size : 0 - size;
    },
  ),
  defun(
    "random*",
    [arg.number("LIM"), arg.any("STATE").optional, defaultState],
    "Return a random number from 0 up to but not including LIM, a positive integer or float. It is drawn from STATE, or from `*random-state*'.",
    (limit, state, fallback) => randomNumber(limit, state ?? fallback),
  ),
  defun(
    "make-random-state",
    [arg.any("STATE").optional, defaultState],
    "Return a copy of the random state STATE, or of `*random-state*'. For t return a fresh state, and for an integer the state with that seed.",
    (state, fallback) => {
      if (state === t) return seeded();
      if (isInteger(state)) return seeded(state);
      const original = state ?? fallback;
      if (!isRandomState(original)) throw wrongType("random-state-p", original);
      return [...original];
    },
  ),
  defpredicate("random-state-p", [arg.any("OBJECT")], "Return t if OBJECT is a random state.", isRandomState),
];
