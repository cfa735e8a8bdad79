import { Char, isInteger, isNumber, reserve, toFloat, type Value, wrongType } from "@xelisp/data";
import type { Show } from "../condition.js";
import { cardinal, grouped, ordinal, roman } from "./numerals.js";
import type { Directive } from "./parse.js";

/** A directive's settings, with their arguments taken. */
export interface Settings {
  number(index: number): number | undefined;
  char(index: number): string | undefined;
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, b: 2, o: 8, x: 16 };
const MAX_DECIMALS = 100;

export function repeat(text: string, times: number): string {
  reserve(Math.max(0, times));
  return text.repeat(Math.max(0, times));
}

function padding(text: string, width = 0, char = " "): string {
  return repeat(char, width - [...text].length);
}

function integerField(
  value: Value,
  radix: number,
  { colon, at }: Directive,
  settings: Settings,
  first: number,
  show: Show,
): string {
  let text = isInteger(value) ? value.toString(radix).toUpperCase() : show(value, false);
  if (isInteger(value) && colon)
    text = grouped(text, settings.char(first + 2) ?? ",", settings.number(first + 3) ?? 3);
  if (isInteger(value) && at && value >= 0) text = `+${text}`;
  return padding(text, settings.number(first), settings.char(first + 1)) + text;
}

/** With no number of decimals, it has those that fit the width, or all that it needs. */
function fixedField(
  value: Value,
  decimals: number | undefined,
  width: number | undefined,
  at: boolean,
  show: Show,
  scale = 0,
): string {
  if (!isNumber(value)) return show(value, false);
  const number = toFloat(value) * 10 ** scale;
  const sign = at && number >= 0 ? "+" : "";
  const [mantissa, exponent] = number.toExponential().split("e");
  const needed = Math.max(1, (mantissa.split(".")[1]?.length ?? 0) - Number(exponent));
  const room = (width ?? Infinity) - sign.length - number.toFixed(1).length + 1;
  const count = Math.max(0, Math.min(decimals ?? Math.min(needed, room), MAX_DECIMALS));
  const text = `${sign}${number.toFixed(count)}${count === 0 ? "." : ""}`;
  return padding(text, width) + text;
}

function exponentField(
  value: Value,
  decimals: number | undefined,
  width: number | undefined,
  show: Show,
): string {
  if (!isNumber(value)) return show(value, false);
  const text = toFloat(value)
    .toExponential(decimals && Math.min(decimals, MAX_DECIMALS))
    .replace(/^(-?\d)e/, "$1.0e");
  return padding(text, width) + text;
}

function inWords(value: Value, { colon, at }: Directive): string {
  if (typeof value !== "number" || (at && (value < 1 || value > 3999))) throw wrongType("integerp", value);
  if (at) return roman(value);
  return colon ? ordinal(value) : cardinal(value);
}

/** The text of a directive that prints one argument. Undefined for any other. */
export function field(
  directive: Directive,
  settings: Settings,
  next: () => Value,
  show: Show,
): string | undefined {
  const { letter, colon, at } = directive;
  if (Object.hasOwn(RADIXES, letter))
    return integerField(next(), RADIXES[letter], directive, settings, 0, show);
  switch (letter) {
    case "a":
    case "s": {
      const value = next();
      const text = value === null && colon ? "()" : show(value, letter === "s");
      const fill = padding(
        text,
        Math.max(settings.number(0) ?? 0, text.length + (settings.number(2) ?? 0)),
        settings.char(3),
      );
      return at ? fill + text : text + fill;
    }
    case "r": {
      const radix = settings.number(0);
      return radix === undefined
        ? inWords(next(), directive)
        : integerField(next(), radix, directive, settings, 1, show);
    }
    case "f":
      return fixedField(next(), settings.number(1), settings.number(0), at, show, settings.number(2));
    case "e":
      return exponentField(next(), settings.number(1), settings.number(0), show);
    case "w":
      return show(next(), true);
    case "$":
      return fixedField(next(), settings.number(0) ?? 2, settings.number(2), at, show);
    case "c": {
      const value = next();
      if (!(value instanceof Char)) throw wrongType("characterp", value);
      if (at) return show(value, true);
      return colon ? show(value, true).slice(2).replace(" ", "Space") : String(value);
    }
    default:
      return undefined;
  }
}
