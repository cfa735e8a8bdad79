import { outOfRange } from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvar } from "@xelisp/interpreter";
import {
  countLines,
  countNewlines,
  endOfLine,
  plainMotion,
  startOfLine,
  workspace,
} from "@xelisp/plugin-buffers/model";
import { counting, position, query, question, region, toPosition } from "./arguments.js";

export const motion: readonly Definition[] = [
  defvar("inhibit-field-text-motion", null, "Programs may bind this. Motion never stops at fields."),
  defvar("inhibit-point-motion-hooks", null, "Programs may bind this. Motion runs no hooks."),
  ...plainMotion({ query, question, counting }),
  defun(
    "goto-char",
    [workspace, arg.any("POSITION")],
    "Move point as near to POSITION as it can go, and return POSITION.",
    ({ current }, to) => {
      current.point = current.clamp(toPosition(to));
      return to;
    },
  ),
  counting("line-beginning-position", "Return where `beginning-of-line' would go.", startOfLine),
  counting("line-end-position", "Return where `end-of-line' would go.", endOfLine),
  defalias("pos-bol", "line-beginning-position"),
  defalias("pos-eol", "line-end-position"),
  defalias("point-at-bol", "line-beginning-position"),
  defalias("point-at-eol", "line-end-position"),
  defalias("move-beginning-of-line", "beginning-of-line"),
  defalias("move-end-of-line", "end-of-line"),
  defun(
    "count-lines",
    [...region, arg.any("IGNORE-INVISIBLE-LINES").optional],
    "Return the number of lines from START to END, counting an unfinished one.",
    ({ current }, first, second) => {
      const [start, end] = [Math.min(first, second), Math.max(first, second)];
      if (start < 1 || end > current.size + 1) throw outOfRange(first, second);
      return countLines(current, start, end);
    },
  ),
  defun(
    "line-number-at-pos",
    [workspace, position("POSITION").optional, arg.boolean("ABSOLUTE").optional],
    "Return the number of the line of POSITION or point, counting from 1. ABSOLUTE disregards narrowing.",
    ({ current }, at = current.point, isAbsolute) => {
      if (at < 1 || at > current.size + 1) throw outOfRange(at, 1, current.size + 1);
      return (
        1 +
        (isAbsolute ? countNewlines(current, 1, at) : countNewlines(current, current.min, current.clamp(at)))
      );
    },
  ),
];
