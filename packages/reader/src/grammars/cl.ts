import { Char, type Value } from "@xelisp/data";
import { invertCase } from "@xelisp/data/internal";
import { characterTables, type Grammar, type Macro } from "../grammar.js";
import { parseDecimal, parseRational } from "../numbers.js";
import type { Parser } from "../parser.js";
import { syntaxError } from "../read-error.js";
import type { Scanner } from "../scanner.js";
import { backslashed, literalEscape } from "../tokens.js";
import {
  bitVector,
  commonForms,
  conditional,
  numberedForms,
  openItems,
  quote,
  rationalInRadix,
  sharp,
  structure,
  wrap,
} from "./macros.js";

const FLOAT = /^[-+]?(\d*\.\d+(e[-+]?\d+)?|\d+\.?e[-+]?\d+)$/i;
const AFTER_DOT = /^[\0- "'(),;`]?$/;
const CHARACTER_NAMES: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["nul", 0],
  ["null", 0],
  ["bel", 7],
  ["backspace", 8],
  ["tab", 9],
  ["newline", 10],
  ["linefeed", 10],
  ["page", 12],
  ["return", 13],
  ["esc", 27],
  ["escape", 27],
  ["space", 32],
  ["rubout", 127],
  ["delete", 127],
]);

export function clGrammar(): Grammar {
  const object = structure();
  const forms: Record<string, Macro> = {
    ...commonForms(rationalInRadix),
    "*": bitVector,
    "+": conditional(true),
    "-": conditional(false),
    "(": (parser) => openItems(parser, ")", (items) => items),
    "\\": character,
    "|": skipBlockComment,
    s: object,
    S: object,
    ".": (parser) => dispatched(parser, "."),
    p: (parser) => dispatched(parser, "p"),
    P: (parser) => dispatched(parser, "p"),
  };
  const macros: Record<string, Macro> = {
    "'": quote,
    "`": (parser) => wrap(parser, "backquote", "new"),
    ",": comma,
    "#": sharp(forms, { ...numberedForms(rationalInRadix), a: array, A: array }),
  };
  return {
    ...characterTables({ blanks: "", brackets: false, macros, terminating: "'`,", escapes: "\\|" }),
    feature: "common-lisp",
    isDot: (scanner) => AFTER_DOT.test(scanner.peek()),
    // There is one kind of float, whichever exponent marker is written.
    number: (token) => parseDecimal(token.replace(/[sfdl]/i, "e"), FLOAT) ?? parseRational(token, 10),
    fold: (text) => (/^[\0-\x7f]*$/.test(text) ? text.toLowerCase() : invertCase(upcase(text))),
    symbolEscape: (scanner) => invertCase(scanner.peek() === "|" ? barred(scanner) : backslashed(scanner)),
    stringEscape: literalEscape,
  };
}

function dispatched(parser: Parser, letter: string, number?: number): undefined {
  const make = parser.frame.skipping ? () => null : parser.options.dispatch?.[letter];
  if (make === undefined) throw parser.scanner.invalid(`Unknown syntax #${number ?? ""}${letter}`);
  parser.prefix((datum) => make(datum, number));
}

function array(parser: Parser, rank: number): undefined {
  return dispatched(parser, "a", rank);
}

function upcase(text: string): string {
  return text.replace(/\p{Ll}/gu, invertCase);
}

function barred(scanner: Scanner): string {
  let name = "";
  for (scanner.index++; !scanner.accept("|"); ) {
    if (scanner.peek() === "") throw scanner.unfinished("Unclosed |");
    name += scanner.peek() === "\\" ? backslashed(scanner) : literalEscape(scanner);
  }
  return name;
}

function comma(parser: Parser): Value | undefined {
  const { scanner, frame } = parser;
  if (frame.quoting === "none" && !frame.skipping) throw syntaxError("A comma outside a backquote");
  return wrap(parser, scanner.accept("@") || scanner.accept(".") ? ",@" : ",");
}

function character({ scanner, tokens, frame }: Parser): Char | null {
  const first = scanner.take();
  const rest = /[\p{L}\d]/u.test(String.fromCodePoint(first)) ? tokens.plain() : "";
  if (rest === "") return Char.of(first);
  const name = (String.fromCodePoint(first) + rest).toLowerCase();
  const code = /^u\+?(10|[0-9a-f])?[0-9a-f]{1,4}$/.test(name)
    ? Number.parseInt(name.slice(1), 16)
    : CHARACTER_NAMES.get(name);
  if (code !== undefined) return Char.of(code);
  if (frame.skipping) return null;
  throw syntaxError(`Unknown character name ${name}`);
}

function skipBlockComment({ scanner }: Parser): undefined {
  const delimiter = /#\||\|#/g;
  delimiter.lastIndex = scanner.index;
  for (let depth = 1; depth > 0; ) {
    const match = delimiter.exec(scanner.text);
    if (match === null) throw scanner.unfinished("Unclosed #| comment");
    depth += match[0] === "#|" ? 1 : -1;
  }
  scanner.index = delimiter.lastIndex;
}
