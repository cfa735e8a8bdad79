import type { Sequence, Value } from "@xelisp/data";
import { spliceOut, without } from "./drop.js";
import { Matcher } from "./matcher.js";
import { findCounted } from "./scan.js";
import type {
  AnySequence,
  CountedOptions,
  Item,
  KeyedOptions,
  Like,
  MatchOptions,
  Predicate,
  WritableSequence,
} from "./types.js";

type Options = MatchOptions & CountedOptions;

/**
 * A sequence without the items whose keys match `unwanted`. The original stays as it is. A list is copied up
 * to the last cons removed and shares the rest; any other sequence is copied whole.
 */
export function remove<S extends AnySequence, K>(
  sequence: S,
  unwanted: K,
  options: KeyedOptions<Item<S>, K> & CountedOptions,
): Like<S>;
export function remove<S extends AnySequence>(
  sequence: S,
  unwanted: Item<S>,
  options?: MatchOptions<Item<S>> & CountedOptions,
): Like<S>;
export function remove(sequence: Sequence, unwanted: Value, options: Options = {}): Value {
  return without(sequence, findCounted(sequence, new Matcher(unwanted, options), options));
}

/** `remove` for the items that satisfy `predicate`. */
export function removeIf<S extends AnySequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  options?: CountedOptions,
): Like<S>;
export function removeIf(sequence: Sequence, predicate: Predicate, options: CountedOptions = {}): Value {
  return without(sequence, findCounted(sequence, { matches: predicate }, options));
}

/**
 * Lisp's `delete*`: like `remove`, but a list has its conses spliced out, so use the result. Any other
 * sequence keeps its length, and is copied only if it has something to lose.
 */
export function nremove<S extends WritableSequence, K>(
  sequence: S,
  unwanted: K,
  options: KeyedOptions<Item<S>, K> & CountedOptions,
): Like<S>;
export function nremove<S extends WritableSequence>(
  sequence: S,
  unwanted: Item<S>,
  options?: MatchOptions<Item<S>> & CountedOptions,
): Like<S>;
export function nremove(sequence: Sequence, unwanted: Value, options: Options = {}): Value {
  return spliceOut(sequence, findCounted(sequence, new Matcher(unwanted, options), options));
}

/** `nremove` for the items that satisfy `predicate`. */
export function nremoveIf<S extends WritableSequence>(
  sequence: S,
  predicate: Predicate<Item<S>>,
  options?: CountedOptions,
): Like<S>;
export function nremoveIf(sequence: Sequence, predicate: Predicate, options: CountedOptions = {}): Value {
  return spliceOut(sequence, findCounted(sequence, { matches: predicate }, options));
}
