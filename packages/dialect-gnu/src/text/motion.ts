import { outOfRange } from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvar } from "@xelisp/interpreter";
import {
  countNewlines,
  endOfLine,
  findLine,
  forwardChar,
  startOfLine,
  workspace,
} from "@xelisp/plugin-buffers/model";
import { counting, position, query, question, region, toPosition } from "./arguments.js";

const NEWLINE = 10;

export const motion: readonly Definition[] = [
  defvar("inhibit-field-text-motion", null, "Programs may bind this. Motion never stops at fields."),
  defvar("inhibit-point-motion-hooks", null, "Programs may bind this. Motion runs no hooks."),
  query("point", "Return the position of point. The start of a buffer is 1.", ({ point }) => point),
  query("point-min", "Return the first accessible position.", ({ min }) => min),
  query("point-max", "Return the last accessible position.", ({ max }) => max),
  question(
    "bobp",
    "Return t if point is at the first accessible position.",
    ({ point, min }) => point === min,
  ),
  question(
    "eobp",
    "Return t if point is at the last accessible position.",
    ({ point, max }) => point === max,
  ),
  question(
    "bolp",
    "Return t if point is at the start of a line.",
    (buffer) => buffer.point === buffer.min || buffer.codeAfter(buffer.point - 1) === NEWLINE,
  ),
  question(
    "eolp",
    "Return t if a newline, or nothing accessible, comes after point.",
    (buffer) => buffer.point === buffer.max || buffer.codeAfter(buffer.point) === NEWLINE,
  ),
  defun(
    "goto-char",
    [workspace, arg.any("POSITION")],
    "Move point as near to POSITION as it can go, and return POSITION.",
    ({ current }, to) => {
      current.point = current.clamp(toPosition(to));
      return to;
    },
  ),
  counting(
    "forward-char",
    "Move point N characters forward. Signal an error at the edge of the buffer.",
    forwardChar,
  ),
  counting(
    "backward-char",
    "Move point N characters back. Signal an error at the edge of the buffer.",
    (buffer, times) => forwardChar(buffer, -times),
  ),
  counting(
    "forward-line",
    "Move point to the start of the line N after its own. Return what is left of N.",
    (buffer, times) => {
      const { start, missing } = findLine(buffer, times);
      buffer.point = start;
      return times < 0 ? 0 - missing : missing;
    },
  ),
  counting(
    "beginning-of-line",
    "Move point to the start of its line, or of the line N - 1 after it.",
    (buffer, nth) => {
      buffer.point = startOfLine(buffer, nth);
      return null;
    },
  ),
  counting(
    "end-of-line",
    "Move point to the end of its line, or of the line N - 1 after it.",
    (buffer, nth) => {
      buffer.point = endOfLine(buffer, nth);
      return null;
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
      return (
        countNewlines(current, start, end) + Number(start < end && current.codeAfter(end - 1) !== NEWLINE)
      );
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
