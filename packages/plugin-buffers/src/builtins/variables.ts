import { arrayToList, Cons, LispError } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, defpredicate, defun } from "@xelisp/interpreter";
import { form } from "@xelisp/interpreter/library";
import { workspace } from "../workspace.js";
import { inBuffer, query } from "./arguments.js";

const variable = [arg.lisp, workspace, arg.symbol("VARIABLE")] as const;

export const variables: readonly Definition[] = [
  defun(
    "make-local-variable",
    variable,
    "Give VARIABLE a value of its own in the current buffer, and return it.",
    (lisp, all, name) => {
      const cell = lisp.cell(name);
      all.localize(cell);
      if (!all.current.locals.has(cell)) all.current.locals.set(cell, { value: cell.peek() });
      return name;
    },
  ),
  defun(
    "make-variable-buffer-local",
    variable,
    "Have VARIABLE get a value of its own in any buffer that sets it, and return it.",
    (lisp, all, name) => {
      const cell = lisp.cell(name);
      all.makeAutomatic(cell);
      cell.defaultValue ??= null;
      return name;
    },
  ),
  defun(
    "kill-local-variable",
    variable,
    "Let the current buffer see the default value of VARIABLE again, and return it.",
    (lisp, all, name) => {
      all.current.locals.delete(lisp.cell(name));
      return name;
    },
  ),
  defun(
    "kill-all-local-variables",
    [arg.lisp, workspace],
    "Let the current buffer see all default values again, except where `permanent-local' is a property.",
    (_lisp, { current }) => {
      for (const cell of current.locals.keys())
        if (!cell.getProperty("permanent-local")) current.locals.delete(cell);
      return null;
    },
  ),
  defmacro(
    "setq-local",
    [arg.symbol("VARIABLE"), arg.any("VALUE")],
    "Set VARIABLE to VALUE in the current buffer only.",
    (name, value) => form("set", form("make-local-variable", form("quote", name)), value),
  ),
  defpredicate(
    "local-variable-p",
    [...variable, inBuffer, arg.boolean("AFTER-SET").optional],
    "Return t if VARIABLE has a value of its own in BUFFER, or with AFTER-SET would have if it were set.",
    (lisp, all, name, target, afterSet = false) =>
      all.buffer(target).locals.has(lisp.cell(name)) || (afterSet && all.automatic.has(lisp.cell(name))),
  ),
  defun(
    "buffer-local-value",
    [...variable, arg.any("BUFFER")],
    "Return the value that VARIABLE has in BUFFER.",
    (lisp, all, name, target) => {
      const value = all.valueIn(all.buffer(target), lisp.cell(name));
      if (value === undefined) throw new LispError("void-variable", [name]);
      return value;
    },
  ),
  defalias("symbol-value-in-buffer", "buffer-local-value"),
  query(
    "buffer-local-variables",
    "Return an alist of BUFFER's own variables. One that is void there stands alone.",
    ({ locals }) =>
      arrayToList(
        Array.from(locals, ([{ symbol }, { value }]) =>
          value === undefined ? symbol : new Cons(symbol, value),
        ),
      ),
  ),
];
