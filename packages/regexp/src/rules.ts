import { CATEGORIES, NAMED_CLASSES } from "./classes.js";
import type { Edge } from "./tree.js";

/** Where the regexps of one Emacs differ from another's. */
export interface RegexpRules {
  readonly classes: typeof NAMED_CLASSES;
  readonly categories: typeof CATEGORIES;
  /** The highest count in `\{\}`. */
  readonly maxCount: number;
  /** How many digits a back reference may have. */
  readonly referenceDigits: number;
  /** Whether `a**`, `a\{\}` and an unknown syntax class are allowed. */
  readonly isLenient: boolean;
  /** Whether it is an error to use a group's number within that group. */
  readonly checksOpenGroups: boolean;
  /** The edges that a repeat takes alone. It takes any other with what comes before. */
  readonly repeatableEdges: readonly Edge[];
  /** Whether `\b` matches at both ends of any text. */
  readonly endsAreWordEdges: boolean;
  /** Whether one word ends and another starts between two characters of words. */
  readonly splitsWords?: (before: number, after: number) => boolean;
}

export const xemacsRules: RegexpRules = {
  classes: NAMED_CLASSES,
  categories: CATEGORIES,
  maxCount: 0x7fff,
  referenceDigits: 4,
  isLenient: false,
  checksOpenGroups: false,
  repeatableEdges: [],
  endsAreWordEdges: false,
};

const SCRIPTS = "Han Hiragana Katakana Hangul Greek Cyrillic Arabic Hebrew Thai Devanagari Armenian Georgian";
const LAST_LATIN = 0x24f;
let scripts: RegExp | undefined;

/** A number for the script: 0 for Latin and any that is not told apart. */
function scriptOf(char: string): number {
  scripts ??= new RegExp(
    `${SCRIPTS.replace(/\w+ ?/g, (name) => `(\\p{sc=${name.trim()}})|`)}(\\p{Emoji_Presentation})`,
    "u",
  );
  return scripts.exec(char)?.indexOf(char, 1) ?? 0;
}

/** Marks go with any script, and kana go on from a Han character. */
function changesScript(before: number, after: number): boolean {
  if (before <= LAST_LATIN && after <= LAST_LATIN) return false;
  const [first, second] = [String.fromCodePoint(before), String.fromCodePoint(after)];
  return (
    scriptOf(first) !== scriptOf(second) &&
    !/[\p{M}\u30fc]|^\p{sc=Han}[\p{sc=Hira}\p{sc=Kana}]/u.test(first + second)
  );
}

function makeGnuRules(): RegexpRules {
  const graphic = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}";
  const rightToLeft = "\\p{sc=Hebrew}\\p{sc=Arabic}\\p{sc=Syriac}\\p{sc=Thaana}\\p{sc=Nko}";
  return {
    classes: {
      ...NAMED_CLASSES,
      blank: { members: "\\t\\p{Zs}" },
      graph: { members: graphic },
      lower: { members: "\\p{Changes_When_Uppercased}" },
      print: { members: `${graphic}\\p{Z}` },
      punct: { members: "\\p{P}\\p{Sm}\\p{Sc}\\p{Sk}\\u{a0}\\u{a6}\\u{a9}\\u{ae}\\u{b0}\\u{2190}-\\u{2bff}" },
      upper: { members: "\\p{Changes_When_Lowercased}" },
    },
    categories: {
      ...CATEGORIES,
      a: "\\x20-\\x7f",
      i: "\\p{sc=Devanagari}",
      k: "\\u{ff61}-\\u{ff9f}",
      l: "\\x20-\\x7f\\u{a0}-\\u{24f}\\p{sc=Latin}",
      o: "\\p{sc=Lao}",
      q: "\\p{sc=Tibetan}",
      r: "\\x21-\\x5b\\x5d-\\x7d\\u{a5}\\u{203e}",
      A: "\\u{ff10}-\\u{ff19}\\u{ff21}-\\u{ff3a}\\u{ff41}-\\u{ff5a}",
      G: "\\u{391}-\\u{3a9}\\u{3b1}-\\u{3c9}",
      L: "\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}",
      N: "\\u{ac00}-\\u{d7a3}",
      R: rightToLeft,
      Y: "\\u{401}\\u{410}-\\u{44f}\\u{451}",
      "^": "\\p{M}",
      ".": "\\p{L}\\p{N}\\p{P}\\p{S}\\p{Zs}",
      "|": "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\u{ff01}-\\u{ff9f}",
    },
    maxCount: 0xffff,
    referenceDigits: 1,
    isLenient: true,
    checksOpenGroups: true,
    repeatableEdges: ["word start", "word end", "symbol start", "symbol end", "point"],
    endsAreWordEdges: true,
    splitsWords: changesScript,
  };
}

/** GNU Emacs's regexps. */
export const gnuRules: RegexpRules = /* @__PURE__ */ makeGnuRules();
