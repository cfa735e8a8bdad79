import { LispString, spendBulk, symbol, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { stringOrNil } from "../forms.js";

const MARKUP = /\\=([\s\S]?)|\\\[([^\]]*)\]|\\<[^>]*>|\\\{[^}]*\}|[`']/g;
const QUOTES = { grave: "`'", straight: "''", curve: "‘’" };

function styleOf(lisp: Lisp): keyof typeof QUOTES {
  const style = lisp.cell("text-quoting-style").peek();
  return style === symbol("grave") ? "grave" : style === symbol("straight") ? "straight" : "curve";
}

function requote(lisp: Lisp, quote: string): string | undefined {
  return QUOTES[styleOf(lisp)][QUOTES.grave.indexOf(quote)];
}

/** No command has a key, since there is no keyboard. */
export function substituteKeys(lisp: Lisp, text: string): string {
  spendBulk(text.length);
  return text.replace(MARKUP, (markup, literal: string | undefined, command: string | undefined) =>
    command === undefined ? (literal ?? requote(lisp, markup) ?? "") : `M-x ${command}`,
  );
}

export function formatMessage(lisp: Lisp, control: Value, args: readonly Value[]): Value {
  if (!(control instanceof LispString)) throw wrongType("stringp", control);
  const requoted = new LispString(control.text.replace(/[`']/g, (quote) => requote(lisp, quote) ?? quote));
  if (control.spans !== undefined) requoted.spans = control.spans;
  return lisp.function("format").call([requoted.text === control.text ? control : requoted, ...args]);
}

export const quoting: readonly Definition[] = [
  defvar(
    "text-quoting-style",
    null,
    "How messages and help write quotes: `grave', `straight', or else curved.",
  ),
  defun(
    "text-quoting-style",
    [arg.cells],
    "Return the style of quotes in use: `curve', `grave' or `straight'.",
    (lisp) => symbol(styleOf(lisp)),
  ),
  defun(
    "format-message",
    [arg.cells, arg.any("STRING"), arg.any("OBJECTS").rest],
    "Like `format', with the quotes of STRING written as `text-quoting-style' says.",
    formatMessage,
  ),
  defun(
    "substitute-command-keys",
    [arg.cells, arg.string("STRING").optional, arg.any("NO-FACE").optional],
    "Return STRING with its quotes as `text-quoting-style' says, and each command in backslash-brackets as M-x and its name.",
    (lisp, string) => stringOrNil(string && substituteKeys(lisp, string.text)),
  ),
];
