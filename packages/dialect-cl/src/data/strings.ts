import {
  add,
  Char,
  isArray,
  isInteger,
  isKeyword,
  isList,
  isSymbol,
  LispString,
  LispSymbol,
  symbol,
  symbolName,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defun,
  defvalues,
  type Lisp,
  reference,
} from "@xelisp/interpreter";
import { foldCase, invertCase } from "@xelisp/interpreter/library";
import { concatenate, mismatch, subseq } from "@xelisp/sequences";

/** The reader folds `CAR` to the interpreter's `car`, so a name that a program sees has its case turned back. */
function nameOf(symbol: LispSymbol | null): string {
  return invertCase(symbolName(symbol).slice(isKeyword(symbol) ? 1 : 0));
}

function designated(value: Value): LispString {
  if (value instanceof LispString) return value;
  if (value instanceof Char) return new LispString(String(value));
  if (isSymbol(value)) return new LispString(nameOf(value));
  throw wrongType("stringp", value);
}

const string = arg.converted(designated);
const bounds = arg.keywords({
  start1: arg.natural,
  end1: arg.natural,
  start2: arg.natural,
  end2: arg.natural,
});

/** Each relation: its name, its name where case is ignored, and the orders for which it holds. */
const RELATIONS: readonly (readonly [string, string, readonly number[]])[] = [
  ["=", "-equal", [0]],
  ["/=", "-not-equal", [-1, 1]],
  ["<", "-lessp", [-1]],
  [">", "-greaterp", [1]],
  ["<=", "-not-greaterp", [-1, 0]],
  [">=", "-not-lessp", [0, 1]],
];

function comparison(
  name: string,
  relation: string,
  orders: readonly number[],
  ignoresCase: boolean,
): Definition {
  const answer = relation === "=" ? "t" : "the index at which they first differ";
  const doc = `Return ${answer} if STRING1 ${relation} STRING2${ignoresCase ? ", ignoring case" : ""}, and otherwise nil.`;
  return defun(
    name,
    [string("STRING1"), string("STRING2"), bounds],
    doc,
    (first, second, { start1 = 0, end1, start2 = 0, end2 }) => {
      const parts = [subseq(first, start1, end1), subseq(second, start2, end2)];
      const [a, b] = ignoresCase ? parts.map(({ text }) => new LispString(foldCase(text))) : parts;
      const index = mismatch(a, b) ?? a.length;
      const [x, y] = [a, b].map((part) => (index < part.length ? part.codeAt(index) : -1));
      if (!orders.includes(Math.sign(x - y))) return null;
      return relation === "=" ? t : start1 + index;
    },
  );
}

function trimmer(name: string, sides: "start" | "end" | "ends"): Definition {
  const bag = arg.checked("sequencep", (value) => isList(value) || isArray(value))("CHARACTER-BAG");
  return defun(
    name,
    [bag, string("STRING")],
    `Return STRING without the characters of CHARACTER-BAG at its ${sides}.`,
    (unwanted, text) => {
      const trimmed = concatenate("vector", [unwanted]);
      const isKept = concatenate("vector", [text]).map((char) => !trimmed.includes(char));
      if (!isKept.includes(true)) return new LispString("");
      return subseq(
        text,
        sides === "end" ? 0 : isKept.indexOf(true),
        sides === "start" ? undefined : isKept.lastIndexOf(true) + 1,
      );
    },
  );
}

