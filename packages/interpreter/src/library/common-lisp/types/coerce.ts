import {
  Char,
  Cons,
  Float,
  isNumber,
  isSymbol,
  LispString,
  LispSymbol,
  symbolName,
  toRational,
  type Value,
} from "@xelisp/data";
import { type Lisp, reference } from "../../../plugin/index.js";
import { form, isCallTo, misuse } from "../../forms.js";
import { expandType, hasType } from "./specifiers.js";

function toCharacter(lisp: Lisp, value: Value): Value | undefined {
  if (typeof value === "number") return lisp.call(reference("int-to-char"), value) ?? undefined;
  const text = isSymbol(value) ? new LispString(symbolName(value)) : value;
  return text instanceof LispString && text.length === 1 ? Char.of(text.codeAt(0)) : undefined;
}

function convert(lisp: Lisp, value: Value, typeName: string): Value | undefined {
  switch (typeName.replace(/^(?:simple|short|single|double|long)-/, "")) {
    case "list":
    case "cons":
      return lisp.call(reference("append"), value, null);
    case "vector":
    case "array":
      return lisp.call(reference("vconcat"), value);
    case "string":
      return lisp.call(reference("concat"), value);
    case "bit-vector":
      return lisp.call(reference("bvconcat"), value);
    case "character":
      return toCharacter(lisp, value);
    case "integer":
    case "fixnum":
      return value instanceof Char ? value.code : undefined;
    case "float":
      return lisp.call(reference("float"), value);
    case "ratio":
    case "rational":
      return value instanceof Float ? toRational(value) : isNumber(value) ? value : undefined;
    default:
      return undefined;
  }
}

export function coerce(lisp: Lisp, value: Value, specifier: Value): Value {
  const type = expandType(lisp, specifier);
  const name = type instanceof Cons ? type.car : type;
  const typeName = name instanceof LispSymbol ? name.name : "";
  if (typeName === "function" && isCallTo(value, "lambda")) return lisp.evaluate(form("function", value))[0];
  if (typeName === "function" && value instanceof LispSymbol)
    return lisp.call(reference("symbol-function"), value);
  if (hasType(lisp, value, type)) return value;
  const result = convert(lisp, value, typeName);
  if (result === undefined || (type instanceof Cons && !hasType(lisp, result, type))) {
    throw misuse("Can't coerce to the type", value, specifier);
  }
  return result;
}
