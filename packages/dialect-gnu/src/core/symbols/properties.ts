import {
  Cons,
  LispString,
  LispSymbol,
  type List,
  list,
  spend,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defmacro, defun, defvar, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { quoted, textOf } from "../forms.js";

/** A new property goes at the end of the list. */
export function put(lisp: Lisp, name: LispSymbol | null, property: Value, value: Value): Value {
  const cell = lisp.cell(name);
  const properties: List = cell.properties;
  if (properties === null || cell.getProperty(property) !== undefined) cell.setProperty(property, value);
  else {
    let last = properties;
    for (; last.cdr instanceof Cons; last = last.cdr) spend(1);
    last.cdr = list(property, value);
    cell.properties = properties;
  }
  return value;
}

/** A property of a function's name, or of the one that it is an alias for. */
export function functionGet(lisp: Lisp, start: Value, property: Value, autoload: Value = null): Value {
  // This signals for a cycle of aliases, so the walk below ends.
  lisp.indirectFunction(start);
  for (let name = start; name instanceof LispSymbol; spend(1)) {
    const cell = lisp.cell(name);
    const value = cell.getProperty(property);
    if (value) return value;
    const definition = cell.definition ?? null;
    const isLoaded =
      autoload !== null &&
      isCallTo(definition, "autoload") &&
      lisp.call("autoload-do-load", definition, name, autoload) !== definition;
    if (!isLoaded) name = definition;
  }
  return null;
}

function gensym(lisp: Lisp, prefix: Value = null): Value {
  const counter = lisp.cell("gensym-counter");
  const count = counter.get();
  if (typeof count !== "number") throw wrongType("number-or-marker-p", count);
  counter.set(count + 1);
  return lisp.call("make-symbol", new LispString(`${prefix === null ? "g" : textOf(lisp, prefix)}${count}`));
}

const name = arg.symbol("SYMBOL");
const entry = [arg.cells, name, arg.any("PROPNAME"), arg.any("VALUE")] as const;

export const properties: readonly Definition[] = [
  defun(
    "get",
    [arg.cells, name, arg.any("PROPNAME")],
    "Return the property PROPNAME of SYMBOL, or nil.",
    (lisp, holder, property) => lisp.cell(holder).getProperty(property) ?? null,
  ),
  defun("put", entry, "Make VALUE the property PROPNAME of SYMBOL, and return VALUE.", put),
  defun("function-put", entry, "Like `put', for a property of the function that SYMBOL names.", put),
  defun("define-symbol-prop", entry, "Like `put', for a property that defines something.", put),
  defun(
    "function-get",
    [arg.lisp, arg.any("F"), arg.any("PROP"), arg.any("AUTOLOAD").optional],
    "Return the property PROP of the function's name F, or of what it is an alias for.\nWith AUTOLOAD, load an autoloaded function to find out; if that is `macro', only a macro.",
    functionGet,
  ),
  defmacro(
    "def-edebug-spec",
    [name, arg.any("SPEC")],
    "Record SPEC as how a debugger would step through the macro SYMBOL.",
    (macro, spec) => form("put", quoted(macro), quoted("edebug-form-spec"), quoted(spec)),
  ),
  defun(
    "def-edebug-elem-spec",
    [arg.cells, arg.symbol("NAME"), arg.cons("SPEC")],
    "Record SPEC as what NAME stands for in a debugger's specifications.",
    (lisp, element, spec) => put(lisp, element, symbol("edebug-elem-spec"), spec),
  ),
  defvar("gensym-counter", 0, "The number in the name of the next symbol that `gensym' makes."),
  defun(
    "gensym",
    [arg.cells, arg.any("PREFIX").optional],
    'Return a new symbol that is not interned. Its name is PREFIX, by default "g", and a number.',
    gensym,
  ),
];
