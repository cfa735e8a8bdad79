import { arrayToList, intern, LispSymbol, type List, type Value } from "@xelisp/data";

/** Builds a form for a macro to return. JavaScript strings stand for symbols: `form("if", test, "t")`. */
export function form(...items: (Value | string)[]): List {
  return arrayToList(items.map((item) => (typeof item === "string" ? intern(item) : item)));
}

/** What `reference` gives. */
export class Reference extends LispSymbol {}

const references = /* @__PURE__ */ new Map<string, Reference>();

/**
 * A symbol that stands for what the plugins declared under `name`, whatever the dialect calls that, and whatever
 * a program has since defined under the name. Use it in an expansion, or give it to `lisp.call`. `macroexpand`
 * shows the ordinary symbol in its place, where that means the same.
 */
export function reference(name: string): LispSymbol {
  let found = references.get(name);
  if (found === undefined) {
    found = new Reference(name);
    references.set(name, found);
  }
  return found;
}
