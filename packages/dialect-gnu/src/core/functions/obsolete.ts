import { list, symbol } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, form } from "@xelisp/interpreter";
import { put } from "../symbols/properties.js";

const names = [arg.cells, arg.symbol("OBSOLETE-NAME"), arg.any("CURRENT-NAME"), arg.any("WHEN")] as const;

function obsoleteAlias(what: string, alias: string, mark: string): Definition {
  return defmacro(
    `define-obsolete-${what}-alias`,
    [arg.any("OBSOLETE-NAME"), arg.any("CURRENT-NAME"), arg.any("WHEN"), arg.any("DOCSTRING").optional],
    `Make OBSOLETE-NAME another name for the ${what} CURRENT-NAME, and call \`${mark}'.`,
    (old, current, when, doc = null) =>
      form("progn", form(alias, old, current, doc), form(mark, old, current, when)),
  );
}

export const obsolete: readonly Definition[] = [
  defun(
    "make-obsolete",
    names,
    "Record that the function OBSOLETE-NAME gave way to CURRENT-NAME in the version WHEN. Return OBSOLETE-NAME.",
    (lisp, old, current, when) => {
      put(lisp, old, symbol("byte-obsolete-info"), list(current, null, when));
      return old;
    },
  ),
  defun(
    "make-obsolete-variable",
    [...names, arg.any("ACCESS-TYPE").optional],
    "Like `make-obsolete', for a variable. ACCESS-TYPE may say that only to `get' or to `set' it is obsolete.",
    (lisp, old, current, when, access = null) => {
      put(lisp, old, symbol("byte-obsolete-variable"), list(current, access, when));
      return old;
    },
  ),
  obsoleteAlias("function", "defalias", "make-obsolete"),
  obsoleteAlias("variable", "defvaralias", "make-obsolete-variable"),
  defun(
    "set-advertised-calling-convention",
    [arg.cells, arg.symbol("FUNCTION"), arg.any("SIGNATURE"), arg.any("WHEN")],
    "Record SIGNATURE as the argument list that callers of FUNCTION should keep to, and return it.",
    (lisp, name, signature) => put(lisp, name, symbol("advertised-calling-convention"), signature),
  ),
];
