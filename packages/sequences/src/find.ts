import type { Sequence, Value } from "@xelisp/data";
import { Cursor } from "./cursor.js";
import { type Criterion, Matcher } from "./matcher.js";
import { findIndexes } from "./scan.js";
import type { AnySequence, Item, KeyedOptions, MatchOptions, Predicate, ScanOptions } from "./types.js";

type Options = MatchOptions & ScanOptions;

/** The first item whose key matches `wanted`, or undefined. `key` is not applied to `wanted`. */
export function find<S extends AnySequence, K>(
  sequence: S,
  wanted: K,
  options: KeyedOptions<Item<S>, K> & ScanOptions,
): Item<S> | undefined;
export function find<S extends AnySequence>(
  sequence: S,
  wanted: Item<S>,
  options?: MatchOptions<Item<S>> & ScanOptions,
): Item<S> | undefined;
export function find(sequence: Sequence, wanted: Value, options: Options = {}): Value | undefined {
  return firstItem(sequence, new Matcher(wanted, options), options);
}

/** The first item that satisfies `predicate`, or undefined. */
export function findIf<S extends AnySequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  options?: ScanOptions,
): Item<S> | undefined;
export function findIf(
  sequence: Sequence,
  predicate: Predicate,
  options: ScanOptions = {},
): Value | undefined {
  return firstItem(sequence, { matches: predicate }, options);
}

/** The index of the first item whose key matches `wanted`, or undefined. */
export function position<S extends AnySequence, K>(
  sequence: S,
  wanted: K,
  options: KeyedOptions<Item<S>, K> & ScanOptions,
): number | undefined;
export function position<S extends AnySequence>(
  sequence: S,
  wanted: Item<S>,
  options?: MatchOptions<Item<S>> & ScanOptions,
): number | undefined;
export function position(sequence: Sequence, wanted: Value, options: Options = {}): number | undefined {
  return findIndexes(sequence, new Matcher(wanted, options), options, 1).pop();
}

/** The index of the first item that satisfies `predicate`, or undefined. */
export function positionIf<S extends AnySequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  options?: ScanOptions,
): number | undefined;
export function positionIf(
  sequence: Sequence,
  predicate: Predicate,
  options: ScanOptions = {},
): number | undefined {
  return findIndexes(sequence, { matches: predicate }, options, 1).pop();
}

/** The number of items whose keys match `wanted`. */
export function count<S extends AnySequence, K>(
  sequence: S,
  wanted: K,
  options: KeyedOptions<Item<S>, K> & ScanOptions,
): number;
export function count<S extends AnySequence>(
  sequence: S,
  wanted: Item<S>,
  options?: MatchOptions<Item<S>> & ScanOptions,
): number;
export function count(sequence: Sequence, wanted: Value, options: Options = {}): number {
  return findIndexes(sequence, new Matcher(wanted, options), options, Infinity).length;
}

/** The number of items that satisfy `predicate`. */
export function countIf<S extends AnySequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  options?: ScanOptions,
): number;
export function countIf(sequence: Sequence, predicate: Predicate, options: ScanOptions = {}): number {
  return findIndexes(sequence, { matches: predicate }, options, Infinity).length;
}

function firstItem(sequence: Sequence, criterion: Criterion, options: ScanOptions): Value | undefined {
  const index = findIndexes(sequence, criterion, options, 1).pop();
  return index === undefined ? undefined : new Cursor(sequence, index, options).read();
}
