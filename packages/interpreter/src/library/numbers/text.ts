import {
  Char,
  divide,
  Float,
  type Integer,
  LispError,
  type LispNumber,
  LispString,
  outOfRange,
  Ratio,
  type Rational,
  subtract,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvalues } from "../../plugin/index.js";
import { printing } from "../printing/printing.js";
import { Digits } from "./digits.js";

const FLOAT = /^\s*([-+]?(?:(?:\d*\.\d+|\d+)e[-+]?\d+|\d*\.\d+))/i;
const SPECIAL_FLOAT = /^\s*([-+]?)\d+\.\d+e\+(INF|NaN)/;
/** A decimal integer that JavaScript reads exactly. */
const SHORT_INTEGER = /^-?\d{1,15}$/;
const SPACE = /\s/;
const MAX_BASE = 16;

/** Reads a part of a string from left to right. */
class Scanner {
  constructor(
    private readonly string: LispString,
    private readonly digits: Digits,
    public position = 0,
    private readonly end = string.length,
  ) {}

  get done(): boolean {
    return this.position >= this.end;
  }

  skipSpace(): void {
    while (!this.done && SPACE.test(String.fromCodePoint(this.string.codeAt(this.position)))) this.position++;
  }

  skip(char: string): boolean {
    const found = !this.done && this.string.codeAt(this.position) === char.charCodeAt(0);
    if (found) this.position++;
    return found;
  }

  natural(): Integer | undefined {
    const weights: number[] = [];
    for (; !this.done; this.position++) {
      const weight = this.digits.weightOf(this.string.codeAt(this.position));
      if (weight === undefined) break;
      weights.push(weight);
    }
    return weights.length === 0 ? undefined : this.digits.numberOf(weights);
  }

  integer(): LispNumber | undefined {
    this.skipSpace();
    const negative = !this.skip("+") && this.skip("-");
    const size = this.natural();
    return negative && size !== undefined ? subtract(0, size) : size;
  }
}

function leadingFloat(text: string): Float | undefined {
  const special = SPECIAL_FLOAT.exec(text);
  if (special !== null) return new Float(special[2] === "NaN" ? Number.NaN : Number(`${special[1]}Infinity`));
  const match = FLOAT.exec(text);
  return match === null ? undefined : new Float(Number(match[1]));
}

function stringToNumber(string: LispString, base = 10): LispNumber {
  if (base < 2 || base > MAX_BASE) throw outOfRange(base, 2, MAX_BASE);
  if (base === 10 && SHORT_INTEGER.test(string.text)) return Number(string.text) + 0;
  const float = base === 10 ? leadingFloat(string.text) : undefined;
  if (float !== undefined) return float;
  const scanner = new Scanner(string, new Digits(base));
  const top = scanner.integer();
  if (top === undefined) return 0;
  const bottom = scanner.skip("/") ? scanner.natural() : undefined;
  return bottom === undefined || bottom === 0 ? top : divide(top, bottom);
}

interface ParseOptions {
  readonly start?: number;
  readonly end?: number;
  readonly radix?: number;
  readonly junkAllowed?: boolean;
  readonly radixTable?: string;
}

function parseInteger(string: LispString, options: ParseOptions): Value[] {
  const { start = 0, end = string.length, radix, junkAllowed, radixTable } = options;
  if (start > end || end > string.length) throw outOfRange(string, start, options.end ?? null);
  const scanner = new Scanner(string, new Digits(radix, radixTable), start, end);
  const value = scanner.integer();
  if (junkAllowed) return [value ?? null, scanner.position];
  scanner.skipSpace();
  if (value === undefined || !scanner.done)
    throw new LispError("invalid-argument", ["Invalid integer syntax", string]);
  return [value, end];
}

function rationalText(value: Rational, digits: Digits): string {
  if (!(value instanceof Ratio)) return digits.write(value);
  return `${digits.write(value.numerator)}/${digits.write(value.denominator)}`;
}

const radix = arg.fixnum("RADIX").optional;
const radixTable = arg.text("RADIX-TABLE").optional;
const TABLE_DOC = "RADIX-TABLE is a string of the digits to use, in order of weight.";

export const textConversions: Definition[] = [
  defun(
    "number-to-string",
    [arg.number("NUMBER"), radix, radixTable, printing],
    `Return NUMBER written in RADIX, which is from 2 to 36 and by default 10. A float is always decimal.\n${TABLE_DOC}`,
    (value, base, table, printer) => {
      if (value instanceof Float) return new LispString(printer.text(value, { escape: false }));
      if (typeof value === "number" && base === undefined && table === undefined)
        return new LispString(`${value}`);
      return new LispString(rationalText(value, new Digits(base, table)));
    },
  ),
  defalias("int-to-string", "number-to-string"),
  defun(
    "string-to-number",
    [arg.string("STRING"), arg.fixnum("BASE").optional],
    "Return the number that STRING starts with after any white space, or else 0. BASE is from 2 to 16; floats are read only in base 10, the default.",
    stringToNumber,
  ),
  defalias("string-to-int", "string-to-number"),
  defvalues(
    "parse-integer",
    [
      arg.string("STRING"),
      arg.keywords({
        start: arg.natural,
        end: arg.natural,
        radix: arg.fixnum,
        junkAllowed: arg.boolean,
        radixTable: arg.text,
      }),
    ],
    `Return the integer that STRING holds from START to END in RADIX, and the index at which reading stopped.
White space may surround it. Anything else is an error, unless JUNK-ALLOWED: then reading stops there, and the
value is nil if no digit came first.\n${TABLE_DOC}`,
    parseInteger,
  ),
  defun(
    "digit-char-p",
    [arg.char("CHARACTER"), radix, radixTable],
    `Return the weight of CHARACTER as a digit in RADIX, by default 10, or nil if it is none.\n${TABLE_DOC}`,
    (char, base, table) => new Digits(base, table).weightOf(char.code) ?? null,
  ),
  defun(
    "digit-char",
    [arg.natural("WEIGHT"), radix, radixTable],
    `Return the digit that has WEIGHT in RADIX, by default 10, or nil if there is none.\n${TABLE_DOC}`,
    (weight, base, table) => {
      const digits = new Digits(base, table);
      return weight < digits.radix ? Char.of(digits.digitOf(weight).codePointAt(0) ?? 0) : null;
    },
  ),
];
