import { Cons, isSymbol, LispString, outOfRange, spend, spendBulk, t, type Value } from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import { utf8Bytes } from "./bytes/strings.js";
import { lower, upper } from "./case.js";
import { boundOf, codeAt, compareTexts, nameText, stringOrEmpty, toLispString } from "./characters.js";

function mapCodes(text: string, convert: (code: number) => number): string {
  spend(text.length);
  return text.replace(/./gsu, (char) => String.fromCodePoint(convert(char.codePointAt(0) ?? 0)));
}

function folded(text: string): string {
  return mapCodes(text, upper);
}

/** An end beyond the string stands for its length. */
function comparedPart(string: LispString, start: Value, end: Value): { from: number; to: number } {
  const { length } = string;
  const from = boundOf(start, length, 0);
  const to = Math.min(boundOf(end, length, length), length);
  if (from < 0 || from > to) throw outOfRange(string, start, to === length && end !== null ? length : end);
  return { from, to };
}

function compareStrings(
  first: LispString,
  start1: Value,
  end1: Value,
  second: LispString,
  start2: Value,
  end2: Value,
  ignoresCase = false,
): Value {
  const { from: from1, to: to1 } = comparedPart(first, start1, end1);
  const { from: from2, to: to2 } = comparedPart(second, start2, end2);
  const shared = Math.min(to1 - from1, to2 - from2);
  spendBulk(shared);
  for (let offset = 0; offset < shared; offset++) {
    const ours = first.codeAt(from1 + offset);
    const theirs = second.codeAt(from2 + offset);
    if (ours === theirs) continue;
    const order = ignoresCase ? upper(ours) - upper(theirs) : ours - theirs;
    if (order !== 0) return order < 0 ? -offset - 1 : offset + 1;
  }
  if (to1 - from1 > shared) return shared + 1;
  return to2 - from2 > shared ? -shared - 1 : t;
}

function hasAffix(string: LispString | null, affix: string, isAtEnd: boolean, ignoresCase = false): boolean {
  if (string === null && affix !== "") return false;
  const { text } = toLispString(string);
  const start = isAtEnd ? text.length - affix.length : 0;
  if (start < 0) return false;
  return ignoresCase
    ? folded(text.slice(start, start + affix.length)) === folded(affix)
    : text.startsWith(affix, start);
}

/** Levenshtein's distance, a row at a time. */
function distance(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const row = Int32Array.from({ length: first.length + 1 }, (_, index) => index);
  for (let line = 0; line < second.length; line++) {
    spendBulk(4 * row.length);
    let diagonal = row[0]++;
    for (let column = 1; column < row.length; column++) {
      const replaced = diagonal + (first[column - 1] === second[line] ? 0 : 1);
      diagonal = row[column];
      row[column] = Math.min(replaced, diagonal + 1, row[column - 1] + 1);
    }
  }
  return row[first.length];
}

/** Between numbers, a tilde comes before the end, then come letters, and then all else. */
function rankOf(char: string | undefined): number {
  if (char === undefined || char === "~") return char === undefined ? 0 : -1;
  return char.charCodeAt(0) + (/[a-z]/i.test(char) ? 0 : 0x100);
}

function compareRuns(first: string, second: string): number {
  const [ours, theirs] = [first, second].map((text) => text.split(/(\d+)/));
  for (let run = 0; run < Math.max(ours.length, theirs.length); run++) {
    const [one, other] = [ours[run] ?? "", theirs[run] ?? ""].map((text) =>
      run % 2 === 1 ? text.replace(/^0+/, "") : text,
    );
    if (run % 2 === 1 && one.length !== other.length) return one.length - other.length;
    for (let index = 0; index < Math.max(one.length, other.length); index++) {
      if (one[index] !== other[index]) return rankOf(one[index]) - rankOf(other[index]);
    }
  }
  return 0;
}

function withoutSuffixes(name: string): string {
  const pieces = name.replace(/\.$/, "").split(".");
  while (pieces.length > 1 && /^[a-z~][a-z\d~]*$/i.test(pieces[pieces.length - 1])) pieces.pop();
  return pieces.join(".");
}

/** As `ls -v` orders the names of files. */
function compareVersions(first: string, second: string): number {
  spend(first.length + second.length);
  const kindOf = (name: string): number => (/^\.{0,2}$/.test(name) ? name.length : name[0] === "." ? 3 : 4);
  const names = [first, second].map((name) => name.replace(/^\./, ""));
  const stems = names.map(withoutSuffixes);
  const [ours, theirs] = stems[0] === stems[1] ? names : stems;
  return kindOf(first) - kindOf(second) || compareRuns(ours, theirs) || compareTexts(first, second);
}

