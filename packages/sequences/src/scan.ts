import { Cons, isList, LispError, type List, type Sequence, spend, type Value } from "@xelisp/data";
import { endWalk, guardWalk } from "@xelisp/data/internal";
import { itemsOf } from "./copy.js";
import { changedUnderfoot } from "./cursor.js";
import { itemAt } from "./items.js";
import { badBounds, checkedEnd, checkIndexes, countConses } from "./length.js";
import type { Criterion } from "./matcher.js";
import type { CountedOptions, ScanOptions } from "./types.js";

/**
 * A walk that gets this far measures what is left, so that a callback cannot keep it going by adding conses.
 * Shorter walks cost only the part of the list that they see.
 */
const MEASURE_AT = 2 ** 14;

/** The first tail of a list whose car meets the criterion, or `null`. */
export function findTail(list: List, criterion: Criterion): List {
  return scanList(list, criterion, 0, undefined, 1, undefined);
}

/** The indexes of the matches that `count` allows, in rising order. */
export function findCounted(sequence: Sequence, criterion: Criterion, options: CountedOptions): number[] {
  const { count, start = 0, end } = options;
  if (count === undefined) return findIndexes(sequence, criterion, options, Infinity);
  // A scan that stops early does not see all that is wrong with a list.
  if (isList(sequence)) checkedEnd(sequence, start, end);
  return findIndexes(sequence, criterion, options, Math.floor(count));
}

/** The indexes of up to `wanted` matches, in rising order. No item beyond the last of them is tested. */
export function findIndexes(
  sequence: Sequence,
  criterion: Criterion,
  options: ScanOptions,
  wanted: number,
): number[] {
  const { start = 0, end, fromEnd } = options;
  const found: number[] = [];
  if (isList(sequence) && !fromEnd) {
    checkIndexes(start, end);
    if (wanted > 0) scanList(sequence, criterion, start, end, wanted, found);
    return found;
  }
  const array = isList(sequence) ? itemsOf(sequence, { end }) : sequence;
  const stop = checkedEnd(sequence, start, end);
  const step = fromEnd ? -1 : 1;
  for (let index = fromEnd ? stop - 1 : start; index >= start && index < stop; index += step) {
    if (!(found.length < wanted)) break;
    spend(1);
    if (criterion.matches(itemAt(array, index, options))) found.push(index);
  }
  return fromEnd ? found.reverse() : found;
}

/** Returns the cons of match number `wanted`, if there is one. Adds the index of each match to `found`. */
function scanList(
  list: List,
  criterion: Criterion,
  start: number,
  end: number | undefined,
  wanted: number,
  found: number[] | undefined,
): List {
  let tail: Value = list;
  let index = 0;
  let stop = end === undefined ? MEASURE_AT : Math.min(end, MEASURE_AT);
  for (;;) {
    for (; index < stop && tail instanceof Cons; index++, tail = tail.cdr) {
      if (index >= start && criterion.matches(tail.car)) {
        if (found === undefined || found.push(index) >= wanted) return tail;
      }
      guardWalk(list, tail, index + 1);
    }
    if (index === end || !(tail instanceof Cons)) break;
    if (index > MEASURE_AT) throw changedUnderfoot(list);
    stop = Math.min(end ?? Infinity, index + measure(list, tail));
  }
  if (index !== end) endWalk(list, tail);
  if (index < start || index < (end ?? 0)) throw badBounds(list, start, end);
  return null;
}

function measure(list: List, tail: Cons): number {
  const count = countConses(tail);
  if (count === Infinity) throw new LispError("circular-list", [list]);
  return count;
}
