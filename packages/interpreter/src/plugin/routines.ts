import type { Value } from "@xelisp/data";
import type { EvaluateOptions, EvaluateSourceOptions, LispFunction } from "./lisp.js";

/**
 * The body of a builtin under which Lisp can wait for a promise. In place of running Lisp itself it yields a
 * `Step`, and is resumed with the step's value, or has the step's error or `throw` thrown at it.
 */
export type Routine<T = Value> = Generator<Step, T, Value>;

export type Step =
  | { readonly kind: "call"; readonly callee: LispFunction; readonly args: readonly Value[] }
  | { readonly kind: "evaluate"; readonly form: Value; readonly options: EvaluateOptions }
  | {
      readonly kind: "source";
      readonly source: string | Uint8Array;
      readonly file: string | undefined;
      readonly options: EvaluateSourceOptions;
    }
  | { readonly kind: "wait"; readonly promise: PromiseLike<unknown> };

export type Evaluation = Extract<Step, { kind: "evaluate" | "source" }>;

/** What a routine yields. */
export const step = {
  /** Does what `callee.call` does. */
  call: (callee: LispFunction, args: readonly Value[]): Step => ({ kind: "call", callee, args }),
  /** Does what `lisp.evaluate` does. */
  evaluate: (form: Value, options: EvaluateOptions = {}): Step => ({ kind: "evaluate", form, options }),
  /** Does what `lisp.evaluateSource` does. */
  evaluateSource: (
    source: string | Uint8Array,
    file?: string,
    options: EvaluateSourceOptions = {},
  ): Step => ({
    kind: "source",
    source,
    file,
    options,
  }),
};

export function isPromiseLike<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}

/**
 * `yield* wait(x)` is to a routine what `await x` is to an async function. A rejection is a Lisp error, and so is
 * a promise where Lisp cannot wait.
 */
export function* wait<T>(value: T | PromiseLike<T>): Routine<T> {
  if (!isPromiseLike(value)) return value;
  const results: T[] = [];
  yield { kind: "wait", promise: value.then((result) => results.push(result)) };
  return results[0];
}
