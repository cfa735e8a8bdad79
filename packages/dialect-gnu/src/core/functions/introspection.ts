import {
  arrayToList,
  Cons,
  isSymbol,
  LispError,
  LispObject,
  LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defineState,
  defpredicate,
  defun,
  type FunctionDescription,
  form,
  type Lisp,
} from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formOf } from "../forms.js";
import { closureItems } from "../io/style.js";

/** Its results are closures of one lambda, which is compiled once for them all. */
const partialMaker = defineState((lisp) => {
  const [callee, first, rest] = ["fun", "args", "more"].map((name) => temporary(name));
  const call = form("apply", callee, form("append", first, rest));
  const maker = form("lambda", form(callee, first), form("lambda", form("&rest", rest), call));
  return lisp.evaluate(maker, { binding: "lexical" })[0];
});

/** Loads a function that is autoloaded, and signals for anything that is no function, macro or special form. */
export function describe(lisp: Lisp, designator: Value): FunctionDescription {
  const definition = lisp.indirectFunction(designator);
  if (definition === undefined) throw new LispError("void-function", [designator]);
  if (isCallTo(definition, "autoload") && isSymbol(designator))
    lisp.call("autoload-do-load", definition, designator);
  const description = lisp.describeFunction(designator);
  if (description === undefined) throw new LispError("invalid-function", [designator]);
  return description;
}

function isFunction(lisp: Lisp, value: Value): boolean {
  const definition = lisp.indirectFunction(value);
  if (definition instanceof LispObject) return lisp.describeFunction(definition)?.kind === "function";
  if (isCallTo(definition, "autoload")) return isSymbol(value) && !listToArray(definition)[4];
  return isCallTo(definition, "lambda") || isCallTo(definition, "closure");
}

function isMacro(lisp: Lisp, value: Value): boolean {
  const definition = lisp.indirectFunction(value);
  if (!isCallTo(definition, "autoload")) return isCallTo(definition, "macro");
  const type = listToArray(definition)[4];
  return type === t || type === symbol("macro");
}

function aliasesOf(lisp: Lisp, name: Value): Value {
  const aliases: Value[] = [];
  if (lisp.indirectFunction(name) === name) return null;
  for (let link = name; link instanceof LispSymbol; aliases.push(link))
    link = lisp.cell(link).definition ?? null;
  return formOf(aliases.slice(0, -1));
}

function hasType(value: Value, name: string): boolean {
  return value instanceof LispObject && value.typeName === name;
}

const object = [arg.cells, arg.any("OBJECT")] as const;

export const introspection: readonly Definition[] = [
  defun(
    "symbol-function",
    [arg.cells, arg.symbol("SYMBOL")],
    "Return the function of SYMBOL, without following aliases, or nil.",
    (lisp, name) => lisp.cell(name).definition ?? null,
  ),
  defun(
    "indirect-function",
    [...object, arg.any("NOERROR").optional],
    "Return the definition at the end of OBJECT's chain of aliases, or nil.",
    (lisp, value) => lisp.indirectFunction(value) ?? null,
  ),
  defun(
    "function-alias-p",
    object,
    "Return the list of the names for which OBJECT is an alias, in order.",
    aliasesOf,
  ),
  defpredicate("functionp", object, "Return t if `funcall' can call OBJECT.", isFunction),
  defpredicate("macrop", object, "Return t if OBJECT is a macro, or names one.", isMacro),
  defpredicate(
    "byte-code-function-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is one of Emacs's byte-code objects, which can be read but not called.",
    (value) => hasType(value, "byte-code"),
  ),
  defpredicate(
    "compiled-function-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a builtin or a byte-code object.",
    (value) => hasType(value, "subr") || hasType(value, "byte-code"),
  ),
  defun(
    "internal--as-list",
    object,
    "Return the list that a function prints as, or any other OBJECT itself.",
    (lisp, value) => {
      const items = value instanceof LispObject ? closureItems(lisp, value) : undefined;
      return items === undefined ? value : formOf(items);
    },
  ),
  defalias("subr-primitive-p", "subrp"),
  defpredicate(
    "subr-native-elisp-p",
    [arg.any("OBJECT")],
    "Return nil, since no builtin was compiled from Lisp.",
    () => false,
  ),
  defun(
    "func-arity",
    [arg.lisp, arg.any("FUNCTION")],
    "Return (MIN . MAX) for the arguments of FUNCTION. MAX may be `many', or `unevalled' for a special form.",
    (lisp, designator) => {
      const { kind, minArgs, maxArgs } = describe(lisp, designator);
      if (kind === "special form") return new Cons(minArgs, symbol("unevalled"));
      return new Cons(minArgs, Number.isFinite(maxArgs) ? maxArgs : symbol("many"));
    },
  ),
  defun(
    "apply-partially",
    [arg.lisp, arg.any("FUN"), arg.any("ARGS").rest],
    "Return a function that calls FUN with ARGS and then its own arguments.",
    (lisp, callee, first) => lisp.call(lisp.state(partialMaker), callee, arrayToList(first)),
  ),
];
