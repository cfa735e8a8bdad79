import {
  arrayToList,
  Cons,
  car,
  LispError,
  type LispSymbol,
  type List,
  spend,
  type Value,
} from "@xelisp/data";
import type { Template } from "./template.js";

/** A lexical variable, local function or block, as it stands in the text. */
export class LexicalName {
  /** For a local function, what it always holds a closure of. */
  template: Template | undefined = undefined;
  /** Whether a function is written in its scope. The tree tier's closures keep all that is in scope. */
  mayBeCaptured = false;

  constructor(
    readonly symbol: LispSymbol | null,
    readonly namespace: "variable" | "function" | "block" = "variable",
  ) {}
}

/** One lexical binding, and through `outer` all those around it. */
export class LexicalBinding {
  constructor(
    readonly name: LexicalName,
    public value: Value,
    readonly outer: Environment,
  ) {}
}

export type Environment = LexicalBinding | undefined;

export function findBinding(environment: Environment, name: LexicalName): LexicalBinding {
  for (let binding = environment; binding !== undefined; binding = binding.outer) {
    if (binding.name === name) return binding;
  }
  // A compiled closure keeps only what it mentions, and a macro in it has since been redefined to use more.
  throw new LispError("void-variable", [name.symbol]);
}

/** The variables, as an alist. */
export function variablesOf(environment: Environment): List {
  const entries: Value[] = [];
  for (let binding = environment; binding !== undefined; binding = binding.outer) {
    if (binding.name.namespace === "variable") entries.push(new Cons(binding.name.symbol, binding.value));
  }
  return arrayToList(entries);
}

/** Every cons and atom of the forms, which may be circular. */
export function mentionedIn(forms: readonly Value[]): Set<Value> {
  const seen = new Set(forms);
  for (const item of seen) if (item instanceof Cons) seen.add(item.car).add(item.cdr);
  return seen;
}

/** The values of the variables that `form` mentions. Both tiers keep those in a closure, whatever else they keep. */
export function mentionedValues(form: Cons, environment: Environment): Value[] {
  if (environment === undefined) return [];
  const seen = mentionedIn([form.cdr instanceof Cons ? form.cdr.cdr : null]);
  spend(seen.size);
  const values = new Map<Value, Value>();
  for (let binding: Environment = environment; binding !== undefined; binding = binding.outer) {
    const { symbol, namespace } = binding.name;
    if (namespace !== "block" && !values.has(symbol)) values.set(symbol, binding.value);
  }
  for (let rest = car(form.cdr); rest instanceof Cons; rest = rest.cdr) values.delete(rest.car);
  return [...seen].flatMap((item) => (values.has(item) ? [[item, values.get(item) ?? null]] : []));
}
