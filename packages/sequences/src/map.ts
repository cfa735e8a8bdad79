import { Cons, isList, LispError, type List, type Sequence, spend, type Value } from "@xelisp/data";
import { copyList, itemsOf } from "./copy.js";
import { Cursor } from "./cursor.js";
import { reserveItems } from "./items.js";
import { checkedEnd, countConses, length } from "./length.js";
import type { AnySequence, Item, ItemOptions, ScanOptions, WritableSequence } from "./types.js";

const UNMEASURED_ROWS = 1024;

type Row<S extends readonly AnySequence[]> = { -readonly [Index in keyof S]: Item<S[Index]> };

/**
 * The results of calling `transform` on each item: a list for a list, and an array for anything else. The
 * items are taken beforehand, so `transform` may change the sequence.
 */
export function map(list: List, transform: (item: Value) => Value): List;
export function map<S extends Exclude<AnySequence, List>, R>(
  array: S,
  transform: (item: Item<S>) => R,
  options?: ItemOptions,
): R[];
export function map(
  sequence: Sequence,
  transform: (item: Value) => Value,
  options?: ItemOptions,
): List | Value[];
export function map(
  sequence: Sequence,
  transform: (item: Value) => Value,
  options?: ItemOptions,
): List | Value[] {
  if (isList(sequence)) {
    const results = copyList(sequence);
    for (let cell: Value = results; cell instanceof Cons; cell = cell.cdr) cell.car = transform(cell.car);
    return results;
  }
  const results = itemsOf(sequence, options);
  for (let index = 0; index < results.length; index++) {
    spend(1);
    results[index] = transform(results[index]);
  }
  return results;
}

/** Calls `visit` on each item, and on no more than the sequence had at first. */
export function forEach<S extends AnySequence>(
  sequence: S,
  visit: (item: Item<S>) => void,
  options?: ItemOptions,
): void;
export function forEach(sequence: Sequence, visit: (item: Value) => void, options?: ItemOptions): void {
  let left = length(sequence);
  for (const cursor = new Cursor(sequence, 0, options); left > 0; left--) visit(cursor.read());
}

/**
 * Rows of the first items of `sequences`, of the second, and so on, as far as the shortest goes. Lists among
 * them may be circular, but not all.
 */
export function zip<const S extends readonly AnySequence[]>(sequences: S, options?: ItemOptions): Row<S>[];
export function zip(sequences: readonly Sequence[], options?: ItemOptions): Value[][] {
  if (sequences.length === 0) return [];
  const size = shortestLength(sequences);
  reserveItems(size * sequences.length);
  const cursors = sequences.map((sequence) => new Cursor(sequence, 0, options));
  const rows: Value[][] = [];
  while (rows.length < size) rows.push(readRow(cursors));
  return rows;
}

function readRow(cursors: readonly Cursor[]): Value[] {
  const row = new Array<Value>(cursors.length);
  for (let index = 0; index < row.length; index++) row[index] = cursors[index].read();
  return row;
}

/** Whether `test` holds for a row that `zip` would give. It looks no further than the first that does. */
export function someRow<const S extends readonly AnySequence[]>(
  sequences: S,
  test: (row: Row<S>) => boolean,
  options?: ItemOptions,
): boolean;
export function someRow(
  sequences: readonly Sequence[],
  test: (row: Value[]) => boolean,
  options?: ItemOptions,
): boolean {
  if (sequences.length === 0) return false;
  const cursors = sequences.map((sequence) => new Cursor(sequence, 0, options));
  const sizes = sequences.map((sequence) => (isList(sequence) ? Infinity : length(sequence)));
  for (let index = 0, end = Math.min(...sizes); index < end; index++) {
    // Measuring the lists costs their whole length, so a search that ends early does without.
    if (index === UNMEASURED_ROWS) end = shortestLength(sequences);
    if (index >= end || cursors.some(isAtListEnd)) break;
    if (test(readRow(cursors))) return true;
  }
  return false;
}

/**
 * Stores in each place of `target` what `transform` makes of the row of items at that index of `sources`,
 * as far as the shortest of them all goes. Returns `target`.
 */
export function mapInto<T extends WritableSequence, const S extends readonly AnySequence[]>(
  target: T,
  sources: S,
  transform: (row: Row<S>) => Item<T>,
  options?: ItemOptions,
): T;
export function mapInto(
  target: Sequence,
  sources: readonly Sequence[],
  transform: (row: Value[]) => Value,
  options?: ItemOptions,
): Sequence {
  let left = shortestLength([target, ...sources]);
  const cursors = sources.map((source) => new Cursor(source, 0, options));
  for (const place = new Cursor(target, 0, options); left > 0; left--) {
    place.write(transform(readRow(cursors)));
  }
  return target;
}

function isAtListEnd(cursor: Cursor): boolean {
  return cursor.isAtListEnd;
}

function shortestLength(sequences: readonly Sequence[]): number {
  let shortest = Infinity;
  for (const sequence of sequences) {
    if (countConses(sequence) < Infinity) shortest = Math.min(shortest, length(sequence));
  }
  if (shortest === Infinity) throw new LispError("circular-list", [sequences[0]]);
  return shortest;
}

export interface ReduceOptions<T = Value, K = T> extends ScanOptions {
  /** What to combine in place of each item. */
  readonly key?: (item: T) => K;
}

/**
 * Combines the items two at a time, from the left, or from the right with `fromEnd`. What has been combined
 * so far is the first argument of `combine`, or the second with `fromEnd`. With no items and no `initialValue`
 * the result is undefined.
 */
export function reduce<S extends AnySequence, R, K = Item<S>>(
  sequence: S,
  combine: (result: R, item: NoInfer<K>) => R,
  options: ReduceOptions<Item<S>, K> & { readonly initialValue: R; readonly fromEnd?: false },
): R;
export function reduce<S extends AnySequence, R, K = Item<S>>(
  sequence: S,
  combine: (item: NoInfer<K>, result: R) => R,
  options: ReduceOptions<Item<S>, K> & { readonly initialValue: R; readonly fromEnd: true },
): R;
export function reduce<S extends AnySequence, K = Item<S>>(
  sequence: S,
  combine: (left: K, right: K) => K,
  options?: ReduceOptions<Item<S>, K> & { readonly initialValue?: K },
): K | undefined;
export function reduce(
  sequence: Sequence,
  combine: (left: Value, right: Value) => Value,
  options: ReduceOptions & { readonly initialValue?: Value } = {},
): Value | undefined {
  const { key, start = 0, fromEnd, initialValue } = options;
  let left = checkedEnd(sequence, start, options.end) - start;
  const cursor = fromEnd
    ? new Cursor(itemsOf(sequence, options).reverse())
    : new Cursor(sequence, start, options);
  const next = (): Value => (key === undefined ? cursor.read() : key(cursor.read()));
  if (left === 0) return initialValue;
  let result = initialValue === undefined ? next() : initialValue;
  if (initialValue === undefined) left--;
  for (; left > 0; left--) result = fromEnd ? combine(next(), result) : combine(result, next());
  return result;
}
