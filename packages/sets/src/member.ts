import { Cons, isList, LispString, LispSymbol, type List, type Value } from "@xelisp/data";
import { endWalk, guardWalk } from "@xelisp/data/internal";
import { type Item, type KeyedOptions, type Like, type MatchOptions, positionIf } from "@xelisp/sequences";
import { type Criterion, findTail, hasText, isByEqual, Matcher } from "@xelisp/sequences/internal";
import type { AnySet, Items } from "./types.js";

/**
 * The tail of a set from the first item whose key matches `wanted`, or `null`. `key` is not applied to
 * `wanted`. A list's tail is shared, and an array's is a copy.
 */
export function member<S extends AnySet, K>(
  set: S,
  wanted: K,
  options: KeyedOptions<Item<S>, K>,
): Like<S> | null;
export function member<S extends AnySet>(
  set: S,
  wanted: Item<S>,
  options?: MatchOptions<Item<S>>,
): Like<S> | null;
export function member(set: Items, wanted: Value, options: MatchOptions = {}): Items {
  if (isList(set) && isByEqual(options)) {
    if (wanted instanceof LispString) return memberText(set, wanted.text);
    if (typeof wanted === "number" || wanted instanceof LispSymbol) return memq(set, wanted);
  }
  const matcher = new Matcher(wanted, options);
  return matcher.isIdentity && isList(set) ? memq(set, wanted) : tailFrom(set, matcher);
}

/** The tail of a set from the first item that satisfies `predicate`, or `null`. */
export function memberIf<S extends AnySet>(set: S, predicate: (item: Item<S>) => boolean): Like<S> | null;
export function memberIf(set: Items, predicate: (item: Value) => boolean): Items {
  return tailFrom(set, { matches: predicate });
}

/** `member` for a list and `===`, which is the quickest. */
export function memq(list: List, wanted: Value): List {
  let tail: Value = list;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === wanted) return tail;
    guardWalk(list, tail, seen++);
  }
  endWalk(list, tail);
  return null;
}

/**
 * The set with `item` in front, unless a member matches it. Here `key` is applied to `item` too. A list is
 * shared, and an array is copied.
 */
export function adjoin<S extends AnySet, K = Item<S>>(
  set: S,
  item: Item<S>,
  options?: MatchOptions<Item<S>, K>,
): Like<S>;
export function adjoin(set: Items, item: Value, options: MatchOptions = {}): Items {
  const present = member(set, options.key === undefined ? item : options.key(item), options) !== null;
  if (isList(set)) return present ? set : new Cons(item, set);
  return present ? set.slice() : [item, ...set];
}

function memberText(list: List, wanted: string): List {
  let tail: Value = list;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    if (hasText(tail.car, wanted)) return tail;
    guardWalk(list, tail, seen++);
  }
  endWalk(list, tail);
  return null;
}

function tailFrom(set: Items, criterion: Criterion): Items {
  if (isList(set)) return findTail(set, criterion);
  const index = positionIf(set, (item) => criterion.matches(item));
  return index === undefined ? null : set.slice(index);
}
