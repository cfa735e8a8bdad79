import {
  add,
  Cons,
  car,
  compareNumbers,
  isList,
  LispError,
  type LispNumber,
  type List,
  ListBuilder,
  list,
  multiply,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defalias, defun } from "@xelisp/interpreter";
import { makeList, nthcdr, operand, properLength, toSequence } from "@xelisp/interpreter/library";
import { length } from "@xelisp/sequences";
import { countConses } from "@xelisp/sequences/internal";
import { failure } from "../../core/errors/failure.js";
import { count, object } from "../arguments.js";

/** A tree that is deeper than this is taken to be circular. */
const MAX_DEPTH = 2 ** 24;

function take(size: number, items: Value): List {
  const taken = new ListBuilder();
  let tail = items;
  let left = size;
  for (; left > 0 && tail instanceof Cons; left--, tail = tail.cdr) {
    spend(1);
    taken.add(tail.car);
  }
  if (left > 0 && tail !== null) throw wrongType("listp", tail);
  return taken.finish();
}

function ntake(size: number, items: Value): Value {
  if (size <= 0) return null;
  const last = nthcdr(size - 1, items);
  if (last instanceof Cons) last.cdr = null;
  else if (last !== null) throw wrongType("listp", items);
  return items;
}

function last(items: Value, size = 1): Value {
  const total = countConses(items);
  if (total === Infinity) throw new LispError("circular-list", [items]);
  return size < 0 ? null : nthcdr(total - size, items);
}

function numberSequence(from: LispNumber, to: LispNumber | undefined, step: LispNumber = 1): List {
  if (to === undefined || compareNumbers(from, to) === 0) return list(from);
  const direction = compareNumbers(step, 0);
  if (direction === 0) throw failure("The increment can not be zero");
  const numbers = new ListBuilder();
  for (let next = from, index = 1; compareNumbers(next, to) * direction <= 0; index++) {
    spend(1);
    numbers.add(next);
    // Adding the step each time would pile up the errors of floats.
    next = add(from, multiply(index, step));
  }
  return numbers.finish();
}

function flatten(tree: Value): List {
  const leaves = new ListBuilder();
  const pending = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (; next instanceof Cons; next = next.car) {
      spend(1);
      if (pending.push(next.cdr) > MAX_DEPTH) throw new LispError("circular-list", [tree]);
    }
    if (next !== null) leaves.add(next);
  }
  return leaves.finish();
}

const counted = [count("N"), arg.any("LIST")] as const;
const lastFew = [arg.any("LIST"), count("N").optional] as const;

export const tails: readonly Definition[] = [
  defun("nthcdr", counted, "Return LIST after its first N items.", nthcdr),
  defalias("drop", "nthcdr"),
  defun(
    "nth",
    counted,
    "Return item N of LIST, counting from 0, or nil if LIST is too short.",
    (n, items) => car(nthcdr(n, items)),
    { primitive: "nth" },
  ),
  defun("take", counted, "Return a new list of the first N items of LIST, or of all if it has fewer.", take),
  defun("ntake", counted, "Like `take', but cut LIST itself short.", ntake),
  defun("last", lastFew, "Return the last N conses of LIST, by default one.", last),
  defun(
    "butlast",
    lastFew,
    "Return a copy of LIST without its last N items, by default one. If N is not positive, return LIST.",
    (items, n = 1) => (n <= 0 ? items : take(length(toSequence(items)) - n, items)),
  ),
  defun("nbutlast", lastFew, "Like `butlast', but cut LIST itself short.", (items, n = 1) =>
    ntake(length(toSequence(items)) - n, items),
  ),
  defun(
    "make-list",
    [arg.natural("LENGTH"), arg.any("INIT")],
    "Return a new list that holds INIT, LENGTH times.",
    makeList,
  ),
  defun(
    "proper-list-p",
    object,
    "Return the length of OBJECT if it is a list that ends in nil, and otherwise nil.",
    (value) => properLength(value) ?? null,
  ),
  defun("ensure-list", object, "Return OBJECT if it is a list, and otherwise a list of it.", (value) =>
    isList(value) ? value : list(value),
  ),
  defun(
    "number-sequence",
    [operand("FROM"), operand("TO").optional, operand("STEP").optional],
    "Return a list of the numbers from FROM as far as TO, STEP apart. STEP is 1 by default, and may be negative.",
    numberSequence,
  ),
  defun("flatten-tree", [arg.any("TREE")], "Return a list of the leaves of TREE that are not nil.", flatten),
  defalias("flatten-list", "flatten-tree"),
];
