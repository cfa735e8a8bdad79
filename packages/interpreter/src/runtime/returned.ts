import { Float, integer, LispString, t, type Value } from "@xelisp/data";

/** A plugin in plain JavaScript may return what is no Lisp value, and that must not get into Lisp. */
export function toValue(returned: Value | boolean | string | undefined): Value {
  return typeof returned === "object" ? returned : fromPrimitive(returned);
}

export function fromPrimitive(returned: number | bigint | boolean | string | undefined): Value {
  return typeof returned === "number" && (returned | 0) === returned ? returned | 0 : fromRare(returned);
}

function fromRare(returned: number | bigint | boolean | string | undefined): Value {
  // Adding zero turns -0 into 0.
  if (typeof returned === "number")
    return Number.isSafeInteger(returned) ? returned + 0 : new Float(returned);
  if (typeof returned === "bigint")
    return Number.isSafeInteger(Number(returned)) ? integer(returned) : returned;
  if (typeof returned === "string") return new LispString(returned);
  return returned === true ? t : null;
}
