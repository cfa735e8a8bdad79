import { LispError, LispString, spend, t, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun, matching } from "@xelisp/interpreter";
import { type Match, quote, type Syntax } from "@xelisp/regexp";
import type { TextBuffer } from "../buffer.js";
import { workspace } from "../workspace.js";
import { count, inBuffer, position } from "./arguments.js";

function positionsOf(match: Match, { min }: TextBuffer): number[] {
  return match.positions.map((index) => (index < 0 ? index : index + min));
}

/** Matches the words of `text` in order, whatever else stands between them. */
function wordsRegexp(text: string, syntax: Syntax): string {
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
      const { point, min, syntax, accessible } = buffer;
      const isForward = times * direction > 0;
      const bound = buffer.clamp(limit ?? (isForward ? Infinity : 0));
      if (times !== 0 && (isForward ? bound < point : bound > point)) {
        throw new LispError("invalid-argument", ["Invalid search limit (wrong side of point)", bound]);
      }
      const pattern = state.pattern(
        kind === "string" ? quote(text) : kind === "words" ? wordsRegexp(text, syntax) : text,
      );
      const options = {
        from: point - min,
        bound: bound - min,
        point: point - min,
        syntax,
        longest: kind === "posix",
      };
      for (let left = Math.abs(times); left > 0; left--) {
        spend(1);
        const match = isForward
          ? pattern.search(accessible, options)
          : pattern.searchBackward(accessible, options);
        if (match === undefined) {
          if (noError === null) throw new LispError("search-failed", [new LispString(text)]);
          if (noError !== t) buffer.point = bound;
          return null;
        }
        state.record(positionsOf(match, buffer), buffer);
        options.from = isForward ? match.end : match.start;
      }
      buffer.point = options.from + min;
      return buffer.point;
    },
  );
}

function looker(name: string, doc: string, { records = true, longest = false }): Definition {
  return defpredicate(
    name,
    [workspace, matching, arg.text("REGEXP"), inBuffer],
    doc,
    (all, state, regexp, target) => {
      const buffer = all.buffer(target);
      const from = buffer.point - buffer.min;
      const match = state
        .pattern(regexp)
        .match(buffer.accessible, { from, point: from, syntax: buffer.syntax, longest });
      if (match !== undefined && records) state.record(positionsOf(match, buffer), buffer);
      return match !== undefined;
    },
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
      const { point, min, syntax, accessible } = current;
      const options = {
        from: point - min,
        bound: current.clamp(Math.min(limit, point)) - min,
        point: point - min,
        syntax,
      };
      const match = state.pattern(`\\(?:${regexp}\\)\\=`).searchBackward(accessible, options);
      if (match !== undefined) state.record(positionsOf(match, current), current);
      return match !== undefined;
    },
  ),
];
