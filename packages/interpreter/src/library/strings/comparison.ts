import { equal, LispString, outOfRange, spendBulk, t, type Value, wrongType } from "@xelisp/data";
import { foldCase, sameText, upcaseCode } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defpredicate, defun } from "../../plugin/index.js";
import { designatedText } from "../arguments.js";

/** JavaScript's `<` orders UTF-16 units, which puts an emoji before U+FFFD. */
function precedes(a: string, b: string): boolean {
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  spendBulk(index);
  return (a.codePointAt(index) ?? -1) < (b.codePointAt(index) ?? -1);
}

function isLess(a: Value, b: Value): boolean {
  if (!(a instanceof LispString && b instanceof LispString))
    return precedes(designatedText(a), designatedText(b));
  if (a.isTextReady && b.isTextReady) return precedes(a.text, b.text);
  const order = compareParts(part(a), part(b), false);
  return typeof order === "number" && order < 0;
}

function sameName(a: Value, b: Value): boolean {
  if (a instanceof LispString && b instanceof LispString) return equal(a, b);
  return sameText(designatedText(a), designatedText(b));
}

/** Whether `text` has `part` at `start`. Only that much is looked at. */
function hasAt(text: LispString, part: LispString, start: number, ignoreCase: boolean): boolean {
  if (part.length > text.length) return false;
  spendBulk(part.length);
  const there = text.slice(start, start + part.length);
  return ignoreCase ? foldCase(there) === foldCase(part.text) : sameText(there, part.text);
}

interface Part {
  readonly string: LispString;
  readonly start: number;
  readonly length: number;
}

function part(string: LispString, start = 0, end = string.length): Part {
  const length = Math.min(end, string.length) - start;
  if (length < 0) throw outOfRange(string, start, end);
  return { string, start, length };
}

function compareParts(a: Part, b: Part, ignoreCase: boolean): Value {
  const codeAt = ({ string, start }: Part, index: number): number =>
    ignoreCase ? upcaseCode(string.codeAt(start + index)) : string.codeAt(start + index);
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && codeAt(a, index) === codeAt(b, index)) index++;
  spendBulk(index);
  if (index < shared) return Math.sign(codeAt(a, index) - codeAt(b, index)) * (index + 1);
  return a.length === b.length ? t : Math.sign(a.length - b.length) * (shared + 1);
}

const designator = arg.converted(designatedText);
const bound = arg.converted((value) => {
  if (value === null) return undefined;
  if (typeof value === "number" && value >= 0) return value;
  throw wrongType("natnump", value);
});
const pair = [designator("STRING1"), designator("STRING2")] as const;
const ignoringCase = arg.boolean("IGNORE-CASE").optional;

export const comparison: Definition[] = [
  defpredicate(
    "string-equal",
    pair,
    "Return t if the strings have the same characters. A symbol stands for its name.",
    sameText,
    { binary: sameName },
  ),
  defalias("string=", "string-equal"),
  defpredicate(
    "string-lessp",
    pair,
    "Return t if STRING1 sorts before STRING2 by code point. A symbol stands for its name.",
    precedes,
    { binary: isLess },
  ),
  defalias("string<", "string-lessp"),
  defun(
    "compare-strings",
    [
      arg.string("STR1"),
      bound("START1"),
      bound("END1"),
      arg.string("STR2"),
      bound("START2"),
      bound("END2"),
      ignoringCase,
    ],
    `Compare STR1 from START1 to END1 with STR2 from START2 to END2. A bound of nil is that end of the string.
Return t if the parts are the same. Otherwise return one more than the number of characters that agree,
negated if the part of STR1 sorts first.`,
    (a, start1, end1, b, start2, end2, ignoreCase = false) =>
      compareParts(part(a, start1, end1), part(b, start2, end2), ignoreCase),
  ),
  defpredicate(
    "string-prefix-p",
    [arg.string("PREFIX"), arg.string("STRING"), ignoringCase],
    "Return t if STRING starts with PREFIX.",
    (prefix, text, fold = false) => hasAt(text, prefix, 0, fold),
  ),
  defpredicate(
    "string-suffix-p",
    [arg.string("SUFFIX"), arg.string("STRING"), ignoringCase],
    "Return t if STRING ends with SUFFIX.",
    (suffix, text, fold = false) => hasAt(text, suffix, text.length - suffix.length, fold),
  ),
];
