import {
  eq,
  eql,
  equal,
  isList,
  type LispArray,
  LispString,
  type Sequence,
  spend,
  type Value,
} from "@xelisp/data";
import { signedEql, signedEqual } from "@xelisp/data/internal";
import { itemsOf } from "./copy.js";
import { itemAt } from "./items.js";
import { checkedEnd } from "./length.js";
import { sameValue, testOf } from "./matcher.js";
import type { AnySequence, Item, MatchOptions, PairedBounds } from "./types.js";

export interface CompareOptions<T = Value, K = T> extends MatchOptions<T, K>, PairedBounds {
  /** Lines the parts up at their ends, and goes backwards. */
  readonly fromEnd?: boolean;
}

/**
 * The index in `first` at which its part stops matching that of `second`, or undefined where they match
 * throughout. With `fromEnd`, it is one more than the index of the last difference.
 */
export function mismatch<A extends AnySequence, B extends AnySequence, K = Item<A> | Item<B>>(
  first: A,
  second: B,
  options?: CompareOptions<Item<A> | Item<B>, K>,
): number | undefined;
export function mismatch(
  first: Sequence,
  second: Sequence,
  options: CompareOptions = {},
): number | undefined {
  const { start1 = 0, start2 = 0, fromEnd } = options;
  const end1 = checkedEnd(first, start1, options.end1);
  const end2 = checkedEnd(second, start2, options.end2);
  const same = comparer(indexable(first, end1), indexable(second, end2), options);
  const size = Math.min(end1 - start1, end2 - start2);
  let matched = 0;
  if (fromEnd) while (matched < size && same(end1 - 1 - matched, end2 - 1 - matched)) matched++;
  else while (matched < size && same(start1 + matched, start2 + matched)) matched++;
  if (matched === end1 - start1 && matched === end2 - start2) return undefined;
  return fromEnd ? end1 - matched : start1 + matched;
}

/**
 * The index in `text` of the first run of items that matches `pattern`, or of the last with `fromEnd`; or
 * undefined. `start1` and `end1` bound the pattern. O(nm) at worst.
 */
export function search<A extends AnySequence, B extends AnySequence, K = Item<A> | Item<B>>(
  pattern: A,
  text: B,
  options?: CompareOptions<Item<A> | Item<B>, K>,
): number | undefined;
export function search(pattern: Sequence, text: Sequence, options: CompareOptions = {}): number | undefined {
  const { start1 = 0, start2 = 0, fromEnd } = options;
  const end1 = checkedEnd(pattern, start1, options.end1);
  const end2 = checkedEnd(text, start2, options.end2);
  if (pattern instanceof LispString && isPlainText(text) && comparesCodes(options)) {
    const [needle, haystack] = [pattern.slice(start1, end1), text.slice(start2, end2)];
    const at = fromEnd ? haystack.lastIndexOf(needle) : haystack.indexOf(needle);
    spend(at < 0 || fromEnd ? haystack.length : at);
    return at < 0 ? undefined : start2 + at;
  }
  const same = comparer(indexable(pattern, end1), indexable(text, end2), options);
  const size = end1 - start1;
  const last = end2 - size;
  for (let at = fromEnd ? last : start2; at >= start2 && at <= last; at += fromEnd ? -1 : 1) {
    let matched = 0;
    while (matched < size && same(start1 + matched, at + matched)) matched++;
    if (matched === size) return at;
  }
  return undefined;
}

function indexable(sequence: Sequence, end: number): LispArray {
  return isList(sequence) ? itemsOf(sequence, { end }) : sequence;
}

function comparer(
  first: LispArray,
  second: LispArray,
  options: CompareOptions,
): (index1: number, index2: number) => boolean {
  const test = testOf(options);
  const { key = (item: Value) => item } = options;
  return (index1, index2) => {
    spend(1);
    return test(key(itemAt(first, index1, options)), key(itemAt(second, index2, options)));
  };
}

/** Whether JavaScript's indexes into it are those of its characters. */
function isPlainText(sequence: Sequence): sequence is LispString {
  return sequence instanceof LispString && sequence.length === sequence.text.length;
}

function comparesCodes(options: MatchOptions): boolean {
  return (
    options.key === undefined && [sameValue, eq, eql, equal, signedEql, signedEqual].includes(testOf(options))
  );
}
