import { isSymbol, LispError, type LispSymbol, listToArray, t, type Value, wrongType } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defmacro,
  defscope,
  defun,
  type Lisp,
  type SymbolCell,
} from "../../plugin/index.js";
import { bodyForms, form, formOf, quote } from "../forms.js";

export function functionCell(lisp: Lisp, name: Value): SymbolCell {
  if (!isSymbol(name)) throw wrongType("symbolp", name);
  if (name === null || name === t) throw new LispError("setting-constant", [name]);
  return lisp.cell(name);
}

function setFunction(lisp: Lisp, name: LispSymbol | null, definition: Value, doc?: Value): Value {
  const cell = functionCell(lisp, name);
  cell.definition = definition;
  if (doc) cell.setProperty("function-documentation", doc);
  return definition;
}

function definer(name: string, doc: string, wrap: (lambda: Value) => Value): Definition {
  return defmacro(name, [arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms], doc, (defined, list, body) => {
    const lambda = form("function", formOf(["lambda", list, ...body]));
    return form("progn", form("fset", quote(defined), wrap(lambda)), quote(defined));
  });
}

const symbolAndDefinition = [arg.lisp, arg.symbol("SYMBOL"), arg.any("NEWDEF")] as const;

export const defining: readonly Definition[] = [
  definer(
    "defun",
    "Define NAME as the function (lambda ARGLIST BODY...), and return NAME.\nARGLIST may have &optional and &rest. BODY may start with a docstring.",
    (lambda) => lambda,
  ),
  definer(
    "defsubst",
    "Like `defun'. The compiler decides by itself which calls to put in line.",
    (lambda) => lambda,
  ),
  definer(
    "defmacro",
    "Define NAME as a macro. BODY gets the arguments of a call unevaluated, and returns the form to evaluate instead.",
    (lambda) => form("cons", form("quote", "macro"), lambda),
  ),
  defmacro("lambda", [arg.any("CDR").rest], "Return the function (lambda ARGLIST BODY...).", (rest) =>
    form("function", formOf(["lambda", ...rest])),
  ),
  defmacro(
    "interactive",
    [arg.any("ARGS").rest],
    "Say how an editor would call this function. Evaluating it gives nil.",
    () => null,
  ),
  defmacro(
    "declare",
    [arg.any("SPECS").rest],
    "At the start of a body, (special VAR...) makes those variables dynamic. Evaluating it gives nil.",
    () => null,
  ),
  defun("fset", symbolAndDefinition, "Make NEWDEF the function of SYMBOL, and return NEWDEF.", setFunction),
  defun(
    "defalias",
    [...symbolAndDefinition, arg.any("DOCSTRING").optional],
    "Like `fset', with documentation of its own.",
    setFunction,
  ),
  defalias("define-function", "defalias"),
  defun(
    "fmakunbound",
    [arg.lisp, arg.symbol("SYMBOL")],
    "Leave SYMBOL without a function, and return it.",
    (lisp, name) => {
      functionCell(lisp, name).definition = undefined;
      return name;
    },
  ),
  defscope(
    "with-function-definitions",
    [arg.lisp, arg.converted(listToArray)("NAMES"), arg.converted(listToArray)("DEFINITIONS")],
    "Evaluate BODY with each of the list DEFINITIONS as the function of the same item of NAMES. See `flet'.",
    (lisp, names, definitions) => {
      const cells = names.map((name) => functionCell(lisp, name));
      const saved = cells.map((cell) => cell.definition);
      const install = (installed: readonly (Value | undefined)[]): void => {
        for (const [index, cell] of cells.entries()) cell.definition = installed[index];
      };
      install(definitions);
      return () => install(saved);
    },
  ),
];
