import { arrayToList, isList, type Value } from "@xelisp/data";
import type { Item, Like, MatchOptions } from "@xelisp/sequences";
import { Overlap } from "./overlap.js";
import type { AnySet, Items, SetOptions } from "./types.js";

/** Whether every item of `first` matches one of `second`. */
export function isSubset<S extends AnySet, K = Item<S>>(
  first: S,
  second: S,
  options?: MatchOptions<Item<S>, K>,
): boolean;
export function isSubset(first: Items, second: Items, options: MatchOptions = {}): boolean {
  return new Overlap(first, second, options).firstIsSubset();
}

/**
 * The items of `first`, then those of `second` that match none of them. With `stable: false`: the items only
 * in `first`, reversed, then `second`, which is shared if both are lists.
 */
export function union<S extends AnySet, K = Item<S>>(
  first: S,
  second: S,
  options?: SetOptions<Item<S>, K>,
): Like<S>;
export function union(first: Items, second: Items, options: SetOptions = {}): Items {
  const overlap = new Overlap(first, second, options);
  if (first === null && isList(second)) return second;
  if (options.stable !== false || overlap.second.length === 0) {
    return result(first, overlap, overlap.first.concat(overlap.onlyInSecond(overlap.second)), true);
  }
  const front = overlap.onlyInFirst(overlap.first).reverse();
  if (isList(first) && isList(second)) return arrayToList(front, second);
  return result(first, overlap, front.concat(overlap.second), true);
}

/** The items of `first` that match one of `second`. `stable: false` reverses them. */
export function intersection<S extends AnySet, K = Item<S>>(
  first: S,
  second: S,
  options?: SetOptions<Item<S>, K>,
): Like<S>;
export function intersection(first: Items, second: Items, options: SetOptions = {}): Items {
  const overlap = new Overlap(first, second, options);
  return result(first, overlap, overlap.inBoth(overlap.first), options.stable);
}

/** The items of `first` that match none of `second`. `stable: false` reverses them. */
export function difference<S extends AnySet, K = Item<S>>(
  first: S,
  second: S,
  options?: SetOptions<Item<S>, K>,
): Like<S>;
export function difference(first: Items, second: Items, options: SetOptions = {}): Items {
  const overlap = new Overlap(first, second, options);
  return result(first, overlap, overlap.onlyInFirst(overlap.first), options.stable);
}

/** The items only in `first`, then those only in `second`. `stable: false` reverses the whole. */
export function exclusiveOr<S extends AnySet, K = Item<S>>(
  first: S,
  second: S,
  options?: SetOptions<Item<S>, K>,
): Like<S>;
export function exclusiveOr(first: Items, second: Items, options: SetOptions = {}): Items {
  const overlap = new Overlap(first, second, options);
  const items = overlap.onlyInFirst(overlap.first).concat(overlap.onlyInSecond(overlap.second));
  return result(first, overlap, items, options.stable);
}

/** `items` as the kind of set that `first` is. An empty second set never turns or copies a first list. */
function result(first: Items, overlap: Overlap, items: Value[], stable = true): Items {
  const untouched = overlap.second.length === 0 && items.length === overlap.first.length;
  if (!stable && !untouched) items.reverse();
  if (!isList(first)) return items;
  return untouched ? first : arrayToList(items);
}
