import { LispString, reserve, type Value } from "@xelisp/data";
import { downcaseCode } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defun, matching } from "@xelisp/interpreter";
import {
  compareStretches,
  offsetFromPoint,
  stretchOf,
  type TextBuffer,
  twoStretches,
  workspace,
} from "@xelisp/plugin-buffers/model";
import { character } from "../strings/characters.js";
import { count, liveBuffer, position, query, region, toPosition } from "./arguments.js";
import { asTaken, charAfter, storable } from "./bytes.js";

const optionalRegion = [position("START").optional, position("END").optional] as const;

function inserter(name: string, doc: string, options: Parameters<TextBuffer["insert"]>[2]): Definition {
  return defun(name, [workspace, arg.any("ARGS").rest], doc, ({ current }, items) => {
    for (const item of items) current.insert(storable(current, item), current.point, options);
    return null;
  });
}

export function insertTimes(buffer: TextBuffer, char: number, times: number, inherits = false): null {
  reserve(Math.max(0, times));
  buffer.insert(String(storable(buffer, char)).repeat(Math.max(0, times)), buffer.point, { inherits });
  return null;
}

function copier(name: string, doc: string, part: "extract" | "substring"): Definition {
  return defun(name, [workspace, arg.any("BUFFER"), ...optionalRegion], doc, (all, source, start, end) => {
    const text = liveBuffer(all, source)[part](start, end);
    all.current.insert(storable(all.current, typeof text === "string" ? new LispString(text) : text));
    return null;
  });
}

function deleter(name: string, doc: string, direction: number): Definition {
  return defun(
    name,
    [workspace, arg.fixnum("N"), arg.boolean("KILLFLAG").optional, arg.lisp],
    `${doc}\nWith KILLFLAG, put them in \`kill-ring'.`,
    ({ current }, times, kills, lisp) => {
      if (kills) lisp.call("kill-region", current.point, current.point + direction * times);
      else current.delete(current.point, offsetFromPoint(current, direction * times));
      return null;
    },
  );
}

function charAt(buffer: TextBuffer, at: number): Value {
  return at >= buffer.min && at < buffer.max ? charAfter(buffer, at) : null;
}

export const editing: readonly Definition[] = [
  inserter("insert", "Insert ARGS, which are strings and characters, before point.", undefined),
  inserter(
    "insert-and-inherit",
    "Like `insert', but the text gets the sticky properties of its neighbours.",
    { inherits: true },
  ),
  inserter("insert-before-markers", "Like `insert', but all markers at point end up after the text.", {
    beforeMarkers: true,
  }),
  inserter(
    "insert-before-markers-and-inherit",
    "Like `insert-before-markers' and `insert-and-inherit' at once.",
    { beforeMarkers: true, inherits: true },
  ),
  defun(
    "insert-char",
    [workspace, character("CHARACTER"), count, arg.boolean("INHERIT").optional],
    "Insert CHARACTER, N times. With INHERIT, the text gets the sticky properties of its neighbours.",
    ({ current }, char, times = 1, inherits) => insertTimes(current, char, times, inherits),
  ),
  defun(
    "newline",
    [workspace, count, arg.any("INTERACTIVE").optional],
    "Insert N newlines.",
    ({ current }, times = 1) => insertTimes(current, 10, times, true),
  ),
  copier("insert-buffer-substring", "Insert the text of BUFFER from START to END.", "extract"),
  copier(
    "insert-buffer-substring-no-properties",
    "Like `insert-buffer-substring', without the properties.",
    "substring",
  ),
  defun(
    "buffer-substring",
    region,
    "Return the text from START to END, with its properties.",
    ({ current }, start, end) => asTaken(current, current.extract(start, end)),
  ),
  defun(
    "buffer-substring-no-properties",
    region,
    "Return the text from START to END, without properties.",
    ({ current }, start, end) => asTaken(current, new LispString(current.substring(start, end))),
  ),
  query("buffer-string", "Return the accessible text of the current buffer, with its properties.", (buffer) =>
    asTaken(buffer, buffer.extract()),
  ),
  defun(
    "compare-buffer-substrings",
    [workspace, matching, ...twoStretches(toPosition)],
    "Compare two stretches of text, obeying `case-fold-search'. Return 0 if they are the same, and otherwise one more\nthan the length that they share, negative if the first is less.",
    (all, { foldsCase }, buffer1, start1, end1, buffer2, start2, end2) =>
      compareStretches(
        stretchOf(buffer1 === null ? all.current : liveBuffer(all, buffer1), start1, end1),
        stretchOf(buffer2 === null ? all.current : liveBuffer(all, buffer2), start2, end2),
        foldsCase ? downcaseCode : undefined,
      ),
  ),
  defun(
    "char-after",
    [workspace, position("POS").optional],
    "Return the character after POS or point, or nil if there is none.",
    ({ current }, at) => charAt(current, at ?? current.point),
  ),
  defun(
    "char-before",
    [workspace, position("POS").optional],
    "Return the character before POS or point, or nil if there is none.",
    ({ current }, at) => charAt(current, (at ?? current.point) - 1),
  ),
  query(
    "following-char",
    "Return the character after point, or 0 at the end.",
    (buffer) => charAt(buffer, buffer.point) ?? 0,
  ),
  query(
    "preceding-char",
    "Return the character before point, or 0 at the start.",
    (buffer) => charAt(buffer, buffer.point - 1) ?? 0,
  ),
  defun("delete-region", region, "Delete the text from START to END.", ({ current }, start, end) => {
    current.delete(start, end);
    return null;
  }),
  defun(
    "delete-and-extract-region",
    region,
    "Delete the text from START to END, and return it.",
    ({ current }, start, end) => {
      const text = current.extract(start, end);
      current.delete(start, end);
      return asTaken(current, text);
    },
  ),
  defun(
    "internal--replace-text",
    [...region, arg.string("TEXT")],
    "Put TEXT for that from START to END. Point and the markers at its end stay there, and those within go to its start.",
    ({ current }, first, second, text) => {
      current.rewrite(...current.region(first, second), storable(current, text), "start");
      return null;
    },
  ),
  deleter("delete-char", "Delete N characters after point, or before it if N is negative.", 1),
  deleter("delete-backward-char", "Delete N characters before point.", -1),
  defalias("delete-forward-char", "delete-char"),
  defalias("backward-delete-char", "delete-backward-char"),
  query("erase-buffer", "Delete all the text of the current buffer, narrowed or not.", (buffer) => {
    buffer.widen();
    buffer.delete(buffer.min, buffer.max);
    return null;
  }),
  defun(
    "subst-char-in-region",
    [...region, character("FROMCHAR"), character("TOCHAR"), arg.any("NOUNDO").optional],
    "Put TOCHAR for each FROMCHAR from START to END.",
    ({ current }, first, second, from, to) => {
      const [start, end] = current.region(first, second);
      const [before, ...rest] = current.substring(start, end).split(String(storable(current, from)));
      const changed = ["", ...rest].join(String(storable(current, to)));
      current.overwrite(start + new LispString(before).length, end, changed);
      return null;
    },
  ),
];
