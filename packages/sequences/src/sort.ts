import { isList, type List, type Sequence, type Value } from "@xelisp/data";
import { consesOf } from "./conses.js";
import { concatenate, itemsOf } from "./copy.js";
import { fromItems, kindOf, setItem } from "./items.js";
import { length } from "./length.js";
import { map } from "./map.js";
import { naturalLess, type Orderable } from "./natural-order.js";
import { mergedOrder, sortedOrder } from "./sorted-order.js";
import type { AnySequence, Item, ItemOptions, Like, WritableSequence } from "./types.js";

export interface OrderOptions<T = Value, K = T> extends ItemOptions {
  /** What to order each item by. It is called once an item. Write it before `less`, for TypeScript. */
  readonly key?: (item: T) => K;
  /**
   * Whether `a` must come before `b`. It can be left out only for keys that are `Orderable`, which then rise.
   */
  readonly less?: (a: NoInfer<K>, b: NoInfer<K>) => boolean;
}

type With<Name extends keyof OrderOptions, T, K> = OrderOptions<T, K> &
  Required<Pick<OrderOptions<T, K>, Name>>;

/**
 * Sorts a sequence in place, stably, in O(n log n). A list has its conses relinked and each keeps its car, so
 * use the result. Nothing has changed if a callback throws.
 */
export function sort<S extends WritableSequence, K = Item<S>>(
  sequence: S,
  options: With<"less", Item<S>, K>,
): Like<S>;
export function sort<S extends WritableSequence, K extends Orderable>(
  sequence: S,
  options: With<"key", Item<S>, K>,
): Like<S>;
export function sort<S extends Orderable[] | Sequence, K extends Orderable = Item<S> & Orderable>(
  sequence: S,
  options?: OrderOptions<Item<S>, K>,
): Like<S>;
export function sort(sequence: Sequence, options: OrderOptions = {}): Sequence {
  const { key, less = naturalLess } = options;
  if (isList(sequence)) {
    if (sequence === null || sequence.cdr === null) return sequence;
    const cells = consesOf(sequence);
    const keys = new Array<Value>(cells.length);
    for (let index = 0; index < keys.length; index++)
      keys[index] = key === undefined ? cells[index].car : key(cells[index].car);
    const order = sortedOrder(keys, less);
    let sorted: List = null;
    for (let place = order.length - 1; place >= 0; place--) {
      const cell = cells[order[place]];
      cell.cdr = sorted;
      sorted = cell;
    }
    return sorted;
  }
  if (length(sequence) < 2) return sequence;
  const items = itemsOf(sequence, { makeChar: options.makeChar, makeBit: options.makeBit });
  const order = sortedOrder(keysOf(items, key), less);
  for (let place = 0; place < order.length; place++) setItem(sequence, place, items[order[place]], options);
  return sequence;
}

/**
 * A new sequence, of the kind of `first`, that merges two sorted ones. Of items that rank alike, those of
 * `first` come first. O(n).
 */
export function merge<S extends AnySequence, K = Item<S>>(
  first: S,
  second: S,
  options: With<"less", Item<S>, K>,
): Like<S>;
export function merge<S extends AnySequence, K extends Orderable>(
  first: S,
  second: S,
  options: With<"key", Item<S>, K>,
): Like<S>;
export function merge<S extends readonly Orderable[] | Sequence, K extends Orderable = Item<S> & Orderable>(
  first: S,
  second: S,
  options?: OrderOptions<Item<S>, K>,
): Like<S>;
export function merge(first: Sequence, second: Sequence, options: OrderOptions = {}): Sequence {
  const { key, less = naturalLess } = options;
  const items = concatenate("vector", [first, second], options);
  const middle = length(first);
  const order = mergedOrder(keysOf(items, key), middle, less);
  return fromItems(
    kindOf(first),
    Array.from(order, (index) => items[index]),
    options,
  );
}

function keysOf(items: Value[], key: OrderOptions["key"]): Value[] {
  return key === undefined ? items.slice() : map(items, key);
}
