import { t } from "@xelisp/data";
import { arg, type Definition, defineState, defun, type Lisp, reference } from "@xelisp/interpreter";
import { lineStart, type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { query } from "./arguments.js";
import { insertTimes } from "./editing.js";

const [TAB, NEWLINE, SPACE] = [9, 10, 32];
const MAX_TAB_WIDTH = 1000;

class Columns {
  constructor(private readonly lisp: Lisp) {}

  private get tabWidth(): number {
    const width = this.lisp.cell("tab-width").get();
    return typeof width === "number" && width > 0 && width <= MAX_TAB_WIDTH ? width : 8;
  }

  /** Goes along point's line up to `limit`, until the column is at least `goal`. */
  walk(buffer: TextBuffer, limit: number, goal = Infinity): { column: number; end: number } {
    const stop = this.tabWidth;
    let column = 0;
    const end = buffer.skip(lineStart(buffer, buffer.point), limit, (code) => {
      if (code === NEWLINE || column >= goal) return false;
      column += code === TAB ? stop - (column % stop) : this.width(code);
      return true;
    });
    return { column, end };
  }

  indent(buffer: TextBuffer, goal: number, least = 0): number {
    const stop = this.tabWidth;
    let { column } = this.walk(buffer, buffer.point);
    const target = Math.max(goal, column + least);
    const tabs =
      this.lisp.cell("indent-tabs-mode").get() === null
        ? 0
        : Math.floor(target / stop) - Math.floor(column / stop);
    if (tabs > 0) column = target - (target % stop);
    insertTimes(buffer, TAB, tabs, true);
    insertTimes(buffer, SPACE, target - column, true);
    return target;
  }

  /** A control character is shown as ^X, and a raw byte in octal. */
  private width(code: number): number {
    if (code < 0x7f) return code < SPACE ? 2 : 1;
    if (code < 0xa0 || (code >= 0xd800 && code < 0xe000)) return code === 0x7f ? 2 : 4;
    return Number(this.lisp.call(reference("char-width"), code));
  }
}

const columns = defineState((lisp) => new Columns(lisp));

function indentationEnd(buffer: TextBuffer): number {
  return buffer.skip(lineStart(buffer, buffer.point), buffer.max, (code) => code === TAB || code === SPACE);
}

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
    "Move point to the first character of its line that is not blank.",
    (buffer) => {
      buffer.point = indentationEnd(buffer);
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
