import {
  arrayToList,
  Cons,
  type List,
  ListBuilder,
  listToArray,
  reserve,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { endWalk, guardWalk } from "@xelisp/data/internal";
import { type ItemOptions, itemsOf } from "@xelisp/sequences";
import { consesOf } from "@xelisp/sequences/internal";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { makers, newLength, toSequence } from "../arguments.js";

const CONS_BYTES = 40;

export function nconc(lists: readonly Value[]): Value {
  let joined = lists.at(-1) ?? null;
  for (let index = lists.length - 2; index >= 0; index--) joined = join(lists[index], joined);
  return joined;
}

function join(front: Value, tail: Value): Value {
  if (front === null) return tail;
  if (!(front instanceof Cons)) throw wrongType("listp", front);
  let last = front;
  for (let seen = 1; last.cdr instanceof Cons; last = last.cdr) guardWalk(front, last, seen++);
  last.cdr = tail;
  return front;
}

function append(parts: readonly Value[], make: ItemOptions): Value {
  const result = new ListBuilder();
  for (let index = 0; index < parts.length - 1; index++) {
    const part = parts[index];
    if (part === null) continue;
    if (part instanceof Cons) {
      let tail: Value = part;
      for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
        guardWalk(part, tail, seen++);
        result.add(tail.car);
      }
      endWalk(part, tail);
    } else for (const item of itemsOf(toSequence(part), make)) result.add(item);
  }
  return result.finish(parts[parts.length - 1] ?? null);
}

export function makeList(size: number, item: Value): List {
  // The conses count themselves, but only once it is too late to refuse an absurd number.
  if (size * CONS_BYTES > 2 ** 30) reserve(size * CONS_BYTES);
  let items: List = null;
  for (let left = size; left > 0; left--) {
    spend(1);
    items = new Cons(item, items);
  }
  return items;
}

const args = arg.any("ARGS").rest;
const frontAndTail = [arg.list("X"), arg.any("Y")] as const;

export const joining: readonly Definition[] = [
  defun("list", [args], "Return a new list of ARGS.", (items) => arrayToList(items), { primitive: "list" }),
  defun(
    "list*",
    [arg.any("FIRST"), arg.any("REST").rest],
    "Return a list of the arguments, with the last of them as its tail.",
    (first, rest) => {
      const tail = rest.pop();
      return tail === undefined ? first : new Cons(first, arrayToList(rest, tail));
    },
  ),
  defun(
    "make-list",
    [newLength("LENGTH"), arg.any("OBJECT")],
    "Return a new list that holds OBJECT, LENGTH times.",
    makeList,
  ),
  defun(
    "append",
    [args, makers],
    "Return a list of the items of the sequences ARGS. The last is not copied: it becomes the tail.",
    append,
  ),
  defun("nconc", [args], "Join the lists ARGS by changing their last cdrs.", nconc, { binary: join }),
  defun("revappend", frontAndTail, "Return the items of X, last first, in front of Y.", (front, tail) =>
    arrayToList(listToArray(front).reverse(), tail),
  ),
  defun("nreconc", frontAndTail, "Like `revappend', in the conses of X.", (front, tail) =>
    consesOf(front).reduce((rest: Value, cell) => Object.assign(cell, { cdr: rest }), tail),
  ),
];
