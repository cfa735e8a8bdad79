import { reserve, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvar } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import {
  countLines,
  countNewlines,
  endOfLine,
  indentation,
  indentationEnd,
  startOfLine,
  walkColumns,
} from "../motion.js";
import { workspace } from "../workspace.js";
import { counting, inBuffer, position, query, region } from "./arguments.js";

const TAB = 9;

const tabWidth = defvar("tab-width", 8, "The distance between tab stops, in columns.");

const usesTabs = defvar("indent-tabs-mode", null, "Non-nil lets indentation use tabs.");

function stopOf(width: Value): number {
  return typeof width === "number" && width > 0 ? width : 8;
}

function widthOf(code: number): number {
  return code < 0x20 ? 2 : 1;
}

function walk(
  buffer: TextBuffer,
  width: Value,
  limit: number,
  goal?: number,
): { column: number; end: number } {
  return walkColumns(buffer, stopOf(width), widthOf, limit, goal);
}

function indentTo(buffer: TextBuffer, from: number, to: number, width: Value, withTabs: Value): number {
  if (to <= from) return from;
  buffer.insert(indentation(from, to, withTabs === null ? undefined : stopOf(width)));
  return to;
}

export const lines: readonly Definition[] = [
  tabWidth,
  usesTabs,
  counting("point-at-bol", "Return where `beginning-of-line' would go.", startOfLine),
  counting("point-at-eol", "Return where `end-of-line' would go.", endOfLine),
  defalias("line-beginning-position", "point-at-bol"),
  defalias("line-end-position", "point-at-eol"),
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
    ({ current }, first, second) => countLines(current, ...current.region(first, second)),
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
      return walk(buffer, width, buffer.point).column;
    },
  ),
  defun(
    "current-indentation",
    [workspace, tabWidth, inBuffer],
    "Return the column of the first character of point's line that is not blank.",
    (all, width, target) => {
      const buffer = all.buffer(target);
      return walk(buffer, width, indentationEnd(buffer)).column;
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
    [workspace, tabWidth, usesTabs, arg.natural("COLUMN"), arg.boolean("FORCE").optional, inBuffer],
    "Move point to COLUMN of its line, or as near as it can, and return the column.\nFORCE indents a short line, and puts spaces for a tab that is in the way.",
    (all, width, withTabs, goal, isForced, target) => {
      const buffer = all.buffer(target);
      const { column, end } = walk(buffer, width, buffer.max, goal);
      buffer.point = end;
      if (!isForced) return column;
      if (column <= goal || buffer.codeAfter(end - 1) !== TAB)
        return indentTo(buffer, column, goal, width, withTabs);
      const spaces = column - walk(buffer, width, end - 1).column;
      reserve(spaces);
      buffer.replace(end - 1, end, " ".repeat(spaces));
      buffer.point -= column - goal;
      return goal;
    },
  ),
  defun(
    "indent-to",
    [workspace, tabWidth, usesTabs, arg.fixnum("COLUMN"), arg.natural("MINIMUM").optional, inBuffer],
    "Insert spaces up to COLUMN, and at least MINIMUM of them. Return the column.\nWith `indent-tabs-mode', tabs stand for as many as they can.",
    (all, width, withTabs, goal, least = 0, target) => {
      const buffer = all.buffer(target);
      const { column } = walk(buffer, width, buffer.point);
      return indentTo(buffer, column, Math.max(goal, column + least), width, withTabs);
    },
  ),
];
