import {
  arrayToList,
  BitVector,
  Cons,
  isSymbol,
  LispSymbol,
  list,
  listToArray,
  symbolName,
  type Value,
} from "@xelisp/data";
import { hashTableSyntax } from "@xelisp/data/internal";
import type { Build, Quoting } from "../frame.js";
import type { Macro } from "../grammar.js";
import { parseRational } from "../numbers.js";
import type { Parser } from "../parser.js";
import { syntaxError } from "../read-error.js";

const MAX_FEATURE_DEPTH = 100;

/** What follows `#` and a number, if one is written. */
export type SharpMacro = (parser: Parser, number: number) => Value | undefined;

/** Reads the next datum as `(name DATUM)`. */
export function wrap(parser: Parser, name: string, quoting: Quoting = parser.frame.quoting): undefined {
  const head = parser.tokens.intern(name);
  parser.prefix((datum) => list(head, datum)).quoting = quoting;
}

export const quote: Macro = (parser) => wrap(parser, "quote");

/** The macro for `#`. `numbered` has the forms that take a number, as `#16r` does. */
export function sharp(plain: Record<string, Macro>, numbered: Record<string, SharpMacro>): Macro {
  return (parser) => {
    const { scanner } = parser;
    const digits = scanner.takeWhile(/\d/);
    const letter = String.fromCodePoint(scanner.take());
    const macro = (digits === "" ? plain : numbered)[letter];
    if (macro !== undefined) return macro(parser, Number(digits));
    if (parser.frame.skipping && letter !== "<" && letter !== ")") return skipUnknown(parser);
    if (letter === "<") throw scanner.invalid("An object printed as #<...> cannot be read");
    throw scanner.invalid(`Unknown syntax #${digits}${letter.trim()}`);
  };
}

/** `#-xemacs` is there to hide the syntax of other Lisps. */
function skipUnknown(parser: Parser): undefined {
  if (/[("[]/.test(parser.scanner.text[parser.scanner.index - 1])) parser.scanner.index--;
  parser.prefix(() => null);
}

/** Opens a datum of items up to `closer`, which is not made where it is being left out. */
export function openItems(parser: Parser, closer: ")" | "]", build: Build): undefined {
  parser.open(closer.charCodeAt(0), parser.frame.skipping ? () => null : build);
}

/** The forms after `#` that all three syntaxes have. */
export function commonForms(inRadix: SharpMacro): Record<string, Macro> {
  const forms: Record<string, Macro> = {
    "'": (parser) => wrap(parser, "function"),
    ":": (parser) => new LispSymbol(parser.tokens.name()),
  };
  for (const [letter, radix] of Object.entries({ b: 2, o: 8, x: 16 })) {
    forms[letter] = forms[letter.toUpperCase()] = (parser) => inRadix(parser, radix);
  }
  return forms;
}

export function numberedForms(inRadix: SharpMacro): Record<string, SharpMacro> {
  return {
    r: inRadix,
    R: inRadix,
    "=": (parser, number) => void parser.prefix(parser.labels.define(number)),
    "#": (parser, number) => (parser.frame.skipping ? null : parser.labels.use(number)),
  };
}

export function checkRadix<T>(
  radix: number,
  token: string,
  parse: (token: string, radix: number) => T | undefined,
): T {
  const number = radix >= 2 && radix <= 36 ? parse(token, radix) : undefined;
  if (number === undefined) throw syntaxError(`Not a number in radix ${radix}: "${token}"`);
  return number;
}

export const rationalInRadix: SharpMacro = (parser, radix) =>
  checkRadix(radix, parser.tokens.plain(), parseRational);

export const bitVector: Macro = ({ scanner }) =>
  new BitVector(Uint8Array.from(scanner.takeWhile(/[01]/), Number));

/** `#s(name ...)`. `otherwise` makes what the caller's `objects` do not know. */
export function structure(otherwise?: (items: Value[]) => Value): Macro {
  return (parser) => {
    if (parser.scanner.take() !== "(".charCodeAt(0)) throw syntaxError("Expected ( after #s");
    return openItems(parser, ")", (items) => {
      if (items.length === 0) throw syntaxError("#s() names no type");
      const name = isSymbol(items[0]) ? symbolName(items[0]) : undefined;
      const syntax = [...(parser.options.objects ?? []), hashTableSyntax].find(
        (known) => known.name === name,
      );
      const object = syntax ? syntax.read(arrayToList(items.slice(1))) : otherwise?.(items);
      if (object === undefined) throw syntaxError(`Unknown type in #s(${name ?? "..."} ...)`);
      return object;
    });
  };
}

/** `#+FEATURE DATUM` for true, and `#-FEATURE DATUM` for false. */
export function conditional(wanted: boolean): Macro {
  return (parser) => {
    parser.prefix((expression) => {
      const present = parser.options.hasFeature?.(expression) ?? holds(expression, parser.grammar.feature, 0);
      if (present === wanted) parser.prefix((datum) => datum);
      else parser.prefix(() => undefined).skipping = true;
      return undefined;
    });
    return undefined;
  };
}

function holds(expression: Value, feature: string, depth: number): boolean {
  const nameOf = (value: Value): string => (isSymbol(value) ? symbolName(value).replace(/^:/, "") : "");
  if (!(expression instanceof Cons)) return nameOf(expression) === feature;
  if (depth > MAX_FEATURE_DEPTH) throw syntaxError("A feature expression nests too deep");
  const results = listToArray(expression.cdr).map((operand) => holds(operand, feature, depth + 1));
  const operator = nameOf(expression.car);
  if (operator === "and") return !results.includes(false);
  if (operator === "or") return results.includes(true);
  if (operator === "not" && results.length === 1) return !results[0];
  throw syntaxError("A feature expression must use and, or or not");
}
