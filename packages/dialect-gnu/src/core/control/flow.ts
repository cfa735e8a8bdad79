import { Cons, LispError, LispString, listToArray, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { progn, temporary } from "@xelisp/interpreter/library";
import { bodyForms, formOf, quoted } from "../forms.js";

/** `(VAR FORM [RESULT])`. */
const spec = arg.converted((value): [Value, Value, Value[]] => {
  if (!(value instanceof Cons)) throw wrongType("consp", value);
  const items = listToArray(value);
  if (items.length < 2 || items.length > 3)
    throw new LispError("wrong-number-of-arguments", [new Cons(2, 3), items.length]);
  return [items[0], items[1], items.slice(2)];
})("SPEC");

const isLexical = (lisp: Lisp): boolean => lisp.surroundings.binding === "lexical";

function dolist(lisp: Lisp, [variable, items, result]: [Value, Value, Value[]], forms: Value[]): Value {
  const tail = temporary("--dolist-tail--");
  const next = form("setq", tail, form("cdr", tail));
  const loop = form("while", tail, formOf(["let", form(form(variable, form("car", tail))), ...forms, next]));
  const last = isLexical(lisp) ? result : result.map((code) => form("let", form(variable), code));
  return formOf(["let", form(form(tail, items)), loop, ...last]);
}

function dotimes(lisp: Lisp, [variable, count, result]: [Value, Value, Value[]], forms: Value[]): Value {
  const limit = temporary("--dotimes-limit--");
  // With dynamic binding the variable is the counter, so the body can skip ahead.
  const counter = isLexical(lisp) ? temporary("--dotimes-counter--") : variable;
  const bound = (code: Value[]): Value[] =>
    counter === variable || code.length === 0
      ? code
      : [formOf(["let", form(form(variable, counter)), ...code])];
  const next = form("setq", counter, form("1+", counter));
  const loop = formOf(["while", form("<", counter, limit), ...bound(forms), next]);
  return formOf(["let", form(form(limit, count), form(counter, 0)), loop, ...bound(result)]);
}

function threader(name: string, where: "first" | "last"): Definition {
  return defmacro(
    name,
    [arg.any("FORMS").rest],
    `Give each of FORMS the one before it as its ${where} argument. A symbol stands for a call with no others.`,
    ([start = null, ...steps]) =>
      steps.reduce((value, each) => {
        const [head, ...args] = each instanceof Cons ? listToArray(each) : [each];
        return formOf(where === "first" ? [head, value, ...args] : [head, ...args, value]);
      }, start),
  );
}

/** A macro may be expanded after its file has been loaded, and must see the file all the same. */
function evaluateNow(lisp: Lisp, code: Value): Value {
  const { binding, file } = lisp.surroundings;
  const name = lisp.cell("load-file-name");
  const unbind = name.bind(name.get() ?? (file === undefined ? null : new LispString(file)));
  try {
    return lisp.evaluate(code, { binding })[0] ?? null;
  } finally {
    unbind();
  }
}

export const flow: readonly Definition[] = [
  defmacro("when", [arg.any("COND"), bodyForms], "Evaluate BODY if COND gives non-nil.", (test, forms) =>
    form("if", test, formOf(["progn", ...forms])),
  ),
  defmacro("unless", [arg.any("COND"), bodyForms], "Evaluate BODY if COND gives nil.", (test, forms) =>
    formOf(["if", test, null, ...forms]),
  ),
  defmacro(
    "dolist",
    [arg.cells, spec, bodyForms],
    "Evaluate BODY with VAR bound to each item of LIST, and then RESULT; SPEC is (VAR LIST [RESULT]).",
    dolist,
  ),
  defmacro(
    "dotimes",
    [arg.cells, spec, bodyForms],
    "Evaluate BODY with VAR going from 0 up to below COUNT, and then RESULT; SPEC is (VAR COUNT [RESULT]).",
    dotimes,
  ),
  defmacro(
    "prog2",
    [arg.any("FORM1"), arg.any("FORM2"), bodyForms],
    "Evaluate all the forms, and return the value of FORM2.",
    (first, second, forms) => form("progn", first, formOf(["prog1", second, ...forms])),
  ),
  threader("thread-first", "first"),
  threader("thread-last", "last"),
  defmacro(
    "eval-when-compile",
    [arg.lisp, bodyForms],
    "Evaluate BODY once, when this form is expanded, and stand for its value.",
    (lisp, forms) => quoted(evaluateNow(lisp, progn(forms))),
  ),
  defmacro(
    "static-if",
    [arg.lisp, arg.any("CONDITION"), arg.any("THEN-FORM"), arg.any("ELSE-FORMS").rest],
    "Like `if', but CONDITION is evaluated when this form is expanded.",
    (lisp, test, then, others) => (evaluateNow(lisp, test) === null ? formOf(["progn", ...others]) : then),
  ),
  defun(
    "with-no-warnings",
    [bodyForms],
    "Return the last argument. There are no warnings to suppress.",
    (values) => values.at(-1) ?? null,
  ),
  defmacro(
    "with-suppressed-warnings",
    [arg.any("WARNINGS"), bodyForms],
    "Like `progn'. There are no WARNINGS to suppress.",
    (_warnings, forms) => progn(forms),
  ),
  defmacro("with-local-quit", [bodyForms], "Like `progn', since no user can quit.", progn),
  defmacro("while-no-input", [bodyForms], "Like `progn', since no input ever comes.", progn),
  defun("always", [arg.any("ARGUMENTS").rest], "Take any arguments, and return t.", () => t),
];
