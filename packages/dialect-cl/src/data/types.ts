import { BitVector, Float, isArray, isKeyword, LispString, list, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defproperty, defun, reference } from "@xelisp/interpreter";
import { dimensionsOf, extensions, isAnyArray } from "./array-objects.js";

const object = [arg.any("OBJECT")] as const;

/** Tells `typep` which builtin tests for a type. */
export function typePredicate(type: string, predicate: string): Definition {
  return defproperty(type, "cl-type-predicate", () => reference(predicate));
}

function simple(type: string, name: string, is: (value: Value) => boolean): Definition[] {
  const doc = `Return t if OBJECT is a ${type.replace("simple-", "")} that is not adjustable and has no fill pointer.`;
  return [
    defpredicate(name, object, doc, (value) => isAnyArray(value) && is(value) && !extensions.has(value)),
    typePredicate(type, name),
  ];
}

function typeOf(value: Value): Value | undefined {
  if (value === null) return symbol("null");
  if (value === t) return symbol("boolean");
  if (isKeyword(value)) return symbol("keyword");
  if (value instanceof Float) return symbol("single-float");
  if (!isAnyArray(value)) return undefined;
  const sizes = dimensionsOf(value);
  const element = value instanceof LispString ? symbol("character") : t;
  if (value instanceof BitVector) return list(symbol("simple-bit-vector"), sizes[0]);
  if (!extensions.has(value))
    return Array.isArray(value)
      ? list(symbol("simple-vector"), sizes[0])
      : list(symbol("simple-array"), element, list(...sizes));
  return isArray(value)
    ? list(symbol("vector"), element, sizes[0])
    : list(symbol("array"), t, list(...sizes));
}

export const types: readonly Definition[] = [
  defpredicate("arrayp", object, "Return t if OBJECT is an array, of any number of dimensions.", isAnyArray),
  defpredicate(
    "vectorp",
    object,
    "Return t if OBJECT is an array of one dimension, as a string is.",
    isArray,
  ),
  defpredicate("cl--vectorp", object, "Like `vectorp'.", isArray),
  typePredicate("vector", "cl--vectorp"),
  ...simple("simple-array", "cl--simple-array-p", () => true),
  ...simple("simple-vector", "simple-vector-p", Array.isArray),
  ...simple("simple-string", "simple-string-p", (value) => value instanceof LispString),
  ...simple("simple-bit-vector", "simple-bit-vector-p", (value) => value instanceof BitVector),
  defun(
    "type-of",
    [arg.cells, ...object],
    "Return a type that OBJECT is of.",
    (lisp, value) => typeOf(value) ?? lisp.call(reference("type-of"), value),
  ),
];
