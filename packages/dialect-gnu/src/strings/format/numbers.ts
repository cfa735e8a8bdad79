import { Float, LispError, symbol } from "@xelisp/data";
import { checkLength, floatNotation } from "@xelisp/interpreter/library";
import { repeated } from "../building.js";
import type { Directive } from "./template.js";

export const SPACE = 32;
const ZERO = 48;

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function padNumber({ flags, width }: Directive, prefix: string, body: string, takesZeros: boolean): string {
  const missing = width - prefix.length - body.length;
  if (missing <= 0) return prefix + body;
  if (flags.includes("-")) return prefix + body + repeated(SPACE, missing);
  if (takesZeros && flags.includes("0")) return prefix + repeated(ZERO, missing) + body;
  return repeated(SPACE, missing) + prefix + body;
}

export function floatField(directive: Directive, number: number): string {
  const { conversion, flags, precision = 6 } = directive;
  const sign = signOf(number < 0 || Object.is(number, -0), flags);
  if (!Number.isFinite(number))
    return padNumber(directive, sign, Number.isNaN(number) ? "nan" : "inf", false);
  checkLength(precision);
  return padNumber(
    directive,
    sign,
    floatNotation(Math.abs(number), conversion, precision, flags.includes("#")),
    true,
  );
}

export function integerField(directive: Directive, value: number | bigint | Float): string {
  const { conversion, flags, precision } = directive;
  const radix = conversion === "o" ? 8 : conversion === "x" || conversion === "X" ? 16 : 10;
  if (value instanceof Float && !Number.isFinite(value.value)) {
    if (radix === 10) return floatField(directive, value.value);
    throw new LispError(symbol("overflow-error"));
  }
  const whole = value instanceof Float ? BigInt(Math.trunc(value.value)) : value;
  let body = Number(whole) === 0 && precision === 0 ? "" : (whole < 0 ? -whole : whole).toString(radix);
  if (precision !== undefined && precision > body.length)
    body = repeated(ZERO, precision - body.length) + body;
  let prefix = signOf(whole < 0, flags);
  if (flags.includes("#") && radix === 8 && !body.startsWith("0")) body = `0${body}`;
  if (flags.includes("#") && radix === 16 && Number(whole) !== 0) prefix += `0${conversion}`;
  return padNumber(
    directive,
    prefix,
    conversion === "X" ? body.toUpperCase() : body,
    precision === undefined,
  );
}
