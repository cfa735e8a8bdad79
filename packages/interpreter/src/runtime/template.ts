import type { Cons, Value } from "@xelisp/data";
import type { FunctionDescription } from "../plugin/lisp.js";
import type { Environment } from "./environment.js";
import type { Code, Outcome } from "./outcome.js";
import type { Level } from "./site.js";
import type { World } from "./world.js";

/** A way into a function. */
export interface Entry {
  /** The generated code, or else the tree tier's. */
  readonly code: Code;
  /** Runs the function from its tree, with any number of arguments. */
  interpret(depth: number, environment: Environment, args: readonly Value[]): Outcome;
}

/** What all the closures of one `(lambda ...)` share, as far as their callers need to know. */
export interface Template {
  readonly world: World;
  readonly form: Cons;
  readonly body: { -readonly [Key in keyof Level]: Level[Key] };
  readonly required: number;
  readonly maxArgs: number;
  /** For a caller that takes one value. */
  readonly single: Entry;
  entry(many: boolean): Entry;
  describe(environment: Environment): FunctionDescription;
}
