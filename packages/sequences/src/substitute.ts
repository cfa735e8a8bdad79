import { isList, ListBuilder, type Sequence, type Value } from "@xelisp/data";
import { copy } from "./copy.js";
import { Cursor, expectCons } from "./cursor.js";
import { Matcher } from "./matcher.js";
import { findCounted } from "./scan.js";
import type {
  AnySequence,
  CountedOptions,
  Item,
  ItemOptions,
  KeyedOptions,
  Like,
  MatchOptions,
  Predicate,
  WritableSequence,
} from "./types.js";

type Options = MatchOptions & CountedOptions;

/**
 * A sequence with `replacement` in place of each item whose key matches `old`. The original stays as it is.
 * A list is copied up to the last cons that differs and shares the rest; any other sequence is copied whole.
 */
export function substitute<S extends AnySequence, K>(
  sequence: S,
  old: K,
  replacement: Item<S>,
  options: KeyedOptions<Item<S>, K> & CountedOptions,
): Like<S>;
export function substitute<S extends AnySequence>(
  sequence: S,
  old: Item<S>,
  replacement: Item<S>,
  options?: MatchOptions<Item<S>> & CountedOptions,
): Like<S>;
export function substitute(sequence: Sequence, old: Value, replacement: Value, options: Options = {}): Value {
  return copyWith(sequence, findCounted(sequence, new Matcher(old, options), options), replacement, options);
}

/** `substitute` for the items that satisfy `predicate`. */
export function substituteIf<S extends AnySequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  replacement: Item<S>,
  options?: CountedOptions,
): Like<S>;
export function substituteIf(
  sequence: Sequence,
  predicate: Predicate,
  replacement: Value,
  options: CountedOptions = {},
): Value {
  return copyWith(sequence, findCounted(sequence, { matches: predicate }, options), replacement, options);
}

/** `substitute` in place. Returns the sequence. */
export function nsubstitute<S extends WritableSequence, K>(
  sequence: S,
  old: K,
  replacement: Item<S>,
  options: KeyedOptions<Item<S>, K> & CountedOptions,
): S;
export function nsubstitute<S extends WritableSequence>(
  sequence: S,
  old: Item<S>,
  replacement: Item<S>,
  options?: MatchOptions<Item<S>> & CountedOptions,
): S;
export function nsubstitute(
  sequence: Sequence,
  old: Value,
  replacement: Value,
  options: Options = {},
): Value {
  return storeAt(sequence, findCounted(sequence, new Matcher(old, options), options), replacement, options);
}

/** `substituteIf` in place. Returns the sequence. */
export function nsubstituteIf<S extends WritableSequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  replacement: Item<S>,
  options?: CountedOptions,
): S;
export function nsubstituteIf(
  sequence: Sequence,
  predicate: Predicate,
  replacement: Value,
  options: CountedOptions = {},
): Value {
  return storeAt(sequence, findCounted(sequence, { matches: predicate }, options), replacement, options);
}

function storeAt(
  sequence: Sequence,
  indexes: readonly number[],
  item: Value,
  options: ItemOptions,
): Sequence {
  const cursor = new Cursor(sequence, 0, options);
  let reached = 0;
  for (const index of indexes) {
    cursor.skip(index - reached);
    cursor.write(item);
    reached = index + 1;
  }
  return sequence;
}

function copyWith(sequence: Sequence, indexes: readonly number[], item: Value, options: ItemOptions): Value {
  if (!isList(sequence)) return storeAt(copy(sequence), indexes, item, options);
  const copied = new ListBuilder();
  let tail: Value = sequence;
  for (let index = 0, next = 0; next < indexes.length; index++) {
    const cell = expectCons(sequence, tail);
    const replaced = index === indexes[next];
    if (replaced) next++;
    copied.add(replaced ? item : cell.car);
    tail = cell.cdr;
  }
  return copied.finish(tail);
}
