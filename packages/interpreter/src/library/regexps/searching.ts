import { LispString, type List, ListBuilder, outOfRange } from "@xelisp/data";
import { arg, type Definition, defun, defvar } from "../../plugin/index.js";
import { textOf } from "./building.js";
import { type Matching, matching } from "./matching.js";

const defaultSeparators = defvar(
  "split-string-default-separators",
  () => new LispString("[ \f\t\n\r\v]+"),
  "The regexp that `split-string' splits at when it is given none.",
);

/** A negative START counts from the end. */
export function startIndex(string: LispString, start = 0): number {
  const index = start < 0 ? string.length + start : start;
  if (index < 0 || index > string.length) throw outOfRange(string, start);
  return index;
}

function defmatch(name: string, doc: string, { records = true, longest = false }): Definition {
  return defun(
    name,
    [
      matching,
      arg.text("REGEXP"),
      arg.string("STRING"),
      arg.fixnum("START").optional,
      arg.any("BUFFER").optional,
    ],
    doc,
    (state, regexp, string, start, buffer) => {
      const from = startIndex(string, start);
      const syntax = state.syntax(buffer ?? undefined);
      const positions = state.find(state.pattern(regexp), string, from, longest, syntax);
      if (positions === undefined) return null;
      if (records) state.record(positions);
      return positions[0];
    },
  );
}

function split(state: Matching, string: LispString, separators: string, keepsEmpty: boolean): List {
  const pattern = state.pattern(separators);
  const pieces = new ListBuilder();
  let done = 0;
  function addPiece(end: number): void {
    if (keepsEmpty || done < end) pieces.add(string.substring(done, end));
  }

  for (let from = 0; from <= string.length; ) {
    const positions = state.find(pattern, string, from);
    if (positions === undefined) break;
    state.record(positions);
    if (done === string.length) break;
    addPiece(positions[0]);
    done = positions[1];
    from = Math.max(done, positions[0] + 1);
  }
  addPiece(string.length);
  return pieces.finish();
}

export const searching: readonly Definition[] = [
  defmatch(
    "string-match",
    "Return the index of the first match for REGEXP in STRING, or nil, and set the match data.\n" +
      "The search begins at START, obeys `case-fold-search' and uses the syntax table of BUFFER.",
    {},
  ),
  defmatch("string-match-p", "Like `string-match', but leave the match data as it is.", { records: false }),
  defmatch("posix-string-match", "Like `string-match', but find the longest match at that index.", {
    longest: true,
  }),
  defaultSeparators,
  defun(
    "split-string",
    [
      matching,
      defaultSeparators,
      arg.string("STRING"),
      arg.text("SEPARATORS").optional,
      arg.boolean("OMIT-NULLS").optional,
    ],
    "Return a list of the pieces of STRING between matches for the regexp SEPARATORS.\n" +
      "Empty pieces are left out if OMIT-NULLS is non-nil. Without SEPARATORS, split at whitespace and omit them.",
    (state, whitespace, string, separators, omitsEmpty) =>
      split(state, string, separators ?? textOf(whitespace), separators !== undefined && !omitsEmpty),
  ),
];
