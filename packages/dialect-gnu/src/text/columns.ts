import { t } from "@xelisp/data";
import { arg, type Definition, defineState, defun, type Lisp } from "@xelisp/interpreter";
import {
  indentation,
  indentationEnd,
  lineStart,
  type TextBuffer,
  walkColumns,
  workspace,
} from "@xelisp/plugin-buffers/model";
import { isRawUnit } from "../strings/characters.js";
import { charWidth } from "../strings/width.js";
import { query } from "./arguments.js";
import { insertTimes } from "./editing.js";

const [TAB, NEWLINE, SPACE] = [9, 10, 32];

class Columns {
  /** Unlike in a string, every raw byte is shown in octal. */
  private readonly widthOf = (code: number): number => (isRawUnit(code) ? 4 : charWidth(this.lisp, code));

  constructor(private readonly lisp: Lisp) {}

  walk(buffer: TextBuffer, limit: number, goal?: number): { column: number; end: number } {
    return walkColumns(buffer, charWidth(this.lisp, TAB), this.widthOf, limit, goal);
  }

  indent(buffer: TextBuffer, goal: number, least = 0): number {
    const { column } = this.walk(buffer, buffer.point);
    const target = Math.max(goal, column + least);
    const stop = this.lisp.cell("indent-tabs-mode").get() === null ? undefined : charWidth(this.lisp, TAB);
    if (target > column) buffer.insert(indentation(column, target, stop), buffer.point, { inherits: true });
    return target;
  }
}

const columns = defineState((lisp) => new Columns(lisp));

export const columnFunctions: readonly Definition[] = [
  defun(
    "current-column",
    [workspace, columns],
    "Return the column of point, counting from 0.",
    ({ current }, ruler) => ruler.walk(current, current.point).column,
  ),
  defun(
    "current-indentation",
    [workspace, columns],
    "Return the column of the first character of point's line that is not blank.",
    ({ current }, ruler) => ruler.walk(current, indentationEnd(current)).column,
  ),
  query(
    "back-to-indentation",
    "Move point to the first character of its line whose syntax is not whitespace.",
    (buffer) => {
      const isBlank = (code: number): boolean => code !== NEWLINE && buffer.syntax(code) === " ";
      buffer.point = buffer.skip(lineStart(buffer, buffer.point), buffer.max, isBlank);
      return null;
    },
  ),
  defun(
    "indent-to",
    [workspace, columns, arg.fixnum("COLUMN"), arg.fixnum("MINIMUM").optional],
    "Insert tabs and spaces up to COLUMN, and at least MINIMUM columns of them. Return the column.",
    ({ current }, ruler, goal, least) => ruler.indent(current, goal, least),
  ),
  defun(
    "move-to-column",
    [workspace, columns, arg.natural("COLUMN"), arg.any("FORCE").optional],
    "Move point to COLUMN of its line, or as near as it can, and return the column.\nFORCE splits a tab that is in the way, and if it is t, pads a short line.",
    ({ current }, ruler, goal, force) => {
      const { column, end } = ruler.walk(current, current.max, goal);
      current.point = end;
      if (force === t && column < goal) return ruler.indent(current, goal);
      if (!force || column <= goal || current.codeAfter(end - 1) !== TAB) return column;
      current.point = end - 1;
      insertTimes(current, SPACE, goal - ruler.walk(current, current.point).column, true);
      const { point } = current;
      current.delete(point, point + 1);
      ruler.indent(current, column);
      current.point = point;
      return goal;
    },
  ),
];
