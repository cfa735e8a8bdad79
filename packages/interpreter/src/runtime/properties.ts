import { Cons, type List, type Value } from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";

/** The cons whose car is the value of `key` in a symbol's property list. */
export function findProperty(properties: List, key: Value): Cons | undefined {
  let tail: Value = properties;
  for (let seen = 1; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (tail.car === key) return tail.cdr;
    guardWalk(properties, tail, seen++);
  }
  return undefined;
}
