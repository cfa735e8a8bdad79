import {
  LispError,
  LispString,
  outOfRange,
  reserve,
  spend,
  spendBulk,
  symbol,
  type Value,
} from "@xelisp/data";
import { sharedIfEmpty } from "@xelisp/data/internal";
import { arg, type Definition, defun, type Editable, type Lisp, matching } from "@xelisp/interpreter";
import { checkLength, type Matching, startIndex } from "@xelisp/interpreter/library";
import { expandReplacement, type Syntax } from "@xelisp/regexp";
import { failure } from "../../core/errors/failure.js";
import { isPlain, joined, part, toLispString } from "../characters.js";

interface Style {
  readonly fixedCase: boolean;
  readonly literal: boolean;
  /** The only group to replace. */
  readonly group: number | undefined;
  readonly syntax: Syntax;
}

const NO_GROUPS = { group: () => undefined };

/** Where the start of the group to replace is in `positions`. */
function slotOf(positions: readonly number[], group: number | undefined): number {
  const slot = 2 * (group ?? 0);
  if (slot < 0) throw outOfRange(group ?? 0, 0, Math.max(2, positions.length / 2));
  if (slot < positions.length && positions[slot] >= 0) return slot;
  throw failure("replace-match subexpression does not exist", group ?? null);
}

function textOf(subject: LispString | Editable, start: number, end: number): string {
  return subject instanceof LispString ? subject.slice(start, end) : subject.substring(start, end);
}

function substitute(
  template: LispString,
  subject: LispString | Editable,
  positions: readonly number[],
  slot: number,
): LispString {
  const { text } = template;
  const isString = subject instanceof LispString;
  const keeps = isString && !(isPlain(template) && isPlain(subject));
  // Text gathers in `plain`, unless there are properties to keep.
  const parts: LispString[] = [];
  let plain = "";
  function addOwn(start: number, end: number): void {
    if (keeps) parts.push(part(template, template.fromTextIndex(start), template.fromTextIndex(end)));
    else plain += text.slice(start, end);
  }

  let done = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", done)) {
    spend(1);
    const letter = text.charAt(at + 1);
    const isKept = letter === "?" && isString;
    addOwn(done, isKept ? at + 2 : letter === "\\" ? at + 1 : at);
    done = at + 2;
    if (isKept || letter === "\\") continue;
    if (letter !== "&" && !(letter >= "1" && letter <= "9"))
      throw failure("Invalid use of ‘\\’ in replacement text");
    const from = letter === "&" ? slot : 2 * Number(letter);
    if (!(positions[from] >= 0)) continue;
    const [start, end] = [positions[from], positions[from + 1]];
    reserve(end - start);
    if (keeps) parts.push(part(subject, start, end));
    else plain += textOf(subject, start, end);
  }
  addOwn(done, text.length);
  return keeps ? joined(parts) : new LispString(plain);
}

/** What takes the place of the group at `slot`. It may be `template` itself. */
function replacement(
  template: LispString,
  subject: LispString | Editable,
  positions: readonly number[],
  slot: number,
  style: Style,
): LispString {
  spendBulk(template.text.length);
  const filled =
    style.literal || !template.text.includes("\\")
      ? template
      : substitute(template, subject, positions, slot);
  if (style.fixedCase) return filled;
  const caseOf = textOf(subject, positions[slot], positions[slot + 1]);
  if (caseOf === caseOf.toLowerCase()) return filled;
  const text = expandReplacement(filled.text, NO_GROUPS, { literal: true, caseOf, syntax: style.syntax });
  return text === filled.text ? filled : Object.assign(part(filled, 0), { text });
}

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

function replaceInBuffer(state: Matching, template: LispString, style: Style): null {
  const { positions, buffer: searched } = state;
  const buffer = state.editable();
  const slot = slotOf(positions, style.group);
  const [start, end] = [positions[slot], positions[slot + 1]];
  const middle = replacement(template, buffer, positions, slot, style);
  buffer.replace(start, end, middle);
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
  spendBulk(string.text.length);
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
    (state, template, fixedCase = false, literal = false, string, group) => {
      const style = { fixedCase, literal, group, syntax: state.syntax() };
      return string === undefined
        ? replaceInBuffer(state, template, style)
        : replaceInString(string, template, state.positions, style);
    },
  ),
  defun(
    "match-substitute-replacement",
    lastMatch,
    "Return the text that `replace-match' would leave in place of the whole match.",
    (state, template, fixedCase = false, literal = false, string, group) => {
      const { positions } = state;
      slotOf(positions, undefined);
      const [start, end] = positions;
      if (string !== undefined && end > string.length) throw outOfRange(string, start, end);
      const matched =
        string === undefined
          ? new LispString(state.editable().substring(start, end))
          : part(string, start, end);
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
