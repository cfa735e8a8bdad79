import { Char, LispError } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defscope, defun, defvar } from "@xelisp/interpreter";
import { SyntaxTable } from "../syntax-table.js";
import { workspace } from "../workspace.js";
import { inBuffer, query } from "./arguments.js";

const CLASSES = " .w_()'\"$\\/<>@!|";

const table = arg.checked("syntax-table-p", (value) => value instanceof SyntaxTable)("SYNTAX-TABLE");

export const syntaxTables: readonly Definition[] = [
  defvar(
    "emacs-lisp-mode-syntax-table",
    (lisp) => lisp.state(workspace).lispSyntax,
    "The syntax table of Lisp source, which the first buffer has.",
  ),
  defpredicate(
    "syntax-table-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a syntax table.",
    (value) => value instanceof SyntaxTable,
  ),
  query("syntax-table", "Return the syntax table of BUFFER.", ({ syntaxTable }) => syntaxTable),
  defun(
    "standard-syntax-table",
    [workspace],
    "Return the syntax table that new buffers have.",
    (all) => all.standardSyntax,
  ),
  defun(
    "copy-syntax-table",
    [workspace, table.optional],
    "Return a copy of SYNTAX-TABLE, or of the standard one.",
    (all, source = all.standardSyntax) => source.copy(),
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
    (all, char, chosen = all.current.syntaxTable) => Char.of(chosen.classOf(char.code).charCodeAt(0)),
  ),
  defun(
    "modify-syntax-entry",
    [workspace, arg.char("CHARACTER"), arg.text("SPEC"), table.optional],
    "Give CHARACTER the class that the first character of SPEC names. The rest of SPEC is for an editor.",
    (all, { code }, spec, chosen = all.current.syntaxTable) => {
      const name = spec.charAt(0).replace("-", " ");
      if (name === "" || !CLASSES.includes(name))
        throw new LispError("invalid-argument", ["Invalid syntax designator", spec]);
      chosen.set(code, name === "@" ? all.standardSyntax.classOf(code) : name);
      return null;
    },
  ),
];
