import {
  BitVector,
  Cons,
  LispObject,
  LispString,
  LispSymbol,
  type PrintPart,
  spend,
  type Value,
} from "@xelisp/data";
import type { PrintOptions } from "./options.js";
import { hasProperties, shapeOf } from "./shapes.js";

/** Marks the point at which all that lies below a value has been seen. */
class Leave {
  constructor(readonly value: Value) {}
}

/**
 * What needs a `#1=` label: whatever a cycle comes back to, any uninterned symbol that appears twice, and
 * with `circle` anything else that does.
 */
export function findLabelled(root: Value, options: PrintOptions): Set<Value> {
  const labelled = new Set<Value>();
  const isOpen = new Map<Value, boolean>();
  const pending: (PrintPart | Leave)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    spend(1);
    if (next instanceof Leave) isOpen.set(next.value, false);
    else if (typeof next === "string" || !hasIdentity(next, options)) continue;
    else if (!isOpen.has(next)) {
      isOpen.set(next, true);
      if (!options.circle) pending.push(new Leave(next));
      for (const part of partsOf(next, options).toReversed()) pending.push(part);
    } else if (options.circle || isOpen.get(next) || next instanceof LispSymbol) labelled.add(next);
  }
  return labelled;
}

function hasIdentity(value: Value, options: PrintOptions): boolean {
  if (value instanceof LispSymbol)
    return !value.interned && (options.gensym ?? true) && (options.escape ?? true);
  if (value instanceof LispString) return value.text !== "";
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof Cons || value instanceof LispObject || value instanceof BitVector;
}

function partsOf(value: Value, options: PrintOptions): readonly PrintPart[] {
  if (value instanceof Cons) return [value.car, value.cdr];
  if (Array.isArray(value)) return value;
  const isShaped =
    value instanceof LispObject || (value instanceof LispString && hasProperties(value, options));
  return isShaped ? shapeOf(value, options).parts : [];
}
