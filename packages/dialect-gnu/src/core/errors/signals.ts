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
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defsignal,
  defun,
  defvar,
  form,
  type Lisp,
  printing,
} from "@xelisp/interpreter";
import { conditionsOf, progn, temporary } from "@xelisp/interpreter/library";
import { bodyForms, formOf } from "../forms.js";
import { formatMessage } from "../io/quoting.js";
import { failure } from "./failure.js";

/** With nil for a name, the data is a whole error, as `condition-case` gave it. */
function errorOf(name: Value, data: Value): LispError {
  if (name === null && data instanceof Cons) return errorOf(data.car, data.cdr);
  if (!isSymbol(name)) throw wrongType("symbolp", name);
  return new LispError(name ?? symbol("error"), { data });
}

function defineError(lisp: Lisp, name: LispSymbol | null, message: Value, parent: Value = null): Value {
  const parents = isList(parent) ? listToArray(parent ?? list(symbol("error"))) : [parent];
  const inherited = parents.flatMap((each) => {
    if (!isSymbol(each)) throw wrongType("symbolp", each);
    const above = conditionsOf(lisp, each);
    if (above.length === 0 && parent instanceof Cons) throw failure(`Unknown signal ‘${symbolName(each)}’`);
    return [each, ...above];
  });
  lisp.cell(name).setProperty("error-conditions", arrayToList([...new Set([name, ...inherited])]));
  if (message !== null) lisp.cell(name).setProperty("error-message", message);
  return message;
}

function signaller(name: string, doc: string): Definition {
  return defsignal(name, [arg.cells, arg.any("FORMAT"), arg.any("ARGS").rest], doc, (lisp, control, args) =>
    errorOf(symbol(name), list(formatMessage(lisp, control, args))),
  );
}

function demoted(first: Value, rest: Value[]): Value {
  const hasFormat = first instanceof LispString && rest.length > 0;
  const error = temporary("err");
  const report = form("message", hasFormat ? first : new LispString("Error: %S"), error);
  const code = progn(hasFormat || first === null ? rest : [first, ...rest]);
  return form("condition-case", error, code, form(form("debug", "error"), report, null));
}

export const signals: readonly Definition[] = [
  defsignal(
    "signal",
    [arg.any("ERROR-SYMBOL"), arg.any("DATA")],
    "Signal the error (ERROR-SYMBOL . DATA). If ERROR-SYMBOL is nil, DATA is the whole error.",
    errorOf,
  ),
  signaller("error", "Signal an `error' whose message is (format-message FORMAT ARGS...)."),
  signaller("user-error", "Like `error', for a mistake of the user's and not of the program's."),
  defun(
    "define-error",
    [arg.lisp, arg.symbol("NAME"), arg.any("MESSAGE"), arg.any("PARENT").optional],
    "Make NAME an error with MESSAGE. It is a kind of PARENT, which is one error or a list of them, and by default `error'.",
    defineError,
  ),
  defun(
    "error-message-string",
    [printing, arg.list("OBJ")],
    "Return the message for the error OBJ, which is (ERROR-SYMBOL . DATA).",
    (printer, error) => new LispString(printer.errorMessage(error)),
  ),
  defmacro("ignore-errors", [bodyForms], "Evaluate BODY, and return nil if it signals an error.", (forms) =>
    form("condition-case", null, formOf(["progn", ...forms]), form("error", null)),
  ),
  defmacro(
    "ignore-error",
    [arg.any("CONDITION"), bodyForms],
    "Evaluate BODY, and return nil if it signals CONDITION, which is an error symbol or a list of them.",
    (condition, forms) => form("condition-case", null, formOf(["progn", ...forms]), form(condition, null)),
  ),
  defmacro(
    "condition-case-unless-debug",
    [arg.any("VAR"), arg.any("BODYFORM"), arg.any("HANDLERS").rest],
    "The same as `condition-case': `debugger' never comes before a handler.",
    (variable, code, handlers) => formOf(["condition-case", variable, code, ...handlers]),
  ),
  defmacro(
    "with-demoted-errors",
    [arg.any("FORMAT"), bodyForms],
    "Evaluate BODY. If it signals an error, give that to `message' with FORMAT, and return nil.",
    demoted,
  ),
  defvar("inhibit-quit", null, "Programs may bind this. Only the host can interrupt Lisp."),
  defvar("quit-flag", null, "Programs may set this. Only the host can interrupt Lisp."),
];
