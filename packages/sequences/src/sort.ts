import { isList, type Sequence, type Value } from "@xelisp/data";
import { consesOf, relink } from "./conses.js";
import { concatenate, itemsOf } from "./copy.js";
import { Cursor } from "./cursor.js";
import { fromItems, kindOf } from "./items.js";
import { length } from "./length.js";
import { map } from "./map.js";
import { naturalLess } from "./natural-order.js";
import { mergedOrder, sortedOrder } from "./sorted-order.js";
import type { AnySequence, Item, Like, WritableSequence } from "./types.js";

export interface OrderOptions<T = Value, K = T> {
  /** What to order each item by. It is called once an item. Write it before `less`, for TypeScript. */
  readonly key?: (item: T) => K;
  /**
   * Whether `a` must come before `b`. The default puts numbers, characters or strings, JavaScript's or
   * Lisp's, in rising order, and signals `wrong-type-argument` for anything else.
   */
  readonly less?: (a: NoInfer<K>, b: NoInfer<K>) => boolean;
}

/**
 * Sorts a sequence in place, stably, in O(n log n). A list has its conses relinked and each keeps its car, so
 * use the result. Nothing has changed if a callback throws.
 */
export function sort<S extends WritableSequence, K = Item<S>>(
  sequence: S,
  options?: OrderOptions<Item<S>, K>,
): Like<S>;
export function sort(sequence: Sequence, { key, less = naturalLess }: OrderOptions = {}): Sequence {
  const items = itemsOf(sequence);
  if (items.length < 2) return sequence;
  const cells = isList(sequence) ? consesOf(sequence) : undefined;
  const order = sortedOrder(keysOf(items, key), less);
  if (cells !== undefined)
    return relink(
      order.map((index) => cells[index]),
      null,
    );
  const cursor = new Cursor(sequence);
  for (const index of order) cursor.write(items[index]);
  return sequence;
}

/**
 * A new sequence, of the kind of `first`, that merges two sorted ones. Of items that rank alike, those of
 * `first` come first. O(n).
 */
export function merge<S extends AnySequence, K = Item<S>>(
  first: S,
  second: S,
  options?: OrderOptions<Item<S>, K>,
): Like<S>;
export function merge(
  first: Sequence,
  second: Sequence,
  { key, less = naturalLess }: OrderOptions = {},
): Sequence {
  const items = concatenate("vector", [first, second]);
  const middle = length(first);
  const order = mergedOrder(keysOf(items, key), middle, less);
  return fromItems(
    kindOf(first),
    order.map((index) => items[index]),
  );
}

function keysOf(items: Value[], key: OrderOptions["key"]): Value[] {
  return key === undefined ? items : map(items, key);
}
