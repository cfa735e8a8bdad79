import { Cons } from "./cons.js";
import { LispError, wrongType } from "./errors.js";
import { spend } from "./meter.js";
import type { List, Value } from "./value.js";

const CHECK_INTERVAL = 1024;

export function isList(value: unknown): value is List {
  return value === null || value instanceof Cons;
}

/** The first item of a list, or `null` for the empty list. Signals `wrong-type-argument` otherwise. */
export function car(value: Value): Value {
  if (value instanceof Cons) return value.car;
  if (value === null) return null;
  throw wrongType("listp", value);
}

/** The rest of a list, or `null` for the empty list. Signals `wrong-type-argument` otherwise. */
export function cdr(value: Value): Value {
  if (value instanceof Cons) return value.cdr;
  if (value === null) return null;
  throw wrongType("listp", value);
}

export function list(...items: Value[]): List {
  return arrayToList(items);
}

/** A fresh list of `items`, whose last cdr is `tail`. */
export function arrayToList(items: readonly Value[], tail?: List): List;
export function arrayToList(items: readonly Value[], tail: Value): Value;
export function arrayToList(items: readonly Value[], tail: Value = null): Value {
  let result = tail;
  for (let index = items.length - 1; index >= 0; index--) result = new Cons(items[index], result);
  return result;
}

/** The items of a proper list. Signals for a dotted list, a circular list or anything else. */
export function listToArray(items: Value): Value[] {
  // Most lists are short, and an array that is pushed to starts with room for seventeen.
  const result = new Array<Value>(listLength(items));
  for (let tail = items, index = 0; tail instanceof Cons; tail = tail.cdr) result[index++] = tail.car;
  return result;
}

/** The length of a proper list. Signals for a dotted list, a circular list or anything else. */
export function listLength(items: Value): number {
  let length = 0;
  let tail = items;
  for (; tail instanceof Cons; tail = tail.cdr) guardWalk(items, tail, ++length);
  endWalk(items, tail);
  return length;
}

/**
 * Keeps a walk down `items` finite: call it at each cons, with the number of conses seen so far. It signals
 * `circular-list` once the walk goes round, and counts the work. Amortized O(1).
 *
 *     let tail = items;
 *     for (let seen = 1; tail instanceof Cons; tail = tail.cdr) guardWalk(items, tail, seen++);
 *     endWalk(items, tail);
 */
export function guardWalk(items: Value, tail: Cons, seen: number): void {
  if ((seen & (CHECK_INTERVAL - 1)) === 0) checkWalk(items, tail, seen);
}

function checkWalk(items: Value, tail: Cons, seen: number): void {
  spend(CHECK_INTERVAL);
  if ((seen & (seen - 1)) !== 0) return;
  // Looking a fraction of the way ahead at each doubling finds any cycle and adds little to a sound walk.
  let ahead = tail.cdr;
  for (let left = seen >>> 3; left > 0 && ahead instanceof Cons; left--, ahead = ahead.cdr) {
    if (ahead === tail) throw new LispError("circular-list", [items]);
  }
}

/** Ends a walk that stopped at the atom `tail`: signals unless `items` was a proper list. */
export function endWalk(items: Value, tail: Value): void {
  if (tail === null) return;
  throw tail === items ? wrongType("listp", items) : new LispError("malformed-list", [items]);
}

/** Builds a list from the front, in O(1) an item. */
export class ListBuilder {
  private head: List = null;
  private last: List = null;

  add(item: Value): void {
    const cell = new Cons(item, null);
    if (this.last === null) this.head = cell;
    else this.last.cdr = cell;
    this.last = cell;
  }

  /** The list of the items added, whose last cdr is `tail`. */
  finish(tail?: List): List;
  finish(tail: Value): Value;
  finish(tail: Value = null): Value {
    if (this.last === null) return tail;
    this.last.cdr = tail;
    return this.head;
  }
}
