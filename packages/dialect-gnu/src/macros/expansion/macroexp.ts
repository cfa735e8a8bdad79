import { arrayToList, Cons, isSymbol, LispString, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, defpredicate, defun, form } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { bodyForms } from "../../core/forms.js";
import {
  isSelfEvaluating,
  items,
  itemsOf,
  letStar,
  mentions,
  nameOf,
  progn,
  quote,
  withinBindings,
} from "../forms.js";

export function isConstantForm(code: Value): boolean {
  if (!isCallTo(code, "function")) return isSelfEvaluating(code) || isCallTo(code, "quote");
  return code.cdr instanceof Cons && isSymbol(code.cdr.car);
}

function isCopyable(code: Value): boolean {
  return isSymbol(code) || isConstantForm(code);
}

/** What is left of `room` after a rough measure of a form's size. */
function roomAfter(code: Value, room: number): number {
  if (room < 0 || isConstantForm(code)) return room;
  if (!(code instanceof Cons)) return room - 1;
  if (isCallTo(code, "function")) return -1;
  return listToArray(code.cdr).reduce((left: number, each) => roomAfter(each, left), room - 1);
}

function unprogn(code: Value): Value[] {
  return isCallTo(code, "progn") && code.cdr !== null
    ? listToArray(code.cdr)
    : [isCallTo(code, "progn") ? null : code];
}

function conditional(test: Value, then: Value, otherwise: Value): Value {
  const first = form(test, ...unprogn(then));
  if (isCallTo(otherwise, "cond")) return new Cons(symbol("cond"), new Cons(first, otherwise.cdr));
  if (!isCallTo(otherwise, "if"))
    return form("if", test, then, ...(otherwise === null ? [] : unprogn(otherwise)));
  const [second, consequent = null, ...rest] = listToArray(otherwise.cdr);
  return form(
    "cond",
    first,
    form(second, ...unprogn(consequent)),
    ...(rest.length > 0 ? [form("t", ...rest)] : []),
  );
}

/** Parts a body's docstring and declarations from its code. */
export function parseBody(body: readonly Value[]): { header: Value[]; code: Value[] } {
  const isHeader = (item: Value): boolean =>
    item instanceof LispString ||
    (item instanceof Cons && /^(?::documentation|declare|interactive|cl-declare)$/.test(nameOf(item.car)));
  const start = body.findIndex((item, index) => index === body.length - 1 || !isHeader(item));
  return { header: body.slice(0, start), code: body.slice(Math.max(start, 0)) };
}

function let2(test: Value, variable: Value, initial: Value, body: Value): Value {
  const value = temporary("value");
  const fresh = form("make-symbol", new LispString(nameOf(variable)));
  const standIn = form("if", form(test ?? "macroexp-const-p", value), value, fresh);
  const [known, result] = [temporary("known"), temporary("result")];
  const bound = form("macroexp-let*", form("list", form("list", known, value)), result);
  return letStar(
    [
      [value, initial],
      [known, standIn],
      [variable, known],
      [result, body],
    ],
    form("if", form("eq", known, value), result, bound),
  );
}

const exp = arg.any("EXP");

export const macroexp: readonly Definition[] = [
  defpredicate("macroexp-const-p", [exp], "Return t if EXP always has the same value.", isConstantForm),
  defpredicate("macroexp-copyable-p", [exp], "Return t if EXP is a constant or a variable.", isCopyable),
  defpredicate(
    "macroexp-small-p",
    [exp],
    "Return t if EXP is small enough to repeat in an expansion.",
    (code) => roomAfter(code, 10) > 0,
  ),
  defpredicate(
    "macroexp-compiling-p",
    [],
    "Return nil: forms are never expanded for a compiled file.",
    () => false,
  ),
  defun(
    "macroexp-file-name",
    [arg.cells],
    "Return the name of the file that the macro call is in.",
    (lisp) => {
      const { file } = lisp.surroundings;
      return file === undefined ? null : new LispString(file);
    },
  ),
  defun("macroexp-quote", [arg.any("V")], "Return a form whose value is V.", quote),
  defun("macroexp-progn", [arg.list("EXPS")], "Return one form that evaluates the list EXPS.", (forms) =>
    forms?.cdr ? new Cons(symbol("progn"), forms) : (forms?.car ?? null),
  ),
  defun("macroexp-unprogn", [exp], "Return a list of forms that together do what EXP does.", (code) =>
    arrayToList(unprogn(code)),
  ),
  defun(
    "macroexp-let*",
    [arg.list("BINDINGS"), exp],
    "Return a form that evaluates EXP within the `let*' BINDINGS.",
    withinBindings,
  ),
  defun(
    "macroexp-if",
    [arg.any("TEST"), arg.any("THEN"), arg.any("ELSE")],
    "Return a form that evaluates THEN if TEST holds, and otherwise ELSE.",
    conditional,
  ),
  defun(
    "macroexp-parse-body",
    [items("BODY")],
    "Return (DECLARATIONS . FORMS) for the body of a function. The docstring counts as a declaration.",
    (body) => {
      const { header, code } = parseBody(body);
      return new Cons(arrayToList(header), arrayToList(code));
    },
  ),
  defun(
    "macroexp--fgrep",
    [items("BINDINGS"), arg.any("SEXP")],
    "Return those of the alist BINDINGS whose keys appear anywhere in SEXP.",
    (bindings, code) =>
      arrayToList(
        bindings.filter((each) => each instanceof Cons && mentions(code, (atom) => atom === each.car)),
      ),
  ),
  defun(
    "macroexp-warn-and-return",
    [
      arg.lisp,
      arg.any("MSG"),
      arg.any("FORM"),
      arg.any("CATEGORY").optional,
      arg.boolean("COMPILE-ONLY").optional,
      arg.any("ARG").optional,
    ],
    "Show the warning MSG, unless it is nil or COMPILE-ONLY, and return FORM.",
    (lisp, message, code, _, isForCompiler) => {
      if (message !== null && !isForCompiler) lisp.call("message", new LispString("Warning: %s"), message);
      return code;
    },
  ),
  defalias("macroexp--warn-and-return", "macroexp-warn-and-return"),
  defmacro(
    "macroexp-let2",
    [arg.any("TEST"), arg.symbol("SYM"), exp, bodyForms],
    "Evaluate BODY, which makes a form, with SYM bound to a stand-in for the form EXP, which runs only once.\n" +
      "A form that passes TEST, by default `macroexp-const-p', stands for itself.",
    (test, variable, initial, body) => let2(test, variable, initial, progn(body)),
  ),
  defmacro(
    "cl-with-gensyms",
    [items("NAMES"), bodyForms],
    "Evaluate BODY with each of NAMES bound to a new uninterned symbol.",
    (names, body) =>
      letStar(
        names.map((name) => [name, form("gensym", new LispString(nameOf(name)))]),
        progn(body),
      ),
  ),
  defmacro(
    "cl-once-only",
    [arg.any("NAMES"), bodyForms],
    "Like `macroexp-let2*', with no form standing for itself.",
    (names, body) => form("macroexp-let2*", "ignore", names, ...body),
  ),
  defmacro(
    "macroexp-let2*",
    [arg.any("TEST"), items("BINDINGS"), bodyForms],
    "Like `macroexp-let2', for each (SYM EXP) of BINDINGS in turn. SYM alone stands for (SYM SYM).",
    (test, bindings, body) =>
      bindings.reduceRight((inner: Value, binding) => {
        const [variable, initial = variable] = itemsOf(binding);
        return let2(test, variable, initial, inner);
      }, progn(body)),
  ),
];
