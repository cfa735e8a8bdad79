import { Cons, outOfRange, symbol, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defpredicate,
  defscope,
  defun,
  defvar,
  form,
} from "@xelisp/interpreter";
import { CLASS_MASK, Class, DESIGNATORS, workspace } from "@xelisp/plugin-buffers/model";
import { character, toCharacter } from "../../strings/characters.js";
import { position, query } from "../arguments.js";
import { charAfter } from "../bytes.js";
import { Carrier, propertyOf } from "../properties/carrier.js";
import { childOf, entryIn, isSyntaxTable, rawEntry, syntaxes, tableOf } from "./tables.js";

const table = arg.checked("syntax-table-p", isSyntaxTable)("TABLE");

const range = arg.converted((value: Value): number[] =>
  (value instanceof Cons ? [value.car, value.cdr] : [value, value]).map(toCharacter),
);

export const entries: readonly Definition[] = [
  defvar(
    "emacs-lisp-mode-syntax-table",
    (lisp) => lisp.state(syntaxes).emacsLisp.table,
    "The syntax table of Emacs Lisp source.",
  ),
  defvar(
    "lisp-data-mode-syntax-table",
    (lisp) => lisp.state(syntaxes).emacsLisp.table.copy(),
    "The syntax table of Lisp data.",
  ),
  defpredicate("syntax-table-p", [arg.any("OBJECT")], "Return t if OBJECT is a syntax table.", isSyntaxTable),
  query("syntax-table", "Return the syntax table of the current buffer.", ({ syntaxTable }) =>
    tableOf(syntaxTable),
  ),
  defun(
    "standard-syntax-table",
    [syntaxes],
    "Return the syntax table that new buffers have.",
    ({ standard }) => standard.table,
  ),
  defun(
    "make-syntax-table",
    [syntaxes, table.optional],
    "Return a new syntax table that inherits from TABLE, or from the standard one.",
    ({ standard }, parent = standard.table) => childOf(parent),
  ),
  defun(
    "copy-syntax-table",
    [syntaxes, table.optional],
    "Return a copy of TABLE, or of the standard one.",
    ({ standard }, source = standard.table) =>
      Object.assign(source.copy(), { parent: source.parent ?? standard.table, defaultValue: null }),
  ),
  defun(
    "set-syntax-table",
    [workspace, syntaxes, table],
    "Give the current buffer the syntax table TABLE, and return that.",
    ({ current }, known, chosen) => {
      current.syntaxTable = known.sourceOf(chosen);
      return chosen;
    },
  ),
  defscope(
    "internal--with-syntax-table",
    [workspace, syntaxes, table],
    "Evaluate BODY with TABLE as the current buffer's.",
    ({ current }, known, chosen) => {
      const { syntaxTable } = current;
      current.syntaxTable = known.sourceOf(chosen);
      return () => Object.assign(current, { syntaxTable });
    },
  ),
  defmacro(
    "with-syntax-table",
    [arg.any("TABLE"), arg.any("BODY").rest],
    "Evaluate BODY with TABLE as the current buffer's syntax table.",
    (chosen, forms) => form("internal--with-syntax-table", chosen, ...forms),
  ),
  defun(
    "modify-syntax-entry",
    [workspace, range("CHAR"), arg.text("NEWENTRY"), table.optional],
    "Give CHAR, or a range (FIRST . LAST), the syntax NEWENTRY: a class, a matching character, and flags.",
    ({ current }, [first, last], descriptor, chosen = tableOf(current.syntaxTable)) => {
      chosen.setRange(first, last, rawEntry(descriptor));
      return null;
    },
  ),
  defun(
    "char-syntax",
    [workspace, character("CHARACTER")],
    "Return the character that names the class of CHARACTER.",
    ({ current }, char) => current.syntax(char).charCodeAt(0),
  ),
  defun(
    "matching-paren",
    [workspace, character("CHARACTER")],
    "Return the parenthesis that matches CHARACTER, or nil if it is none.",
    ({ current }, char) => {
      const raw = tableOf(current.syntaxTable).get(char);
      const kind = entryIn(raw) & CLASS_MASK;
      return raw instanceof Cons && (kind === Class.open || kind === Class.close) ? raw.cdr : null;
    },
  ),
  defun(
    "string-to-syntax",
    [arg.text("STRING")],
    "Return what a syntax table holds for the descriptor STRING.",
    rawEntry,
  ),
  defun(
    "syntax-class-to-char",
    [arg.fixnum("SYNTAX")],
    "Return the character that names the class with the number SYNTAX.",
    (kind) => {
      if (kind < 0 || kind >= DESIGNATORS.length) throw outOfRange(DESIGNATORS.length - 1, kind);
      return DESIGNATORS.charCodeAt(kind);
    },
  ),
  defun(
    "syntax-class",
    [arg.list("SYNTAX")],
    "Return the number of the class in SYNTAX, which is as a table holds it.",
    (raw) => (raw === null ? null : entryIn(raw) & 0xffff),
  ),
  defun(
    "syntax-after",
    [arg.cells, workspace, position("POS")],
    "Return the syntax of the character after POS, as a table holds it, or nil if there is none.",
    (lisp, { current }, at) => {
      if (at < current.min || at >= current.max) return null;
      const own =
        lisp.cell("parse-sexp-lookup-properties").get() &&
        propertyOf(lisp, new Carrier(current).at(at), symbol("syntax-table"));
      return own instanceof Cons
        ? own
        : (isSyntaxTable(own) ? own : tableOf(current.syntaxTable)).get(charAfter(current, at));
    },
  ),
];
