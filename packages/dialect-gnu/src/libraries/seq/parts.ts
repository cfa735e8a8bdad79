import {
  arrayToList,
  Cons,
  cdr,
  isList,
  LispString,
  type List,
  ListBuilder,
  listLength,
  spend,
  toFloat,
  type Value,
} from "@xelisp/data";
import { arg, type Callback, type Definition, defun, type Lisp } from "@xelisp/interpreter";
import { nthcdr, toOperand } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { count, toCount } from "../../data/arguments.js";
import { isPlain, search, typeOf } from "./sequences.js";

const sequence = arg.any("SEQUENCE");
const amount = arg.converted((value) => (typeof value === "number" ? value : roundedUp(value)));

/** A count is only ever compared, so it may be any number. */
function roundedUp(value: Value): number {
  return Math.ceil(toFloat(toOperand(value)));
}

function lengthOf(lisp: Lisp, source: Value): number {
  return toCount(lisp.call("seq-length", source));
}

function listHead(list: Value, size: number): List {
  const head = new ListBuilder();
  for (let [tail, left] = [list, size]; tail !== null && left > 0; left--) {
    const next = cdr(tail);
    spend(1);
    if (tail instanceof Cons) head.add(tail.car);
    tail = next;
  }
  return head.finish();
}

function subseq(lisp: Lisp, source: Value, start: number, end: number | undefined): Value {
  if (Array.isArray(source) || source instanceof LispString)
    return lisp.call("substring", source, start, end ?? null);
  if (!isList(source)) throw formattedFailure(lisp, "Unsupported sequence: %s", source);
  // Bounds from the front need no walk to the end.
  const size = start < 0 || end === undefined || end < 0 ? listLength(source) : end;
  const [from, to] = [start, end ?? size].map((index) => (index < 0 ? index + size : index));
  if (from < 0 || from > to || (to > 0 && nthcdr(to - 1, source) === null))
    throw formattedFailure(lisp, "Bad bounding indices: %s, %s", start, end ?? null);
  return listHead(nthcdr(from, source), to - from);
}

function take(lisp: Lisp, source: Value, size: number): Value {
  if (isList(source) && isPlain(lisp, source)) return listHead(source, size);
  return lisp.call("seq-subseq", source, 0, Math.min(Math.max(size, 0), lengthOf(lisp, source)));
}

function drop(lisp: Lisp, source: Value, size: number): Value {
  if (size <= 0) return source;
  if (isList(source) && isPlain(lisp, source)) return nthcdr(size, source);
  const length = lengthOf(lisp, source);
  return lisp.call("seq-subseq", source, Math.min(size, length), length);
}

function leadingCount(lisp: Lisp, holds: Callback<boolean>, source: Value): number {
  let size = 0;
  search(lisp, source, (item) => {
    if (!holds(item)) return true;
    size++;
    return false;
  });
  return size;
}

function partition(lisp: Lisp, source: Value, size: number): Value {
  const parts: Value[] = [];
  if (isList(source) && isPlain(lisp, source)) {
    let rest: Value = source;
    for (let left = listLength(source); left > 0; left -= size) {
      parts.push(listHead(rest, size));
      rest = nthcdr(size, rest);
    }
  } else {
    for (let [start, length] = [0, lengthOf(lisp, source)]; start < length; start += size)
      parts.push(lisp.call("seq-subseq", source, start, Math.min(start + size, length)));
  }
  return arrayToList(parts);
}

/** The functions that give a part of a sequence, of the same type. */
export const parts: readonly Definition[] = [
  defun(
    "seq-subseq",
    [arg.lisp, sequence, count("START"), count("END").optional],
    "Return the part of SEQUENCE from START to before END. A negative index counts from the end.",
    subseq,
  ),
  defun(
    "seq-take",
    [arg.lisp, sequence, amount("N")],
    "Return the first N items of SEQUENCE, or all that it has.",
    take,
  ),
  defun("seq-drop", [arg.lisp, sequence, amount("N")], "Return SEQUENCE without its first N items.", drop),
  defun("seq-rest", [arg.lisp, sequence], "Return SEQUENCE without its first item.", (lisp, source) =>
    lisp.call("seq-drop", source, 1),
  ),
  defun(
    "seq-take-while",
    [arg.lisp, arg.predicate("PRED"), sequence],
    "Return the items of SEQUENCE before the first for which PRED is nil.",
    (lisp, holds, source) => lisp.call("seq-take", source, leadingCount(lisp, holds, source)),
  ),
  defun(
    "seq-drop-while",
    [arg.lisp, arg.predicate("PRED"), sequence],
    "Return the items of SEQUENCE from the first for which PRED is nil.",
    (lisp, holds, source) => lisp.call("seq-drop", source, leadingCount(lisp, holds, source)),
  ),
  defun(
    "seq-partition",
    [arg.lisp, sequence, count("N")],
    "Return the list of SEQUENCE's parts of N items each, of which the last may be shorter. Nil unless N is positive.",
    (lisp, source, size) => (size < 1 ? null : partition(lisp, source, size)),
  ),
  defun(
    "seq-split",
    [arg.lisp, sequence, count("LENGTH")],
    "Like `seq-partition', but signal an error unless LENGTH is positive.",
    (lisp, source, size) => {
      if (size < 1) throw formattedFailure(lisp, "Sub-sequence length must be larger than zero");
      return partition(lisp, source, size);
    },
  ),
  defun(
    "seq-remove-at-position",
    [arg.lisp, sequence, count("N")],
    "Return a copy of SEQUENCE without the item at index N.",
    (lisp, source, index) =>
      lisp.call(
        "seq-concatenate",
        typeOf(lisp, source),
        lisp.call("seq-subseq", source, 0, index),
        lisp.call("seq-subseq", source, index + 1),
      ),
  ),
];
