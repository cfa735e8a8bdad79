import { Char, isCharCode, LispString, reserve, type Value, wrongType } from "@xelisp/data";
import { upcaseCode } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defun, matching, reference } from "@xelisp/interpreter";
import { TextBuffer } from "../buffer.js";
import { offsetFromPoint } from "../motion.js";
import { compareStretches, stretchOf, twoStretches } from "../stretch.js";
import { workspace } from "../workspace.js";
import { count, counting, inBuffer, position, query, region, toPosition } from "./arguments.js";

const texts = arg.converted((value) => {
  if (value instanceof LispString || value instanceof Char) return value.toString();
  if (isCharCode(value)) return String.fromCodePoint(value);
  throw wrongType("char-or-string-p", value);
})("ARGS").rest;

const optionalRegion = [position("START").optional, position("END").optional] as const;

function inserter(name: string, doc: string, beforeMarkers: boolean): Definition {
  const options = { beforeMarkers };
  return defun(name, [workspace, texts], doc, ({ current }, parts) => {
    for (const text of parts) current.insert(text, current.point, options);
    return null;
  });
}

function insertTimes(buffer: TextBuffer, text: string, times: number): null {
  reserve(Math.max(0, times));
  buffer.insert(text.repeat(Math.max(0, times)));
  return null;
}

function deleteChars(buffer: TextBuffer, times: number): undefined {
  buffer.delete(buffer.point, offsetFromPoint(buffer, times));
}

function caseChanger(name: string, converter: string): Definition {
  return defun(
    name,
    [arg.lisp, ...region, inBuffer],
    `Change the text from START to END as \`${converter}' would.`,
    (lisp, all, first, second, target) => {
      const buffer = all.buffer(target);
      const [start, end] = buffer.region(first, second);
      const changed = new LispString(
        String(lisp.call(reference(converter), new LispString(buffer.substring(start, end)))),
      );
      if (changed.length === end - start) buffer.overwrite(start, end, changed.text);
      else buffer.replace(start, end, changed.text);
      return null;
    },
  );
}

function charAt(buffer: TextBuffer, at: number): Value {
  return at >= buffer.min && at < buffer.max ? Char.of(buffer.codeAfter(at)) : null;
}

export const editing: readonly Definition[] = [
  inserter("insert", "Insert ARGS, which are strings and characters, before point.", false),
  inserter("insert-before-markers", "Like `insert', but all markers at point end up after the text.", true),
  defun(
    "insert-string",
    [workspace, arg.text("STRING"), inBuffer],
    "Insert STRING before point in BUFFER.",
    (all, text, target) => insertTimes(all.buffer(target), text, 1),
  ),
  defun(
    "insert-char",
    [workspace, arg.char("CHARACTER"), count, arg.any("IGNORED").optional, inBuffer],
    "Insert CHARACTER, COUNT times.",
    (all, char, times = 1, _ignored, target) => insertTimes(all.buffer(target), String(char), times),
  ),
  counting("newline", "Insert COUNT newlines.", (buffer, times) => insertTimes(buffer, "\n", times)),
  defun(
    "insert-buffer-substring",
    [workspace, arg.any("BUFFER"), ...optionalRegion],
    "Insert the text of BUFFER from START to END.",
    (all, source, start, end) => insertTimes(all.current, all.buffer(source).substring(start, end), 1),
  ),
  defun(
    "buffer-substring",
    [workspace, ...optionalRegion, inBuffer],
    "Return the text from START to END, by default all that is accessible.",
    (all, start, end, target) => new LispString(all.buffer(target).substring(start, end)),
  ),
  defalias("buffer-substring-no-properties", "buffer-substring"),
  defun(
    "buffer-string",
    [workspace, inBuffer, position("OLD-END").optional, arg.any("OLD-BUFFER").optional],
    "Return the accessible text of BUFFER. Given positions, as it once was, it is like `buffer-substring'.",
    (all, first = null, end, target) =>
      new LispString(
        first instanceof TextBuffer || first instanceof LispString
          ? all.buffer(first).substring()
          : all.buffer(target).substring(first === null ? undefined : toPosition(first), end),
      ),
  ),
  defun(
    "compare-buffer-substrings",
    [workspace, matching, ...twoStretches(toPosition)],
    "Compare two stretches of text, obeying `case-fold-search'. Return 0 if they are the same, and otherwise what\n`compare-strings' would.",
    (all, { foldsCase }, buffer1, start1, end1, buffer2, start2, end2) =>
      compareStretches(
        stretchOf(all.buffer(buffer1), start1, end1),
        stretchOf(all.buffer(buffer2), start2, end2),
        foldsCase ? upcaseCode : undefined,
      ),
  ),
  query("delete-horizontal-space", "Delete the spaces and tabs around point.", (buffer) => {
    const [start, end] = [buffer.min, buffer.max].map((limit) =>
      buffer.skip(buffer.point, limit, (code) => code === 9 || code === 32),
    );
    buffer.delete(start, end);
    return null;
  }),
  defun(
    "char-after",
    [workspace, position("POS").optional, inBuffer],
    "Return the character after POS or point, or nil if there is none.",
    (all, at, target) => {
      const buffer = all.buffer(target);
      return charAt(buffer, at ?? buffer.point);
    },
  ),
  defun(
    "char-before",
    [workspace, position("POS").optional, inBuffer],
    "Return the character before POS or point, or nil if there is none.",
    (all, at, target) => {
      const buffer = all.buffer(target);
      return charAt(buffer, (at ?? buffer.point) - 1);
    },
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
  defun(
    "delete-region",
    [...region, inBuffer],
    "Delete the text from START to END.",
    (all, start, end, target) => {
      all.buffer(target).delete(start, end);
      return null;
    },
  ),
  defun(
    "delete-and-extract-region",
    region,
    "Delete the text from START to END, and return it.",
    ({ current }, start, end) => {
      const text = current.substring(start, end);
      current.delete(start, end);
      return new LispString(text);
    },
  ),
  counting(
    "delete-char",
    "Delete COUNT characters after point, or before it if COUNT is negative.",
    deleteChars,
  ),
  counting("delete-backward-char", "Delete COUNT characters before point.", (buffer, times) =>
    deleteChars(buffer, -times),
  ),
  defalias("backward-delete-char", "delete-backward-char"),
  query("erase-buffer", "Delete all the text of BUFFER, narrowed or not.", (buffer) => {
    buffer.widen();
    buffer.delete(buffer.min, buffer.max);
    return null;
  }),
  defun(
    "subst-char-in-region",
    [...region, arg.char("FROMCHAR"), arg.char("TOCHAR"), arg.any("NOUNDO").optional],
    "Put TOCHAR for each FROMCHAR from START to END.",
    ({ current }, first, second, from, to) => {
      const [start, end] = current.region(first, second);
      current.overwrite(start, end, current.substring(start, end).split(String(from)).join(String(to)));
      return null;
    },
  ),
  caseChanger("upcase-region", "upcase"),
  caseChanger("downcase-region", "downcase"),
  caseChanger("capitalize-region", "capitalize"),
];
