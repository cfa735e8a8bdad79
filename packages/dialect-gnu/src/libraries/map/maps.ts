import {
  Cons,
  car,
  cdr,
  eq,
  HashTable,
  isArray,
  isList,
  type LispArray,
  LispError,
  type List,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import { endWalk, guardWalk, signedEqual } from "@xelisp/data/internal";
import type { Callback, Lisp } from "@xelisp/interpreter";
import { hasMethods } from "../../macros/generics/extensible.js";
import { isPlain, plainItems, visitThrough } from "../seq/sequences.js";

export type PlainMap = List | HashTable | LispArray;
export type Entry = readonly [key: Value, value: Value];
export type Test = Callback<boolean> | undefined;

export function isMap(value: Value): value is PlainMap {
  return isList(value) || value instanceof HashTable || isArray(value);
}

/** Whether no method of `generic` can be meant for a value. */
export function isPlainMap(lisp: Lisp, value: Value, generic = "map-do"): value is PlainMap {
  return value instanceof HashTable || isPlain(lisp, value, generic);
}

/** A list is a plist if it starts with an atom, and otherwise an alist. */
export function isPlist(map: Value): boolean {
  return map instanceof Cons && !(map.car instanceof Cons);
}

export function noMethod(generic: string, ...args: Value[]): LispError {
  return new LispError(symbol("cl-no-applicable-method"), [symbol(generic), ...args]);
}

export function isIndex(key: Value, size: number): key is number {
  return typeof key === "number" && key >= 0 && key < size;
}

/** The tail of an alist that starts with the entry for `key`, or that of a plist that starts with `key`. */
export function tailAt(list: List, key: Value, test: Test): List {
  const isFlat = isPlist(list);
  const matches = test ?? (isFlat ? eq : signedEqual);
  let tail: Value = list;
  for (let seen = 1; tail instanceof Cons; tail = isFlat ? cdr(tail.cdr) : tail.cdr) {
    if (isFlat ? matches(tail.car, key) : tail.car instanceof Cons && matches(tail.car.car, key)) return tail;
    guardWalk(list, tail, seen++);
  }
  endWalk(list, tail);
  return null;
}

export function plainEntries(map: PlainMap): Entry[] {
  if (map instanceof HashTable) return Array.from(map.snapshot());
  if (!isList(map)) return plainItems(map).map((item, index) => [index, item]);
  const all = listToArray(map);
  if (!isPlist(map)) return all.map((entry) => [car(entry), cdr(entry)]);
  return Array.from({ length: Math.ceil(all.length / 2) }, (_, index) => [
    all[2 * index],
    all[2 * index + 1] ?? null,
  ]);
}

/** The keys and values of any map, in a new array. */
export function entriesOf(lisp: Lisp, map: Value): Entry[] {
  if (isPlainMap(lisp, map)) return plainEntries(map);
  if (!hasMethods(lisp, "map-do")) throw noMethod("map-do", map);
  const found: Entry[] = [];
  visitThrough(lisp, "map-do", map, (key, value) => {
    found.push([key, value]);
    return false;
  });
  return found;
}
