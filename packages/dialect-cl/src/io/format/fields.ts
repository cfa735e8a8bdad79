import { Char, isInteger, isNumber, reserve, toFloat, type Value, wrongType } from "@xelisp/data";
import { cardinal, grouped, ordinal, roman } from "./numerals.js";
import type { Directive } from "./parse.js";

export type Show = (value: Value, escaped: boolean) => string;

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

/** The digits of a number's size, with `decimals` after the point. */
function fixed(number: number, decimals: number): string {
  const [size, count] = [Math.abs(number), Math.max(0, Math.min(decimals, MAX_DECIMALS))];
  const [mantissa, exponent] = size.toExponential().replace(".", "").split("e");
  // Past the digits that tell the float from its neighbours come zeros, not its binary remainder.
  const point = Number(exponent) + 1;
  if (mantissa.length - point > count) return size.toFixed(count) + (count === 0 ? "." : "");
  const digits = ("0".repeat(Math.max(0, 1 - point)) + mantissa).padEnd(Math.max(1, point) + count, "0");
  return `${digits.slice(0, Math.max(1, point))}.${digits.slice(Math.max(1, point))}`;
}

function signOf(number: number, isShown: boolean): string {
  return number < 0 || Object.is(number, -0) ? "-" : isShown ? "+" : "";
}

/** With no number of decimals, it has those that fit the width, or all that it needs. */
function fixedField(value: number, { at }: Directive, settings: Settings): string {
  const [width, decimals, scale = 0] = [0, 1, 2].map((index) => settings.number(index));
  const [mantissa, power] = value.toExponential().split("e");
  const number = value === 0 ? value : Number(`${mantissa}e${Number(power) + scale}`);
  const sign = signOf(number, at);
  const needed = Math.max(1, (mantissa.split(".")[1]?.length ?? 0) - Number(power) - scale);
  const room = (width ?? Infinity) - sign.length - fixed(number, 1).replace(/^0/, "").length + 1;
  let text = sign + fixed(number, decimals ?? Math.max(1, Math.min(needed, room)));
  if (width === undefined) return text;
  if (text.length > width) text = text.replace(/(?<!\d)0(?=\.\d)/, "");
  const overflow = text.length > width ? settings.char(3) : undefined;
  return overflow === undefined ? padding(text, width, settings.char(4)) + text : repeat(overflow, width);
}

function moneyField(value: number, { colon, at }: Directive, settings: Settings): string {
  const digits = fixed(value, settings.number(0) ?? 2);
  const sign = signOf(value, at);
  const text = repeat("0", (settings.number(1) ?? 1) - digits.indexOf(".")) + digits;
  const fill = padding(sign + text, settings.number(2), settings.char(3));
  return colon ? sign + fill + text : fill + sign + text;
}

function exponentField(value: number, { at }: Directive, settings: Settings): string {
  const decimals = settings.number(1);
  const digits = Math.abs(value).toExponential(decimals && Math.max(0, Math.min(decimals, MAX_DECIMALS)));
  const text = signOf(value, at) + digits.replace(/^(\d)e/, "$1.0e");
  return padding(text, settings.number(0), settings.char(5)) + text;
}

const FLOAT_FIELDS = { f: fixedField, e: exponentField, $: moneyField };

/** The least width from `least` up in steps of `step` that is at least `needed`. */
function widthFor(needed: number, least: number, step: number): number {
  return least + Math.max(0, Math.ceil((needed - least) / Math.max(1, step))) * Math.max(1, step);
}

/** Spreads the segments of a `~<` over its width. */
export function justify(segments: readonly string[], { colon, at }: Directive, settings: Settings): string {
  const isPaddedBefore = colon || (segments.length <= 1 && !at);
  const parts = [
    ...(isPaddedBefore ? [""] : []),
    ...(segments.length > 0 ? segments : [""]),
    ...(at ? [""] : []),
  ];
  const size = [...parts.join("")].length;
  const needed = size + Math.max(0, segments.length - 1) * (settings.number(2) ?? 0);
  let spare = widthFor(needed, settings.number(0) ?? 0, settings.number(1) ?? 1) - size;
  return parts.reduce((text, part, index) => {
    const gap = Math.floor(spare / (parts.length - index));
    spare -= gap;
    return text + repeat(settings.char(3) ?? " ", gap) + part;
  });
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
      const least = [...text].length + (settings.number(2) ?? 0);
      const fill = padding(
        text,
        widthFor(settings.number(0) ?? 0, least, settings.number(1) ?? 1),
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
    case "e":
    case "$": {
      const value = next();
      const hasDigits = isNumber(value) && Number.isFinite(toFloat(value));
      return hasDigits ? FLOAT_FIELDS[letter](toFloat(value), directive, settings) : show(value, false);
    }
    case "w":
      return show(next(), true);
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
