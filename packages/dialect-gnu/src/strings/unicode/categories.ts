import { BitVector, LispString, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { gnuRules } from "@xelisp/regexp";
import { character, charText } from "../characters.js";

/** A category is an ASCII character, and a set of them has a bit for each. */
const SET_SIZE = 128;

let tests: [category: string, members: RegExp][] | undefined;

function setOf(mnemonics: Iterable<string>): BitVector {
  const set = new BitVector(SET_SIZE);
  for (const each of mnemonics) {
    if (each < " " || each > "~") throw wrongType("categoryp", each.codePointAt(0) ?? 0);
    set.bits[each.charCodeAt(0)] = 1;
  }
  return set;
}

function isCategorySet(value: Value): value is BitVector {
  return value instanceof BitVector && value.bits.length === SET_SIZE;
}

export const categories: readonly Definition[] = [
  defun(
    "char-category-set",
    [character("CHAR")],
    "Return a bool vector that has t at each category of CHAR, as \\c finds them in a regexp.",
    (code) => {
      tests ??= Object.entries(gnuRules.categories).map(([name, members]) => [
        name,
        new RegExp(`[${members}]`, "u"),
      ]);
      return setOf(tests.filter(([, members]) => members.test(charText(code))).map(([name]) => name));
    },
  ),
  defun(
    "make-category-set",
    [arg.text("CATEGORIES")],
    "Return the set of the characters of CATEGORIES.",
    setOf,
  ),
  defun(
    "category-set-mnemonics",
    [arg.checked("categorysetp", isCategorySet)("CATEGORY-SET")],
    "Return the string of the categories in CATEGORY-SET.",
    ({ bits }) => new LispString(Array.from(bits, (bit, code) => (bit === 0 ? "" : charText(code))).join("")),
  ),
];
