import { outOfRange } from "@xelisp/data";
import { padding, repeat } from "./padding.js";
import type { Directive } from "./parse.js";
import { Settings } from "./settings.js";

/** The most that `toFixed` and `toExponential` take. */
const MAX_DECIMALS = 100;

/** The digits of a number's size, and the power of ten of the first. By default, just enough to tell the float. */
function digitsOf(number: number, count?: number): { digits: string; power: number } {
  const text = Math.abs(number).toExponential(count === undefined ? undefined : count - 1);
  const [digits, power] = text.replace(".", "").split("e");
  return { digits, power: Number(power) };
}

/** Past the digits that tell a float from its neighbours come zeros, not its binary remainder. */
function zeroFilled(digits: string, count: number): string {
  return digits + padding(digits, count, "0");
}

/** The digits of a number's size, with `decimals` after the point. */
function fixed(number: number, decimals: number): string {
  const { digits, power } = digitsOf(number);
  const count = Math.max(0, decimals);
  if (digits.length - power - 1 > count) {
    const [whole, fraction = ""] = Math.abs(number).toFixed(Math.min(count, MAX_DECIMALS)).split(".");
    return `${whole}.${zeroFilled(fraction, count)}`;
  }
  const point = Math.max(1, power + 1);
  const all = zeroFilled(repeat("0", -power) + digits, point + count);
  return `${all.slice(0, point)}.${all.slice(point)}`;
}

function signOf(number: number, isShown: boolean): string {
  return number < 0 || Object.is(number, -0) ? "-" : isShown ? "+" : "";
}

/** Where the width decides the decimals, they do not end in zeros, except for one alone. */
function trimmed(digits: string): string {
  return digits.replace(/(\.\d(?:\d*[1-9])?)0*$/, "$1");
}

/** A text that is too wide first loses the zero before its point. */
function fitted(
  text: string,
  width: number | undefined,
  overflow: string | undefined,
  pad: string | undefined,
): string {
  if (width === undefined) return text;
  const short = text.length > width ? text.replace(/(?<!\d)0(?=\.\d)/, "") : text;
  return short.length > width && overflow !== undefined
    ? repeat(overflow, width)
    : padding(short, width, pad) + short;
}

/** `~WIDTH,DECIMALS,SCALE,OVERFLOW,PADf`. By default it has the decimals that fit, or all that it needs. */
function fixedField(value: number, { at }: Directive, settings: Settings): string {
  const [width, decimals, scale = 0] = [0, 1, 2].map((index) => settings.number(index));
  const { digits, power } = digitsOf(value);
  const size = Number(`0.${digits}e${power + 1 + scale}`);
  if (size === Infinity) throw outOfRange(scale);
  const sign = signOf(value, at);
  const needed = Math.max(1, digits.length - power - 1 - scale);
  const roomBeside = (text: string): number =>
    Math.max(
      Number(text.startsWith("0")),
      (width ?? Infinity) - sign.length - text.replace(/^0/, "").indexOf(".") - 1,
    );
  // Rounding may add a digit before the point.
  const rounded = fixed(size, Math.min(needed, roomBeside(fixed(size, needed))));
  const text = fixed(size, decimals ?? Math.min(needed, roomBeside(rounded)));
  return fitted(
    sign + (decimals === undefined ? trimmed(text) : text),
    width,
    settings.char(3),
    settings.char(4),
  );
}

/** `~DECIMALS,WHOLE-DIGITS,WIDTH,PAD$`. */
function moneyField(value: number, { colon, at }: Directive, settings: Settings): string {
  const digits = fixed(value, settings.number(0) ?? 2);
  const sign = signOf(value, at);
  const text = repeat("0", (settings.number(1) ?? 1) - digits.indexOf(".")) + digits;
  const fill = padding(sign + text, settings.number(2), settings.char(3));
  return colon ? sign + fill + text : fill + sign + text;
}

/** `~WIDTH,DECIMALS,EXPONENT-DIGITS,SCALE,OVERFLOW,PAD,MARKERe`. SCALE digits come before the point. */
function exponentField(value: number, { at }: Directive, settings: Settings): string {
  const [width, decimals, exponentDigits, scale = 1] = [0, 1, 2, 3].map((index) => settings.number(index));
  const sign = signOf(value, at);
  function exponentFor(power: number): string {
    const exponent = value === 0 ? 0 : power + 1 - scale;
    const size = String(Math.abs(exponent));
    return (settings.char(6) ?? "e") + signOf(exponent, true) + padding(size, exponentDigits, "0") + size;
  }
  const shortest = digitsOf(value);
  const zeros = repeat("0", -scale);
  function roundedBeside(exponent: string): { digits: string; power: number } {
    const room = (width ?? Infinity) - `${sign}.${zeros}${exponent}`.length;
    const wanted =
      decimals === undefined
        ? Math.min(Math.max(shortest.digits.length, scale + 1), room)
        : decimals + Math.min(scale, 1);
    const count = Math.max(1, scale, wanted);
    const { digits, power } = count < shortest.digits.length ? digitsOf(value, count) : shortest;
    return { digits: zeroFilled(digits, count), power };
  }
  // Rounding may add a digit to the exponent, which then leaves less room.
  const first = roundedBeside(exponentFor(shortest.power));
  const isLonger = exponentFor(first.power).length > exponentFor(shortest.power).length;
  const { digits: all, power } = isLonger ? roundedBeside(exponentFor(first.power)) : first;
  const mantissa = scale > 0 ? `${all.slice(0, scale)}.${all.slice(scale)}` : `0.${zeros}${all}`;
  const [exponent, overflow] = [exponentFor(power), settings.char(4)];
  const isTooLong = exponent.replace(/^.[-+]/su, "").length > (exponentDigits ?? Infinity);
  if (isTooLong && width !== undefined && overflow !== undefined) return repeat(overflow, width);
  const text = sign + (decimals === undefined ? trimmed(mantissa) : mantissa) + exponent;
  return fitted(text, width, overflow, settings.char(5));
}

/** `~G` is `~E`, or where that needs no more digits, `~F` with blanks in place of the exponent. */
function generalField(value: number, directive: Directive, settings: Settings): string {
  const [width, given, exponentDigits = 2] = [0, 1, 2].map((index) => settings.number(index));
  const { digits, power } = digitsOf(value);
  const wholeDigits = value === 0 ? 0 : power + 1;
  const count = given ?? Math.max(digits.length, Math.min(wholeDigits, 7));
  if (wholeDigits < 0 || wholeDigits > count)
    return exponentField(value, directive, new Settings([width, count, ...settings.values.slice(2)]));
  const blanks = repeat(" ", exponentDigits + 2);
  const own = [width && width - blanks.length, count - wholeDigits, 0, settings.char(4), settings.char(5)];
  return fixedField(value, directive, new Settings(own)) + blanks;
}

/** By the letter of the directive. Each takes a finite number. */
export const FLOAT_FIELDS = { f: fixedField, e: exponentField, g: generalField, $: moneyField };
