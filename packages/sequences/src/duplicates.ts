import type { Sequence, Value } from "@xelisp/data";
import { itemsOf } from "./copy.js";
import { spliceOut, without } from "./drop.js";
import { KeySet } from "./key-set.js";
import type { AnySequence, Item, Like, MatchOptions, ScanOptions, WritableSequence } from "./types.js";

type Options = MatchOptions & ScanOptions;

/**
 * A sequence without the items that match a later one. So the last of each group stays, as in Common Lisp;
 * `fromEnd` keeps the first. It shares as `remove` does. O(n) under the default test and under `eq`, `eql`,
 * `equal` and `equalp`; otherwise O(n²).
 */
export function removeDuplicates<S extends AnySequence, K = Item<S>>(
  sequence: S,
  options?: MatchOptions<Item<S>, K> & ScanOptions,
): Like<S>;
export function removeDuplicates(sequence: Sequence, options: Options = {}): Value {
  return without(sequence, findDuplicates(sequence, options));
}

/** Lisp's `delete-duplicates`: like `removeDuplicates`, but it changes a list as `nremove` does. */
export function nremoveDuplicates<S extends WritableSequence, K = Item<S>>(
  sequence: S,
  options?: MatchOptions<Item<S>, K> & ScanOptions,
): Like<S>;
export function nremoveDuplicates(sequence: Sequence, options: Options = {}): Value {
  return spliceOut(sequence, findDuplicates(sequence, options));
}

function findDuplicates(sequence: Sequence, options: Options): number[] {
  const { key, start = 0, fromEnd } = options;
  const items = itemsOf(sequence, options);
  const keys = key === undefined ? items : items.map((item) => key(item));
  const seen = new KeySet(options);
  const duplicates: number[] = [];
  if (fromEnd) {
    for (let index = 0; index < keys.length; index++) {
      if (seen.has(keys[index], "second")) duplicates.push(start + index);
      else seen.add(keys[index]);
    }
    return duplicates;
  }
  for (let index = keys.length - 1; index >= 0; index--) {
    if (seen.has(keys[index], "first")) duplicates.push(start + index);
    // Under a test that is not transitive, an item that goes can still be the only match of an earlier one.
    seen.add(keys[index]);
  }
  return duplicates.reverse();
}
