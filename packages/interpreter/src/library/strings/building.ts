import {
  arrayToList,
  Char,
  LispError,
  LispString,
  outOfRange,
  reserve,
  symbol,
  type Value,
} from "@xelisp/data";
import { concatenate, fill, replace, subseq } from "@xelisp/sequences";
import { arg, type Definition, defalias, defconst, defun } from "../../plugin/index.js";
import { newLength, sequence } from "../arguments.js";
import { checkLength, MAX_LENGTH } from "./length.js";

function splitByChar(text: string, separator: Char, escapeChar?: Char): Value {
  const pieces = [""];
  let isEscaped = false;
  for (const char of text) {
    if (!isEscaped && char === escapeChar?.toString()) isEscaped = true;
    else {
      if (!isEscaped && char === separator.toString()) pieces.push("");
      else pieces[pieces.length - 1] += char;
      isEscaped = false;
    }
  }
  return arrayToList(pieces.map((piece) => new LispString(piece)));
}

const string = arg.string("STRING");

export const building: readonly Definition[] = [
  defconst("string-total-size-limit", MAX_LENGTH + 1, "A string may have any length less than this."),
  defun(
    "concat",
    [sequence("ARGS").rest],
    "Return a new string of the characters of the sequences ARGS.",
    (parts) => concatenate("string", parts),
  ),
  defun(
    "string",
    [arg.char("ARGS").rest],
    "Return a new string of the characters ARGS.",
    (chars) => new LispString(chars.join("")),
  ),
  defun(
    "char-to-string",
    [arg.char("CHARACTER")],
    "Return a new string of just CHARACTER.",
    (char) => new LispString(String(char)),
  ),
  defun(
    "substring-no-properties",
    [string, arg.fixnum("START").optional, arg.fixnum("END").optional],
    "Like `substring', but the new string has no properties. By default it is the whole of STRING.",
    (text, start = 0, end) => new LispString(String(subseq(text, start, end))),
  ),
  defun(
    "make-string",
    [newLength("LENGTH"), arg.char("CHARACTER")],
    "Return a new string of LENGTH times CHARACTER.",
    (size, char) => {
      checkLength(size);
      reserve(size);
      return new LispString(String(char).repeat(size));
    },
  ),
  defun("string-to-char", [string], "Return the first character of STRING, or nil if it is empty.", (text) =>
    text.length === 0 ? null : Char.of(text.codeAt(0)),
  ),
  defun("string-to-list", [string], "Return a list of the characters of STRING.", (text) =>
    concatenate("list", [text]),
  ),
  defalias("string-to-char-list", "string-to-list"),
  defun("string-to-vector", [string], "Return a vector of the characters of STRING.", (text) =>
    concatenate("vector", [text]),
  ),
  defun(
    "string-to-sequence",
    [string, arg.any("TYPE")],
    "Return the characters of STRING as a TYPE, `list' or `vector'.",
    (text, type) => {
      if (type === symbol("list") || type === symbol("vector"))
        return concatenate(type === symbol("list") ? "list" : "vector", [text]);
      throw new LispError("error", ["Invalid type", type]);
    },
  ),
  defun(
    "clear-string",
    [string],
    "Overwrite each character of STRING with a NUL, and return nil.",
    (text) => {
      fill(text, Char.of(0));
      if (text.isMultibyte) text.isMultibyte = false;
      return null;
    },
  ),
  defun(
    "store-substring",
    [string, arg.natural("IDX"), arg.any("OBJ")],
    "Overwrite STRING from index IDX with OBJ, a string or a character, and return STRING.",
    (text, index, part) => {
      const source = part instanceof LispString ? part : concatenate("string", [[part]]);
      if (index + source.length > text.length) throw outOfRange(text, Math.max(index, text.length));
      return replace(text, source, { start1: index });
    },
  ),
  defun(
    "subst-char-in-string",
    [arg.char("FROMCHAR"), arg.char("TOCHAR"), string, arg.boolean("INPLACE").optional],
    "Return STRING with TOCHAR for each FROMCHAR. It is a copy, unless INPLACE is non-nil.",
    (from, to, text, inPlace) => {
      const result = inPlace ? text : new LispString("");
      result.text = text.text.split(String(from)).join(String(to));
      return result;
    },
  ),
  defun(
    "split-string-by-char",
    [arg.text("STRING"), arg.char("SEPCHAR"), arg.char("ESCAPE-CHAR").optional],
    "Return a list of the pieces of STRING between each SEPCHAR. ESCAPE-CHAR makes the character after it ordinary.",
    splitByChar,
  ),
];
