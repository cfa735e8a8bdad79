import { intern, type LispSymbol, spend, t, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp, printing, streams } from "@xelisp/interpreter";
import { stringOrNil } from "../forms.js";

const TAB_WIDTH = 8;

/** The standard forms that have a body, by the number of arguments before it. */
const HEADERS: readonly string[] = [
  " progn save-excursion save-restriction save-current-buffer save-match-data with-temp-buffer ignore-errors ",
  " let let* lambda while when unless dolist dotimes catch prog1 unwind-protect with-current-buffer pcase ",
  " defun defmacro defsubst if condition-case prog2 closure ",
];

function headerOf(lisp: Lisp, head: LispSymbol | null): number | undefined {
  if (head === null) return undefined;
  const declared = lisp.cell(head).getProperty("lisp-indent-function");
  if (typeof declared === "number") return declared;
  const standard = HEADERS.findIndex((names) => names.includes(` ${head.name} `));
  return standard < 0 ? undefined : standard;
}

/** A list, vector or record as it is printed. `opening` has any quotes or `#s` before the bracket. */
interface Group {
  readonly opening: string;
  readonly items: (Group | string)[];
  closing: string;
}

/** A closing bracket, or an atom or a prefix with any opening bracket after it. */
const TOKEN = /[)\]]|(?=[^ ])(?:"(?:[^"\\]|\\.)*"|\\.|[^ ()[\]])*[([]?/gs;
const OPENING = /(?<!\\)(?:\\\\)*[([]$/;

/** Emacs lays out the printed text, so a dot is an item like any other. Undefined if the brackets do not pair. */
function parse(text: string): Group | undefined {
  const open: Group[] = [{ opening: "", items: [], closing: "" }];
  for (const [token] of text.matchAll(TOKEN)) {
    const group = open[open.length - 1];
    if (token === ")" || token === "]") {
      group.closing = token;
      open.pop();
      if (open.length === 0) return undefined;
    } else if (OPENING.test(token)) {
      open.push({ opening: token, items: [], closing: "" });
      group.items.push(open[open.length - 1]);
    } else group.items.push(token);
  }
  const [whole, ...extra] = open[0].items;
  return open.length === 1 && extra.length === 0 && typeof whole === "object" ? whole : undefined;
}

/** Emacs 28 starts a line after each inner group, however short, and before one that has at most quotes in front. */
function layOut(lisp: Lisp, { opening, items, closing }: Group, start: number): string {
  const inside = start + opening.length;
  const [head] = items;
  const name = typeof head === "string" ? /^['`,@#]*([^"]*)/.exec(head)?.[1] : undefined;
  const header = name ? headerOf(lisp, intern(name)) : undefined;
  const isDefiner = header === undefined && /^def./.test(name ?? "");
  let [text, column, aligned] = [opening, inside, isDefiner ? inside + 1 : inside];
  for (const [index, item] of items.entries()) {
    spend(1);
    const standsAlone = typeof item === "object" && /^['`#^]*[([]/.test(item.opening);
    if (index > 0 && (standsAlone || typeof items[index - 1] === "object")) {
      if (header !== undefined && index <= header + 1) aligned = inside + (index > header ? 1 : 3);
      column = aligned;
      text += `\n${"\t".repeat(column / TAB_WIDTH)}${" ".repeat(column % TAB_WIDTH)}`;
    } else if (index > 0) {
      text += " ";
      column++;
      if (index === 1 && name && !isDefiner) aligned = column;
    }
    text += typeof item === "string" ? item : layOut(lisp, item, column);
    if (typeof item === "string") column += item.length;
  }
  return text + closing;
}

function prettyText(lisp: Lisp, value: Value): string {
  const unbind = lisp.cell("print-escape-newlines").bind(lisp.cell("pp-escape-newlines").get());
  try {
    lisp.cell("print-quoted").bind(t);
    const flat = lisp.state(printing).text(value);
    const whole = parse(flat);
    const text = whole === undefined ? flat : layOut(lisp, whole, 0);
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
    (lisp, name) => headerOf(lisp, name) ?? null,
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
