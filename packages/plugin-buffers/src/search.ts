import { spend } from "@xelisp/data";
import type { matching } from "@xelisp/interpreter";
import { type Pattern, quote, type Syntax } from "@xelisp/regexp";
import type { TextBuffer } from "./buffer.js";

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
function wordsRegexp(text: string, syntax: Syntax): string {
  const words = [""];
  for (const char of text) {
    if (syntax(char.codePointAt(0) ?? 0) === "w") words[words.length - 1] += quote(char);
    else words.push("");
  }
  const joined = words.filter((word) => word !== "").join("\\W+");
  return joined === "" ? "" : `\\b${joined}\\b`;
}

/** One of the functions like `search-forward`. Each dialect declares them, since their arguments and errors differ. */
export interface SearchKind {
  readonly name: string;
  /** The name of the first parameter. */
  readonly subject: string;
  readonly doc: string;
  readonly direction: 1 | -1;
  readonly longest: boolean;
  /** Undefined where the argument is a regexp already. */
  readonly toRegexp: ((text: string, syntax: Syntax) => string) | undefined;
}

function bothWays(prefix: string, sought: string, toRegexp?: SearchKind["toRegexp"]): SearchKind[] {
  return (["forward", "backward"] as const).map((way) => ({
    name: `${prefix}search-${way}`,
    subject: toRegexp === undefined ? "REGEXP" : "STRING",
    doc: `Search ${way} from point for ${sought}, COUNT times, and not past LIMIT.
Move point to the far end of the match, and return it. If there is none, signal \`search-failed'; or return nil
if NOERROR is t; or for any other NOERROR, also move to the limit.`,
    direction: way === "forward" ? 1 : -1,
    longest: prefix === "posix-",
    toRegexp,
  }));
}

export const SEARCHES: readonly SearchKind[] = [
  ...bothWays("", "STRING", quote),
  ...bothWays("word-", "the words of STRING, whatever stands between them", wordsRegexp),
  ...bothWays("re-", "REGEXP"),
  ...bothWays("posix-", "the longest match of REGEXP"),
];
