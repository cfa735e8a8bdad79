import {
  arrayToList,
  LispError,
  type LispObject,
  LispString,
  type ObjectSyntax,
  outOfRange,
  symbol,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { type TextBuffer, type Workspace, workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
import { findBuffer, inBuffer, isBuffer, liveBuffer, query, question, region } from "./arguments.js";

const designator = arg.any("BUFFER-OR-NAME");
const inhibitsHooks = arg.boolean("INHIBIT-BUFFER-HOOKS").optional;

/** How a type that cannot be read is printed. */
export function unreadable<T extends LispObject>(
  name: string,
  is: (value: Value) => value is T,
  display: (object: T) => string,
): ObjectSyntax<T> {
  return {
    name: `#<${name}>`,
    is,
    display,
    print: () => undefined,
    read() {
      throw new LispError("invalid-read-syntax", ["#"]);
    },
  };
}

export const bufferSyntax = unreadable("buffer", isBuffer, ({ isLive, name }) =>
  isLive ? `#<buffer ${name}>` : "#<killed buffer>",
);

export function create(all: Workspace, name: string, isHookless = false): TextBuffer {
  if (name === "") throw failure("Empty string for buffer name is not allowed");
  const buffer = all.create(name);
  buffer.hasHooks = !isHookless;
  return buffer;
}

function kill(lisp: Lisp, all: Workspace, target: Value = null): boolean {
  const buffer = target === null ? all.current : findBuffer(all, target);
  if (buffer === undefined) throw failure(`No buffer named ${target}`);
  if (!buffer.isLive) return false;
  const restore = all.saveCurrent();
  try {
    all.current = buffer;
    if (buffer.hasHooks) {
      if (!lisp.call("run-hook-with-args-until-failure", symbol("kill-buffer-query-functions"))) return false;
      lisp.call("run-hooks", symbol("kill-buffer-hook"));
    }
  } finally {
    restore();
  }
  if (buffer.isLive) all.kill(buffer);
  return true;
}

function modifiedSetter(name: string): Definition {
  return defun(
    name,
    [workspace, arg.any("FLAG")],
    "Say whether the current buffer counts as changed.",
    ({ current }, flag) => {
      current.isModified = flag !== null;
      return name.startsWith("restore") ? flag : null;
    },
  );
}

export const buffers: readonly Definition[] = [
  defvar("kill-buffer-hook", null, "A hook that runs in a buffer before it is killed."),
  defvar(
    "kill-buffer-query-functions",
    null,
    "Functions to call in a buffer before it is killed. A nil from one spares it.",
  ),
  defun(
    "set-buffer",
    [workspace, designator],
    "Make BUFFER-OR-NAME the current buffer, and return it.",
    (all, target) => {
      all.current = liveBuffer(all, target);
      return all.current;
    },
  ),
  defun("buffer-list", [workspace, arg.any("FRAME").optional], "Return a list of the live buffers.", (all) =>
    arrayToList([...all.byName.values()]),
  ),
  defun(
    "get-buffer",
    [workspace, designator],
    "Return the buffer BUFFER-OR-NAME, or nil if none has that name.",
    (all, target) => findBuffer(all, target) ?? null,
  ),
  defun(
    "get-buffer-create",
    [workspace, designator, inhibitsHooks],
    "Return the buffer BUFFER-OR-NAME, made if need be.",
    (all, target, isHookless) => findBuffer(all, target) ?? create(all, String(target), isHookless),
  ),
  defun(
    "generate-new-buffer",
    [workspace, arg.text("NAME"), inhibitsHooks],
    "Return a new buffer whose name starts with NAME.",
    (all, name, isHookless) => create(all, all.unusedName(name), isHookless),
  ),
  defun(
    "generate-new-buffer-name",
    [workspace, arg.text("NAME"), arg.text("IGNORE").optional],
    "Return NAME, with a number added if a buffer has it, unless it is IGNORE.",
    (all, name, ignored) => new LispString(name === ignored ? name : all.unusedName(name)),
  ),
  defun(
    "buffer-name",
    [workspace, inBuffer],
    "Return the name of BUFFER, or nil if it has been killed.",
    (all, buffer = all.current) => (buffer.isLive ? new LispString(buffer.name) : null),
  ),
  defun(
    "buffer-file-name",
    [arg.cells, workspace, inBuffer],
    "Return the value of the variable `buffer-file-name' in BUFFER.",
    (lisp, all, buffer = all.current) => all.valueIn(buffer, lisp.cell("buffer-file-name")) ?? null,
  ),
  defvar("buffer-file-name", null, "The file that a program has noted as this buffer's."),
  defvar("buffer-read-only", null, "Non-nil makes a change to this buffer an error."),
  defpredicate(
    "kill-buffer",
    [arg.lisp, workspace, designator.optional],
    "Run the hooks for it, and kill BUFFER-OR-NAME. Return t unless it was dead already, or was spared.",
    kill,
  ),
  defun(
    "buffer-size",
    [workspace, inBuffer],
    "Return the number of characters in BUFFER, narrowed or not.",
    (all, buffer = all.current) => buffer.size,
  ),
  defpredicate(
    "buffer-modified-p",
    [workspace, inBuffer],
    "Return t if BUFFER has been changed.",
    (all, buffer = all.current) => buffer.isModified,
  ),
  modifiedSetter("set-buffer-modified-p"),
  modifiedSetter("restore-buffer-modified-p"),
  defun(
    "buffer-modified-tick",
    [workspace, inBuffer],
    "Return a number that rises with each change to the text of BUFFER, or to its properties.",
    (all, buffer = all.current) => buffer.changes + buffer.propertyChanges + 1,
  ),
  defun(
    "buffer-chars-modified-tick",
    [workspace, inBuffer],
    "Like `buffer-modified-tick', for the text alone.",
    (all, buffer = all.current) => buffer.changes + 1,
  ),
  defun(
    "barf-if-buffer-read-only",
    [workspace, arg.any("POSITION").optional],
    "Signal an error if the current buffer is read-only.",
    (all) => {
      if (all.isReadOnly(all.current)) throw new LispError("buffer-read-only", [all.current]);
      return null;
    },
  ),
  defun(
    "narrow-to-region",
    region,
    "Make only the text from START to END accessible.",
    ({ current }, first, second) => {
      const [start, end] = [Math.min(first, second), Math.max(first, second)];
      if (start < 1 || end > current.size + 1) throw outOfRange(first, second);
      current.narrow(start, end);
      return null;
    },
  ),
  query("widen", "Make all of the current buffer accessible.", (buffer) => void buffer.widen()),
  question(
    "buffer-narrowed-p",
    "Return t if only a part of the current buffer is accessible.",
    ({ min, max, size }) => max - min < size,
  ),
];
