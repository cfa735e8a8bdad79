import { LispString, spend, spendBulk, type Value, wrongType } from "@xelisp/data";
import { downcaseCode, sharedIfEmpty, upcaseCode } from "@xelisp/data/internal";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defun,
  type Editable,
  type Lisp,
  matching,
} from "@xelisp/interpreter";
import type { Matching } from "@xelisp/interpreter/library";
import { CharTable } from "./char-table.js";
import { character, charText, MAX_CHAR, MAX_UNICODE, markedLike, NON_ASCII, part } from "./characters.js";

const MODIFIERS = 0xfc00000;
const SHARP_S = 0xdf;
const CAPITAL_SHARP_S = 0x1e9e;
const DOTTED_I = 0x130;

/** Emacs never takes a letter into ASCII, nor out of it. */
function apart(code: number, other: number): number {
  return code >= 0x80 && other < 0x80 ? code : other;
}

export function upper(code: number): number {
  if (code === SHARP_S) return CAPITAL_SHARP_S;
  // Greek letters with an iota below have single capitals, which JavaScript's full conversion passes over.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  if (code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3) return code + 9;
  return code > MAX_UNICODE ? code : apart(code, upcaseCode(code));
}

export function lower(code: number): number {
  return code > MAX_UNICODE ? code : apart(code, downcaseCode(code));
}

/** The digraphs have a form of their own for the start of a word, and Georgian has none. */
export function title(code: number): number {
  if (code >= 0x1c4 && code <= 0x1cc) return code - ((code - 0x1c4) % 3) + 1;
  if (code >= 0x1f1 && code <= 0x1f3) return 0x1f2;
  return code === SHARP_S || (code >= 0x10d0 && code <= 0x10ff) ? code : upper(code);
}

/** What a letter becomes in a string where that is several letters. */
export function specialUpper(char: string): string | undefined {
  const capitals = char.toUpperCase();
  return capitals.length > char.length ? capitals : undefined;
}

export function specialTitle(char: string): string | undefined {
  const capitals = specialUpper(char);
  if (capitals === undefined || char === "ŉ") return capitals;
  return capitals[0] + capitals.slice(1).toLowerCase();
}

/** One interpreter's case tables, and the conversions that obey them. */
export class Casing {
  /** Undefined until a program has set a table. Without one, case follows Unicode. */
  tables: WeakMap<Editable, CharTable> | undefined = undefined;
  readonly matches: Matching;

  constructor(lisp: Lisp) {
    this.matches = lisp.state(matching);
  }

  get table(): CharTable | undefined {
    return this.tables?.get(this.matches.editable());
  }

  lower(code: number): number {
    const { table } = this;
    return table === undefined ? lower(code) : mapped(table, code);
  }

  upper(code: number): number {
    const capitals = this.table?.extras[0];
    return capitals instanceof CharTable ? mapped(capitals, code) : upper(code);
  }

  title(code: number): number {
    return this.table === undefined ? title(code) : this.upper(code);
  }

  /** `initial` and `rest` say what becomes of the first letter of each word, and of the others. */
  convert(text: string, initial: Change, rest: Change): string {
    spendBulk(text.length);
    if (initial === rest && this.table === undefined && !NON_ASCII.test(text))
      return rest === "upper" ? text.toUpperCase() : text.toLowerCase();
    spend(text.length);
    const syntax = this.matches.syntax();
    const isStandard = this.table === undefined;
    let result = "";
    let isInWord = false;
    for (let index = 0; index < text.length; ) {
      const code = text.codePointAt(index) ?? 0;
      index += code > 0xffff ? 2 : 1;
      const change = isInWord ? rest : initial;
      const isFinalSigma =
        code === 0x3a3 && change === "lower" && isInWord && syntax(text.codePointAt(index) ?? 32) !== "w";
      if (code < 0x80 && isStandard && change !== undefined)
        result += String.fromCharCode(change === "lower" ? downcaseCode(code) : upcaseCode(code));
      else result += isFinalSigma ? "ς" : this.changed(code, change);
      isInWord = syntax(code) === "w";
    }
    return result;
  }

  private changed(code: number, change: Change): string {
    if (change === undefined) return charText(code);
    if (change === "lower") return code === DOTTED_I ? "i̇" : charText(this.lower(code));
    const special =
      code < 0x80 ? undefined : (change === "upper" ? specialUpper : specialTitle)(charText(code));
    return special ?? charText(this[change](code));
  }
}

type Change = "upper" | "lower" | "title" | undefined;

function mapped(table: CharTable, code: number): number {
  const other = table.get(code);
  return typeof other === "number" && other >= 0 && other <= MAX_CHAR ? other : code;
}

export const casing = defineState((lisp) => new Casing(lisp));

export const CONVERSIONS = [
  { name: "upcase", result: "in upper case", initial: "upper", rest: "upper" },
  { name: "downcase", result: "in lower case", initial: "lower", rest: "lower" },
  {
    name: "capitalize",
    result: "with each word's initial in upper case and the rest in lower",
    initial: "title",
    rest: "lower",
  },
  {
    name: "upcase-initials",
    result: "with each word's initial in upper case",
    initial: "title",
    rest: undefined,
  },
] as const;

function conversion({ name, result, initial, rest }: (typeof CONVERSIONS)[number]): Definition {
  return defun(
    name,
    [casing, arg.any("OBJ")],
    `Return a copy of OBJ, a string or a character, ${result}.`,
    (state, value): Value => {
      if (value instanceof LispString) {
        const text = state.convert(value.text, initial, rest);
        // Only a unibyte string keeps its properties.
        if (value.spans === undefined || NON_ASCII.test(value.text))
          return sharedIfEmpty(markedLike(value, new LispString(text)));
        return Object.assign(part(value, 0), { text });
      }
      if (typeof value !== "number" || value < 0) throw wrongType("char-or-string-p", value);
      return value > (MODIFIERS | MAX_CHAR) ? value : state[initial](value & MAX_CHAR) | (value & MODIFIERS);
    },
  );
}

export const cases: readonly Definition[] = [
  ...CONVERSIONS.map(conversion),
  defpredicate(
    "char-equal",
    [arg.cells, casing, character("C1"), character("C2")],
    "Return t if C1 and C2 are the same character, in either case if `case-fold-search' is non-nil.",
    (lisp, state, first, second) =>
      first === second ||
      (state.lower(first) === state.lower(second) && lisp.cell("case-fold-search").get() !== null),
  ),
  defpredicate(
    "char-uppercase-p",
    [casing, character("CHAR")],
    "Return t if CHAR is a capital letter.",
    (state, code) => state.lower(code) !== code,
  ),
];
