import { Char, Cons, LispString, type Value } from "@xelisp/data";
import { characterTables, type Grammar, type Macro } from "../grammar.js";

import { parseDecimal, parseRational } from "../numbers.js";
import type { Parser } from "../parser.js";
import { syntaxError } from "../read-error.js";
import type { Scanner } from "../scanner.js";
import { backslashed, literalEscape } from "../tokens.js";
import {
  acceptControl,
  acceptLineBreak,
  commonEscape,
  emacsForms,
  expectDash,
  HEX_DIGIT,
  MAX_CODE_POINT,
  unicodeEscape,
} from "./emacs.js";
import {
  bitVector,
  commonForms,
  conditional,
  numberedForms,
  quote,
  rationalInRadix,
  sharp,
  structure,
  wrap,
} from "./macros.js";

const FLOAT = /^[-+]?(\d*\.\d+(e[-+]?\d+)?|\d+e[-+]?\d+)$/i;
const BACKSLASH = 92;
const QUESTION_MARK = 63;
const DELETE = 127;
const META = 0x80;
const CONTROL_MASK = 0x9f;

export function xemacsGrammar(): Grammar {
  const forms: Record<string, Macro> = {
    ...commonForms(rationalInRadix),
    ...emacsForms(),
    "*": bitVector,
    "+": conditional(true),
    "-": conditional(false),
    "@": skipCharacters,
    r: rawString,
    s: structure(),
  };
  const macros: Record<string, Macro> = {
    "'": quote,
    "`": backquote,
    ",": comma,
    "?": character,
    "#": sharp(forms, numberedForms(rationalInRadix)),
  };
  return {
    ...characterTables({ blanks: "", brackets: true, macros, terminating: "'#", escapes: "\\" }),
    feature: "xemacs",
    isDot: (scanner) => !/\d/.test(scanner.peek()),
    number: (token) => parseDecimal(token, FLOAT) ?? parseRational(token, 10),
    fold: (text) => text,
    symbolEscape: backslashed,
    stringEscape: (scanner) =>
      acceptLineBreak(scanner) ? "" : String.fromCodePoint(escapedCode(scanner, 2)),
  };
}

function character({ scanner }: Parser): Char {
  const code = scanner.take();
  return Char.of(code === BACKSLASH ? escapedCode(scanner, 8) : code);
}

/** In a string, `\x` takes two digits at most, so that text can follow it. */
function escapedCode(scanner: Scanner, hexDigits: number): number {
  let control = false;
  let meta = 0;
  let code = BACKSLASH;
  for (let escaped = true; escaped; ) {
    const letter = literalEscape(scanner);
    if (letter === "M") {
      expectDash(scanner, letter);
      meta = META;
    } else if (acceptControl(scanner, letter)) {
      control = true;
    } else {
      code =
        letter === "x"
          ? Number(`0x0${scanner.takeWhile(HEX_DIGIT, hexDigits)}`)
          : commonEscape(scanner, letter);
      break;
    }
    code = scanner.take();
    escaped = code === BACKSLASH;
  }
  if (code > MAX_CODE_POINT) throw scanner.invalid("A character code is beyond Unicode");
  if (control) code = code === QUESTION_MARK ? DELETE : code & CONTROL_MASK;
  return code | meta;
}

/** `#r"..."` keeps its backslashes; `#ru"..."` still reads Unicode escapes. */
function rawString({ scanner, tokens }: Parser): LispString {
  const unicode = scanner.accept("u");
  if (literalEscape(scanner) !== '"') throw syntaxError('Expected " after #r');
  const text = tokens.string(() => {
    const letter = literalEscape(scanner);
    const isUnicode = unicode && (letter === "u" || letter === "U");
    return isUnicode ? String.fromCodePoint(unicodeEscape(scanner, letter)) : `\\${letter}`;
  });
  return new LispString(text);
}

/** `#@N` skips N characters. */
function skipCharacters({ scanner }: Parser): undefined {
  for (let left = Number(scanner.takeWhile(/\d/)); left > 0; left--) scanner.take();
}

function backquote(parser: Parser): undefined {
  if (!parser.atListStart) return wrap(parser, "backquote", "new");
  const before = parser.oldCommas;
  parser.frame.unwrap = (list) => {
    const datum = soleItem(list);
    // The commas inside were taken for old ones, and have lost their parentheses.
    if (datum === list && parser.oldCommas > before)
      throw syntaxError("An old-style backquote takes one form");
    return datum;
  };
  return wrap(parser, "backquote", "old");
}

/** Outside a backquote, a comma is part of a symbol. */
function comma(parser: Parser): Value | undefined {
  const { scanner, frame } = parser;
  if (frame.quoting === "none") return parser.tokens.atom(scanner.start);
  const name = scanner.accept("@") ? ",@" : scanner.accept(".") ? ",." : ",";
  if (frame.quoting === "old" && parser.atListStart) {
    frame.unwrap = (list) => {
      const datum = soleItem(list);
      if (datum !== list) parser.oldCommas++;
      return datum;
    };
  }
  return wrap(parser, name);
}

function soleItem(list: Value): Value {
  return list instanceof Cons && list.cdr === null ? list.car : list;
}
