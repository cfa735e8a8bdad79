import { arrayToList, intern, type List, type Value } from "@xelisp/data";

/** Builds a form for a macro to return. JavaScript strings stand for symbols: `form("if", test, "t")`. */
export function form(...items: (Value | string)[]): List {
  return arrayToList(items.map((item) => (typeof item === "string" ? intern(item) : item)));
}
