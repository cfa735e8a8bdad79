import { LispString, reserve, spend, spendBulk } from "@xelisp/data";
import { codeOf } from "./classes.js";
import { invalidRegexp } from "./parse.js";
import { quote } from "./quote.js";

/** A string's code points. Its parts are views, so that nothing is copied at each level of nesting. */
type Word = Int32Array;

interface Piece {
  readonly source: string;
  /** Whether it must be put in a group before other text may stand beside it. */
  readonly isLoose: boolean;
}

const NOTHING = "\\`a\\`";
/** Fewer characters in a row are written out. */
const SHORTEST_RANGE = 4;
const WORD_BYTES = 100;
/** `Pattern` refuses groups long before they nest this deep. */
const MAX_DEPTH = 500;

export interface AnyOfOptions {
  /** The text that opens a group around the whole, such as `\(`. By default there is a shy one where it is needed. */
  readonly open?: string;
}

/**
 * An Emacs regexp that matches each of `strings`, and the longest where several would do. Common starts and
 * ends are written once. It is the text that GNU Emacs 28's `regexp-opt` gives.
 */
export function anyOf(strings: Iterable<string>, { open }: AnyOfOptions = {}): string {
  const words = Array.from(new Set(strings), (text) => {
    reserve(WORD_BYTES + text.length * Int32Array.BYTES_PER_ELEMENT);
    return Int32Array.from(text, codeOf);
  }).sort(compareWords);
  const piece = words.length === 0 ? { source: NOTHING, isLoose: true } : pieceOf(words, 0);
  return open === undefined ? grouped(piece) : `${open}${piece.source}\\)`;
}

function grouped({ source, isLoose }: Piece): string {
  return isLoose ? `\\(?:${source}\\)` : source;
}

function compareWords(a: Word, b: Word): number {
  const shared = sharedLength([a, b], 1);
  return shared < Math.min(a.length, b.length) ? a[shared] - b[shared] : a.length - b.length;
}

/** How many characters all the words have in common: at their start, or with a `side` of -1, their end. */
function sharedLength(words: readonly Word[], side: 1 | -1): number {
  for (let length = 0; ; length++) {
    spend(1);
    const index = side > 0 ? length : -1 - length;
    const char = words[0].at(index);
    if (char === undefined || words.some((word) => word.at(index) !== char)) return length;
  }
}

/** Outside a set, `]` needs no backslash. */
function literal(word: Word): string {
  return LispString.fromCodePoints(word).text.split("]").map(quote).join("]");
}

/** The characters that are words by themselves. They are looked for only if the first word is one. */
function singlesOf(words: readonly Word[]): string[] {
  return words[0].length === 1
    ? words.filter((word) => word.length === 1).map(([code]) => String.fromCodePoint(code))
    : [];
}

/** `words` are in order, and no two are the same. */
function pieceOf(words: readonly Word[], depth: number): Piece {
  if (depth > MAX_DEPTH) throw invalidRegexp("Regular expression too big");
  spend(words.length);
  const [first] = words;
  if (words.length === 1) return { source: literal(first), isLoose: first.length !== 1 };
  if (first.length === 0) return { source: `${grouped(pieceOf(words.slice(1), depth))}?`, isLoose: false };

  const singles = singlesOf(words);
  if (singles.length === words.length) return { source: charSet(singles), isLoose: false };
  if (singles.length > 1) {
    const longer = pieceOf(
      words.filter((word) => word.length > 1),
      depth,
    );
    return { source: `${longer.source}\\|${charSet(singles)}`, isLoose: true };
  }
  return { source: factored(words, depth + 1) ?? alternatives(words, depth), isLoose: true };
}

/** Undefined unless the words all start alike, or all end alike. */
function factored(words: readonly Word[], depth: number): string | undefined {
  reserve(words.length * WORD_BYTES);
  const start = sharedLength(words, 1);
  if (start > 0)
    return (
      literal(words[0].subarray(0, start)) +
      grouped(
        pieceOf(
          words.map((word) => word.subarray(start)),
          depth,
        ),
      )
    );
  const end = sharedLength(words, -1);
  if (end === 0) return undefined;
  const fronts = words.map((word) => word.subarray(0, -end)).sort(compareWords);
  return grouped(pieceOf(fronts, depth)) + literal(words[0].subarray(-end));
}

/** One for each first character, until there is a better way for the words that are left. */
function alternatives(words: readonly Word[], depth: number): string {
  const branches: string[] = [];
  for (let rest = words; ; ) {
    spendBulk(rest.length);
    const initial = rest[0][0];
    const count = rest.findIndex((word) => word[0] !== initial);
    if (count < 0 || singlesOf(rest).length > 1 || sharedLength(rest, -1) > 0)
      return [...branches, pieceOf(rest, depth).source].join("\\|");
    branches.push(pieceOf(rest.slice(0, count), depth).source);
    rest = rest.slice(count);
  }
}

/** `chars` are in order, and more than one. `]`, `^` and `-` go where they stand for themselves. */
function charSet(chars: readonly string[]): string {
  const [bracket, caret, dash] = ["]", "^", "-"].map((char) => (chars.includes(char) ? char : ""));
  const runs: string[][] = [];
  let previous = Number.NaN;
  for (const char of chars.filter((each) => !"]^-".includes(each))) {
    if (codeOf(char) !== previous + 1) runs.push([]);
    runs[runs.length - 1].push(char);
    previous = codeOf(char);
  }
  const members = runs.map((run) => (run.length < SHORTEST_RANGE ? run.join("") : `${run[0]}-${run.at(-1)}`));
  const front = bracket + members.join("");
  return `[${front}${front === "" ? dash + caret : caret + dash}]`;
}
