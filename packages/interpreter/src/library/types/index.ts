import { BitVector, Char, Cons, Float, isSymbol, LispString, Ratio, symbol, type Value } from "@xelisp/data";
import { arg, definePlugin, defun, type Plugin } from "../../plugin/index.js";
import { equality } from "./equality.js";
import { predicates } from "./predicates.js";

function typeName(value: Value): string {
  if (typeof value === "number") return "fixnum";
  if (typeof value === "bigint") return "bignum";
  if (isSymbol(value)) return "symbol";
  if (Array.isArray(value)) return "vector";
  if (value instanceof Cons) return "cons";
  if (value instanceof LispString) return "string";
  if (value instanceof Char) return "character";
  if (value instanceof Float) return "float";
  if (value instanceof Ratio) return "ratio";
  return value instanceof BitVector ? "bit-vector" : value.typeName;
}

export const types: Plugin = definePlugin({
  name: "types",
  definitions: [
    ...predicates,
    ...equality,
    defun("type-of", [arg.any("OBJECT")], "Return the symbol that names the type of OBJECT.", (value) =>
      symbol(typeName(value)),
    ),
  ],
});
