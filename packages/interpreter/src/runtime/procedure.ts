import { Cons, isList, LispError, LispObject, listLength, listToArray, type Value } from "@xelisp/data";
import { ArityError } from "../plugin/arity-error.js";
import type { Callback, FunctionDescription, LispFunction } from "../plugin/lisp.js";
import { allValues, type Outcome, primary, type Result } from "./outcome.js";

/** Anything that `funcall` can call. */
export abstract class Procedure extends LispObject implements LispFunction {
  abstract readonly minArgs: number;
  abstract readonly maxArgs: number;

  abstract get description(): FunctionDescription;
  /** What stands for the function in an error's data. */
  abstract get designator(): Value;

  /** Calls it from Lisp code that is at `depth`. With `many`, the result may be multiple values. It may throw. */
  abstract enter(depth: number, args: readonly Value[], many: boolean): Outcome;
  /** Calls it from JavaScript. */
  abstract apply(args: readonly Value[], many: boolean): Result;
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
    if (!this.accepts(count)) throw new ArityError(this, this.designator, count);
  }
}

/** The arguments that `apply` passes: the last of `args` is a list of more. */
export function spreadArguments(args: readonly Value[]): Value[] {
  const leading = args.length - 1;
  const more = args[leading] ?? null;
  if (!isList(more)) throw new LispError("malformed-list", [more]);
  if (leading <= 0) return listToArray(more);
  const all = new Array<Value>(leading + listLength(more));
  let index = 0;
  for (; index < leading; index++) all[index] = args[index];
  for (let tail: Value = more; tail instanceof Cons; tail = tail.cdr) all[index++] = tail.car;
  return all;
}
