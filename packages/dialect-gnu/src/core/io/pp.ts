import { Cons, LispSymbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp, printing, streams } from "@xelisp/interpreter";
import { dottedItems } from "@xelisp/interpreter/library";
import { stringOrNil } from "../forms.js";

const TAB_WIDTH = 8;

/** The standard forms that have a body, by the number of arguments before it. */
const HEADERS: readonly string[] = [
  " progn save-excursion save-restriction save-current-buffer save-match-data with-temp-buffer ignore-errors ",
  " let let* lambda while when unless dolist dotimes catch prog1 unwind-protect with-current-buffer pcase ",
  " defun defmacro defsubst if condition-case prog2 closure ",
];

function headerOf(lisp: Lisp, head: LispSymbol): number | undefined {
  const declared = lisp.cell(head).getProperty("lisp-indent-function");
  if (typeof declared === "number") return declared;
  const standard = HEADERS.findIndex((names) => names.includes(` ${head.name} `));
  return standard < 0 ? undefined : standard;
}

/** Emacs 28 gives each inner list or vector a line of its own, however short it is. */
function layOut(lisp: Lisp, value: Value, column: number): string {
  const flat = lisp.state(printing).text(value);
  const isCompound = (each: Value): boolean => each instanceof Cons || Array.isArray(each);
  if (value instanceof Cons && value.cdr instanceof Cons && !flat.startsWith("(")) {
    const prefix = flat.slice(0, flat.length - lisp.state(printing).text(value.cdr.car).length);
    return prefix + layOut(lisp, value.cdr.car, column + prefix.length);
  }
  const { items, end } = Array.isArray(value) ? { items: value, end: null } : dottedItems(value);
  const breaks = items.map((item) => isCompound(item) && /[)\]]$/.test(lisp.state(printing).text(item)));
  if (!breaks.includes(true)) return flat;
  const head = value instanceof Cons && value.car instanceof LispSymbol ? value.car : undefined;
  const header = head && headerOf(lisp, head);
  let text = flat[0] + layOut(lisp, items[0], column + 1);
  const aligned = head === undefined || breaks[1] ? 1 : text.length + 1;
  for (let index = 1; index < items.length; index++) {
    const isInHeader = header !== undefined && index <= header;
    const indent = column + (header === undefined ? aligned : isInHeader ? 4 : 2);
    const margin = "\t".repeat(indent / TAB_WIDTH) + " ".repeat(indent % TAB_WIDTH);
    text += (breaks[index] || breaks[index - 1] ? `\n${margin}` : " ") + layOut(lisp, items[index], indent);
  }
  return text + (end === null ? "" : ` . ${layOut(lisp, end, column + 1)}`) + flat.at(-1);
}

function prettyText(lisp: Lisp, value: Value): string {
  const unbind = lisp.cell("print-escape-newlines").bind(lisp.cell("pp-escape-newlines").get());
  try {
    lisp.cell("print-quoted").bind(t);
    const flat = lisp.state(printing).text(value);
    // Labels and ellipses hold only for the value as a whole.
    const isAbridged = /#\d+=|\.\.\.[ )\]]/.test(flat.replace(/\\.|"(?:[^"\\]|\\.)*"/gs, ""));
    const text = isAbridged ? flat : layOut(lisp, value, 0);
    return /[)\]]$/.test(text) ? `${text}\n` : text;
  } finally {
    unbind();
  }
}

export const pp: readonly Definition[] = [
  defvar("pp-escape-newlines", t, "What `pp' binds `print-escape-newlines' to."),
  defun(
    "pp--header-size",
    [arg.cells, arg.symbol("NAME")],
    "Return the number of arguments before the body of a NAME form, or nil if it has no body.",
    (lisp, name) => (name === null ? null : (headerOf(lisp, name) ?? null)),
  ),
  defun("pp-to-string", [arg.cells, arg.any("OBJECT")], "Return what `pp' would print.", (lisp, value) =>
    stringOrNil(prettyText(lisp, value)),
  ),
  defun(
    "pp",
    [arg.lisp, streams, arg.any("OBJECT"), arg.any("STREAM").optional],
    "Like `prin1', with each inner list on an indented line of its own. Return the text.",
    (lisp, all, value, target) => {
      const text = prettyText(lisp, value);
      all.write(target, text);
      return stringOrNil(text);
    },
  ),
];