function caseChangers(change: string): Definition[] {
  const part = arg.keywords({ start: arg.natural, end: arg.natural });
  function changed(lisp: Lisp, text: LispString, start = 0, end = text.length): string {
    const converted = String(
      lisp.call(reference(change === "upcase" ? change : "downcase"), subseq(text, start, end)),
    );
    return (
      text.slice(0, start) +
      (change === "capitalize" ? capitalizeWords(converted) : converted) +
      text.slice(end)
    );
  }
  return [
    defun(
      `string-${change}`,
      [arg.cells, string("STRING"), part],
      `Return a copy of STRING, ${change}d from START to END.`,
      (lisp, text, { start, end }) => new LispString(changed(lisp, text, start, end)),
    ),
    defun(
      `nstring-${change}`,
      [arg.cells, arg.string("STRING"), part],
      `Like \`string-${change}', but change STRING itself.`,
      (lisp, text, { start, end }) => Object.assign(text, { text: changed(lisp, text, start, end) }),
    ),
  ];
}

/** For text in lower case. A word is a run of letters and digits. */
export function capitalizeWords(text: string): string {
  return text.replace(/(?<![\p{L}\d])\p{Ll}/gu, invertCase);
}

function fullName(name: string, where: LispString | undefined): string {
  return (where?.text === "KEYWORD" ? ":" : "") + invertCase(name);
}

const symbols = defineState((lisp) => lisp.obarray);

export const stringFunctions: readonly Definition[] = [
  defun("string", [string("X")], "Return X, a string, a symbol or a character, as a string.", (text) => text),
  defun(
    "symbol-name",
    [arg.symbol("SYMBOL")],
    "Return the name of SYMBOL.",
    (symbol) => new LispString(nameOf(symbol)),
  ),
  defun(
    "make-symbol",
    [arg.text("NAME")],
    "Return a new symbol called NAME, which is not interned.",
    (name) => new LispSymbol(invertCase(name)),
  ),
  defun(
    "intern",
    [symbols, arg.text("NAME"), string("PACKAGE").optional],
    "Return the symbol called NAME, or with a PACKAGE of :keyword the keyword.",
    (table, name, where) => table.intern(fullName(name, where)),
  ),
  defvalues(
    "find-symbol",
    [symbols, arg.text("NAME"), string("PACKAGE").optional],
    "Like `intern', but return nil and nil where there is no such symbol yet.",
    (table, name, where) => {
      const found = table.find(fullName(name, where));
      return found === undefined
        ? [null, null]
        : [found, symbol(isKeyword(found) ? ":external" : ":internal")];
    },
  ),
  defun("character", [string("X")], "Return the character of X, whose string must have just one.", (text) => {
    if (text.length !== 1) throw wrongType("characterp", text);
    return Char.of(text.codeAt(0));
  }),
  defun(
    "gensym",
    [arg.cells, arg.any("PREFIX").optional],
    "Return a new symbol that is not interned, named by PREFIX and *gensym-counter*. A number stands in for the counter.",
    (lisp, prefix = null) => {
      if (isInteger(prefix)) return new LispSymbol(`g${prefix}`);
      if (prefix !== null && !(prefix instanceof LispString)) throw wrongType("stringp", prefix);
      const counter = lisp.cell("*gensym-counter*");
      const count = counter.get();
      if (!isInteger(count)) throw wrongType("integerp", count);
      counter.set(add(count, 1));
      return new LispSymbol(invertCase(prefix?.text ?? "G") + count);
    },
  ),
  ...RELATIONS.flatMap(([exact, loose, orders]) => [
    comparison(`string${exact}`, exact, orders, false),
    comparison(`string${loose}`, exact, orders, true),
    defpredicate(
      `char${loose}`,
      [arg.char("CHARACTER"), arg.char("MORE").rest],
      `Like \`char${exact}', ignoring case.`,
      (first, rest) => {
        const codes = [first, ...rest].map((char) => foldCase(String(char)).codePointAt(0) ?? 0);
        if (exact === "/=") return new Set(codes).size === codes.length;
        return rest.every((_, index) => orders.includes(Math.sign(codes[index] - codes[index + 1])));
      },
    ),
  ]),
  trimmer("string-trim", "ends"),
  trimmer("string-left-trim", "start"),
  trimmer("string-right-trim", "end"),
  ...["upcase", "downcase", "capitalize"].flatMap(caseChangers),
];
