import { reserve, spend, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvar } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import { workspace } from "../workspace.js";
import { counting, inBuffer, position, query, question, region } from "./arguments.js";

const NEWLINE = 10;
const TAB = 9;

const tabWidth = defvar("tab-width", 8, "The distance between tab stops, in columns.");

const isInLine = (code: number): boolean => code !== NEWLINE;
export const lineStart = (buffer: TextBuffer, from: number): number =>
  buffer.skip(from, buffer.min, isInLine);
export const lineEnd = (buffer: TextBuffer, from: number): number => buffer.skip(from, buffer.max, isInLine);

/** The start of the line `lines` after point's, and how many lines were missing. */
export function findLine(buffer: TextBuffer, lines: number): { start: number; missing: number } {
  let start = lines > 0 ? buffer.point : lineStart(buffer, buffer.point);
  let missing = Math.abs(lines);
  // A last line that has no newline counts too, unless point is at its end already.
  for (; missing > 0 && start !== (lines > 0 ? buffer.max : buffer.min); missing--) {
    spend(1);
    start = lines > 0 ? Math.min(lineEnd(buffer, start) + 1, buffer.max) : lineStart(buffer, start - 1);
  }
  return { start, missing };
}

export function startOfLine(buffer: TextBuffer, nth: number): number {
  return findLine(buffer, nth - 1).start;
}

export function endOfLine(buffer: TextBuffer, nth: number): number {
  const { start, missing } = nth === 1 ? { start: buffer.point, missing: 0 } : findLine(buffer, nth - 1);
  return missing > 0 ? start : lineEnd(buffer, start);
}

export function countNewlines(buffer: TextBuffer, start: number, end: number): number {
  let count = 0;
  buffer.skip(start, end, (code) => {
    if (code === NEWLINE) count++;
    return true;
  });
  return count;
}

/** Goes along point's line up to `limit`, until the column is at least `goal`. */
function walkColumns(
  buffer: TextBuffer,
  width: Value,
  limit: number,
  goal = Infinity,
): { column: number; end: number } {
  const stop = typeof width === "number" && width > 0 ? width : 8;
  let column = 0;
  const end = buffer.skip(lineStart(buffer, buffer.point), limit, (code) => {
    if (code === NEWLINE || column >= goal) return false;
    column += code === TAB ? stop - (column % stop) : code < 0x20 ? 2 : 1;
    return true;
  });
  return { column, end };
}

function indentationEnd(buffer: TextBuffer): number {
  return buffer.skip(lineStart(buffer, buffer.point), buffer.max, (code) => code === TAB || code === 0x20);
}

function indentTo(buffer: TextBuffer, from: number, to: number): number {
  reserve(Math.max(0, to - from));
  buffer.insert(" ".repeat(Math.max(0, to - from)));
  return Math.max(from, to);
}

function mover(name: string, edge: string, find: (buffer: TextBuffer, nth: number) => number): Definition {
  return counting(
    name,
    `Move point to the ${edge} of its line, or of the line COUNT - 1 after it.`,
    (buffer, nth) => {
      buffer.point = find(buffer, nth);
      return null;
    },
  );
}

export const lines: readonly Definition[] = [
  tabWidth,
  counting(
    "forward-line",
    "Move point to the start of the line COUNT after its own. Return what is left of COUNT.",
    (buffer, times) => {
      const { start, missing } = findLine(buffer, times);
      buffer.point = start;
      return times < 0 ? 0 - missing : missing;
    },
  ),
  mover("beginning-of-line", "start", startOfLine),
  mover("end-of-line", "end", endOfLine),
  counting("point-at-bol", "Return where `beginning-of-line' would go.", startOfLine),
  counting("point-at-eol", "Return where `end-of-line' would go.", endOfLine),
  defalias("line-beginning-position", "point-at-bol"),
  defalias("line-end-position", "point-at-eol"),
  question(
    "bolp",
    "Return t if point is at the start of a line.",
    (buffer) => buffer.point === buffer.min || !isInLine(buffer.codeAfter(buffer.point - 1)),
  ),
  question(
    "eolp",
    "Return t if a newline, or nothing accessible, comes after point.",
    (buffer) => buffer.point === buffer.max || !isInLine(buffer.codeAfter(buffer.point)),
  ),
  defun(
    "goto-line",
    [workspace, arg.fixnum("LINE")],
    "Move point to the start of LINE, counting from 1.",
    ({ current }, line) => {
      current.point = current.min;
      current.point = startOfLine(current, line);
      return null;
    },
  ),
  defun(
    "count-lines",
    region,
    "Return the number of lines from START to END, counting an unfinished one.",
    ({ current }, first, second) => {
      const [start, end] = current.region(first, second);
      return countNewlines(current, start, end) + Number(start < end && isInLine(current.codeAfter(end - 1)));
    },
  ),
  defun(
    "line-number",
    [workspace, position("POS").optional],
    "Return the number of the line of POS or point, counting from 1.",
    ({ current }, at) => 1 + countNewlines(current, current.min, current.clamp(at ?? current.point)),
  ),
  defalias("line-number-at-pos", "line-number"),
  defun(
    "current-column",
    [workspace, tabWidth, inBuffer],
    "Return the column of point, counting from 0.",
    (all, width, target) => {
      const buffer = all.buffer(target);
      return walkColumns(buffer, width, buffer.point).column;
    },
  ),
  defun(
    "current-indentation",
    [workspace, tabWidth, inBuffer],
    "Return the column of the first character of point's line that is not blank.",
    (all, width, target) => {
      const buffer = all.buffer(target);
      return walkColumns(buffer, width, indentationEnd(buffer)).column;
    },
  ),
  query(
    "back-to-indentation",
    "Move point to the first character of its line that is not blank.",
    (buffer) => {
      buffer.point = indentationEnd(buffer);
      return null;
    },
  ),
  defun(
    "move-to-column",
    [workspace, tabWidth, arg.natural("COLUMN"), arg.boolean("FORCE").optional, inBuffer],
    "Move point to COLUMN of its line, or as near as it can, and return the column. FORCE pads a short line with spaces.",
    (all, width, goal, isForced, target) => {
      const buffer = all.buffer(target);
      const { column, end } = walkColumns(buffer, width, buffer.max, goal);
      buffer.point = end;
      return isForced ? indentTo(buffer, column, goal) : column;
    },
  ),
  defun(
    "indent-to",
    [workspace, tabWidth, arg.fixnum("COLUMN"), arg.natural("MINIMUM").optional, inBuffer],
    "Insert spaces up to COLUMN, and at least MINIMUM of them. Return the column.",
    (all, width, goal, least = 0, target) => {
      const buffer = all.buffer(target);
      const { column } = walkColumns(buffer, width, buffer.point);
      return indentTo(buffer, column, Math.max(goal, column + least));
    },
  ),
];
