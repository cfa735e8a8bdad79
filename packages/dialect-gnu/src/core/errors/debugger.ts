import { Cons, symbol, t } from "@xelisp/data";
import { arg, type Definition, defun, defvar, form, type Lisp } from "@xelisp/interpreter";

/** A `let` of `debugger` waits for errors, as a `handler-bind` would. Other programs pay nothing for it. */
export function trackDebugger(lisp: Lisp): void {
  const cell = lisp.cell("debugger");
  cell.localize((use) => {
    if (use !== "bind") return undefined;
    // The handler ends with the binding.
    lisp.enterHandler((error) => {
      const isWanted = lisp.cell("debug-on-error").peek() && !lisp.cell("inhibit-debugger").peek();
      if (isWanted && lisp.indirectFunction(cell.get()) !== undefined)
        lisp.call(cell.get(), symbol("error"), new Cons(error.symbol, error.data));
    });
    return undefined;
  });
}

export const debugging: readonly Definition[] = [
  defvar(
    "debugger",
    symbol("debug"),
    "Where a `let' binds this to a function, that gets `error' and each error that nothing within catches.",
  ),
  defun(
    "backtrace-frame",
    [arg.cells, arg.natural("NFRAMES"), arg.any("BASE").optional],
    "Return (t FUNCTION) for the running function if NFRAMES is 0, and else nil: calls keep no record of their callers.",
    (lisp, depth) => {
      const name = lisp.backtrace()[depth]?.name;
      return name === undefined ? null : form(t, name);
    },
  ),
  defvar("debug-on-error", null, "`debugger' is called only while this is non-nil."),
  defvar(
    "num-nonmacro-input-events",
    0,
    "How many keys have been read, which is none. A `debugger' may count it up.",
  ),
  defvar("inhibit-debugger", null, "Non-nil keeps `debugger' from being called."),
  ...["debug-on-quit", "debug-on-signal", "debug-ignored-errors"].map((name) =>
    defvar(name, null, "Programs may bind this. It has no effect."),
  ),
];
