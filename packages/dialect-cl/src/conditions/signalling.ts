import { Cons, isSymbol, LispError, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, type Lisp } from "@xelisp/interpreter";
import { form, formOf } from "@xelisp/interpreter/library";
import { output } from "../io/streams.js";
import { type Condition, designated, errorFor, isErrorSymbol, makeCondition, report } from "./condition.js";
import { offer } from "./handlers.js";
import { restartCase } from "./restarts.js";

const designator = [arg.any("DATUM"), arg.any("ARGUMENTS").rest] as const;

/** Calls `signaller` on a condition. Returns whether a handler invoked the restart `name`. */
function isRestarted(lisp: Lisp, name: string, signaller: string, condition: Condition): boolean {
  return lisp.evaluate(restartCase(form(signaller, condition), [form(symbol(name), null, t)]))[0] === t;
}

function warn(lisp: Lisp, datum: Value, args: readonly Value[]): Value {
  const condition = designated(lisp, datum, args, "simple-warning");
  if (!condition.is(symbol("warning"))) throw new LispError("type-error", ["Not a warning", condition]);
  if (isRestarted(lisp, "muffle-warning", "cl--signal", condition)) return null;
  const text = `WARNING: ${report(lisp, condition)}`;
  const stream = lisp.cell("*error-output*").get();
  if (stream === t) lisp.host.message(text);
  else lisp.state(output).writeOwnLine(stream, text);
  return null;
}

function signal(lisp: Lisp, datum: Value, args: readonly Value[]): Value {
  // One argument is no list of initargs: that is how XEmacs signals an error.
  if (args.length === 1 && isSymbol(datum) && isErrorSymbol(lisp, datum))
    throw new LispError(datum, { data: args[0] });
  offer(lisp, designated(lisp, datum, args, "simple-condition"));
  return null;
}

export const signalling: readonly Definition[] = [
  defun(
    "error",
    [arg.lisp, ...designator],
    `Signal an error. DATUM is a condition; or a type of one, with initargs as ARGUMENTS; or a format string, which
makes a \`simple-error'.`,
    (lisp, datum, args) => {
      throw errorFor(lisp, designated(lisp, datum, args, "simple-error"));
    },
  ),
  defun(
    "cerror",
    [arg.lisp, arg.any("CONTINUE-MESSAGE"), ...designator],
    "Like `error', but return nil if a handler invokes the restart `continue'.",
    (lisp, _message, datum, args) => {
      isRestarted(lisp, "continue", "error", designated(lisp, datum, args, "simple-error"));
      return null;
    },
  ),
  defun(
    "signal",
    [arg.lisp, ...designator],
    "Like `error', but return nil if no handler takes over. (signal ERROR-SYMBOL DATA) is XEmacs's, and never returns.",
    signal,
  ),
  defun("cl--signal", [arg.lisp, ...designator], "Like `signal'.", signal),
  defun(
    "warn",
    [arg.lisp, ...designator],
    "Like `signal', for a warning. Unless a handler calls `muffle-warning', report it to *error-output*.",
    warn,
  ),
  defmacro(
    "assert",
    [arg.any("TEST"), arg.any("PLACES").optional, arg.any("DATUM").optional, arg.any("ARGUMENTS").rest],
    "Unless TEST gives non-nil, signal an error, which DATUM and ARGUMENTS may describe as for `error'. Return nil.",
    (test, _places, datum, args) =>
      datum === undefined ? form("assert", test) : form("if", test, null, formOf(["error", datum, ...args])),
  ),
  defun(
    "cl--no-clause",
    [arg.lisp, arg.any("NAME"), arg.any("VALUE"), arg.any("CHOICES")],
    "Signal that the form NAME has no clause for VALUE.",
    (lisp, name, value, choices) => {
      const type = new Cons(symbol(name === symbol("ecase") ? "member" : "or"), choices);
      const initargs = [symbol(":datum"), value, symbol(":expected-type"), type];
      throw errorFor(lisp, makeCondition(lisp, symbol("type-error"), initargs));
    },
  ),
];
