import { isList, LispError, LispObject, listToArray, type Value } from "@xelisp/data";
import type { Callback, FunctionDescription, LispFunction } from "../plugin/lisp.js";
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

/**
 * Undefined stands for an error or a `throw` in progress, which is in `Signals.pending`. Passing it back as a
 * result is many times faster than throwing it.
 */
export type Outcome = Result | undefined;

/** How compiled code calls a function. The caller has checked the number of arguments. */
export type Code = (depth: number, environment: Environment, ...args: Value[]) => Outcome;

/** JavaScript passes arguments on its stack, where a long list of them would not fit. */
export const MAX_NATIVE_ARGUMENTS = 256;

/** Anything that `funcall` can call. */
export abstract class Procedure extends LispObject implements LispFunction {
  abstract readonly minArgs: number;
  abstract readonly maxArgs: number;
  abstract readonly environment: Environment;

  abstract get description(): FunctionDescription;
  /** What stands for the function in an error's data. */
  abstract get designator(): Value;

  /** Calls it from JavaScript. With `many`, the result may be multiple values. */
  abstract apply(args: readonly Value[], many: boolean): Result;
  abstract code(count: number, many: boolean): Code;
  abstract callback(count: number): Callback<Value>;
  abstract test(count: number): Callback<boolean>;

  call(args: readonly Value[]): Value {
    return primary(this.apply(args, false));
  }

  values(args: readonly Value[]): Value[] {
    return allValues(this.apply(args, true));
  }

  accepts(count: number): boolean {
    return count >= this.minArgs && count <= this.maxArgs;
  }

  checkCount(count: number): void {
    if (!this.accepts(count)) throw new LispError("wrong-number-of-arguments", [this.designator, count]);
  }
}

/** The arguments that `apply` passes: the last of `args` is a list of more. */
export function spreadArguments(args: readonly Value[]): Value[] {
  const more = args.at(-1) ?? null;
  if (!isList(more)) throw new LispError("malformed-list", [more]);
  return args.slice(0, -1).concat(listToArray(more));
}
