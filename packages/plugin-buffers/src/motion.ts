// The positions that point moves to, by characters, lines and columns.

import { LispError, reserve, spend } from "@xelisp/data";
import type { TextBuffer } from "./buffer.js";

const TAB = 9;
export const NEWLINE = 10;
const SPACE = 32;

/** Signals for a position that is not accessible. */
export function offsetFromPoint(buffer: TextBuffer, offset: number): number {
  const target = buffer.point + offset;
  if (target === buffer.clamp(target)) return target;
  throw edgeError(offset);
}

function edgeError(offset: number): LispError {
  return new LispError(offset < 0 ? "beginning-of-buffer" : "end-of-buffer");
}

export function forwardChar(buffer: TextBuffer, times: number): undefined {
  const target = buffer.point + times;
  buffer.point = buffer.clamp(target);
  if (buffer.point !== target) throw edgeError(times);
}

/** Where skipping must stop. A limit on the wrong side of point allows none. */
export function skipLimit(buffer: TextBuffer, direction: "forward" | "backward", limit?: number): number {
  const { point, min, max } = buffer;
  return direction === "forward"
    ? Math.max(point, Math.min(limit ?? max, max))
    : Math.min(point, Math.max(limit ?? min, min));
}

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

/** An unfinished line counts too. */
export function countLines(buffer: TextBuffer, start: number, end: number): number {
  return countNewlines(buffer, start, end) + Number(start < end && isInLine(buffer.codeAfter(end - 1)));
}

/** The end of the spaces and tabs that start point's line. */
export function indentationEnd(buffer: TextBuffer): number {
  return buffer.skip(lineStart(buffer, buffer.point), buffer.max, (code) => code === TAB || code === SPACE);
}

/** Goes along point's line up to `limit`, until the column is at least `goal`. */
export function walkColumns(
  buffer: TextBuffer,
  tabWidth: number,
  widthOf: (code: number) => number,
  limit: number,
  goal = Infinity,
): { column: number; end: number } {
  let column = 0;
  const end = buffer.skip(lineStart(buffer, buffer.point), limit, (code) => {
    if (code === NEWLINE || column >= goal) return false;
    if (code === TAB) column += tabWidth - (column % tabWidth);
    else column += code >= SPACE && code < 0x7f ? 1 : widthOf(code);
    return true;
  });
  return { column, end };
}

/** The blanks that lead from one column to a later one. Without a `tabWidth` they are all spaces. */
export function indentation(from: number, to: number, tabWidth?: number): string {
  reserve(to - from);
  if (tabWidth === undefined) return " ".repeat(to - from);
  const tabs = Math.floor(to / tabWidth) - Math.floor(from / tabWidth);
  return "\t".repeat(tabs) + " ".repeat(tabs > 0 ? to % tabWidth : to - from);
}
