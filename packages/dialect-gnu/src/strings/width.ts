import { addProperties, LispString, list, spend, spendBulk, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { repeated, substring } from "./building.js";
import {
  boundsOf,
  character,
  isByteChar,
  isRawUnit,
  joined,
  MAX_UNICODE,
  part,
  toCharacter,
  toLispString,
} from "./characters.js";

const FIRST_COMBINING = 0x300;
const UNUSUAL = /[^ -~]/;
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7fb]/u;
const WIDE =
  /(?!\p{Regional_Indicator})[\p{Emoji_Presentation}\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3040-\u3247\u3250-\u4dbf\u4e00-\u9fff\ua490-\ua4c6\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{18cd5}\u{1aff0}-\u{1b2fb}\u{1f200}-\u{1f320}\u{1f947}-\u{1fa6d}\u{1fb00}-\u{1fb92}\u{20000}-\u{3ffff}]/u;

/** A control character is shown as `^A` or `\200`. */
export function charWidth(lisp: Lisp, code: number): number {
  if (code === 9) {
    const width = lisp.cell("tab-width").peek();
    return typeof width === "number" && width > 0 && width <= 1000 ? width : 8;
  }
  if (code < 0x20 || code === 0x7f) return code === 10 ? 0 : 2;
  if (code < FIRST_COMBINING) return code >= 0x80 && code < 0xa0 ? 4 : 1;
  if (isRawUnit(code)) return (code & 0xff) < 0xa0 ? 4 : 1;
  if (code > MAX_UNICODE) return isByteChar(code) ? 4 : 1;
  const char = String.fromCodePoint(code);
  return WIDE.test(char) ? 2 : NO_WIDTH.test(char) ? 0 : 1;
}

export function textWidth(lisp: Lisp, text: string): number {
  spendBulk(text.length);
  if (!UNUSUAL.test(text)) return text.length;
  spend(text.length);
  let width = 0;
  for (const char of text) width += charWidth(lisp, char.codePointAt(0) ?? 0);
  return width;
}

/** How many characters from the start of `string` fit in `columns`. */
export function countFitting(lisp: Lisp, string: LispString, columns: number): number {
  let count = 0;
  for (let left = columns; count < string.length; count++) {
    spend(1);
    left -= charWidth(lisp, string.codeAt(count));
    if (left < 0) break;
  }
  return count;
}

const defaultEllipsis = defvar(
  "truncate-string-ellipsis",
  null,
  "What `truncate-string-to-width' ends a cut string with, or nil for an ellipsis character.",
);

function ellipsisOf(lisp: Lisp, given: Value = t): LispString {
  if (given instanceof LispString) return given;
  return given === null
    ? new LispString("")
    : toLispString(lisp.cell(defaultEllipsis.name).get() ?? new LispString("…"));
}

function truncate(
  lisp: Lisp,
  string: LispString,
  limit: number,
  start = 0,
  padding: Value = null,
  mark: Value = null,
  isHidden = false,
): Value {
  const pad = (count: number): string =>
    padding === null || count <= 0 ? "" : repeated(toCharacter(padding), count);
  let index = 0;
  let column = 0;
  function advanceTo(goal: number): void {
    for (; column < goal && index < string.length; spend(1))
      column += charWidth(lisp, string.codeAt(index++));
  }

  advanceTo(start);
  if (column < start) return new LispString(pad(limit));
  const [first, head] = [index, pad(column - start)];
  const ellipsis = ellipsisOf(lisp, mark);
  const [width, markWidth] = [textWidth(lisp, string.text), textWidth(lisp, ellipsis.text)];
  const isCut = limit >= column && limit < width && width > markWidth;
  const end = isCut ? limit - markWidth : limit;
  const isReached = limit >= column;
  advanceTo(end);
  if (column > end && index > first) column -= charWidth(lisp, string.codeAt(--index));
  const kept = [head, part(string, first, index), pad(end - column)];
  if (!(isHidden && isCut && ellipsis.length > 0))
    return joined(isCut || !isReached ? [...kept, ellipsis] : kept);
  const hidden = toLispString(substring(string, index));
  addProperties(hidden, 0, hidden.length, list(symbol("display"), ellipsis));
  return joined([...kept.slice(0, 2), hidden]);
}

export const widths: readonly Definition[] = [
  defaultEllipsis,
  defun(
    "truncate-string-ellipsis",
    [arg.cells],
    "Return the string that marks where text was cut off.",
    (lisp) => ellipsisOf(lisp),
  ),
  defun(
    "char-width",
    [arg.cells, character("CHAR")],
    "Return how many columns CHAR takes on a terminal.",
    charWidth,
  ),
  defun(
    "string-width",
    [arg.cells, arg.string("STRING"), arg.any("FROM").optional, arg.any("TO").optional],
    "Return how many columns STRING takes on a terminal, from index FROM up to TO.",
    (lisp, string, from = null, to = null) =>
      textWidth(lisp, string.slice(...boundsOf(string, string.length, from, to))),
  ),
  defun(
    "truncate-string-to-width",
    [
      arg.cells,
      arg.string("STR"),
      arg.fixnum("END-COLUMN"),
      arg.fixnum("START-COLUMN").optional,
      arg.any("PADDING").optional,
      arg.any("ELLIPSIS").optional,
      arg.boolean("ELLIPSIS-TEXT-PROPERTY").optional,
    ],
    `Return the part of STR from START-COLUMN up to END-COLUMN. The character PADDING fills columns that it leaves empty.
If the end is cut off, ELLIPSIS takes its place: a string, or t for the usual one. With ELLIPSIS-TEXT-PROPERTY the
end stays, and has the ellipsis as its \`display' property.`,
    truncate,
  ),
];
