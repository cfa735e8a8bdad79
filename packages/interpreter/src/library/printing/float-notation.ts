import { Float, toRational } from "@xelisp/data";
import { fractionOf } from "@xelisp/data/internal";

/** No float has a digit other than zero this far after the point, or after its first digit. */
const EXACT_DIGITS = 1100;
const NATIVE_DIGITS = 100;
const NATIVE_LIMIT = 1e21;

/** The digits of `size` times 10^`scale`, rounded exactly, and a tie to even as C does it. */
function scaledDigits(size: number, scale: number): string {
  if (scale > EXACT_DIGITS) return scaledDigits(size, EXACT_DIGITS) + "0".repeat(scale - EXACT_DIGITS);
  let [top, bottom] = fractionOf(toRational(new Float(size)));
  if (scale < 0) bottom *= 10n ** BigInt(-scale);
  else top *= 10n ** BigInt(scale);
  const whole = top / bottom;
  return String(2n * (top % bottom) + (whole & 1n) > bottom ? whole + 1n : whole);
}

function fixed(size: number, decimals: number): string {
  // `toFixed` is exact too, but rounds a tie up.
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  if (size < NATIVE_LIMIT && decimals <= NATIVE_DIGITS && !isTie) return size.toFixed(decimals);
  const digits = scaledDigits(size, decimals).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function significant(size: number, count: number): { digits: string; exponent: number } {
  if (size === 0) return { digits: "0".repeat(count), exponent: 0 };
  const exponent = Number(size.toExponential(NATIVE_DIGITS).split("e")[1]);
  const digits = scaledDigits(size, count - 1 - exponent);
  // Rounding may carry into one more digit.
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}

function mantissa(digits: string): string {
  return digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function withPoint(text: string): string {
  return text.includes(".") ? text : `${text}.`;
}

function withoutTrailingZeros(text: string): string {
  if (!text.includes(".")) return text;
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return text.slice(0, text[end - 1] === "." ? end - 1 : end);
}

/** What C's `%f`, `%e` or `%g` makes of a finite number that is not negative. `alternate` is the `#` flag. */
export function floatNotation(size: number, style: string, precision: number, alternate: boolean): string {
  const finish = (text: string): string => {
    if (alternate) return withPoint(text);
    return style === "g" ? withoutTrailingZeros(text) : text;
  };
  if (style === "f") return finish(fixed(size, precision));
  const count = style === "e" ? precision + 1 : Math.max(precision, 1);
  const { digits, exponent } = significant(size, count);
  if (style === "g" && exponent >= -4 && exponent < count) return finish(fixed(size, count - 1 - exponent));
  return finish(mantissa(digits)) + exponentSuffix(exponent);
}
