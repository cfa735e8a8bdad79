import { isInteger, LispString, LispSymbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defineState, defun } from "@xelisp/interpreter";

const counters = defineState(() => ({ gensym: 0, gentemp: 0 }));
const prefix = arg.any("PREFIX").optional;

function textOr(given: Value | undefined, fallback: string): string {
  return given instanceof LispString ? given.text : fallback;
}

export const symbols: readonly Definition[] = [
  defun(
    "cl-gensym",
    [prefix, counters],
    'Return a new uninterned symbol, named PREFIX or "G" and then a number. An integer as PREFIX is that number.',
    (given = null, next) => new LispSymbol(textOr(given, "G") + (isInteger(given) ? given : next.gensym++)),
  ),
  defun(
    "cl-gentemp",
    [prefix, counters, arg.cells],
    'Return a newly interned symbol, named PREFIX or "T" and then a number.',
    (given, next, { obarray }) => {
      for (;;) {
        const name = textOr(given, "T") + ++next.gentemp;
        if (obarray.find(name) === undefined) return obarray.intern(name);
      }
    },
  ),
  defun(
    "cl-fresh-line",
    [arg.any("STREAM").optional, arg.lisp],
    "Print a newline to STREAM, unless it is at the start of a line.",
    (stream = null, lisp) => lisp.call("terpri", stream, t),
  ),
];
