import {
  arrayToList,
  LispError,
  LispString,
  LispSymbol,
  outOfRange,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defmacro, defpredicate, defscope, defun, defvar } from "@xelisp/interpreter";
import { form } from "@xelisp/interpreter/library";
import { TextBuffer } from "../buffer.js";
import { type Workspace, workspace } from "../workspace.js";
import { body, inBuffer, query, question, region } from "./arguments.js";

const designator = arg.any("BUFFER-OR-NAME");

function saveExcursion(all: Workspace): () => void {
  const restoreCurrent = all.saveCurrent();
  const buffer = all.current;
  const positions = buffer.follow([buffer.point, buffer.mark.position ?? -1]);
  return () => {
    restoreCurrent();
    const [point, mark] = positions();
    buffer.point = buffer.clamp(point);
    if (mark > 0 || buffer.mark.buffer !== undefined) buffer.mark.moveTo(mark < 0 ? undefined : buffer, mark);
  };
}

function saveRestriction({ current: buffer }: Workspace): () => void {
  if (buffer.min === 1 && buffer.max === buffer.size + 1) return () => buffer.widen();
  const ends = [buffer.anchors.at(buffer.min, false), buffer.anchors.at(buffer.max, true)];
  return () => {
    const [start, end] = ends.map((anchor) => buffer.anchors.positionOf(anchor));
    if (buffer.isLive) buffer.narrow(start, end);
  };
}

function withTempBuffer(forms: Value[]): Value {
  const buffer = new LispSymbol("buffer");
  const create = form("generate-new-buffer", new LispString(" *temp*"));
  const use = form("with-current-buffer", buffer, ...forms);
  return form("let", form(form(buffer, create)), form("with-disposable-buffer", buffer, use));
}