function collate(first: string, second: string, locale = "C", ignoresCase = false): number {
  const [ours, theirs] = ignoresCase ? [mapCodes(first, lower), mapCodes(second, lower)] : [first, second];
  const tag = /^[a-z]{2,3}(?:_[A-Z]{2})?(?=$|[.@])/.exec(locale)?.[0].replace("_", "-");
  return tag === undefined ? compareTexts(ours, theirs) : ours.localeCompare(theirs, tag);
}

function assocString(key: Value, entries: Value, ignoresCase = false): Value {
  const fold = ignoresCase ? folded : String;
  const wanted = entries instanceof Cons ? fold(nameText(key)) : "";
  for (let tail = entries, seen = 1; tail instanceof Cons; tail = tail.cdr) {
    guardWalk(entries, tail, seen++);
    const name = tail.car instanceof Cons ? tail.car.car : tail.car;
    if ((name instanceof LispString || isSymbol(name)) && fold(nameText(name)) === wanted) return tail.car;
  }
  return null;
}

const name = arg.converted(nameText);
const names = [name("STRING1"), name("STRING2")] as const;
const ignoreCase = arg.boolean("IGNORE-CASE").optional;
const collated = [...names, arg.text("LOCALE").optional, ignoreCase] as const;
const LOCALE_DOC = 'in LOCALE, such as "en_US.UTF-8". Without one, codes decide.';

export const comparison: readonly Definition[] = [
  defpredicate(
    "string-greaterp",
    names,
    "Return t if STRING1 comes after STRING2 by the codes of their characters.",
    (first, second) => compareTexts(first, second) > 0,
  ),
  defalias("string>", "string-greaterp"),
  defpredicate(
    "string-equal-ignore-case",
    [arg.text("STRING1"), arg.text("STRING2")],
    "Return t if STRING1 and STRING2 differ at most in case.",
    (first, second) => folded(first) === folded(second),
  ),
  defun(
    "compare-strings",
    [
      arg.string("STR1"),
      arg.any("START1"),
      arg.any("END1"),
      arg.string("STR2"),
      arg.any("START2"),
      arg.any("END2"),
      ignoreCase,
    ],
    `Return t if the parts of STR1 and STR2 are the same. Otherwise return one more than the number of characters that
they share at the start, negated if the part of STR1 comes first.`,
    compareStrings,
  ),
  defpredicate(
    "string-prefix-p",
    [arg.text("PREFIX"), stringOrEmpty("STRING"), ignoreCase],
    "Return t if STRING starts with PREFIX.",
    (prefix, string, ignoresCase) => hasAffix(string, prefix, false, ignoresCase),
  ),
  defpredicate(
    "string-suffix-p",
    [arg.text("SUFFIX"), stringOrEmpty("STRING"), ignoreCase],
    "Return t if STRING ends with SUFFIX.",
    (suffix, string, ignoresCase) => hasAffix(string, suffix, true, ignoresCase),
  ),
  defun(
    "string-search",
    [arg.text("NEEDLE"), arg.string("HAYSTACK"), arg.fixnum("START-POS").optional],
    "Return the index of the first NEEDLE in HAYSTACK from START-POS on, or nil. Case matters.",
    (needle, haystack, start = 0) => {
      if (start < 0 || start > haystack.length) throw outOfRange(start);
      const { text } = haystack;
      const isNarrow = text.length === haystack.length;
      const found = text.indexOf(needle, isNarrow ? start : haystack.toTextIndex(start));
      spendBulk((found < 0 ? text.length : found) - start);
      return found < 0 ? null : isNarrow ? found : haystack.fromTextIndex(found);
    },
  ),
  defun(
    "string-distance",
    [arg.string("STRING1"), arg.string("STRING2"), arg.boolean("BYTECOMPARE").optional],
    "Return how many characters, or with BYTECOMPARE bytes, must be added, removed or changed to make STRING2 of STRING1.",
    (first, second, byBytes) => {
      spend(first.length + second.length);
      const [ours, theirs] = [first, second].map((string) =>
        byBytes
          ? utf8Bytes(string.text)
          : Int32Array.from({ length: string.length }, (_, index) => codeAt(string, index)),
      );
      return distance(ours, theirs);
    },
  ),
  defpredicate(
    "string-version-lessp",
    names,
    "Like `string-lessp', but compare runs of digits as numbers.",
    (first, second) => compareVersions(first, second) < 0,
  ),
  defpredicate(
    "string-collate-lessp",
    collated,
    `Return t if STRING1 is sorted before STRING2 ${LOCALE_DOC}`,
    (...args) => collate(...args) < 0,
  ),
  defpredicate(
    "string-collate-equalp",
    collated,
    `Return t if STRING1 is sorted with STRING2 ${LOCALE_DOC}`,
    (...args) => collate(...args) === 0,
  ),
  defun(
    "assoc-string",
    [arg.any("KEY"), arg.any("LIST"), arg.boolean("CASE-FOLD").optional],
    "Return the first item of LIST that is, or whose car is, a string or symbol with the text of KEY.",
    assocString,
  ),
];
