import { LispError, LispString, outOfRange, reserve, spendBulk, symbol, type Value } from "@xelisp/data";
import { sharedIfEmpty } from "@xelisp/data/internal";
import { arg, type Definition, defun, type Lisp, matching } from "@xelisp/interpreter";
import { checkLength, type Matching, startIndex } from "@xelisp/interpreter/library";
import { type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { storable } from "../../text/bytes.js";
import { isPlain, joined, part, toLispString } from "../characters.js";
import { replacement, type Style, slotOf } from "./replacement.js";

function replaceInString(
  string: LispString,
  template: LispString,
  positions: readonly number[],
  style: Style,
): LispString {
  const slot = slotOf(positions, style.group);
  const [start, end] = [positions[slot], positions[slot + 1]];
  if (start > end || end > string.length) throw outOfRange(start, end);
  const middle = replacement(template, string, positions, slot, style);
  checkLength(string.text.length + middle.text.length);
  if (isPlain(string) && isPlain(middle))
    return sharedIfEmpty(new LispString(string.slice(0, start) + middle.text + string.slice(end)));
  return joined([part(string, 0, start), middle, part(string, end)]);
}

function replaceInBuffer(state: Matching, buffer: TextBuffer, template: LispString, style: Style): null {
  const { positions, buffer: searched } = state;
  const slot = slotOf(positions, style.group);
  const [start, end] = [positions[slot], positions[slot + 1]];
  const middle = replacement(template, buffer, positions, slot, style);
  buffer.replace(start, end, buffer.isMultibyte ? middle : storable(buffer, middle), "start");
  const growth = middle.length - (end - start);
  const moved = positions.slice();
  for (let index = 0; index < moved.length; index++)
    moved[index] = moved[index] >= end ? moved[index] + growth : Math.min(moved[index], start);
  state.record(moved, searched);
  return null;
}

function shifted(positions: readonly number[]): number[] {
  return positions.map((position) => (position < 0 ? position : position - positions[0]));
}

function replaceAll(
  lisp: Lisp,
  state: Matching,
  regexp: string,
  rep: Value,
  string: LispString,
  from: number,
  style: Style,
): LispString {
  const pattern = state.pattern(regexp);
  const template = rep instanceof LispString ? rep : lisp.function(rep).callback(1);
  let done = from;
  // Text gathers in `text` for as long as there are no properties to keep.
  const parts: (LispString | string)[] = [];
  let text = "";
  while (done < string.length) {
    const positions = state.find(pattern, string, done, false, style.syntax);
    if (positions === undefined) break;
    const start = positions[0];
    const end = Math.min(string.length, Math.max(positions[1], start + 1));
    if (!(template instanceof LispString)) state.record(shifted(positions));
    const chosen =
      template instanceof LispString ? template : toLispString(template(part(string, start, positions[1])));
    if (isPlain(string) && isPlain(chosen)) {
      const slot = slotOf(positions, style.group);
      const middle = replacement(chosen, string, positions, slot, style).text;
      reserve(middle.length);
      checkLength(text.length + middle.length);
      text += string.slice(done, positions[slot]) + middle;
      if (positions[slot + 1] < end) text += string.slice(positions[slot + 1], end);
    } else {
      parts.push(
        text,
        part(string, done, start),
        replaceInString(part(string, start, end), chosen, shifted(positions), style),
      );
      text = "";
    }
    done = end;
  }
  if (parts.length === 0 && isPlain(string)) return sharedIfEmpty(new LispString(text + string.slice(done)));
  return joined([...parts, text, part(string, done)]);
}

function replaceText(old: string, fresh: LispString, string: LispString): LispString {
  if (old === "") throw new LispError(symbol("wrong-length-argument"), [0]);
  // Measuring it also settles whether its raw bytes are multibyte.
  spendBulk(string.length);
  const pieces = string.text.split(old);
  if (pieces.length === 1) return string;
  checkLength(string.text.length + pieces.length * fresh.text.length);
  reserve(pieces.length * fresh.text.length);
  if (isPlain(string) && isPlain(fresh)) return sharedIfEmpty(new LispString(pieces.join(fresh.text)));
  let unit = 0;
  const parts = pieces.flatMap(({ length }) => {
    const piece = part(string, string.fromTextIndex(unit), string.fromTextIndex(unit + length));
    unit += length + old.length;
    return [fresh, piece];
  });
  return joined(parts.slice(1));
}

const manner = [arg.boolean("FIXEDCASE").optional, arg.boolean("LITERAL").optional] as const;
const subexp = arg.fixnum("SUBEXP").optional;
const lastMatch = [
  workspace,
  matching,
  arg.string("NEWTEXT"),
  ...manner,
  arg.string("STRING").optional,
  subexp,
] as const;

export const replacing: readonly Definition[] = [
  defun(
    "replace-match",
    lastMatch,
    `Replace the last match, or its group SUBEXP, by NEWTEXT: in a copy of STRING, which is returned, or else in the
current buffer, leaving point after it. Unless FIXEDCASE is non-nil, capitals follow the old text. Unless LITERAL is
non-nil, \`\\&' is the old text, \`\\N' group N and \`\\\\' a backslash.`,
    ({ current }, state, template, fixedCase = false, literal = false, string, group) => {
      const style = { fixedCase, literal, group, syntax: state.syntax() };
      return string === undefined
        ? replaceInBuffer(state, current, template, style)
        : replaceInString(string, template, state.positions, style);
    },
  ),
  defun(
    "match-substitute-replacement",
    lastMatch,
    "Return the text that `replace-match' would leave in place of the whole match.",
    ({ current }, state, template, fixedCase = false, literal = false, string, group) => {
      const { positions } = state;
      slotOf(positions, undefined);
      const [start, end] = positions;
      if (string !== undefined && end > string.length) throw outOfRange(string, start, end);
      const matched = string === undefined ? current.extract(start, end) : part(string, start, end);
      return replaceInString(matched, template, shifted(positions), {
        fixedCase,
        literal,
        group,
        syntax: state.syntax(),
      });
    },
  ),
  defun(
    "replace-regexp-in-string",
    [
      arg.lisp,
      matching,
      arg.text("REGEXP"),
      arg.any("REP"),
      arg.string("STRING"),
      ...manner,
      subexp,
      arg.fixnum("START").optional,
    ],
    `Return STRING, from index START on, with every match for REGEXP replaced as by \`replace-match'. REP is the new
text, or a function that makes it from the matched text, to which the match data then refers.`,
    (lisp, state, regexp, rep, string, fixedCase = false, literal = false, group, start = 0) => {
      if (start > string.length) throw outOfRange(string, start, string.length);
      const restore = state.save();
      try {
        return replaceAll(lisp, state, regexp, rep, string, startIndex(string, start), {
          fixedCase,
          literal,
          group,
          syntax: state.syntax(),
        });
      } finally {
        restore();
      }
    },
  ),
  defun(
    "string-replace",
    [arg.text("FROM-STRING"), arg.string("TO-STRING"), arg.string("IN-STRING")],
    "Return IN-STRING with TO-STRING for each FROM-STRING. Case matters.",
    replaceText,
  ),
];
