import { LispString, listToArray, symbol, type Value, wrongType } from "@xelisp/data";
import { anyOf, quote } from "@xelisp/regexp";
import { arg, type Definition, defun } from "../../plugin/index.js";

export function textOf(value: Value): string {
  if (value instanceof LispString) return value.text;
  throw wrongType("stringp", value);
}

function optimized(strings: string[], paren: Value = null): string {
  if (paren === null) return anyOf(strings);
  const group = anyOf(strings, { open: paren instanceof LispString ? paren.text : "\\(" });
  if (paren === symbol("words")) return `\\<${group}\\>`;
  return paren === symbol("symbols") ? `\\_<${group}\\_>` : group;
}

export const building: readonly Definition[] = [
  defun(
    "regexp-quote",
    [arg.text("STRING")],
    "Return a regexp that matches exactly STRING.",
    (text) => new LispString(quote(text)),
  ),
  defun(
    "regexp-opt",
    [arg.converted((value) => listToArray(value).map(textOf))("STRINGS"), arg.any("PAREN").optional],
    `Return a regexp that matches each of STRINGS, and the longest where several would do. A non-nil PAREN makes it
a numbered group: with \`words' or \`symbols', one that matches only whole ones. A string as PAREN opens the group.`,
    (strings, paren) => new LispString(optimized(strings, paren)),
  ),
];
