import { Cons, equal, isList, type List, type Value } from "@xelisp/data";
import { concatenate, type Item, type Like, position, type TestOptions } from "@xelisp/sequences";
import { KeySet, Matcher } from "@xelisp/sequences/internal";
import { findProperty, propertyCells, relinkProperties } from "./property-cells.js";

/** Properties and their values in turn, in a Lisp list or a plain array. */
export type Plist = List | readonly unknown[];

/** `Plist` as the algorithms see it. */
type Items = List | Value[];

export interface CanonicalOptions<K = Value> extends TestOptions<K> {
  /** Takes a property whose value is `null`, Lisp's `nil`, to be absent. */
  readonly ignoreNil?: boolean;
}

/** The value of the first `property`, or undefined where there is none. */
export function plistGet<P extends Plist>(
  plist: P,
  property: Item<P>,
  options?: TestOptions<Item<P>>,
): Item<P> | undefined;
export function plistGet(plist: Items, property: Value, options: TestOptions = {}): Value | undefined {
  return findProperty(asList(plist), new Matcher(property, options))?.cdr.car;
}

/**
 * Gives `property` the value `value`. A new property goes in front, so use the result. A list that has the
 * property is changed in place; an array is copied.
 */
export function plistPut<P extends Plist>(
  plist: P,
  property: Item<P>,
  value: Item<P>,
  options?: TestOptions<Item<P>>,
): Like<P>;
export function plistPut(plist: Items, property: Value, value: Value, options: TestOptions = {}): Items {
  const list = asList(plist);
  const found = findProperty(list, new Matcher(property, options));
  if (found === undefined) return like(plist, new Cons(property, new Cons(value, list)));
  found.cdr.car = value;
  return like(plist, list);
}

/** Removes the first `property`. A list has its conses spliced out, so use the result; an array is copied. */
export function plistRemove<P extends Plist>(
  plist: P,
  property: Item<P>,
  options?: TestOptions<Item<P>>,
): Like<P>;
export function plistRemove(plist: Items, property: Value, options: TestOptions = {}): Items {
  const list = asList(plist);
  const found = findProperty(list, new Matcher(property, options));
  if (found === undefined) return like(plist, list);
  return like(plist, relinkProperties(propertyCells(list).filter((cell) => cell !== found)));
}

/** The properties with their values, repeats included. */
export function plistEntries<P extends Plist>(plist: P): [property: Item<P>, value: Item<P>][];
export function plistEntries(plist: Items): [Value, Value][] {
  return propertyCells(asList(plist)).map((cell) => [cell.car, cell.cdr.car]);
}

/** Removes each property that an earlier one hides. A list is changed as by `plistRemove`. */
export function canonicalizePlist<P extends Plist>(plist: P, options?: CanonicalOptions<Item<P>>): Like<P>;
export function canonicalizePlist(plist: Items, options: CanonicalOptions = {}): Items {
  const seen = new KeySet(options);
  const kept = propertyCells(asList(plist)).filter((cell) => {
    if ((options.ignoreNil && cell.cdr.car === null) || seen.has(cell.car, "second")) return false;
    seen.add(cell.car);
    return true;
  });
  return like(plist, relinkProperties(kept));
}

export interface PlistComparison<K = Value> extends CanonicalOptions<K> {
  /** Whether two values match. The default is `equal`. `test` is for the properties. */
  readonly valueTest?: (a: K, b: K) => boolean;
}

/**
 * Whether two plists have the same properties with the same values, in any order. As in XEmacs, a first plist
 * that repeats a property equals nothing, so use `canonicalizePlist` on one that may. O(n²).
 */
export function plistsEqual<P extends Plist>(
  first: P,
  second: P,
  options?: PlistComparison<Item<P>>,
): boolean;
export function plistsEqual(first: Items, second: Items, options: PlistComparison = {}): boolean {
  const { test, testNot, ignoreNil, valueTest = equal } = options;
  const [ours, theirs] = [first, second].map((plist) =>
    plistEntries(plist).filter(([, value]) => !(ignoreNil && value === null)),
  );
  const properties = ours.map(([property]) => property);
  const matched = new Set<number>();
  for (const [property, value] of theirs) {
    const index = position(properties, property, { test, testNot });
    if (index === undefined || !valueTest(ours[index][1], value)) return false;
    matched.add(index);
  }
  return matched.size === ours.length;
}

function asList(plist: Items): List {
  return Array.isArray(plist) ? concatenate("list", [plist]) : plist;
}

function like(plist: Items, list: List): Items {
  return isList(plist) ? list : concatenate("vector", [list]);
}
