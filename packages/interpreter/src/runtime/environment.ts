import { arrayToList, Cons, type LispSymbol, type List, type Value } from "@xelisp/data";
import type { Lambda } from "../analysis/lambda.js";

/** A lexical variable, local function or block, as it stands in the text. */
export class LexicalName {
  /** For a local function, what it always holds a closure of. */
  lambda: Lambda | undefined = undefined;

  constructor(readonly symbol: LispSymbol | null) {}
}

/** One lexical binding, and through `outer` all those around it. */
export class Binding {
  constructor(
    readonly name: LexicalName,
    public value: Value,
    readonly outer: Environment,
  ) {}
}

export type Environment = Binding | undefined;

export function findBinding(environment: Environment, name: LexicalName): Binding {
  for (let binding = environment; binding !== undefined; binding = binding.outer) {
    if (binding.name === name) return binding;
  }
  throw new Error("A lexical name was used outside its scope");
}

export function variablesOf(environment: Environment): List {
  const entries: Value[] = [];
  for (let binding = environment; binding !== undefined; binding = binding.outer)
    entries.push(new Cons(binding.name.symbol, binding.value));
  return arrayToList(entries);
}
