import { Cons, car, eq, LispError, list, type Value, wrongType } from "@xelisp/data";
import { guardWalk, signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import { properLength } from "@xelisp/interpreter/library";
import { object } from "../arguments.js";

type Test = (a: Value, b: Value) => boolean;

/** The tail that starts at the property, or else the first that is no whole pair. */
function seek(plist: Value, wanted: Value, test: Test): Value {
  let tail = plist;
  for (let seen = 1; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (test === eq ? tail.car === wanted : test(tail.car, wanted)) break;
    guardWalk(plist, tail, seen++);
  }
  return tail;
}

/** The cons that holds the value, for a tail that `seek` gave. */
function valueCell(tail: Value): Cons | undefined {
  return tail instanceof Cons && tail.cdr instanceof Cons ? tail.cdr : undefined;
}

function strictCell(plist: Value, wanted: Value, test: Test): Cons | undefined {
  const tail = seek(plist, wanted, test);
  const cell = valueCell(tail);
  if (cell === undefined && tail !== null) throw wrongType("plistp", plist);
  return cell;
}

function get(plist: Value, wanted: Value, test: Test = eq): Value {
  try {
    return valueCell(seek(plist, wanted, test))?.car ?? null;
  } catch (error) {
    if (error instanceof LispError && error.symbol?.name === "circular-list" && car(error.data) === plist)
      return null;
    throw error;
  }
}

function put(plist: Value, key: Value, value: Value, test: Test = eq): Value {
  const cell = strictCell(plist, key, test);
  if (cell !== undefined) cell.car = value;
  else if (plist instanceof Cons) {
    let last = plist;
    while (last.cdr instanceof Cons) last = last.cdr;
    last.cdr = list(key, value);
  }
  return plist ?? list(key, value);
}

function member(plist: Value, wanted: Value, test: Test = eq): Value {
  const tail = seek(plist, wanted, test);
  if (tail === null || valueCell(tail) !== undefined) return tail;
  if (tail instanceof Cons && test(tail.car, wanted)) return tail;
  if (tail instanceof Cons && tail.cdr === null) return null;
  throw wrongType("plistp", plist);
}

function getOr(plist: Value, wanted: Value, fallback: Value = null): Value {
  const cell = valueCell(seek(plist, wanted, eq));
  return cell === undefined ? fallback : cell.car;
}

const entry = [arg.any("PLIST"), arg.any("PROP")] as const;
const property = [arg.symbol("SYMBOL"), arg.any("PROP")] as const;
const test = arg.test("PREDICATE").optional;
const fallback = arg.any("DEFAULT").optional;
const BY = "Properties are compared with PREDICATE, or `eq'.";

export const plists: readonly Definition[] = [
  defun(
    "plist-get",
    [...entry, test],
    `Return the value of PROP in PLIST, or nil. A bad list is no error.\n${BY}`,
    get,
  ),
  defun(
    "plist-put",
    [...entry, arg.any("VALUE"), test],
    `Give PROP the value VALUE in PLIST, and return the list. A new one goes at the end.\n${BY}`,
    put,
  ),
  defun(
    "plist-member",
    [...entry, test],
    `Return the tail of PLIST that starts at PROP, or nil.\n${BY}`,
    member,
  ),
  defun(
    "lax-plist-get",
    entry,
    "Like `plist-get', by `equal'.",
    (plist, wanted) => strictCell(plist, wanted, signedEqual)?.car ?? null,
  ),
  defun("lax-plist-put", [...entry, arg.any("VALUE")], "Like `plist-put', by `equal'.", (plist, key, value) =>
    put(plist, key, value, signedEqual),
  ),
  defpredicate(
    "plistp",
    object,
    "Return t if OBJECT is a proper list of even length.",
    (value) => (properLength(value) ?? 1) % 2 === 0,
  ),
  defun("cl-getf", [...entry, fallback], "Return the value of PROP in PLIST, or DEFAULT.", getOr),
  defun(
    "cl-get",
    [...property, fallback, arg.cells],
    "Return the property PROP of SYMBOL, or DEFAULT if it has none.",
    (owner, wanted, otherwise, lisp) => getOr(lisp.cell(owner).properties, wanted, otherwise),
  ),
  defpredicate(
    "cl-remprop",
    [...property, arg.cells],
    "Take the property PROP from SYMBOL. Return t if it had one.",
    (owner, unwanted, lisp) => {
      const cell = lisp.cell(owner);
      const tail = seek(cell.properties, unwanted, eq);
      const rest = valueCell(tail)?.cdr;
      if (rest === undefined) return false;
      let before = cell.properties;
      while (before !== null && before !== tail && before.cdr !== tail && before.cdr instanceof Cons)
        before = before.cdr;
      if (before === null || before === tail) cell.properties = rest instanceof Cons ? rest : null;
      else before.cdr = rest;
      return true;
    },
  ),
];
