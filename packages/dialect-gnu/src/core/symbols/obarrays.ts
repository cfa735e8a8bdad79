import { arrayToList, LispString, reserve, spend, symbolName, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, reference } from "@xelisp/interpreter";

const OBARRAY_SIZE = 59;
const SLOT_BYTES = 8;

/** The `obarray-` functions take the table first. */
function withTableFirst(name: string, operand: string, target: string): Definition {
  return defun(
    name,
    [arg.cells, arg.vector("OB"), arg.any(operand)],
    `Call \`${target}' with ${operand} and the table OB.`,
    (lisp, table, value) => lisp.call(reference(target), value, table),
  );
}

export const obarrays: readonly Definition[] = [
  defun(
    "obarray-make",
    [arg.natural("SIZE").optional],
    "Return a new, empty table of symbols.",
    (size = OBARRAY_SIZE) => {
      reserve(size * SLOT_BYTES);
      spend(size);
      return new Array<Value>(size).fill(0);
    },
  ),
  defpredicate(
    "obarrayp",
    [arg.any("OBJECT")],
    "Return t if OBJECT can be a table of symbols.",
    (value) => Array.isArray(value) && value.length > 0,
  ),
  withTableFirst("obarray-get", "NAME", "intern-soft"),
  withTableFirst("obarray-put", "NAME", "intern"),
  withTableFirst("obarray-remove", "NAME", "unintern"),
  defun(
    "apropos-internal",
    [arg.lisp, arg.string("REGEXP"), arg.predicate("PREDICATE").optional],
    "Return the interned symbols whose names match REGEXP and that satisfy PREDICATE, in order.",
    (lisp, pattern, accepts) => {
      const matches = lisp.function("string-match-p").test(2);
      const all = lisp.obarray.symbols();
      spend(all.length);
      const found = all.filter(
        (each) => matches(pattern, new LispString(symbolName(each))) && (accepts?.(each) ?? true),
      );
      return arrayToList(found.sort((a, b) => (symbolName(a) < symbolName(b) ? -1 : 1)));
    },
  ),
];
