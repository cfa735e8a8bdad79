import { Char, isCharCode, LispString, type Value, wrongType } from "@xelisp/data";
import { downcaseCode, foldCode, upcaseCode } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defineState, defpredicate, defun } from "../../plugin/index.js";
import { designatedText } from "../arguments.js";

/** Where a character has two names, the first is the one that `char-name` gives. */
const NAMES: readonly (readonly [name: string, code: number])[] = [
  ["Null", 0],
  ["Bell", 7],
  ["Backspace", 8],
  ["Tab", 9],
  ["Newline", 10],
  ["Linefeed", 10],
  ["Page", 12],
  ["Return", 13],
  ["Escape", 27],
  ["Space", 32],
  ["Rubout", 127],
  ["Delete", 127],
];

const character = arg.char("CHARACTER");
const characters = [character, arg.char("MORE-CHARACTERS").rest] as const;
const caseFoldSearch = defineState((lisp) => lisp.cell("case-fold-search"));

function charClass(name: string, description: string, accepts: (char: Char) => boolean): Definition {
  return defpredicate(name, [character], `Return t if CHARACTER is ${description}.`, accepts);
}

function chain(name: string, relation: string, holds: (a: number, b: number) => boolean): Definition {
  return defpredicate(
    name,
    characters,
    `Return t if the code of each character is ${relation} that of the next.`,
    (first, rest) =>
      rest.every((next, index) => holds((index === 0 ? first : rest[index - 1]).code, next.code)),
  );
}

function isUpper({ code }: Char): boolean {
  return downcaseCode(code) !== code;
}

function isLower({ code }: Char): boolean {
  return upcaseCode(code) !== code;
}

function codeOf(value: Value): number {
  if (value instanceof Char) return value.code;
  throw wrongType("characterp", value);
}

export const characterFunctions: Definition[] = [
  defun("char-to-int", [arg.any("CHARACTER")], "Return the Unicode code point of CHARACTER.", codeOf),
  defalias("char-int", "char-to-int"),
  defun(
    "int-to-char",
    [arg.integer("INTEGER")],
    "Return the character with the code INTEGER, or nil if none has it.",
    (code) => (isCharCode(code) ? Char.of(code) : null),
  ),
  defalias("int-char", "int-to-char"),

  charClass("alpha-char-p", "a letter", (char) => /\p{L}/u.test(String(char))),
  charClass("alphanumericp", "a letter or a decimal digit", (char) => /[\p{L}\p{Nd}]/u.test(String(char))),
  charClass("graphic-char-p", "not a control character", (char) => !/\p{Cc}/u.test(String(char))),
  charClass("standard-char-p", "a newline or printable ASCII", (char) => /[\n -~]/.test(String(char))),
  charClass("upper-case-p", "an upper-case letter that has a lower case", isUpper),
  charClass("lower-case-p", "a lower-case letter that has an upper case", isLower),
  charClass("both-case-p", "a letter that has another case", (char) => isUpper(char) || isLower(char)),

  chain("char=", "equal to", (a, b) => a === b),
  chain("char<", "less than", (a, b) => a < b),
  chain("char>", "greater than", (a, b) => a > b),
  chain("char<=", "at most", (a, b) => a <= b),
  chain("char>=", "at least", (a, b) => a >= b),
  defpredicate(
    "char/=",
    characters,
    "Return t if no two of the characters are the same.",
    (first, rest) => new Set(rest).add(first).size > rest.length,
  ),
  defpredicate(
    "char-equal",
    [arg.char("CHARACTER1"), arg.char("CHARACTER2"), arg.any("BUFFER").optional, caseFoldSearch],
    "Return t if the characters are the same, ignoring case if `case-fold-search' is non-nil. BUFFER is not used.",
    (a, b, _buffer, folding) => a === b || (folding.peek() !== null && foldCode(a.code) === foldCode(b.code)),
  ),

  defun(
    "char-name",
    [character],
    'Return the name of CHARACTER, such as "Space" or "Tab", or nil. Only the space and common control characters have names.',
    (char) => {
      const entry = NAMES.find(([, code]) => code === char.code);
      return entry === undefined ? null : new LispString(entry[0]);
    },
  ),
  defun(
    "name-char",
    [arg.converted(designatedText)("NAME")],
    "Return the character that `char-name' calls NAME, in any case, or nil.",
    (wanted) => {
      const entry = NAMES.find(([name]) => name.toLowerCase() === wanted.toLowerCase());
      return entry === undefined ? null : Char.of(entry[1]);
    },
  ),
];
