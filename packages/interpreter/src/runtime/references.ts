import { Cons, listToArray, spend, type Value } from "@xelisp/data";
import { Reference } from "../plugin/forms.js";
import { isTagged } from "./operators.js";
import type { SymbolTable } from "./symbol-table.js";

/**
 * Readies a builtin macro's expansion of `call` for a program's eyes: each reference in it becomes the ordinary
 * symbol that means the same, if there is one. The call's own arguments are left as they came.
 */
export function withOrdinaryNames(expansion: Value, call: Cons, symbols: SymbolTable): Value {
  const root = new Cons(expansion, null);
  const seen = new Set<Value>(listToArray(call.cdr));
  const waiting: Value[] = [root];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (isTagged(next, "quote")) continue;
    for (let tail: Value = next; tail instanceof Cons && !seen.has(tail); tail = tail.cdr) {
      seen.add(tail);
      if (tail.car instanceof Reference) tail.car = symbols.ordinarySymbol(tail.car);
      else if (tail.car instanceof Cons) waiting.push(tail.car);
    }
  }
  spend(seen.size);
  return root.car;
}
