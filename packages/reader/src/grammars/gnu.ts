import {
  arrayToList,
  BitVector,
  Float,
  GnuObject,
  LispString,
  PropertizedString,
  type TextProperties,
  type Value,
} from "@xelisp/data";
import { RAW_BYTE_BASE, replaceSpans, sharedIfEmpty } from "@xelisp/data/internal";
import { characterTables, type Grammar, type Macro } from "../grammar.js";
import { parseDecimal, parseInteger } from "../numbers.js";
import type { Parser } from "../parser.js";
import { syntaxError } from "../read-error.js";
import { backslashed, literalEscape } from "../tokens.js";
import { emacsForms } from "./emacs.js";
import { gnuCharacter, gnuStringEscape } from "./gnu-escapes.js";
import {
  checkRadix,
  commonForms,
  numberedForms,
  openItems,
  quote,
  type SharpMacro,
  sharp,
  structure,
  wrap,
} from "./macros.js";

const FLOAT = /^[-+]?(\d*\.\d+(e[-+]?\d+)?|\d+\.?e[-+]?\d+)$/i;
const NOT_FINITE = /^([-+]?)(?:\d*\.\d+|\d+\.?)[eE]\+(INF|NaN)$/;
const AFTER_DOT = /^[\0- \xa0"';([#?`,]?$/;
const AFTER_CHARACTER = /^[\0- \xa0"';()[\]#?`,.]?$/;
const MIN_BYTE_CODE_SLOTS = 4;
const MIN_CHAR_TABLE_SLOTS = 68;
/** How many slots a sub-char-table of each depth has, with its depth and first character. */
const SUB_CHAR_TABLE_SLOTS = [undefined, 18, 34, 130];

export function gnuGrammar(): Grammar {
  const forms: Record<string, Macro> = {
    ...commonForms(integerInRadix),
    ...emacsForms(),
    _: ({ tokens }) => tokens.intern(tokens.name()),
    "!": (parser) => parser.skipLine(),
    "@": skipDocumentation,
    "&": boolVector,
    "(": (parser) => openItems(parser, ")", propertizedString),
    "[": (parser) => openItems(parser, "]", byteCode),
    "^": charTable,
    s: structure((items) => new GnuObject("record", items)),
  };
  const macros: Record<string, Macro> = {
    "'": quote,
    "`": (parser) => wrap(parser, "`"),
    ",": (parser) => wrap(parser, parser.scanner.accept("@") ? ",@" : ","),
    "?": character,
    "#": sharp(forms, numberedForms(integerInRadix)),
  };
  return {
    ...characterTables({ blanks: "\xa0", brackets: true, macros, terminating: "'`,#", escapes: "\\" }),
    feature: "emacs",
    isDot: (scanner) => AFTER_DOT.test(scanner.peek()),
    number: (token) => parseDecimal(token, FLOAT) ?? notFinite(token),
    fold: (text) => text,
    symbolEscape: backslashed,
    stringEscape: gnuStringEscape,
    shared: sharedIfEmpty,
  };
}

const integerInRadix: SharpMacro = ({ scanner }, radix) =>
  checkRadix(radix, scanner.takeWhile(/[-+]/, 1) + scanner.takeWhile(/[0-9a-z]/i), parseInteger);

function notFinite(token: string): Float | undefined {
  const match = NOT_FINITE.exec(token);
  if (match === null) return undefined;
  return new Float(match[2] === "NaN" ? Number.NaN : Number(`${match[1]}Infinity`));
}

function character({ scanner }: Parser): number {
  const blank = /[ \t]/.test(scanner.peek());
  const code = gnuCharacter(scanner);
  if (!blank && !AFTER_CHARACTER.test(scanner.peek())) throw syntaxError("More than one character after ?");
  return code;
}

/** `#@N` in a compiled file starts text that runs up to a `^_`. `#@00` skips all the rest. */
function skipDocumentation({ scanner }: Parser): null | undefined {
  if (scanner.takeWhile(/\d/).startsWith("00")) {
    scanner.reachEnd();
    scanner.index = scanner.text.length;
    return null;
  }
  scanner.index = scanner.find("\x1f", "#@ comment") + 1;
  return undefined;
}

function boolVector({ scanner, tokens }: Parser): BitVector {
  const digits = scanner.takeWhile(/\d/);
  if (literalEscape(scanner) !== '"' || digits === "")
    throw syntaxError("Expected a length and a string after #&");
  const length = Number(digits);
  const bytes = Array.from(tokens.string(), (unit) => {
    const code = unit.charCodeAt(0);
    const byte = code < 0x80 ? code : code - RAW_BYTE_BASE;
    if (byte < 0 || byte > 0xff) throw syntaxError("A bool vector's string must hold only bytes");
    return byte;
  });
  // Old versions wrote a byte too many for a multiple of 8.
  if (bytes.length !== Math.ceil(length / 8) && length !== (bytes.length - 1) * 8) {
    throw syntaxError(`A bool vector of ${length} bits cannot have ${bytes.length} bytes`);
  }
  const vector = new BitVector(length);
  for (let bit = 0; bit < length; bit++) vector.bits[bit] = (bytes[bit >>> 3] >>> (bit & 7)) & 1;
  return vector;
}

function propertizedString(items: Value[]): LispString {
  const [string] = items;
  if (!(string instanceof LispString) || items.length % 3 !== 1) {
    throw syntaxError("#( takes a string, and then a start, an end and properties for each span");
  }
  let spans: TextProperties[] = [];
  for (let index = 1; index < items.length; index += 3) {
    const [start, end, properties] = items.slice(index, index + 3);
    if (
      typeof start !== "number" ||
      typeof end !== "number" ||
      start < 0 ||
      start > end ||
      end > string.length
    ) {
      throw syntaxError("Text properties lie outside their string");
    }
    const span = { start, end, properties };
    if (start >= (spans.at(-1)?.end ?? 0)) spans.push(span);
    else spans = [...replaceSpans(spans, start, end, [span])];
  }
  return spans.length === 0 ? string : new PropertizedString(string.text, spans);
}

function byteCode(slots: Value[]): GnuObject {
  if (slots.length < MIN_BYTE_CODE_SLOTS) throw syntaxError("A byte-code object has too few slots");
  return new GnuObject("byte-code", slots);
}

function charTable(parser: Parser): undefined {
  const isPart = parser.scanner.accept("^");
  if (literalEscape(parser.scanner) !== "[") throw syntaxError("Expected [ after #^");
  return openItems(parser, "]", (slots) => {
    const [depth] = slots;
    const fits = isPart
      ? typeof depth === "number" && slots.length === SUB_CHAR_TABLE_SLOTS[depth]
      : slots.length >= MIN_CHAR_TABLE_SLOTS;
    if (!fits) throw syntaxError("A char table has the wrong number of slots");
    const syntax = isPart ? undefined : parser.options.objects?.find(({ name }) => name === "#^");
    if (syntax !== undefined) return syntax.read(arrayToList(slots));
    return new GnuObject(isPart ? "sub-char-table" : "char-table", slots);
  });
}
