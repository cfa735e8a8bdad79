import { arrayToList, Cons, isSymbol, LispError, LispString, symbol, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defpredicate,
  defun,
  defvar,
  form,
  type Lisp,
  type SymbolCell,
} from "@xelisp/interpreter";
import { quote } from "@xelisp/interpreter/library";
import { type Workspace, workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
import { bufferType, inBuffer } from "./arguments.js";

const text = (value: string) => () => new LispString(value);

const perBuffer = [
  defvar("major-mode", symbol("fundamental-mode"), "The symbol of this buffer's major mode."),
  defvar("mode-name", text("Fundamental"), "The name of this buffer's major mode, for people."),
  defvar("enable-multibyte-characters", t, "Nil in a buffer that holds bytes. See `set-buffer-multibyte'."),
  defvar("buffer-undo-list", null, "Programs may set this. No buffer records its changes here."),
  defvar(
    "buffer-invisibility-spec",
    t,
    "The values of the `invisible' property that hide text, or t for all.",
  ),
  defvar("mark-active", null, "Non-nil while this buffer's region is active."),
  defvar("mark-ring", null, "This buffer's earlier marks, the latest first."),
  defvar("fill-column", 70, "The column beyond which filling breaks lines."),
  defvar("fill-prefix", null, "The text that filling starts each line with, or nil."),
  defvar("left-margin", 0, "The column at which lines start."),
  defvar("indent-tabs-mode", t, "Non-nil lets indentation use tabs."),
  defvar(
    "syntax-propertize-function",
    null,
    "The function that sets `syntax-table' properties between two positions.",
  ),
];

export const AUTOMATIC: readonly string[] = perBuffer.map(({ name }) => name);

/** These stay when a buffer gets another major mode. */
const PERMANENT =
  /^(buffer-(read-only|file-name|file-coding-system|undo-list)|default-directory|enable-multibyte-characters|mark-(active|ring))$/;

/** An alias has the local values of the variable that it names. */
function cellOf(lisp: Lisp, name: Parameters<Lisp["cell"]>[0]): SymbolCell {
  let cell = lisp.cell(name);
  while (cell.base !== undefined) cell = cell.base;
  return cell;
}

function killAll(lisp: Lisp, all: Workspace, killsPermanent = false): null {
  lisp.call("run-hooks", symbol("change-major-mode-hook"));
  const { current } = all;
  for (const cell of current.locals.keys()) {
    const isKept =
      PERMANENT.test(cell.symbol?.name ?? "") || (!killsPermanent && cell.getProperty("permanent-local"));
    if (!isKept) current.locals.delete(cell);
  }
  current.syntaxTable = all.conventions.standardSyntax;
  return null;
}

function setqLocal(items: Value[]): Value {
  if (items.length % 2 !== 0) throw failure("PAIRS must have an even number of variable/value members");
  const sets = items.flatMap((name, index) => {
    if (index % 2 === 1) return [];
    if (!isSymbol(name)) throw failure("Attempting to set a non-symbol", name);
    return [form("set", form("make-local-variable", quote(name)), items[index + 1])];
  });
  return sets.length === 1 ? sets[0] : arrayToList([symbol("progn"), ...sets]);
}

const variable = [arg.cells, workspace, arg.symbol("VARIABLE")] as const;
/** These make a variable special, which compiled code must notice. */
const localized = [arg.lisp, workspace, arg.symbol("VARIABLE")] as const;

export const variables: readonly Definition[] = [
  ...perBuffer,
  defvar("change-major-mode-hook", null, "A hook that `kill-all-local-variables' runs first."),
  defun(
    "make-local-variable",
    localized,
    "Give VARIABLE a value of its own in the current buffer, and return it.",
    (lisp, all, name) => {
      const cell = cellOf(lisp, name);
      const value = cell.peek();
      // This one tells how the running file binds, whatever the buffer.
      if (name !== symbol("lexical-binding")) all.localize(cell);
      if (!all.current.locals.has(cell)) all.current.locals.set(cell, { value });
      return name;
    },
  ),
  defun(
    "make-variable-buffer-local",
    localized,
    "Have VARIABLE get a value of its own in any buffer that sets it, and return it.",
    (lisp, all, name) => {
      const cell = cellOf(lisp, name);
      all.makeAutomatic(cell);
      if (cell.defaultValue === undefined) cell.defaultValue = null;
      return name;
    },
  ),
  defun(
    "kill-local-variable",
    variable,
    "Let the current buffer see the default value of VARIABLE again, and return it.",
    (lisp, { current }, name) => {
      current.locals.delete(cellOf(lisp, name));
      return name;
    },
  ),
  defun(
    "kill-all-local-variables",
    [arg.lisp, workspace, arg.boolean("KILL-PERMANENT").optional],
    "Give the current buffer the standard syntax table, and the default values but where `permanent-local' is a property.",
    killAll,
  ),
  defpredicate(
    "local-variable-p",
    [...variable, inBuffer],
    "Return t if VARIABLE has a value of its own in BUFFER.",
    (lisp, all, name, buffer = all.current) => buffer.locals.has(cellOf(lisp, name)),
  ),
  defpredicate(
    "local-variable-if-set-p",
    [...variable, inBuffer],
    "Return t if VARIABLE has a value of its own in BUFFER, or would have if it were set there.",
    (lisp, all, name, buffer = all.current) =>
      buffer.locals.has(cellOf(lisp, name)) || all.automatic.has(cellOf(lisp, name)),
  ),
  defun(
    "buffer-local-value",
    [...localized, bufferType("BUFFER")],
    "Return the value that VARIABLE has in BUFFER.",
    (lisp, all, name, buffer) => {
      const value = all.valueIn(buffer, cellOf(lisp, name));
      if (value === undefined) throw new LispError("void-variable", [name]);
      return value;
    },
  ),
  defpredicate(
    "buffer-local-boundp",
    [...localized, bufferType("BUFFER")],
    "Return t if VARIABLE has a value in BUFFER, its own or the default.",
    (lisp, all, name, buffer) => all.valueIn(buffer, cellOf(lisp, name)) !== undefined,
  ),
  defun(
    "buffer-local-variables",
    [workspace, inBuffer],
    "Return an alist of BUFFER's own variables. One that is void there stands alone.",
    (all, buffer = all.current) =>
      arrayToList(
        Array.from(buffer.locals, ([{ symbol: name }, { value }]) =>
          value === undefined ? name : new Cons(name, value),
        ),
      ),
  ),
  defmacro(
    "setq-local",
    [arg.any("PAIRS").rest],
    "Like `setq', for values of the current buffer's own.",
    setqLocal,
  ),
  defmacro(
    "defvar-local",
    [arg.symbol("VAR"), arg.any("VAL").optional, arg.any("DOCSTRING").optional],
    "Like `defvar', for a variable that gets a value of its own in any buffer that sets it.",
    (name, value = null, doc = null) =>
      form("progn", form("defvar", name, value, doc), form("make-variable-buffer-local", quote(name))),
  ),
];
