import { plistGet } from "@xelisp/alists";
import {
  arrayToList,
  Cons,
  isSymbol,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  deferror,
  defmacro,
  defpredicate,
  defun,
  form,
  printing,
} from "@xelisp/interpreter";
import { Condition } from "./condition.js";
import { formatter } from "./format/format.js";

/** The error symbol for each standard type of condition that has another name. */
const TYPES: Readonly<Record<string, string>> = {
  condition: "error",
  "serious-condition": "error",
  "arithmetic-error": "arith-error",
  "division-by-zero": "arith-error",
  "unbound-variable": "void-variable",
  "undefined-function": "void-function",
  "control-error": "no-catch",
  "reader-error": "invalid-read-syntax",
  "parse-error": "invalid-argument",
  "storage-condition": "stack-overflow",
};

function errorSymbols(type: Value): Value[] {
  if (type instanceof Cons && type.car === symbol("or")) return listToArray(type.cdr).flatMap(errorSymbols);
  return [type instanceof LispSymbol && Object.hasOwn(TYPES, type.name) ? symbol(TYPES[type.name]) : type];
}

function handlerCase(body: Value, clauses: readonly Cons[]): Value {
  const error = new LispSymbol("error");
  const success = clauses.find(({ car }) => car === symbol(":no-error"));
  const handlers = clauses
    .filter((clause) => clause !== success)
    .map((clause) => {
      const [type, variables = null, ...forms] = listToArray(clause);
      const bindings = listToArray(variables).map((variable) => form(variable, form("cl--condition", error)));
      return form(arrayToList(errorSymbols(type)), form("let", arrayToList(bindings), ...forms));
    });
  if (success === undefined) return form("condition-case", error, body, ...handlers);
  // What :no-error does is not under the handlers.
  const [failed, succeeded] = [new LispSymbol("failed"), new LispSymbol("succeeded")];
  const attempt = form(
    "return-from",
    failed,
    form("condition-case", error, form("return-from", succeeded, body), ...handlers),
  );
  return form(
    "block",
    failed,
    form("multiple-value-call", new Cons(symbol("lambda"), success.cdr), form("block", succeeded, attempt)),
  );
}

export const conditions: readonly Definition[] = [
  deferror("simple-error", "Error"),
  deferror("type-error", "Type error"),
  deferror("program-error", "Program error"),
  ...[...Object.keys(TYPES), "error", "simple-error", "type-error", "program-error", "end-of-file"].map(
    (type) =>
      defpredicate(
        `${type}-p`,
        [arg.lisp, arg.any("OBJECT")],
        `Return t if OBJECT is a condition of the type \`${type}'.`,
        (lisp, value) => {
          if (!(value instanceof Condition && isSymbol(value.error.car))) return false;
          return listToArray(lisp.cell(value.error.car).getProperty("error-conditions") ?? null).includes(
            errorSymbols(symbol(type))[0],
          );
        },
      ),
  ),
  defun(
    "cl--no-clause",
    [arg.any("NAME"), arg.any("VALUE"), arg.any("CHOICES")],
    "Signal that the form NAME has no clause for VALUE.",
    (_name, value, choices) => {
      throw new LispError("type-error", ["No clause fits", value, choices]);
    },
  ),
  defun(
    "error",
    [formatter, arg.any("DATUM"), arg.any("ARGUMENTS").rest],
    "Signal a `simple-error' with the message (format nil DATUM ARGUMENTS...). DATUM may also be a condition, or a type of one.",
    (format, datum, args) => {
      if (datum instanceof LispString) throw new LispError("simple-error", [format(datum.text, args)]);
      const control = args.length % 2 === 0 ? plistGet(args, symbol(":format-control")) : undefined;
      const message =
        control instanceof LispString &&
        format(control.text, listToArray(plistGet(args, symbol(":format-arguments")) ?? null));
      const [name] = datum instanceof Condition ? [datum.error.car] : errorSymbols(datum);
      if (!isSymbol(name)) throw wrongType("conditionp", datum);
      throw new LispError(
        name,
        datum instanceof Condition ? { data: datum.error.cdr } : message === false ? args : [message],
      );
    },
  ),
  defun(
    "cl--condition",
    [printing, arg.cons("ERROR")],
    "Return the condition for ERROR, which is (ERROR-SYMBOL . DATA).",
    (printer, error) => {
      const isSimple = error.car === symbol("simple-error") && error.cdr instanceof Cons;
      return new Condition(
        error,
        printer.errorMessage(isSimple ? new Cons(symbol("error"), error.cdr) : error),
      );
    },
  ),
  defmacro(
    "handler-case",
    [arg.any("FORM"), arg.cons("CLAUSES").rest],
    "Evaluate FORM. If it signals, evaluate the first clause (TYPE ([VAR]) BODY...) for that type of condition.\nOtherwise a clause (:no-error LAMBDA-LIST BODY...) gets its values.",
    handlerCase,
  ),
  defmacro(
    "ignore-errors",
    [arg.any("BODY").rest],
    "Evaluate BODY. If it signals an error, return nil and the condition.",
    (body) => {
      const condition = new LispSymbol("condition");
      return form(
        "handler-case",
        form("progn", ...body),
        form("error", form(condition), form("values", null, condition)),
      );
    },
  ),
];
