import { Char, isInteger, isNumber, outOfRange, toFloat, type Value, wrongType } from "@xelisp/data";
import { FLOAT_FIELDS } from "./floats.js";
import { cardinal, grouped, MAX_IN_WORDS, ordinal, roman } from "./numerals.js";
import { padding, repeat } from "./padding.js";
import type { Directive } from "./parse.js";
import type { Settings } from "./settings.js";

export type Show = (value: Value, escaped: boolean) => string;

const RADIXES: Readonly<Record<string, number>> = { d: 10, b: 2, o: 8, x: 16 };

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
  if (!isInteger(value)) throw wrongType("integerp", value);
  const [least, greatest] = at ? [1, colon ? 4999 : 3999] : [-MAX_IN_WORDS, MAX_IN_WORDS];
  if (value < least || value > greatest) throw outOfRange(value, least, greatest);
  if (at) return roman(Number(value), colon);
  return (colon ? ordinal : cardinal)(BigInt(value));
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
      if (radix === undefined) return inWords(next(), directive);
      if (radix < 2 || radix > 36) throw outOfRange(radix, 2, 36);
      return integerField(next(), radix, directive, settings, 1, show);
    }
    case "f":
    case "e":
    case "g":
    case "$": {
      const value = next();
      const hasDigits = isNumber(value) && Number.isFinite(toFloat(value));
      if (hasDigits) return FLOAT_FIELDS[letter](toFloat(value), directive, settings);
      const text = show(value, false);
      return text + padding(text, settings.number(letter === "$" ? 2 : 0));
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
