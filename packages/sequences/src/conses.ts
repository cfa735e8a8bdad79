import { Cons, type List, listLength, type Value } from "@xelisp/data";
import { reserveItems } from "./items.js";

/** The conses of a proper list, which are also its tails, in a new array. */
export function consesOf(list: List): Cons[] {
  const size = listLength(list);
  reserveItems(size);
  const cells = new Array<Cons>(size);
  for (let tail: Value = list, index = 0; tail instanceof Cons; tail = tail.cdr) cells[index++] = tail;
  return cells;
}

/** Makes one list of `cells` and then `tail`, by setting their cdrs. */
export function relink(cells: readonly Cons[], tail: List): List {
  let list = tail;
  for (let index = cells.length - 1; index >= 0; index--) {
    cells[index].cdr = list;
    list = cells[index];
  }
  return list;
}
