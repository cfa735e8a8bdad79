import { treeEqual } from "@xelisp/alists";
import {
  BitVector,
  Cons,
  divide,
  eql,
  equal,
  Float,
  HashTable,
  isArray,
  isInteger,
  isList,
  LispError,
  LispString,
  listToArray,
  reserve,
  spend,
  subtract,
  t,
  toRational,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defineState,
  defpredicate,
  defun,
  defvalues,
} from "@xelisp/interpreter";
import { concatenate, length } from "@xelisp/sequences";

import { inherited } from "./names.js";

const SLOT_BYTES = 8;

/** XEmacs has Common Lisp's functions, under other names. */
const RENAMED = {
  member: "member*",
  assoc: "assoc*",
  rassoc: "rassoc*",
  remove: "remove*",
  delete: "delete*",
  "/": "div",
  rem: "rem*",
  random: "random*",
  vectorp: "arrayp",
  bit: "aref",
  char: "aref",
  schar: "aref",
  "char-code": "char-to-int",
  "code-char": "int-to-char",
  fdefinition: "symbol-function",
};

/** Unlike XEmacs's `equal`, Common Lisp's looks into no vector but a string or a bit vector. */
function sameLeaves(a: Value, b: Value): boolean {
  return a instanceof LispString || a instanceof BitVector ? equal(a, b) : eql(a, b);
}

function filled(size: number, item: Value): Value[] {
  reserve(size * SLOT_BYTES);
  spend(size);
  return new Array<Value>(size).fill(item);
}

const dimension = arg.converted((value) => {
  const [size, ...more] = isList(value) ? listToArray(value) : [value];
  if (typeof size === "number" && size >= 0 && more.length === 0) return size;
  throw new LispError("unimplemented", ["An array must have one dimension", value]);
});

const power = defineState((lisp) => lisp.function("cl--expt"));

function replacer(name: string, field: "car" | "cdr"): Definition {
  return defun(
    name,
    [arg.cons("CONS"), arg.any("OBJECT")],
    `Store OBJECT in the ${field} of CONS, and return CONS.`,
    (cell, value) => Object.assign(cell, { [field]: value }),
  );
}

export const data: readonly Definition[] = [
  ...Object.entries(RENAMED).map(([name, target]) => defalias(name, target)),
  defpredicate(
    "equal",
    [arg.any("X"), arg.any("Y")],
    "Return t if X and Y are `eql', or are conses, strings or bit vectors with `equal' contents.",
    (a, b) => (a instanceof Cons && a !== b ? treeEqual(a, b, { test: sameLeaves }) : sameLeaves(a, b)),
  ),
  inherited("expt"),
  defun(
    "expt",
    [power, arg.number("BASE"), arg.number("POWER")],
    "Return BASE to the POWER. It is exact if BASE is rational and POWER an integer.",
    (raise, base, exponent) => {
      const isInverse = isInteger(exponent) && exponent < 0 && !(base instanceof Float);
      return isInverse ? raise.call([divide(1, base), subtract(0, exponent)]) : raise.call([base, exponent]);
    },
  ),
  defun(
    "rational",
    [arg.number("NUMBER")],
    "Return the exact value of NUMBER, as an integer or a ratio.",
    toRational,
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
    (size, { initialElement = null }) => concatenate("list", [filled(size, initialElement)]),
  ),
  defun(
    "make-string",
    [arg.natural("SIZE"), arg.keywords({ initialElement: arg.char })],
    "Return a string of SIZE times INITIAL-ELEMENT.",
    (size, { initialElement = 0 }) => concatenate("string", [filled(size, initialElement)]),
  ),
  defun(
    "make-array",
    [
      dimension("DIMENSIONS"),
      arg.keywords({
        initialElement: arg.any,
        initialContents: arg.checked("sequencep", (value) => isList(value) || isArray(value)),
        elementType: arg.any,
      }),
    ],
    "Return a vector of INITIAL-CONTENTS, or of INITIAL-ELEMENT. DIMENSIONS is its length, alone or in a list.",
    (size, { initialElement = 0, initialContents }) => {
      if (initialContents === undefined) return filled(size, initialElement);
      if (length(initialContents) !== size) throw new LispError("args-out-of-range", [initialContents, size]);
      return concatenate("vector", [initialContents]);
    },
  ),
];
