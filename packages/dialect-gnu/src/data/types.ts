import {
  BitVector,
  Char,
  Cons,
  compareNumbers,
  equalHash,
  Float,
  GnuObject,
  haveSameProperties,
  isArray,
  isInteger,
  isList,
  isNumber,
  isSymbol,
  LispString,
  Ratio,
  spend,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { foldCase, signedEql, signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import { isCharacter } from "../strings/characters.js";
import { object } from "./arguments.js";
import { TableObject } from "./items.js";
import { isFixnum } from "./numbers/integers.js";
import { isRecord } from "./records.js";

/** A record whose first slot is a record has a class there, whose own second slot is its name. */
function recordType({ slots: [type] }: GnuObject): Value {
  return isRecord(type) && type.slots.length > 1 ? type.slots[1] : type;
}

function typeOf(value: Value): Value {
  if (isInteger(value) || value instanceof Char) return symbol("integer");
  if (isSymbol(value)) return symbol("symbol");
  if (value instanceof Cons) return symbol("cons");
  if (value instanceof LispString) return symbol("string");
  if (Array.isArray(value)) return symbol("vector");
  if (value instanceof Float || value instanceof Ratio) return symbol("float");
  if (value instanceof BitVector) return symbol("bool-vector");
  if (value instanceof GnuObject && value.type === "record") return recordType(value);
  // Emacs 28 has lists for these, which they are not here, so they go by Emacs 30's name.
  if (value.typeName === "compiled-function") return symbol("interpreted-function");
  return symbol(value.typeName === "byte-code" ? "compiled-function" : value.typeName);
}

function preciseTypeOf(value: Value): Value {
  if (isInteger(value)) return symbol(isFixnum(value) ? "fixnum" : "bignum");
  if (value === null) return symbol("null");
  return value === t ? symbol("boolean") : typeOf(value);
}

/** Whether two structures have conses and vectors in the same places, and `same` leaves. Cycles are allowed. */
function sameLeaves(first: Value, second: Value, same: (a: Value, b: Value) => boolean): boolean {
  const seen = new Map<Value, Set<Value>>();
  const pending: [Value, Value][] = [[first, second]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [a, b] = next;
    spend(1);
    if (a === b || seen.get(a)?.has(b)) continue;
    if (a instanceof Cons && b instanceof Cons) pending.push([a.cdr, b.cdr], [a.car, b.car]);
    else if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++) pending.push([a[index], b[index]]);
    } else if (same(a, b)) continue;
    else return false;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));
  }
  return true;
}

function looselyEqual(a: Value, b: Value): boolean {
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) === 0;
  if (a instanceof LispString && b instanceof LispString) return foldCase(a.text) === foldCase(b.text);
  return signedEqual(a, b);
}

function equalWithProperties(a: Value, b: Value): boolean {
  if (isRecord(a) && isRecord(b)) return sameLeaves(a.slots, b.slots, equalWithProperties);
  return (
    signedEqual(a, b) && (!(a instanceof LispString && b instanceof LispString) || haveSameProperties(a, b))
  );
}

const pair = [arg.any("A"), arg.any("B")] as const;

export const types: readonly Definition[] = [
  defpredicate("eql", pair, "Return t if A and B are `eq', or are floats of one value and sign.", signedEql, {
    primitive: "eql",
  }),
  defpredicate(
    "equal",
    pair,
    "Return t if A and B are `eql', or have the same type and `equal' contents.",
    signedEqual,
    { primitive: "equal" },
  ),
  defun(
    "type-of",
    object,
    "Return the symbol that names the type of OBJECT. A record names its own.",
    typeOf,
  ),
  defun(
    "cl-type-of",
    object,
    "Like `type-of', but tell `fixnum', `bignum', `null' and `boolean' apart.",
    preciseTypeOf,
  ),
  defpredicate(
    "arrayp",
    object,
    "Return t if OBJECT is a vector, a string, a bool vector or a char table.",
    (value) => isArray(value) || value instanceof TableObject,
  ),
  defpredicate(
    "sequencep",
    object,
    "Return t if OBJECT is a list or an array.",
    (value) => isList(value) || isArray(value) || value instanceof TableObject,
  ),
  defpredicate(
    "vector-or-char-table-p",
    object,
    "Return t if OBJECT is a vector or a char table.",
    (value) => Array.isArray(value) || value instanceof TableObject,
  ),
  defpredicate(
    "cl-equalp",
    pair,
    "Like `equal', but ignore the case of strings and the types of numbers.",
    (a, b) =>
      a instanceof Cons || Array.isArray(a) ? sameLeaves(a, b, looselyEqual) : a === b || looselyEqual(a, b),
  ),
  defpredicate(
    "equal-including-properties",
    pair,
    "Like `equal', but strings must have the same text properties too.",
    (a, b) => sameLeaves(a, b, equalWithProperties),
  ),
  defun(
    "sxhash-equal-including-properties",
    object,
    "Return a hash of OBJECT that suits `equal-including-properties'.",
    equalHash,
  ),
  defpredicate(
    "characterp",
    [...object, arg.any("IGNORE").optional],
    "Return t if OBJECT is the code of a character.",
    isCharacter,
  ),
  defpredicate(
    "char-or-string-p",
    object,
    "Return t if OBJECT is a character or a string.",
    (value) => isCharacter(value) || value instanceof LispString,
  ),
  defpredicate(
    "string-or-null-p",
    object,
    "Return t if OBJECT is a string or nil.",
    (value) => value === null || value instanceof LispString,
  ),
  defalias("sxhash", "sxhash-equal"),
  defun("xor", pair, "Return the one of A and B that is non-nil, or nil if both or neither are.", (a, b) =>
    a === null ? b : b === null ? a : null,
  ),
];
