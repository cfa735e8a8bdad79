import {
  Cons,
  isList,
  LispError,
  LispString,
  type List,
  type Sequence,
  spend,
  spendBulk,
  type Value,
} from "@xelisp/data";
import { endWalk, guardWalk, RAW_BYTE } from "@xelisp/data/internal";
import { replace } from "./change.js";
import { itemsOf } from "./copy.js";
import { fromItems, kindOf, toCode } from "./items.js";
import type { AnySequence, Like, WritableSequence } from "./types.js";

/** A new sequence of the same items, last first. */
export function reverse<S extends AnySequence>(sequence: S): Like<S>;
export function reverse(sequence: Sequence): Sequence {
  if (sequence instanceof LispString) return reverseString(sequence);
  if (!isList(sequence)) return fromItems(kindOf(sequence), itemsOf(sequence).reverse());
  let reversed: List = null;
  let tail: Value = sequence;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    guardWalk(sequence, tail, seen++);
    reversed = new Cons(tail.car, reversed);
  }
  endWalk(sequence, tail);
  return reversed;
}

/**
 * Reverses a sequence in place. A list has its conses relinked, so use the result. One that is dotted or
 * circular signals, and stays as it was.
 */
export function nreverse<S extends WritableSequence>(sequence: S): Like<S>;
export function nreverse(sequence: Sequence): Sequence {
  if (isList(sequence)) return sequence && relinkBackwards(sequence);
  if (!Array.isArray(sequence)) return replace(sequence, reverse(sequence));
  spendBulk(sequence.length);
  return sequence.reverse();
}

/** Takes one pass: a bad list shows only at the end, and is then put back by a second. */
function relinkBackwards(list: Cons): List {
  let reversed: List = null;
  let tail: Value = list;
  let size = 0;
  for (; tail instanceof Cons; size++) {
    const cell: Cons = tail;
    tail = cell.cdr;
    cell.cdr = reversed;
    reversed = cell;
  }
  // Reversal goes once round a cycle, and then follows its own new links back to the first cons.
  const circular = reversed === list && size > 1;
  if (tail !== null || circular) {
    restore(reversed, tail);
    throw new LispError(circular ? "circular-list" : "malformed-list", [list]);
  }
  spend(size);
  return reversed;
}

function restore(reversed: Value, end: Value): void {
  let restored = end;
  for (let tail = reversed; tail instanceof Cons; ) {
    const cell: Cons = tail;
    tail = cell.cdr;
    cell.cdr = restored;
    restored = cell;
  }
}

/** Raw bytes stay what they were: bytes, or characters of a multibyte string. */
function reverseString(string: LispString): LispString {
  const result = LispString.fromCodePoints(itemsOf(string).map(toCode).reverse());
  if (string.isMultibyte && RAW_BYTE.test(result.text)) result.isMultibyte = true;
  return result;
}
