import { Cons, intern, LispSymbol, spend, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, form } from "@xelisp/interpreter";
import { dottedItems, isCallTo, temporary } from "@xelisp/interpreter/library";
import { bodyForms, formOf, quoted } from "../core/forms.js";

/** Adds the symbols of `code` that start with a dot. Those in the body of an inner `let-alist` are its own. */
function collect(code: Value, found: Set<LispSymbol>): void {
  spend(1);
  if (code instanceof LispSymbol && /^\../.test(code.name)) found.add(code);
  else if (Array.isArray(code)) for (const item of code) collect(item, found);
  else if (code instanceof Cons) {
    const { items, end } = dottedItems(code);
    for (const item of isCallTo(code, "let-alist") ? items.slice(1, 2) : [...items, end])
      collect(item, found);
  }
}

/** A name with two dots stands for the one with a dot less, of an outer `let-alist`. */
function lookUp(alist: Value, { name }: LispSymbol): Value {
  if (name.startsWith("..")) return intern(name.slice(1));
  return name
    .slice(1)
    .split(".")
    .reduce((inner, key) => form("cdr", form("assq", quoted(intern(key)), inner)), alist);
}

export const letAlist: Definition = defmacro(
  "let-alist",
  [arg.any("ALIST"), bodyForms],
  "Run BODY with each .KEY in it bound to that symbol's value in ALIST, and each .KEY.INNER to one within that.",
  (code, body) => {
    const alist = temporary("alist");
    const names = new Set<LispSymbol>();
    collect([...body], names);
    const bindings = Array.from(names, (name) => form(name, lookUp(alist, name)));
    return form("let", form(form(alist, code)), formOf(["let", formOf(bindings), ...body]));
  },
);
