import { LispError, LispString, spend, t, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun, matching } from "@xelisp/interpreter";
import { type Pattern, quote, type Syntax } from "@xelisp/regexp";
import type { TextBuffer } from "../buffer.js";
import { workspace } from "../workspace.js";
import { count, inBuffer, position } from "./arguments.js";

type Matching = ReturnType<typeof matching.create>;

/** Takes over `positions`, which count from the start of the accessible text. */
function record(state: Matching, positions: number[], buffer: TextBuffer): void {
  const { min } = buffer;
  for (let index = 0; index < positions.length; index++) if (positions[index] >= 0) positions[index] += min;
  state.record(positions, buffer);
}

/**
 * Finds `pattern` `times` times between point and `bound`, backwards if that is negative, and sets the match data.
 * Returns the far end of the last match.
 */
export function search(
  state: Matching,
  buffer: TextBuffer,
  pattern: Pattern,
  times: number,
  bound: number,
  longest = false,
): number | undefined {
  const { min, syntax, accessible } = buffer;
  const point = buffer.point - min;
  const last = bound - min;
  let from = point;
  for (let left = Math.abs(times); left > 0; left--) {
    spend(1);
    const positions = pattern.find(accessible, syntax, from, last, Math.max(from, last), point, longest);
    if (positions === undefined) return undefined;
    from = positions[times > 0 ? 1 : 0];
    record(state, positions, buffer);
  }
  return from + min;
}

/** Whether `pattern` matches at point. With a `state`, a match sets its match data. */
export function lookAt(
  state: Matching | undefined,
  buffer: TextBuffer,
  pattern: Pattern,
  longest = false,
): boolean {
  const { accessible, syntax } = buffer;
  const point = buffer.point - buffer.min;
  const positions = pattern.find(accessible, syntax, point, point, accessible.length, point, longest);
  if (positions !== undefined && state !== undefined) record(state, positions, buffer);
  return positions !== undefined;
}

/** Matches the words of `text` in order, whatever else stands between them. */
export function wordsRegexp(text: string, syntax: Syntax): string {
  const words = [""];
  for (const char of text) {
    if (syntax(char.codePointAt(0) ?? 0) === "w") words[words.length - 1] += quote(char);
    else words.push("");
  }
  const joined = words.filter((word) => word !== "").join("\\W+");
  return joined === "" ? "" : `\\b${joined}\\b`;
}

const SOUGHT = {
  string: "STRING",
  words: "the words of STRING, whatever stands between them",
  regexp: "REGEXP",
  posix: "the longest match of REGEXP",
};

function searcher(name: string, direction: 1 | -1, kind: keyof typeof SOUGHT): Definition {
  const subject = kind === "string" || kind === "words" ? "STRING" : "REGEXP";
  const doc = `Search ${direction > 0 ? "forward" : "backward"} from point for ${SOUGHT[kind]}, COUNT times, and not past LIMIT.
Move point to the far end of the match, and return it. If there is none, signal \`search-failed'; or return nil
if NOERROR is t; or for any other NOERROR, also move to the limit.`;
  return defun(
    name,
    [
      workspace,
      matching,
      arg.text(subject),
      position("LIMIT").optional,
      arg.any("NOERROR").optional,
      count,
      inBuffer,
    ],
    doc,
    (all, state, text, limit, noError = null, times = 1, target): Value => {
      const buffer = all.buffer(target);
      const { point, syntax } = buffer;
      const isForward = times * direction > 0;
      const bound = buffer.clamp(limit ?? (isForward ? Infinity : 0));
      if (times !== 0 && (isForward ? bound < point : bound > point)) {
        throw new LispError("invalid-argument", ["Invalid search limit (wrong side of point)", bound]);
      }
      const pattern = state.pattern(
        kind === "string" ? quote(text) : kind === "words" ? wordsRegexp(text, syntax) : text,
      );
      const end = search(state, buffer, pattern, times * direction, bound, kind === "posix");
      if (end === undefined && noError === null) throw new LispError("search-failed", [new LispString(text)]);
      buffer.point = end ?? (noError === t ? point : bound);
      return end ?? null;
    },
  );
}

function looker(name: string, doc: string, { records = true, longest = false }): Definition {
  return defpredicate(
    name,
    [workspace, matching, arg.text("REGEXP"), inBuffer],
    doc,
    (all, state, regexp, target) =>
      lookAt(records ? state : undefined, all.buffer(target), state.pattern(regexp), longest),
  );
}

export const searching: readonly Definition[] = [
  searcher("search-forward", 1, "string"),
  searcher("search-backward", -1, "string"),
  searcher("word-search-forward", 1, "words"),
  searcher("word-search-backward", -1, "words"),
  searcher("re-search-forward", 1, "regexp"),
  searcher("re-search-backward", -1, "regexp"),
  defalias("search-forward-regexp", "re-search-forward"),
  defalias("search-backward-regexp", "re-search-backward"),
  searcher("posix-search-forward", 1, "posix"),
  searcher("posix-search-backward", -1, "posix"),
  looker("looking-at", "Return t if the text after point matches REGEXP, and set the match data.", {}),
  looker("looking-at-p", "Like `looking-at', but leave the match data as it is.", { records: false }),
  looker("posix-looking-at", "Like `looking-at', but find the longest match.", { longest: true }),
  defpredicate(
    "looking-back",
    [workspace, matching, arg.text("REGEXP"), position("LIMIT").optional],
    "Return t if text that ends at point, and starts no earlier than LIMIT, matches REGEXP. Set the match data.",
    ({ current }, state, regexp, limit = 0) => {
      const bound = current.clamp(Math.min(limit, current.point));
      return search(state, current, state.pattern(`\\(?:${regexp}\\)\\=`), -1, bound) !== undefined;
    },
  ),
];
