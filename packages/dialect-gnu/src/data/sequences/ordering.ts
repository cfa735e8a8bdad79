import {
  BitVector,
  Cons,
  compareNumbers,
  isList,
  isNumber,
  isSymbol,
  LispError,
  LispObject,
  LispString,
  type Sequence,
  spend,
  symbol,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, type Definition, deferror, defpredicate, defun, type Lisp } from "@xelisp/interpreter";
import { copy, nreverse, replace, reverse, sort } from "@xelisp/sequences";
import { failure } from "../../core/errors/failure.js";
import { compareTexts } from "../../strings/characters.js";
import { sequence } from "../arguments.js";
import { isRecord } from "../records.js";

const MAX_DEPTH = 200;

function compareRows(a: ArrayLike<Value>, b: ArrayLike<Value>, depth: number): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compare(a[index], b[index], depth + 1);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Negative, zero or positive. Zero also stands for two values of one type that have no order. */
function compare(first: Value, second: Value, depth: number): number {
  if (depth > MAX_DEPTH) throw failure("Maximum depth exceeded in comparison");
  spend(1);
  let [a, b] = [first, second];
  for (let seen = 1; a instanceof Cons && b instanceof Cons && a !== b; a = a.cdr, b = b.cdr) {
    const order = compare(a.car, b.car, depth + 1);
    if (order !== 0) return order;
    guardWalk(first, a, seen++);
  }
  if (a === b) return 0;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) || 0;
  if (isList(a) && isList(b)) return a === null ? -1 : 1;
  if (isSymbol(a) && isSymbol(b)) return compareTexts(symbolName(a), symbolName(b));
  if (a instanceof LispString && b instanceof LispString) return compareTexts(a.text, b.text);
  if (Array.isArray(a) && Array.isArray(b)) return compareRows(a, b, depth);
  if (a instanceof BitVector && b instanceof BitVector) return compareRows(a.bits, b.bits, depth);
  if (isRecord(a) && isRecord(b)) return compareRows(a.slots, b.slots, depth);
  if (a instanceof LispObject && b instanceof LispObject && a.typeName === b.typeName) {
    return (a.toInteger?.() ?? 0) - (b.toInteger?.() ?? 0);
  }
  throw new LispError(symbol("type-mismatch"), [a, b]);
}

function valueLess(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : compare(a, b, 0) < 0;
}

const KEYWORDS = [":key", ":lessp", ":reverse", ":in-place"];

function sortByKeywords(source: Sequence, args: readonly Value[], lisp: Lisp): Value {
  if (args.length % 2 !== 0) throw failure("Invalid argument list");
  const given: Value[] = KEYWORDS.map(() => null);
  for (let index = 0; index < args.length; index += 2) {
    const place = KEYWORDS.findIndex((name) => symbol(name) === args[index]);
    if (place < 0) throw failure("Invalid keyword argument", args[index]);
    given[place] = args[index + 1];
  }
  const [key, lessp, backwards, inPlace] = given;
  const less = lessp === null ? valueLess : lisp.function(lessp).test(2);
  const sorted = sort(copy(source), {
    key: key === null ? undefined : lisp.function(key).callback(1),
    less: backwards === null ? less : (a: Value, b: Value) => less(b, a),
  });
  return inPlace === null ? sorted : replace(source, sorted);
}

export const ordering: readonly Definition[] = [
  deferror("type-mismatch", "Types do not match"),
  defpredicate(
    "value<",
    [arg.any("A"), arg.any("B")],
    "Return t if A comes before B. They are both numbers, strings, symbols, markers, or else\nlists, vectors, bool vectors or records, which are compared item by item.",
    valueLess,
  ),
  defun(
    "sort",
    [arg.any("SEQUENCE"), arg.any("ARGS").rest, arg.lisp],
    `Sort the list or vector SEQUENCE, stably.
With a predicate as the one other argument, sort it in place. A list has its conses relinked, so use the result.
Otherwise ARGS are keywords, and the result is a copy unless :in-place is non-nil. :key gives what to order an item by,
:lessp is the predicate, by default \`value<', and :reverse turns the order round.`,
    (source, args, lisp) => {
      if (!(isList(source) || Array.isArray(source))) throw wrongType("list-or-vector-p", source);
      if (args.length !== 1) return sortByKeywords(source, args, lisp);
      return sort(source, { less: lisp.function(args[0]).test(2) });
    },
  ),
  defun(
    "nreverse",
    [sequence("SEQUENCE")],
    "Reverse SEQUENCE, in place unless it is a string. A list has its conses relinked, so use the result.",
    (source) => (source instanceof LispString ? reverse(source) : nreverse(source)),
  ),
];
