import { Char, isCharCode, LispError, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defun } from "../../plugin/index.js";

const character = arg.char("CHARACTER");
const unused = (name: string) => arg.any(name).optional;

const ucs = arg.converted((value) => {
  if (value !== symbol("ucs"))
    throw new LispError("invalid-argument", ["The character set must be ucs", value]);
  return value;
})("QUOTE-UCS");

function charOf(code: number): Value {
  return isCharCode(code) ? Char.of(code) : null;
}

/** A character's code is its code point, so these have little to do. */
export const unicode: readonly Definition[] = [
  defun(
    "char-to-unicode",
    [character, unused("HANDLE-ERROR")],
    "Return the Unicode code point of CHARACTER.",
    ({ code }) => code,
  ),
  defun(
    "unicode-to-char",
    [arg.natural("UNICODE"), unused("BUFFER-OR-PRECEDENCE-LIST"), unused("HANDLE-ERROR")],
    "Return the character with the code point UNICODE, or nil if there is none.",
    charOf,
  ),
  defun(
    "encode-char",
    [arg.char("CHAR"), ucs, unused("RESTRICTION")],
    "Like `char-to-unicode'. QUOTE-UCS must be `ucs'.",
    ({ code }) => code,
  ),
  defun(
    "decode-char",
    [ucs, arg.natural("CODE"), unused("RESTRICTION")],
    "Like `unicode-to-char'. QUOTE-UCS must be `ucs'.",
    (_, code) => charOf(code),
  ),
];
