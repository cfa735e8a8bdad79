import { treeEqual } from "@xelisp/alists";
import { BitVector, Cons, eql, equal, HashTable, LispString, t, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, defvalues } from "@xelisp/interpreter";
import { makeVector, toKind } from "@xelisp/interpreter/library";
import { concatenate } from "@xelisp/sequences";

/** Unlike XEmacs's `equal`, Common Lisp's looks into no vector but a string or a bit vector. */
function sameLeaves(a: Value, b: Value): boolean {
  return a instanceof LispString || a instanceof BitVector ? equal(a, b) : eql(a, b);
}

function replacer(name: string, field: "car" | "cdr"): Definition {
  return defun(
    name,
    [arg.cons("CONS"), arg.any("OBJECT")],
    `Store OBJECT in the ${field} of CONS, and return CONS.`,
    (cell, value) => Object.assign(cell, { [field]: value }),
  );
}

export const basics: readonly Definition[] = [
  defpredicate(
    "equal",
    [arg.any("X"), arg.any("Y")],
    "Return t if X and Y are `eql', or are conses, strings or bit vectors with `equal' contents.",
    (a, b) => (a instanceof Cons && a !== b ? treeEqual(a, b, { test: sameLeaves }) : sameLeaves(a, b)),
  ),
  replacer("rplaca", "car"),
  replacer("rplacd", "cdr"),
  defvalues(
    "gethash",
    [
      arg.any("KEY"),
      arg.checked("hash-table-p", (value) => value instanceof HashTable)("HASH-TABLE"),
      arg.any("DEFAULT").optional,
    ],
    "Return the value of KEY in HASH-TABLE, or DEFAULT; and then whether it was there.",
    (key, table, fallback = null) => {
      const value = table.get(key);
      return value === undefined ? [fallback, null] : [value, t];
    },
  ),
  defun(
    "make-list",
    [arg.natural("SIZE"), arg.keywords({ initialElement: arg.any })],
    "Return a list of SIZE times INITIAL-ELEMENT.",
    (size, { initialElement = null }) => concatenate("list", [makeVector(size, initialElement)]),
  ),
  defun(
    "make-string",
    [arg.natural("SIZE"), arg.keywords({ initialElement: arg.char, elementType: arg.any })],
    "Return a string of SIZE times INITIAL-ELEMENT. Any string can hold any ELEMENT-TYPE of character.",
    (size, { initialElement = 0 }) => concatenate("string", [makeVector(size, initialElement)]),
  ),
  defun(
    "make-sequence",
    [arg.converted(toKind)("TYPE"), arg.natural("SIZE"), arg.keywords({ initialElement: arg.any })],
    "Return a sequence of TYPE that holds INITIAL-ELEMENT, SIZE times.",
    (kind, size, { initialElement = kind === "list" ? null : 0 }) =>
      concatenate(kind, [makeVector(size, initialElement)]),
  ),
];
