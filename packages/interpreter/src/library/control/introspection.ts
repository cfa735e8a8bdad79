import {
  Cons,
  isSymbol,
  LispError,
  LispObject,
  LispString,
  listToArray,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defpredicate,
  defun,
  type FunctionDescription,
  type Lisp,
} from "../../plugin/index.js";
import { isCallTo } from "../forms.js";

function describe(lisp: Lisp, designator: Value): FunctionDescription {
  const description = lisp.describeFunction(designator);
  if (description !== undefined) return description;
  throw new LispError(
    lisp.indirectFunction(designator) === undefined ? "void-function" : "invalid-function",
    [designator],
  );
}

function isSubr(value: Value): boolean {
  return value instanceof LispObject && value.typeName === "subr";
}

function subrFunction(
  name: string,
  doc: string,
  answer: (description: FunctionDescription) => Value,
): Definition {
  return defun(name, [arg.cells, arg.any("SUBR")], doc, (lisp, subr) => {
    if (!isSubr(subr)) throw wrongType("subrp", subr);
    return answer(describe(lisp, subr));
  });
}

function maxArgs(description: FunctionDescription): Value {
  return Number.isFinite(description.maxArgs) ? description.maxArgs : null;
}

function isFunction(lisp: Lisp, value: Value): boolean {
  const definition = lisp.indirectFunction(value);
  if (isCallTo(definition, "autoload")) return isSymbol(value) && !listToArray(definition)[4];
  return (
    isCallTo(definition, "lambda") ||
    (!(definition instanceof Cons) && lisp.describeFunction(value)?.kind === "function")
  );
}

function documentation(lisp: Lisp, designator: Value): Value {
  const own = isSymbol(designator) ? lisp.cell(designator).getProperty("function-documentation") : undefined;
  if (own) return own;
  const definition = lisp.indirectFunction(designator);
  if (isCallTo(definition, "autoload")) return listToArray(definition)[2] ?? null;
  const { doc } = describe(lisp, designator);
  return doc === undefined ? null : new LispString(doc);
}

const name = arg.symbol("SYMBOL");
const object = arg.any("OBJECT");
const target = arg.any("FUNCTION");

export const introspection: readonly Definition[] = [
  defpredicate(
    "fboundp",
    [arg.cells, name],
    "Return t if SYMBOL has a function or a macro.",
    (lisp, each) => lisp.cell(each).definition !== undefined,
  ),
  defun(
    "symbol-function",
    [arg.cells, name],
    "Return the function of SYMBOL, without following aliases.",
    (lisp, each) => {
      const { definition } = lisp.cell(each);
      if (definition === undefined) throw new LispError("void-function", [each]);
      return definition;
    },
  ),
  defun(
    "indirect-function",
    [arg.cells, object],
    "Return the definition at the end of OBJECT's chain of aliases.",
    (lisp, value) => {
      const definition = lisp.indirectFunction(value);
      if (definition === undefined) throw new LispError("void-function", [value]);
      return definition;
    },
  ),
  defpredicate("functionp", [arg.cells, object], "Return t if `funcall' can call OBJECT.", isFunction),
  defpredicate("subrp", [object], "Return t if OBJECT is a built-in function or special form.", isSubr),
  defpredicate(
    "compiled-function-p",
    [object],
    "Return t if OBJECT is a closure over lexical variables.",
    (value) => value instanceof LispObject && value.typeName === "compiled-function",
  ),
  defpredicate(
    "special-operator-p",
    [arg.cells, object],
    "Return t if OBJECT is a special form, or names one.",
    (lisp, value) => !(value instanceof Cons) && lisp.describeFunction(value)?.kind === "special form",
  ),
  defalias("special-form-p", "special-operator-p"),
  defun(
    "function-min-args",
    [arg.cells, target],
    "Return the fewest arguments that FUNCTION takes.",
    (lisp, value) => describe(lisp, value).minArgs,
  ),
  defun(
    "function-max-args",
    [arg.cells, target],
    "Return the most arguments that FUNCTION takes, or nil for any number.",
    (lisp, value) => maxArgs(describe(lisp, value)),
  ),
  subrFunction(
    "subr-name",
    "Return the name of the builtin SUBR, as a string.",
    ({ builtinName = "" }) => new LispString(builtinName),
  ),
  subrFunction(
    "subr-min-args",
    "Return the fewest arguments that the builtin SUBR takes.",
    ({ minArgs }) => minArgs,
  ),
  subrFunction(
    "subr-max-args",
    "Return the most arguments that the builtin SUBR takes, or nil for any number.",
    maxArgs,
  ),
  subrFunction(
    "subr-arity",
    "Return (MIN . MAX) for the builtin SUBR. MAX may be `many', or `unevalled' for a special form.",
    (description) => {
      const isSpecial = description.kind === "special form";
      return new Cons(
        description.minArgs,
        isSpecial ? symbol("unevalled") : (maxArgs(description) ?? symbol("many")),
      );
    },
  ),
  defun(
    "documentation",
    [arg.cells, target, arg.any("RAW").optional],
    "Return the docstring of FUNCTION, or nil.",
    documentation,
  ),
];
