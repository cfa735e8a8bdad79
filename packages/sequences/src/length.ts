import {
  arrayLength,
  Cons,
  isArray,
  isList,
  type LispError,
  LispString,
  listLength,
  outOfRange,
  type Sequence,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { endWalk, guardWalk } from "@xelisp/data/internal";
import type { AnySequence } from "./types.js";

/** The number of items: O(n) for a list, otherwise O(1). Signals for a dotted or circular list. */
export function length<S extends AnySequence>(sequence: S): number;
export function length(sequence: Sequence): number {
  if (sequence instanceof LispString) return sequence.length;
  if (isList(sequence)) return listLength(sequence);
  if (isArray(sequence)) return arrayLength(sequence);
  throw wrongType("sequencep", sequence);
}

/** The number of conses down the cdrs of any value, which is `Infinity` where they go round. */
export function countConses(list: Value): number {
  let count = 0;
  let mark: Value = null;
  for (let tail = list; tail instanceof Cons; tail = tail.cdr) {
    if (tail === mark) return Infinity;
    // Brent's method: the mark moves up at each power of two, until a cycle fits before its next move.
    if ((count & ++count) === 0) mark = tail;
  }
  spend(count);
  return count;
}

/** Checks that a part lies within a sequence, and returns its end. Walks a list no further than that. */
export function checkedEnd(sequence: Sequence, start: number, end: number | undefined): number {
  checkIndexes(start, end);
  const size = end !== undefined && sequence instanceof Cons ? lengthUpTo(sequence, end) : length(sequence);
  const stop = end ?? size;
  if (start > stop || stop > size) throw badBounds(sequence, start, end);
  return stop;
}

export function checkIndexes(start: number, end: number | undefined): void {
  if (!(Number.isInteger(start) && start >= 0)) throw wrongType("natnump", start);
  if (end !== undefined && !(Number.isInteger(end) && end >= 0)) throw wrongType("natnump", end);
}

export function badBounds(sequence: Sequence, start: number, end: number | undefined): LispError {
  return outOfRange(sequence, start, end ?? null);
}

function lengthUpTo(list: Cons, limit: number): number {
  let size = 0;
  let tail: Value = list;
  for (; size < limit && tail instanceof Cons; tail = tail.cdr) guardWalk(list, tail, ++size);
  if (size < limit) endWalk(list, tail);
  return size;
}
