import {
  arrayToList,
  Cons,
  car,
  cdr,
  endWalk,
  guardWalk,
  ListBuilder,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, definePlugin, defun, type Plugin } from "../../plugin/index.js";
import { itemsOf } from "../sequences/items.js";
import { conses } from "./conses.js";

function nthcdr(count: number, list: Value): Value {
  let tail = list;
  for (let left = count; left > 0 && tail !== null; left--) {
    spend(1);
    tail = cdr(tail);
  }
  return tail;
}

function findTail(list: Value, matches: (item: Value) => boolean): Cons | null {
  let tail = list;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    if (matches(tail.car)) return tail;
    guardWalk(list, tail, seen++);
  }
  endWalk(list, tail);
  return null;
}

function nconc(front: Value, back: Value): Value {
  if (front === null) return back;
  if (!(front instanceof Cons)) throw wrongType("listp", front);
  let last = front;
  for (let seen = 1; last.cdr instanceof Cons; last = last.cdr) guardWalk(front, last, seen++);
  last.cdr = back;
  return front;
}

export const lists: Plugin = definePlugin({
  name: "lists",
  definitions: [
    ...conses,
    defun("list", [arg.any("ARGS").rest], "Return a new list of ARGS.", (items) => arrayToList(items), {
      primitive: "list",
    }),
    defun(
      "list*",
      [arg.any("FIRST"), arg.any("REST").rest],
      "Return a list of the arguments, with the last of them as its tail.",
      (first, rest) => {
        const tail = rest.pop();
        return tail === undefined ? first : new Cons(first, arrayToList(rest, tail));
      },
    ),
    defun("nthcdr", [arg.natural("N"), arg.any("LIST")], "Return LIST after its first N items.", nthcdr),
    defun(
      "nth",
      [arg.natural("N"), arg.any("LIST")],
      "Return item N of LIST, counting from 0, or nil if LIST is too short.",
      (index, list) => car(nthcdr(index, list)),
      { primitive: "nth" },
    ),
    defun(
      "append",
      [arg.any("ARGS").rest],
      "Return a list of the items of the sequences ARGS. The last is not copied: it becomes the tail.",
      (sequences) => {
        const tail = sequences.pop() ?? null;
        const result = new ListBuilder();
        for (const item of sequences.flatMap(itemsOf)) result.add(item);
        return result.finish(tail);
      },
    ),
    defun("nconc", [arg.any("ARGS").rest], "Join the lists ARGS by changing their last cdrs.", (lists) =>
      lists.length === 0 ? null : lists.reduceRight((back, front) => nconc(front, back)),
    ),
    defun(
      "memq",
      [arg.any("ELT"), arg.any("LIST")],
      "Return the first tail of LIST whose car is `eq' to ELT.",
      (item, list) => findTail(list, (other) => other === item),
    ),
    defun(
      "assq",
      [arg.any("KEY"), arg.any("ALIST")],
      "Return the first entry of ALIST whose car is `eq' to KEY.",
      (key, alist) => car(findTail(alist, (entry) => entry instanceof Cons && entry.car === key)),
    ),
  ],
});
