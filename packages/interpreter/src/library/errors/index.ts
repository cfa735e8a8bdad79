import {
  arrayToList,
  Cons,
  isList,
  isSymbol,
  LispError,
  LispString,
  type LispSymbol,
  list,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import {
  arg,
  defalias,
  definePlugin,
  defmacro,
  defpredicate,
  defsignal,
  defun,
  defvalues,
  type Lisp,
  type Plugin,
  step,
} from "../../plugin/index.js";
import { bodyForms, form, progn } from "../forms.js";
import { printing } from "../printing/printing.js";
import { formatting } from "../strings/format.js";
import { conditions } from "./conditions.js";
import { conditionsOf } from "./kinds.js";

function errorOf(name: LispSymbol | null, data: Value): LispError {
  return new LispError(name, { data });
}

function defineError(
  lisp: Lisp,
  name: LispSymbol | null,
  message: LispString,
  inherits: Value = null,
): Value {
  const parents = isList(inherits) ? listToArray(inherits ?? list(symbol("error"))) : [inherits];
  const inherited = parents.flatMap((parent) => {
    const above = conditionsOf(lisp, parent);
    if (above.length > 0) return above;
    throw errorOf(symbol("error"), list(new LispString("Not an error symbol"), parent));
  });
  const all = arrayToList([...new Set([name, ...inherited])]);
  lisp.cell(name).setProperty("error-message", message);
  lisp.cell(name).setProperty("error-conditions", all);
  return all;
}

export const errors: Plugin = definePlugin({
  name: "errors",
  definitions: [
    ...conditions,
    defsignal(
      "signal",
      [arg.symbol("ERROR-SYMBOL"), arg.any("DATA")],
      "Signal the error (ERROR-SYMBOL . DATA).",
      errorOf,
    ),
    defalias("signal-error", "signal"),
    defsignal(
      "error",
      [arg.cells, formatting, arg.any("DATUM"), arg.any("ARGS").rest],
      "Signal an `error' whose message is (format DATUM ARGS...). If DATUM is an error symbol, signal that with ARGS.",
      (lisp, formatter, datum, args) => {
        if (datum instanceof LispString)
          return errorOf(symbol("error"), list(new LispString(formatter.format(datum.text, args))));
        if (isSymbol(datum) && conditionsOf(lisp, datum).length > 0) return errorOf(datum, arrayToList(args));
        throw new LispError("invalid-argument", ["datum not string or error symbol", datum]);
      },
    ),
    defalias("cerror", "error"),
    defsignal(
      "wrong-type-argument",
      [arg.any("PREDICATE"), arg.any("VALUE")],
      "Signal that VALUE does not satisfy PREDICATE.",
      (predicate, value) => errorOf(symbol("wrong-type-argument"), list(predicate, value)),
    ),
    defsignal(
      "args-out-of-range",
      [arg.any("VALUE"), arg.any("MIN"), arg.any("MAX")],
      "Signal that VALUE is not from MIN to MAX.",
      (value, min, max) => errorOf(symbol("args-out-of-range"), list(value, min, max)),
    ),
    defmacro(
      "check-argument-type",
      [arg.any("PREDICATE"), arg.any("ARGUMENT")],
      "Signal `wrong-type-argument' unless ARGUMENT satisfies PREDICATE.",
      (predicate, value) =>
        form("unless", form("funcall", predicate, value), form("wrong-type-argument", predicate, value)),
    ),
    defmacro(
      "check-argument-range",
      [arg.any("ARGUMENT"), arg.any("MIN"), arg.any("MAX")],
      "Signal `args-out-of-range' unless ARGUMENT is from MIN to MAX. A bound of nil is no bound.",
      (value, min, max) => {
        const within = form("<=", form("or", min, value), value, form("or", max, value));
        return form("unless", within, form("args-out-of-range", value, min, max));
      },
    ),
    defun(
      "define-error",
      [arg.lisp, arg.symbol("ERROR-SYM"), arg.string("DOC-STRING"), arg.any("INHERITS-FROM").optional],
      "Make ERROR-SYM an error with the message DOC-STRING. It is a kind of INHERITS-FROM, which is one error\nor a list of them, and by default `error'.",
      defineError,
    ),
    defpredicate(
      "defined-error-p",
      [arg.cells, arg.any("SYM")],
      "Return t if SYM is an error symbol.",
      (lisp, name) => conditionsOf(lisp, name).length > 0,
    ),
    defun(
      "error-message-string",
      [printing, arg.any("ERROR-OBJECT")],
      "Return the message for ERROR-OBJECT, which is (ERROR-SYMBOL . DATA).",
      (printer, error) => new LispString(printer.errorMessage(error)),
    ),
    defmacro("ignore-errors", [bodyForms], "Evaluate BODY, and return nil if it signals an error.", (body) =>
      form("condition-case", null, progn(body), form(symbol("error"), null)),
    ),
    defvalues(
      "call-with-condition-handler",
      [arg.lisp, arg.function("HANDLER"), arg.function("FUNCTION"), arg.any("ARGS").rest],
      "Call FUNCTION with ARGS. HANDLER gets each error that nothing inside catches, before anything is unwound.\nIf it returns, the error goes on to the handlers further out.",
      (lisp, handler, body, args) =>
        lisp.withHandler(
          (error) => handler.call([new Cons(error.symbol, error.data)]),
          () => body.values(args),
        ),
      {
        *routine(lisp, handler, body, args) {
          const leave = lisp.enterHandler((error) => handler.call([new Cons(error.symbol, error.data)]));
          try {
            return yield step.call(body, args);
          } finally {
            leave();
          }
        },
      },
    ),
  ],
});
