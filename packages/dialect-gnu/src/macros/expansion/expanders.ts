import { Cons, listToArray, spend, type Value } from "@xelisp/data";
import { arg, type Definition, defineState, defun, defvar, form, type Lisp } from "@xelisp/interpreter";
import { temporary } from "@xelisp/interpreter/library";
import { callbackCaller } from "../forms.js";
import {
  applyCompilerMacro,
  currentEnvironment,
  entryFor,
  expandFully,
  expansionEnvironment,
} from "./environment.js";
import { localFunction, scopeFunction } from "./lowering.js";
import { expandAll } from "./walker.js";

function compilerMacroexpand(lisp: Lisp, call: Value): Value {
  let current = call;
  while (current instanceof Cons) {
    spend(1);
    const next = applyCompilerMacro(lisp, current);
    if (next === current) break;
    current = next;
  }
  return current;
}

/** The obsolete `cl` library's `labels` has expanders that answer to this with their variables. */
const labelsProbe = defvar(
  "cl--labels-magic",
  () => temporary("probe"),
  "What asks a local function for its variable.",
);

function convertFunction(lisp: Lisp, probe: Value, name: Value): Value {
  const environment = currentEnvironment(lisp);
  const expander = entryFor(name, environment)?.cdr ?? null;
  const own = localFunction(name, environment);
  const answer = own === undefined && expander !== null ? lisp.call(expander, probe) : null;
  return (
    own ?? (answer instanceof Cons && answer.car === probe ? listToArray(answer)[1] : form("function", name))
  );
}

const scopeFunctions = defineState(() => new Map<Value, Value>());
const environment = arg.any("ENVIRONMENT");

export const expanders: readonly Definition[] = [
  expansionEnvironment,
  callbackCaller,
  labelsProbe,
  defun(
    "macroexpand-all",
    [arg.lisp, arg.any("FORM"), environment.optional],
    "Return FORM with all its macros expanded, at any depth. ENVIRONMENT is as for `macroexpand'.",
    (lisp, code, local = null) => expandAll(lisp, code, local),
  ),
  defun(
    "macroexp--expand-all",
    [arg.lisp, arg.any("FORM")],
    "Like `macroexpand-all', in `macroexpand-all-environment'.",
    (lisp, code) => expandAll(lisp, code),
  ),
  defun("macroexp-macroexpand", [arg.lisp, arg.any("FORM"), environment], "Like `macroexpand'.", expandFully),
  defun(
    "cl-compiler-macroexpand",
    [arg.lisp, arg.any("FORM")],
    "Return FORM as rewritten by compiler macros, until none applies.",
    compilerMacroexpand,
  ),
  defun(
    "cl--labels-convert",
    [arg.lisp, labelsProbe, arg.any("NAME")],
    "Return the form for #'NAME, which may be a local function in `macroexpand-all-environment'.",
    convertFunction,
  ),
  defun(
    "macroexp--scope-function",
    [arg.lisp, scopeFunctions, arg.symbol("OPERATOR")],
    "Return a function that calls its first argument within the form OPERATOR, which gets the others.",
    (lisp, known, operator) => {
      const found = known.get(operator) ?? scopeFunction(lisp, operator);
      known.set(operator, found);
      return found;
    },
  ),
];
