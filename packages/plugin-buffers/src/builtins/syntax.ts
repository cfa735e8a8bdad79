import { Char, LispError } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defscope, defun, defvar } from "@xelisp/interpreter";
import { Class, parseEntry } from "../syntax/entries.js";
import { type SyntaxSource, SyntaxTable } from "../syntax/table.js";
import { workspace } from "../workspace.js";
import { inBuffer, query } from "./arguments.js";

/** XEmacs has digits of their own for the second style of comment. */
const STYLE_B: Readonly<Record<string, string>> = { 5: "1", 6: "2b", 7: "3b", 8: "4" };

/** A dialect that has tables of its own has functions of its own for them too. */
function asTable(source: SyntaxSource): SyntaxTable {
  if (source instanceof SyntaxTable) return source;
  throw new LispError("error", ["The buffer's syntax table is another dialect's"]);
}

const table = arg.checked("syntax-table-p", (value) => value instanceof SyntaxTable)("SYNTAX-TABLE");

export const syntaxTables: readonly Definition[] = [
  defvar(
    "emacs-lisp-mode-syntax-table",
    (lisp) => asTable(lisp.state(workspace).conventions.lispSyntax),
    "The syntax table of Lisp source, which the first buffer has.",
  ),
  defpredicate(
    "syntax-table-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a syntax table.",
    (value) => value instanceof SyntaxTable,
  ),
  query("syntax-table", "Return the syntax table of BUFFER.", ({ syntaxTable }) => asTable(syntaxTable)),
  defun("standard-syntax-table", [workspace], "Return the syntax table that new buffers have.", (all) =>
    asTable(all.conventions.standardSyntax),
  ),
  defun(
    "copy-syntax-table",
    [workspace, table.optional],
    "Return a copy of SYNTAX-TABLE, or of the standard one.",
    (all, source = asTable(all.conventions.standardSyntax)) => source.copy(),
  ),
  defalias("make-syntax-table", "copy-syntax-table"),
  defun(
    "set-syntax-table",
    [workspace, table, inBuffer],
    "Give BUFFER the table SYNTAX-TABLE, and return that.",
    (all, chosen, target) => {
      all.buffer(target).syntaxTable = chosen;
      return chosen;
    },
  ),
  defscope(
    "with-syntax-table",
    [workspace, table],
    "Evaluate BODY with SYNTAX-TABLE as the current buffer's.",
    ({ current }, chosen) => {
      const { syntaxTable } = current;
      current.syntaxTable = chosen;
      return () => Object.assign(current, { syntaxTable });
    },
  ),
  defun(
    "char-syntax",
    [workspace, arg.char("CHARACTER"), table.optional],
    "Return the character that names the class of CHARACTER.",
    (all, char, chosen) => Char.of((chosen ?? all.current.syntaxTable).classOf(char.code).charCodeAt(0)),
  ),
  defun(
    "modify-syntax-entry",
    [workspace, arg.char("CHARACTER"), arg.text("SPEC"), table.optional],
    "Give CHARACTER the class that the first character of SPEC names. Flags for comments follow its second.",
    (all, { code }, spec, chosen = asTable(all.current.syntaxTable)) => {
      const entry = parseEntry(spec.replace(/(?<=..)[5-8]/gs, (digit) => STYLE_B[digit]));
      if (entry === undefined) throw new LispError("invalid-argument", ["Invalid syntax designator", spec]);
      chosen.set(code, entry === Class.inherit ? all.conventions.standardSyntax.entryOf(code) : entry);
      return null;
    },
  ),
];
