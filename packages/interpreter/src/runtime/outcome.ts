import type { Value } from "@xelisp/data";
import type { Environment } from "./environment.js";

/** Other than one value. It is only ever given to a caller that asked for all values. */
export class MultipleValues {
  constructor(readonly values: Value[]) {}
}

export type Result = Value | MultipleValues;

export function primary(result: Result): Value {
  return result instanceof MultipleValues ? (result.values[0] ?? null) : result;
}

export function allValues(result: Result): Value[] {
  return result instanceof MultipleValues ? result.values : [result];
}

export function resultOf(values: Value[], many: boolean): Result {
  return many && values.length !== 1 ? new MultipleValues(values) : (values[0] ?? null);
}

/**
 * What running Lisp code gives. Undefined means that it has no result: either it is handing its frames over, and
 * `task.handed` is set, or else `task.pending` is an error or a `throw` on its way. Passing that back as a result is
 * many times faster than throwing it.
 */
export type Outcome = Result | undefined;

/** How a function is called, in either tier. The caller has checked the number of arguments. */
export type Code = (depth: number, environment: Environment, ...args: Value[]) => Outcome;
