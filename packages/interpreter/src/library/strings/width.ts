import { type Char, LispString, spendBulk, type Value } from "@xelisp/data";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { checkLength } from "./length.js";

const FIRST_SPECIAL = 0x300;
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
/** Emoji, and the blocks that East Asian terminals give two columns. */
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

function charWidth(char: string): number {
  if (char.charCodeAt(0) < FIRST_SPECIAL) return 1;
  if (NO_WIDTH.test(char)) return 0;
  return WIDE.test(char) ? 2 : 1;
}

function textWidth(text: string): number {
  let width = 0;
  for (const char of text) width += charWidth(char);
  return width;
}

/** The characters that lie wholly between two columns, with `padding` for the columns that they leave. */
function columns(text: string, start: number, end: number, padding: string): string {
  let kept = "";
  let column = 0;
  let filled = start;
  for (const char of text) {
    const next = column + charWidth(char);
    if (next > end) break;
    if (column >= start) kept += char;
    else if (next > start) kept += padding.repeat(next - start);
    column = next;
    filled = Math.max(filled, next);
  }
  return kept + padding.repeat(Math.max(0, end - filled));
}

function truncate(text: string, end: number, start = 0, padding?: Char, ellipsis = ""): LispString {
  const filler = padding?.toString() ?? "";
  checkLength(filler.length * (end - start));
  spendBulk(ellipsis.length);
  const room = end - textWidth(ellipsis);
  const cut = room >= start && textWidth(text) > end;
  return new LispString(
    cut ? columns(text, start, room, filler) + ellipsis : columns(text, start, end, filler),
  );
}

const ellipsis = arg.converted((value: Value) => (value instanceof LispString ? value.text : "..."));

export const widths: Definition[] = [
  defun(
    "char-width",
    [arg.char("CHARACTER")],
    "Return how many columns CHARACTER takes: 0, 1 or 2.",
    (char) => charWidth(String(char)),
  ),
  defun(
    "string-width",
    [arg.text("STRING")],
    "Return how many columns STRING takes on a terminal.",
    textWidth,
  ),
  defun(
    "truncate-string-to-width",
    [
      arg.text("STR"),
      arg.natural("END-COLUMN"),
      arg.natural("START-COLUMN").optional,
      arg.char("PADDING").optional,
      ellipsis("ELLIPSIS").optional,
    ],
    `Return the part of STR from START-COLUMN, by default 0, up to END-COLUMN.
The character PADDING fills any columns that STR leaves empty. Where the end of STR is cut off, the result
ends in the string ELLIPSIS, or in "..." if that is t.`,
    truncate,
  ),
];