export const bufferFunctions: readonly Definition[] = [
  defvar(
    "buffer-read-only",
    null,
    "Non-nil makes a change to this buffer an error. Each buffer has its own value.",
  ),
  defvar(
    "buffer-file-name",
    null,
    "The file that a program has noted as this buffer's. Each buffer has its own value.",
  ),
  defvar("inhibit-read-only", null, "Non-nil allows changes to buffers that are read-only."),
  defpredicate(
    "bufferp",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a buffer.",
    (value) => value instanceof TextBuffer,
  ),
  defpredicate(
    "buffer-live-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a buffer that has not been killed.",
    (value) => value instanceof TextBuffer && value.isLive,
  ),
  defun(
    "current-buffer",
    [workspace],
    "Return the buffer that editing functions work on.",
    (all) => all.current,
  ),
  defun(
    "set-buffer",
    [workspace, designator],
    "Make BUFFER-OR-NAME the current buffer, and return it.",
    (all, target) => {
      if (target === null) throw wrongType("bufferp", target);
      all.current = all.buffer(target);
      return all.current;
    },
  ),
  defun("buffer-list", [workspace], "Return a list of the live buffers.", (all) =>
    arrayToList([...all.byName.values()]),
  ),
  defun(
    "get-buffer",
    [workspace, designator],
    "Return the buffer BUFFER-OR-NAME, or nil if none has that name.",
    (all, target) => all.find(target) ?? null,
  ),
  defun(
    "get-buffer-create",
    [workspace, designator],
    "Return the buffer BUFFER-OR-NAME, made if need be.",
    (all, target) => all.find(target) ?? all.create(String(target)),
  ),
  defun(
    "generate-new-buffer-name",
    [workspace, arg.text("NAME")],
    "Return NAME, with a number added if a buffer has it.",
    (all, name) => new LispString(all.unusedName(name)),
  ),
  defun(
    "generate-new-buffer",
    [workspace, arg.text("NAME")],
    "Return a new buffer whose name starts with NAME.",
    (all, name) => all.create(all.unusedName(name)),
  ),
  defun(
    "buffer-name",
    [workspace, inBuffer],
    "Return the name of BUFFER, or nil if it has been killed.",
    (all, target) => {
      const buffer = target instanceof TextBuffer ? target : all.buffer(target);
      return buffer.isLive ? new LispString(buffer.name) : null;
    },
  ),
  defun(
    "rename-buffer",
    [workspace, arg.text("NEWNAME"), arg.boolean("UNIQUE").optional],
    "Call the current buffer NEWNAME, and return that. If it is taken, add a number with UNIQUE, or else signal an error.",
    (all, name, isUnique) => {
      const buffer = all.current;
      if (!isUnique && (all.byName.get(name) ?? buffer) !== buffer)
        throw new LispError("invalid-argument", ["Buffer name is in use", name]);
      all.rename(buffer, name);
      return new LispString(buffer.name);
    },
  ),
  defpredicate(
    "kill-buffer",
    [workspace, inBuffer],
    "Kill BUFFER. Return t unless it was dead already.",
    (all, target) => {
      if (target instanceof TextBuffer && !target.isLive) return false;
      all.kill(all.buffer(target));
      return true;
    },
  ),
  query("buffer-size", "Return the number of characters in BUFFER, narrowed or not.", ({ size }) => size),
  question("buffer-modified-p", "Return t if BUFFER has been changed.", ({ isModified }) => isModified),
  defun(
    "set-buffer-modified-p",
    [workspace, arg.boolean("FLAG"), inBuffer],
    "Say whether BUFFER counts as changed, and return nil.",
    (all, flag, target) => {
      all.buffer(target).isModified = flag;
      return null;
    },
  ),
  query("buffer-disable-undo", "Return nil. No buffer keeps an undo list.", () => null),
  defun(
    "narrow-to-region",
    [...region, inBuffer],
    "Make only the text from START to END accessible.",
    (all, first, second, target) => {
      const buffer = all.buffer(target);
      const [start, end] = [Math.min(first, second), Math.max(first, second)];
      if (start < 1 || end > buffer.size + 1) throw outOfRange(buffer, first, second);
      buffer.narrow(start, end);
      return null;
    },
  ),
  query("widen", "Make all of BUFFER accessible.", (buffer) => {
    buffer.widen();
    return null;
  }),
  defun(
    "eval-region",
    [arg.lisp, ...region],
    "Evaluate the text from START to END, and return nil.",
    (lisp, { current }, start, end) => {
      lisp.evaluateSource(current.substring(start, end), current.name);
      return null;
    },
  ),
  defun(
    "eval-buffer",
    [arg.lisp, workspace, inBuffer],
    "Evaluate the text of BUFFER, and return nil.",
    (lisp, all, target) => {
      lisp.evaluateSource(all.buffer(target).substring(), all.buffer(target).name);
      return null;
    },
  ),
  defscope("save-current-buffer", [workspace], "Evaluate BODY, then go back to the current buffer.", (all) =>
    all.saveCurrent(),
  ),
  defscope(
    "save-excursion",
    [workspace],
    "Evaluate BODY, then go back to the current buffer and to its point and mark.",
    saveExcursion,
  ),
  defscope(
    "save-restriction",
    [workspace],
    "Evaluate BODY, then narrow the current buffer as it is now.",
    saveRestriction,
  ),
  defmacro(
    "with-current-buffer",
    [arg.any("BUFFER"), body],
    "Evaluate BODY with BUFFER as the current buffer.",
    (buffer, forms) => form("save-current-buffer", form("set-buffer", buffer), ...forms),
  ),
  defscope(
    "with-disposable-buffer",
    [workspace, designator],
    "Evaluate BODY, and then kill the buffer, even if a limit has run out.",
    (all, target) => {
      const buffer = all.buffer(target);
      return () => {
        if (buffer.isLive) all.kill(buffer);
      };
    },
  ),
  defmacro("with-temp-buffer", [body], "Evaluate BODY in a new buffer, and then kill that.", withTempBuffer),
  // As in XEmacs, the body of `with-output-to-string' can then edit what it has printed.
  defun(
    "make-string-output-stream",
    [workspace],
    "Return a new buffer to print to, which is in no list of buffers.",
    (all) => all.unlisted(" *string-output*"),
  ),
  query("get-output-stream-string", "Return the text of BUFFER, and empty it.", (buffer) => {
    const text = buffer.substring();
    buffer.delete(buffer.min, buffer.max);
    return new LispString(text);
  }),
  defmacro(
    "with-string-as-buffer-contents",
    [arg.any("STR"), body],
    "Evaluate BODY in a new buffer that holds STR, and return its text.",
    (text, forms) => form("with-temp-buffer", form("insert", text), ...forms, form("buffer-string")),
  ),
];
