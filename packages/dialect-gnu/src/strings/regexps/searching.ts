import {
  arrayToList,
  Cons,
  LispObject,
  LispString,
  type List,
  ListBuilder,
  listToArray,
  outOfRange,
  spend,
} from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvar, matching } from "@xelisp/interpreter";
import {
  listMatchData,
  type Matching,
  setMatchData,
  startIndex,
  storeInto,
} from "@xelisp/interpreter/library";
import type { Match } from "@xelisp/regexp";
import { isBuffer } from "../../text/arguments.js";
import { markedLike, part, toLispString } from "../characters.js";

const SPECIAL = /[[*.\\?+^$]/;

const defaultSeparators = defvar(
  "split-string-default-separators",
  () => new LispString("[ \f\t\n\r\v]+"),
  "The regexp that `split-string' splits at when it is given none.",
);

/** Does what `string-match` does. */
export function search(state: Matching, regexp: string, string: LispString, from = 0): Match | undefined {
  const match = state.pattern(regexp).search(string, { from, syntax: state.syntax() });
  if (match !== undefined) state.record(match.positions);
  return match;
}

export function split(
  state: Matching,
  string: LispString,
  separators: string,
  keepsEmpty: boolean,
  trim?: string,
): List {
  const pattern = state.pattern(separators);
  const pieces = new ListBuilder();
  for (let done = 0, from = 0; ; ) {
    const positions = state.find(pattern, string, from);
    if (positions !== undefined) state.record(positions);
    const isLast = positions === undefined || done === string.length;
    const end = isLast ? string.length : positions[0];
    const start = trim === undefined ? done : Math.min(afterLead(state, trim, string, done), end);
    if (keepsEmpty || start < end) {
      const whole = part(string, start, end);
      const piece = trim === undefined ? whole : withoutTrail(state, trim, whole);
      if (keepsEmpty || piece.text !== "") pieces.add(piece);
    }
    if (isLast) return pieces.finish();
    done = positions[1];
    from = done === end && done < string.length ? done + 1 : done;
  }
}

function afterLead(state: Matching, trim: string, string: LispString, from: number): number {
  const lead = search(state, trim, string, from);
  return lead?.start === from ? lead.end : from;
}

function withoutTrail(state: Matching, trim: string, piece: LispString): LispString {
  const trail = search(state, `${trim}\\'`, piece);
  return trail === undefined ? piece : part(piece, 0, trail.start);
}

function positionOf({ positions }: Matching, group: number, side: 0 | 1): number | null {
  if (group < 0) throw outOfRange(group, 0);
  return 2 * group < positions.length && positions[2 * group] >= 0 ? positions[2 * group + side] : null;
}

function find(
  state: Matching,
  regexp: string,
  string: LispString,
  start: number | undefined,
  records: boolean,
  longest: boolean,
): number | null {
  const positions = state.find(state.pattern(regexp), string, startIndex(string, start), longest);
  if (positions === undefined) return null;
  if (records) state.record(positions);
  return positions[0];
}

const sought = [matching, arg.text("REGEXP"), arg.string("STRING"), arg.fixnum("START").optional] as const;
const inhibit = arg.boolean("INHIBIT-MODIFY").optional;
const reseat = arg.any("RESEAT").optional;

export const searching: readonly Definition[] = [
  defun(
    "string-match",
    [...sought, inhibit],
    `Return the index of the first match for REGEXP in STRING from START on, or nil. It obeys \`case-fold-search', and
sets the match data unless INHIBIT-MODIFY is non-nil.`,
    (state, regexp, string, start, keeps) => find(state, regexp, string, start, !keeps, false),
  ),
  defun(
    "string-match-p",
    sought,
    "Like `string-match', but leave the match data as it is.",
    (state, regexp, string, start) => find(state, regexp, string, start, false, false),
  ),
  defun(
    "posix-string-match",
    [...sought, inhibit],
    "Like `string-match', but find the longest match at that index.",
    (state, regexp, string, start, keeps) => find(state, regexp, string, start, !keeps, true),
  ),
  defun("regexp-quote", [arg.string("STRING")], "Return a regexp that matches exactly STRING.", (string) => {
    spend(string.text.length >> 4);
    if (!SPECIAL.test(string.text)) return string;
    return markedLike(string, new LispString(string.text.replace(/[[*.\\?+^$]/g, "\\$&")));
  }),
  defvar("regexp-unmatchable", () => new LispString("\\`a\\`"), "A regexp that matches nothing."),
  defun(
    "match-beginning",
    [matching, arg.fixnum("SUBEXP")],
    "Return where group SUBEXP of the last match starts, or nil if it took no part.",
    (state, group) => positionOf(state, group, 0),
  ),
  defun(
    "match-end",
    [matching, arg.fixnum("SUBEXP")],
    "Return where group SUBEXP of the last match ends, or nil if it took no part.",
    (state, group) => positionOf(state, group, 1),
  ),
  defun(
    "match-data",
    [matching, arg.boolean("INTEGERS").optional, arg.any("REUSE").optional, reseat],
    `Return a list of the start and end of each group of the last match, with nil for one that took no part.
Positions in a buffer are markers, or with INTEGERS, numbers that the buffer follows. A list REUSE is filled and returned.`,
    (state, integers = false, reuse) => {
      const items = listMatchData(state, integers);
      if (integers && state.buffer instanceof LispObject) items.push(state.buffer);
      return reuse instanceof Cons ? storeInto(reuse, items) : arrayToList(items);
    },
  ),
  defun(
    "set-match-data",
    [matching, arg.list("LIST"), reseat],
    "Set the match data from LIST, which has the form that `match-data' returns.",
    (state, data) => {
      const items = listToArray(data);
      const extra = items.length % 2 === 1 ? items.pop() : undefined;
      setMatchData(state, items);
      if (isBuffer(extra)) state.record(state.positions, state.editable(extra));
      return null;
    },
  ),
  defalias("store-match-data", "set-match-data"),
  defun(
    "match-data--translate",
    [matching, arg.fixnum("N")],
    "Add N to each position in the match data.",
    (state, shift) => {
      state.record(
        state.positions.map((position) => (position < 0 ? position : Math.max(0, position + shift))),
        state.buffer,
      );
      return null;
    },
  ),
  defaultSeparators,
  defun(
    "split-string",
    [
      matching,
      defaultSeparators,
      arg.string("STRING"),
      arg.text("SEPARATORS").optional,
      arg.boolean("OMIT-NULLS").optional,
      arg.text("TRIM").optional,
    ],
    `Return a list of the pieces of STRING between matches for the regexp SEPARATORS, with the regexp TRIM cut from
both ends of each. OMIT-NULLS leaves out empty ones. Without SEPARATORS, split at whitespace and omit them.`,
    (state, whitespace, string, separators, omitsEmpty, trim) =>
      split(
        state,
        string,
        separators ?? toLispString(whitespace).text,
        separators !== undefined && !omitsEmpty,
        trim,
      ),
  ),
];
