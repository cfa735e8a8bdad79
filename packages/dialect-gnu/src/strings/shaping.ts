import {
  isList,
  LispError,
  LispString,
  listToArray,
  spend,
  spendBulk,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defpredicate,
  defun,
  type Lisp,
  matching,
} from "@xelisp/interpreter";
import type { Matching } from "@xelisp/interpreter/library";
import { concat, concatWith, repeated } from "./building.js";
import { character, joined, nameText, part, stringOrEmpty } from "./characters.js";
import { search, split } from "./regexps/searching.js";
import { textWidth } from "./width.js";

function isBlank(code: number): boolean {
  return code === 32 || code === 9 || code === 10 || code === 13;
}

function trimLeft(state: Matching, string: LispString, regexp?: string): LispString {
  let start = 0;
  if (regexp !== undefined) start = search(state, `\\\`\\(?:${regexp}\\)`, string)?.end ?? 0;
  else while (start < string.length && isBlank(string.codeAt(start))) start++;
  spendBulk(start);
  return start === 0 ? string : part(string, start);
}

function trimRight(state: Matching, string: LispString, regexp?: string): LispString {
  let end = string.length;
  if (regexp !== undefined)
    end = state.pattern(`\\(?:${regexp}\\)\\'`).search(string, { syntax: state.syntax() })?.start ?? end;
  else while (end > 0 && isBlank(string.codeAt(end - 1))) end--;
  spendBulk(string.length - end);
  return end === string.length ? string : part(string, 0, end);
}

function removeSuffix(suffix: string, string: LispString | null): LispString | null {
  if (string === null || !string.text.endsWith(suffix)) return string;
  return part(string, 0, string.fromTextIndex(string.text.length - suffix.length));
}

function join(strings: Value, separator: Value = null): LispString {
  if (!isList(strings) && !Array.isArray(strings)) {
    if (strings instanceof LispString && strings.length === 0) return new LispString("");
    throw wrongType("sequencep", strings instanceof LispString ? strings.codeAt(0) : strings);
  }
  const items = Array.isArray(strings) ? strings : listToArray(strings);
  spend(items.length);
  return concatWith(items, separator);
}

