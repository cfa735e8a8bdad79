import {
  Cons,
  car,
  cdr,
  eql,
  LispError,
  type List,
  ListBuilder,
  listLength,
  spend,
  type Value,
} from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { countConses } from "@xelisp/sequences/internal";
import { arg, type Definition, defpredicate, defun } from "../../plugin/index.js";
import { index } from "../arguments.js";

export const ORDINALS = [
  "first",
  "second",
  "third",
  "fourth",
  "fifth",
  "sixth",
  "seventh",
  "eighth",
  "ninth",
  "tenth",
];

const NEAR = 64;

export function nthcdr(count: number, list: Value): Value {
  if (count >= NEAR) return farTail(count, list);
  let tail = list;
  for (let left = count; left > 0 && tail !== null; left--) tail = cdr(tail);
  return tail;
}

function farTail(count: number, list: Value): Value {
  let tail = list;
  let landmark = list;
  for (let steps = 1, left = count; left > 0 && tail !== null; steps++) {
    tail = cdr(tail);
    left--;
    if (steps < NEAR) continue;
    spend(1);
    // Going round a circular list again and again leads nowhere new.
    if (tail === landmark && steps > NEAR) left %= steps - 2 ** Math.floor(Math.log2(steps - 1));
    if ((steps & (steps - 1)) === 0) landmark = tail;
  }
  return tail;
}

/** Undefined for anything but a list that ends in nil. */
export function properLength(value: Value): number | undefined {
  const count = countConses(value);
  return count < Infinity && nthcdr(count, value) === null ? count : undefined;
}

function finiteCount(list: Value): number {
  const count = countConses(list);
  if (count === Infinity) throw new LispError("circular-list", [list]);
  return count;
}

/** A copy of the conses before the tail that `isEnd`. With `keepsAtom`, a dotted list stays dotted. */
function copyUntil(list: List, isEnd: (tail: Value, copied: number) => boolean, keepsAtom: boolean): Value {
  const copy = new ListBuilder();
  let tail: Value = list;
  let copied = 0;
  for (; tail instanceof Cons && !isEnd(tail, copied); tail = tail.cdr) {
    guardWalk(list, tail, ++copied);
    copy.add(tail.car);
  }
  return copy.finish(keepsAtom && !isEnd(tail, copied) ? tail : null);
}

function isTail(tail: Value, list: List): boolean {
  let rest: Value = list;
  for (let seen = 1; rest instanceof Cons && rest !== tail; rest = rest.cdr) guardWalk(list, rest, seen++);
  return eql(rest, tail);
}

const list = arg.list("LIST");
const lastFew = [list, index("N").optional] as const;

export const tails: readonly Definition[] = [
  defun("nthcdr", [index("N"), arg.any("LIST")], "Return LIST after its first N items.", nthcdr),
  defun(
    "nth",
    [index("N"), arg.any("LIST")],
    "Return item N of LIST, counting from 0, or nil if LIST is too short.",
    (n, items) => car(nthcdr(n, items)),
    { primitive: "nth" },
  ),
  ...ORDINALS.slice(1).map((name, n) =>
    defun(
      name,
      [arg.any("X")],
      `Return the ${name} item of the list X, or nil.`,
      (items) => car(nthcdr(n + 1, items)),
      { primitive: `ca${"d".repeat(n + 1)}r` },
    ),
  ),
  defun("last", lastFew, "Return the last N conses of LIST, by default one.", (items, n = 1) =>
    nthcdr(finiteCount(items) - n, items),
  ),
  defun(
    "butlast",
    lastFew,
    "Return a copy of LIST without its last N conses, by default one.",
    (items, n = 1) => {
      const kept = finiteCount(items) - n;
      return copyUntil(items, (_, copied) => copied >= kept, false);
    },
  ),
  defun("nbutlast", lastFew, "Like `butlast', but cut LIST itself short.", (items, n = 1) => {
    const kept = finiteCount(items) - n;
    const last = kept > 0 ? nthcdr(kept - 1, items) : null;
    if (!(last instanceof Cons)) return null;
    last.cdr = null;
    return items;
  }),
  defun("copy-list", [list], "Return a copy of the conses of LIST, which may be dotted.", (items) =>
    copyUntil(items, () => false, true),
  ),
  defun("ldiff", [list, arg.any("SUBLIST")], "Return a copy of LIST up to its tail SUBLIST.", (items, end) =>
    copyUntil(items, (tail) => eql(tail, end), true),
  ),
  defpredicate("tailp", [arg.any("SUBLIST"), list], "Return t if SUBLIST is a tail of LIST.", isTail),
  defpredicate(
    "endp",
    [list],
    "Return t if LIST is empty, and signal an error if it is no list.",
    (items) => items === null,
  ),
  defun("list-length", [list], "Return the length of LIST, or nil if it is circular.", (items) =>
    countConses(items) === Infinity ? null : listLength(items),
  ),
  defun(
    "safe-length",
    [arg.any("LIST")],
    "Return the number of different conses down the cdrs of LIST. It never signals an error.",
    (items) => {
      const count = countConses(items);
      if (count < Infinity) return count;
      const seen = new Set<Value>();
      for (let tail = items; !seen.has(tail); tail = cdr(tail)) seen.add(tail);
      return seen.size;
    },
  ),
];
