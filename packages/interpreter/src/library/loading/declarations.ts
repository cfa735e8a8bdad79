import { plistGet } from "@xelisp/alists";
import { Cons, list, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, defun } from "../../plugin/index.js";
import { bodyForms, form, formOf, progn, quote } from "../forms.js";

const custom = [arg.symbol("SYMBOL"), arg.any("VALUE"), arg.any("DOC"), arg.any("ARGS").rest] as const;
const when = arg.any("WHEN").optional;
const doc = arg.any("DOCSTRING").optional;

function recorder(name: string, what: string, property: string): Definition {
  return defmacro(
    name,
    custom,
    `Record DOC as the documentation of the ${what} SYMBOL, and return SYMBOL. The rest is for an editor.`,
    (subject, _value, text) =>
      form("progn", form("put", quote(subject), form("quote", property), text), quote(subject)),
  );
}

function obsolescence(name: string, what: string, property: string): Definition {
  return defun(
    name,
    [arg.lisp, arg.symbol("OLD"), arg.any("NEW"), when],
    `Record that the ${what} OLD gave way to NEW in the version WHEN, and return OLD.`,
    (lisp, old, successor, version = null) => {
      lisp.cell(old).setProperty(property, new Cons(successor, version));
      return old;
    },
  );
}

function obsoleteAlias(name: string, what: string, alias: string, mark: string): Definition {
  return defun(
    name,
    [arg.lisp, arg.symbol("OLD"), arg.symbol("NEW"), when, doc],
    `Make OLD another name for the ${what} NEW, and call \`${mark}'.`,
    (lisp, old, successor, version = null, text = null) => {
      lisp.call(alias, old, successor, text);
      return lisp.call(mark, old, successor, version);
    },
  );
}

function whenVoid(definer: string, test: string): Definition {
  return defmacro(
    `${definer}-when-void`,
    [arg.symbol("NAME"), bodyForms],
    `Like \`${definer}', unless NAME is \`${test}' already.`,
    (name, rest) => form("unless", form(test, quote(name)), formOf([definer, name, ...rest])),
  );
}

function conditional(test: string, what: string): Definition {
  return defmacro(
    `if-${test}`,
    [arg.any("NAME"), arg.any("THEN"), arg.any("ELSE").rest],
    `Like \`if', for whether the ${what} NAME is defined.`,
    (name, then, rest) => formOf(["if", form(test, name), then, ...rest]),
  );
}

function defcustom(name: Value, value: Value, text: Value, options: Value[]): Value {
  const [set, initialize] = [":set", ":initialize"].map((key) => plistGet(options, symbol(key)));
  const declare = form("defvar", name, value, text);
  const record = form("put", quote(name), form("quote", "standard-value"), quote(list(value)));
  const setUp =
    set && !initialize ? [form("funcall", set, quote(name), form("default-value", quote(name)))] : [];
  return formOf(["progn", declare, record, ...setUp, quote(name)]);
}

/** What libraries say at top level for an editor or a byte compiler. */
export const declarations: readonly Definition[] = [
  defmacro(
    "defcustom",
    custom,
    "Like `defvar'. A :set function among ARGS is then called with SYMBOL and its value, unless there is an :initialize.",
    defcustom,
  ),
  recorder("defgroup", "group of options", "group-documentation"),
  recorder("defface", "face", "face-documentation"),
  defmacro("eval-when-compile", [bodyForms], "Like `progn', since files are never compiled ahead.", progn),
  defmacro("eval-and-compile", [bodyForms], "Like `progn', since files are never compiled ahead.", progn),
  obsolescence("make-obsolete", "function", "byte-obsolete-info"),
  obsolescence("make-obsolete-variable", "variable", "byte-obsolete-variable"),
  obsoleteAlias("define-obsolete-function-alias", "function", "defalias", "make-obsolete"),
  obsoleteAlias("define-obsolete-variable-alias", "variable", "defvaralias", "make-obsolete-variable"),
  obsolescence("make-compatible", "function", "byte-compatible-info"),
  obsolescence("make-compatible-variable", "variable", "byte-compatible-variable"),
  obsoleteAlias("define-compatible-function-alias", "function", "defalias", "make-compatible"),
  obsoleteAlias("define-compatible-variable-alias", "variable", "defvaralias", "make-compatible-variable"),
  whenVoid("defun", "fboundp"),
  whenVoid("defvar", "boundp"),
  conditional("fboundp", "function"),
  conditional("boundp", "variable"),
  defmacro(
    "def-edebug-spec",
    [arg.symbol("SYMBOL"), arg.any("SPEC")],
    "Record SPEC as how a debugger would step through the macro SYMBOL.",
    (name, spec) => form("put", quote(name), form("quote", "edebug-form-spec"), quote(spec)),
  ),
  defalias("purecopy", "identity"),
  defun("interactive-p", [], "Return nil, since no function is called by an editor's user.", () => null),
  defun(
    "garbage-collect",
    [],
    "Return nil. JavaScript collects garbage when it sees fit, and gives no figures.",
    () => null,
  ),
];
