import { isArray } from "./array.js";
import { Char } from "./char.js";
import { Cons } from "./cons.js";
import { Float, Ratio } from "./number.js";
import { LispObject } from "./object.js";
import { isSymbol } from "./symbol.js";
import type { Value } from "./value.js";

/** Whether something is a Lisp value. What a cons or a vector holds is not looked at. */
export function isValue(value: unknown): value is Value {
  if (typeof value === "number") return Number.isSafeInteger(value) && !Object.is(value, -0);
  if (typeof value === "bigint") return !Number.isSafeInteger(Number(value));
  return (
    isSymbol(value) ||
    isArray(value) ||
    [Cons, Float, Ratio, Char, LispObject].some((type) => value instanceof type)
  );
}