/** Breaks lines at spaces, but not after a period that only one space follows, since that may end no sentence. */
function fillParagraph(lisp: Lisp, paragraph: string, columns: number): string {
  const indentation = /^[ \t]*/.exec(paragraph)?.[0] ?? "";
  const words = paragraph
    .slice(indentation.length)
    .replace(/([.?!][\]"')]*)(?:\n|[ \t]{2})|[ \t\n]+/g, (_gap, end?: string) =>
      end === undefined ? " " : `${end}\n`,
    )
    .replace(/\n +/g, "\n")
    .trimEnd()
    .split(/((?<!\.) |\n)/);
  const lines = [indentation + words[0]];
  for (let index = 1; index < words.length; index += 2) {
    const longer = `${lines.at(-1)}${words[index] === "\n" ? "  " : " "}${words[index + 1]}`;
    if (textWidth(lisp, longer) <= columns) lines[lines.length - 1] = longer;
    else lines.push(words[index + 1]);
  }
  return lines.join("\n");
}

function fill(lisp: Lisp, text: string, columns: number): LispString {
  spend(text.length);
  return new LispString(
    text.replace(/^[ \t]*[^ \t\n][^\n]*(?:\n[ \t]*[^ \t\n][^\n]*)*/gm, (paragraph) =>
      fillParagraph(lisp, paragraph, columns),
    ),
  );
}

function limit(
  lisp: Lisp,
  string: LispString | null,
  length: number,
  isFromEnd = false,
  coding: Value = null,
): LispString | null {
  if (string === null) return null;
  if (coding === null) {
    if (string.length <= length) return string;
    return isFromEnd ? part(string, string.length - length) : part(string, 0, length);
  }
  const pieces: Value[] = [];
  for (let count = 0, left = length; count < string.length; count++) {
    const index = isFromEnd ? string.length - 1 - count : count;
    const bytes = lisp.call("encode-coding-string", part(string, index, index + 1), coding);
    left -= bytes instanceof LispString ? bytes.length : 0;
    if (left < 0) break;
    pieces.push(bytes);
  }
  return concat(isFromEnd ? pieces.reverse() : pieces);
}

const string = arg.string("STRING");
const sized = stringOrEmpty("STRING");
const regexp = arg.text("REGEXP").optional;
/** These functions name the predicate that Emacs's primitives do not. */
const length = arg.converted((value) => {
  if (typeof value === "number" && value >= 0) return value;
  throw new LispError(symbol("wrong-type-argument"), [symbol("natnump"), value]);
})("LENGTH");

export const shaping: readonly Definition[] = [
  defpredicate("string-empty-p", [arg.any("STRING")], "Return t if STRING has no characters.", (value) =>
    value instanceof LispString ? value.text === "" : nameText(value) === "",
  ),
  defun(
    "string-blank-p",
    [arg.text("STRING")],
    "Return 0 if STRING has only spaces, tabs and line ends, and otherwise nil.",
    (text) => (/[^ \t\n\r]/.test(text) ? null : 0),
  ),
  defun(
    "string-join",
    [arg.any("STRINGS"), arg.any("SEPARATOR").optional],
    "Return STRINGS as one string, with SEPARATOR between them.",
    join,
  ),
  defun(
    "string-trim-left",
    [matching, string, regexp],
    "Return STRING without a match for REGEXP, by default whitespace, at its start.",
    trimLeft,
  ),
  defun(
    "string-trim-right",
    [matching, string, regexp],
    "Return STRING without a match for REGEXP, by default whitespace, at its end.",
    trimRight,
  ),
  defun(
    "string-trim",
    [matching, string, arg.text("TRIM-LEFT").optional, arg.text("TRIM-RIGHT").optional],
    "Return STRING without matches for the regexps TRIM-LEFT and TRIM-RIGHT, by default whitespace, at its ends.",
    (state, whole, left, right) => trimLeft(state, trimRight(state, whole, right), left),
  ),
  defun(
    "string-remove-prefix",
    [arg.text("PREFIX"), sized],
    "Return STRING without PREFIX, if it starts with that.",
    (prefix, whole) =>
      whole?.text.startsWith(prefix) ? part(whole, whole.fromTextIndex(prefix.length)) : whole,
  ),
  defun(
    "string-remove-suffix",
    [arg.text("SUFFIX"), sized],
    "Return STRING without SUFFIX, if it ends with that.",
    removeSuffix,
  ),
  defun(
    "string-chop-newline",
    [sized],
    "Return STRING without its last character, if that is a newline.",
    (whole) => removeSuffix("\n", whole),
  ),
  defun(
    "string-clean-whitespace",
    [matching, string],
    "Return STRING with one space for each run of whitespace, and none at its ends.",
    (state, whole) => {
      const restore = state.save();
      const words = split(state, whole, "[[:blank:]\r\n]+", false);
      restore();
      return join(words, new LispString(" "));
    },
  ),
  defun(
    "string-lines",
    [matching, string, arg.boolean("OMIT-NULLS").optional, arg.boolean("KEEP-NEWLINES").optional],
    "Return a list of the lines of STRING. OMIT-NULLS leaves out empty ones, and KEEP-NEWLINES keeps their ends.",
    (state, whole, omitsEmpty, keepsEnds) =>
      keepsEnds
        ? split(state, whole, omitsEmpty ? "^\n*" : "^", false)
        : split(state, whole, "\n", !omitsEmpty),
  ),
  defalias("string-split", "split-string"),
  defun(
    "string-pad",
    [sized, length, character("PADDING").optional, arg.boolean("START").optional],
    "Return STRING made up to LENGTH with PADDING, by default spaces, at its end or else its START.",
    (whole, size, code = 32, isAtStart) => {
      if (whole === null) return new LispString(repeated(code, size));
      if (size < whole.length) return whole;
      const padding = repeated(code, size - whole.length);
      return joined(isAtStart ? [padding, whole] : [whole, padding]);
    },
  ),
  defun(
    "string-limit",
    [arg.lisp, sized, length, arg.boolean("END").optional, arg.any("CODING-SYSTEM").optional],
    `Return the first LENGTH characters of STRING, or with END the last.
With CODING-SYSTEM, return as many whole characters, encoded, as fit in LENGTH bytes.`,
    limit,
  ),
  defun(
    "string-truncate-left",
    [sized, arg.fixnum("LENGTH")],
    'Return STRING, or if it is longer than LENGTH, "..." and its end.',
    (whole, size) =>
      whole === null || whole.length <= size
        ? whole
        : joined(["...", part(whole, Math.max(0, whole.length - 1 - Math.max(0, size - 3)))]),
  ),
  defun(
    "string-fill",
    [arg.cells, arg.text("STRING"), arg.fixnum("LENGTH")],
    "Return STRING with its paragraphs broken between words into lines of at most LENGTH columns.",
    fill,
  ),
  defalias("string-reverse", "reverse"),
];
