import { Char, compareNumbers, isNumber, LispError, LispString, type Value } from "@xelisp/data";

/** Rising order, for two numbers, two characters or two strings. Strings go as JavaScript's `<` has them. */
export function naturalLess(a: Value | string, b: Value | string): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (isText(a) && isText(b)) return String(a) < String(b);
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) < 0;
  if (a instanceof Char && b instanceof Char) return a.code < b.code;
  throw new LispError("wrong-type-argument", ["These have no default order, so `less` is needed", a, b]);
}

function isText(value: unknown): boolean {
  return typeof value === "string" || value instanceof LispString;
}
