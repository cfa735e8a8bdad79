import { Cons, isSymbol, LispSymbol, listToArray, spend, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, type Lisp } from "../../plugin/index.js";
import { bodyForms, form, formOf, isCallTo, isNamed, progn, quote, temporary } from "../forms.js";
import { expandLambda } from "./lambda-lists/expand.js";

const COMPILER_MACRO = "cl-compiler-macro";

function proclaim(lisp: Lisp, declaration: Value): null {
  if (!isCallTo(declaration, "special")) return null;
  for (const variable of listToArray(declaration.cdr)) {
    if (!isSymbol(variable)) throw wrongType("symbolp", variable);
    lisp.cell(variable).declareSpecial();
  }
  return null;
}

/** The compiler macro of a function, or of the function that it is an alias for. */
function compilerMacro(lisp: Lisp, operator: Value): Value {
  // This signals for a cycle of aliases, so the walk below ends.
  lisp.indirectFunction(operator);
  for (
    let name: Value | undefined = operator;
    name instanceof LispSymbol;
    name = lisp.cell(name).definition
  ) {
    const expander = lisp.cell(name).getProperty(COMPILER_MACRO) ?? null;
    if (expander !== null) return expander;
  }
  return null;
}

function compilerMacroexpand(lisp: Lisp, call: Value): Value {
  let current = call;
  while (current instanceof Cons) {
    spend(1);
    const expander = compilerMacro(lisp, current.car);
    if (expander === null) break;
    const expanded = lisp.function(expander).call([current, ...listToArray(current.cdr)]);
    if (expanded === current) break;
    current = expanded;
  }
  return current;
}

export const declarations: readonly Definition[] = [
  defun(
    "proclaim",
    [arg.lisp, arg.any("SPEC")],
    "Make the declaration SPEC hold everywhere. (special VAR...) makes variables dynamic.\n" +
      "Other declarations are advice to a byte compiler, and change nothing.",
    proclaim,
  ),
  defmacro(
    "declaim",
    [arg.any("SPECS").rest],
    "Like `proclaim', for any number of unevaluated SPECS.",
    (specs) => progn(specs.map((spec) => form("proclaim", quote(spec)))),
  ),
  defmacro("locally", [bodyForms], "Like `progn', but BODY may start with declarations.", (body) =>
    formOf(["let", null, ...body]),
  ),
  defmacro(
    "eval-when",
    [arg.converted(listToArray)("WHEN"), bodyForms],
    "Evaluate BODY if the list WHEN has `eval' or :execute.\n" +
      "`compile' and `load' stand for making and loading compiled files, which never happens.",
    (situations, body) =>
      situations.some((when) => isNamed(when, "eval") || isNamed(when, ":execute")) ? progn(body) : null,
  ),
  defmacro(
    "load-time-value",
    [arg.any("FORM"), arg.any("READ-ONLY").optional],
    "Evaluate FORM the first time that this is reached, and return the same value ever after.",
    (value) => {
      const memo = quote(new Cons(null, null));
      return form("car", form("or", form("cdr", memo), form("setcdr", memo, form("list", value))));
    },
  ),

  defmacro(
    "define-compiler-macro",
    [arg.symbol("FUNC"), arg.any("ARGS"), bodyForms],
    "Define how `compiler-macroexpand' rewrites calls of FUNC. The rest is as for `defmacro*'.\n" +
      "To leave a call alone, BODY returns its &whole argument.",
    (name, list, body) => {
      // The call itself is the first argument, so that returning it can be told from rewriting it.
      const parameters = isCallTo(list, "&whole") ? list.cdr : new Cons(temporary("call"), list);
      const expander = form("function", expandLambda(name, parameters, body, { block: true }));
      return form("progn", form("put", quote(name), form("quote", COMPILER_MACRO), expander), quote(name));
    },
  ),
  defun(
    "compiler-macroexpand",
    [arg.lisp, arg.any("FORM")],
    "Return FORM as rewritten by compiler macros, until none applies.",
    compilerMacroexpand,
  ),
];
