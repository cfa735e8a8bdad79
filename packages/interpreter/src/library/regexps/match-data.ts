import { arrayToList, Cons, LispString, listToArray, outOfRange, type Value, wrongType } from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defscope, defun } from "../../plugin/index.js";
import { type Editable, type Matching, matching } from "./matching.js";

/** `side` is 0 for the start of the group and 1 for its end. */
export function groupPosition(state: Matching, group: number, side: 0 | 1): number | null {
  const { positions } = state;
  if (group < 0) throw outOfRange(group, positions.length / 2);
  return 2 * group < positions.length && positions[2 * group] >= 0 ? positions[2 * group + side] : null;
}

/** The text of a group in a string or a buffer. Undefined where it took no part in the match. */
export function groupText(
  state: Matching,
  group: number,
  subject: LispString | Editable,
): string | undefined {
  const start = groupPosition(state, group, 0);
  if (start === null) return undefined;
  const end = state.positions[2 * group + 1];
  if (!(subject instanceof LispString)) return subject.substring(start, end);
  if (start > end || end > subject.length) throw outOfRange(subject, start, end);
  return subject.slice(start, end);
}

export function listMatchData({ positions, buffer }: Matching, integers: boolean): Value[] {
  let used = positions.length;
  while (used > 0 && positions[used - 1] < 0) used--;
  const items = new Array<Value>(used);
  for (let index = 0; index < used; index++) {
    const position = positions[index];
    if (position < 0) items[index] = null;
    else items[index] = integers || buffer === undefined ? position : buffer.markerAt(position);
  }
  return items;
}

export function storeInto(reuse: Cons, items: readonly Value[]): Cons {
  let cell = reuse;
  for (let seen = 1; ; seen++) {
    cell.car = items[seen - 1] ?? null;
    if (!(cell.cdr instanceof Cons)) {
      if (seen < items.length) cell.cdr = arrayToList(items.slice(seen));
      return reuse;
    }
    guardWalk(reuse, cell, seen);
    cell = cell.cdr;
  }
}

export function setMatchData(state: Matching, items: readonly Value[]): void {
  let buffer: Editable | undefined;
  function toPosition(item: Value): number {
    if (typeof item === "number") return item;
    const place = state.editor?.locate(item);
    if (place === undefined) throw wrongType("integer-or-marker-p", item);
    buffer = place.buffer ?? buffer;
    return place.position;
  }

  const positions: number[] = [];
  for (let index = 0; index < items.length; index += 2) {
    if (items[index] === null) positions.push(-1, -1);
    else positions.push(toPosition(items[index]), toPosition(items[index + 1] ?? null));
  }
  state.record(positions, buffer);
}

export const matchData: readonly Definition[] = [
  defun(
    "match-beginning",
    [matching, arg.fixnum("NUM")],
    "Return where group NUM of the last match starts, or nil if it took no part. Group 0 is the whole match.",
    (state, group) => groupPosition(state, group, 0),
  ),
  defun(
    "match-end",
    [matching, arg.fixnum("NUM")],
    "Return where group NUM of the last match ends, or nil if it took no part. Group 0 is the whole match.",
    (state, group) => groupPosition(state, group, 1),
  ),
  defun(
    "match-string",
    [matching, arg.fixnum("NUM"), arg.string("STRING").optional],
    "Return the text of group NUM of the last match, or nil if it took no part.\n" +
      "Give STRING if the match was in a string; otherwise the text comes from the current buffer.",
    (state, group, string) => {
      const text = groupText(state, group, string ?? state.editable());
      return text === undefined ? null : new LispString(text);
    },
  ),
  defalias("match-string-no-properties", "match-string"),
  defun(
    "match-data",
    [matching, arg.boolean("INTEGERS").optional, arg.any("REUSE").optional],
    "Return a list of the start and end of each group of the last match, with nil for one that took no part.\n" +
      "Positions in a buffer are markers unless INTEGERS is non-nil. A list REUSE is filled and returned.",
    (state, integers = false, reuse) => {
      const items = listMatchData(state, integers);
      return reuse instanceof Cons ? storeInto(reuse, items) : arrayToList(items);
    },
  ),
  defun(
    "set-match-data",
    [matching, arg.list("LIST")],
    "Set the match data from LIST, which has the form that `match-data' returns.",
    (state, items) => {
      setMatchData(state, listToArray(items));
      return null;
    },
  ),
  defalias("store-match-data", "set-match-data"),
  defscope("save-match-data", [matching], "Evaluate BODY, then restore the match data.", (state) =>
    state.save(),
  ),
];
