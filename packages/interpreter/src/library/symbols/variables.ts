import { Cons, isSymbol, LispError, LispString, list, listToArray, type Value } from "@xelisp/data";
import { member } from "@xelisp/sets";
import { arg, type Definition, defmacro, defpredicate, defun, reference } from "../../plugin/index.js";
import { byEqual } from "../arguments.js";
import { form, formOf, pairs, progn, quote } from "../forms.js";

const variable = [arg.lisp, arg.symbol("SYMBOL")] as const;

export const variables: readonly Definition[] = [
  defun("symbol-value", variable, "Return the dynamic value of SYMBOL.", (lisp, name) =>
    lisp.cell(name).get(),
  ),
  defpredicate(
    "boundp",
    variable,
    "Return t if SYMBOL has a dynamic value.",
    (lisp, name) => lisp.cell(name).peek() !== undefined,
  ),
  defun(
    "set",
    [...variable, arg.any("NEWVAL")],
    "Set the dynamic value of SYMBOL, and return NEWVAL.",
    (lisp, name, value) => {
      lisp.cell(name).set(value);
      return value;
    },
  ),
  defun("makunbound", variable, "Leave SYMBOL without a value, and return it.", (lisp, name) => {
    lisp.cell(name).set(undefined);
    return name;
  }),
  defmacro(
    "bound-and-true-p",
    [arg.symbol("VAR")],
    "Return the value of VAR, or nil if it is void.",
    (name) => form("and", form("boundp", quote(name)), name),
  ),
  defpredicate(
    "special-variable-p",
    variable,
    "Return t if SYMBOL is always bound dynamically.",
    (lisp, name) => lisp.cell(name).special,
  ),
  defpredicate(
    "user-variable-p",
    variable,
    "Return t if SYMBOL is meant for users to set: its docstring starts with *, or `defcustom' made it.",
    (lisp, name) => {
      const cell = lisp.cell(name);
      const doc = cell.getProperty("variable-documentation");
      return (
        (doc instanceof LispString && doc.text.startsWith("*")) || Boolean(cell.getProperty("standard-value"))
      );
    },
  ),
  defpredicate(
    "default-boundp",
    variable,
    "Return t if SYMBOL has a value where no buffer gives it one of its own.",
    (lisp, name) => lisp.cell(name).defaultValue !== undefined,
  ),
  defun(
    "default-value",
    variable,
    "Return the value that SYMBOL has where no buffer gives it one of its own.",
    (lisp, name) => {
      const value = lisp.cell(name).defaultValue;
      if (value === undefined) throw new LispError("void-variable", [name]);
      return value;
    },
  ),
  defun(
    "set-default",
    [...variable, arg.any("VALUE")],
    "Set the `default-value' of SYMBOL, and return VALUE.",
    (lisp, name, value) => {
      lisp.cell(name).defaultValue = value;
      return value;
    },
  ),
  defmacro("setq-default", [arg.any("PAIRS").rest], "Like `setq', for default values.", (items) =>
    progn(pairs("setq-default", items).map(([name, value]) => formOf(["set-default", quote(name), value]))),
  ),
  defun(
    "defvaralias",
    [arg.lisp, arg.symbol("VARIABLE"), arg.symbol("ALIASED"), arg.any("DOCSTRING").optional],
    "Make VARIABLE another name for the variable ALIASED. With nil, it is a variable of its own again.",
    (lisp, name, base, doc) => {
      lisp.cell(name).aliasTo(base === null ? undefined : lisp.cell(base));
      if (doc) lisp.cell(name).setProperty("variable-documentation", doc);
      return null;
    },
  ),
  defun(
    "variable-alias",
    [arg.cells, arg.symbol("VARIABLE"), arg.any("FOLLOW-PAST-LISP-MAGIC").optional],
    "Return the variable of which VARIABLE is another name, or nil.",
    (lisp, name) => lisp.cell(name).base?.symbol ?? null,
  ),
  defun(
    "indirect-variable",
    [arg.cells, arg.any("OBJECT"), arg.any("FOLLOW-PAST-LISP-MAGIC").optional],
    "Return the variable at the end of OBJECT's chain of aliases, or OBJECT itself if it is no symbol.",
    (lisp, object) => {
      if (!isSymbol(object)) return object;
      let cell = lisp.cell(object);
      while (cell.base !== undefined) cell = cell.base;
      return cell.symbol;
    },
  ),
  defun(
    "add-to-list",
    [
      arg.lisp,
      arg.symbol("LIST-VAR"),
      arg.any("ELEMENT"),
      arg.boolean("APPEND").optional,
      arg.test("COMPARE-FN").optional,
    ],
    "Add ELEMENT to the list in the variable LIST-VAR, unless it is there by COMPARE-FN or `equal'.\nIt goes in front, or with APPEND at the end. Return the list.",
    (lisp, name, item, atEnd, test = byEqual.test) => {
      const cell = lisp.cell(name);
      const items: Value = cell.get();
      if (member(listToArray(items), item, { test }) !== null) return items;
      cell.set(atEnd ? lisp.call(reference("append"), items, list(item)) : new Cons(item, items));
      return cell.get();
    },
  ),
];
