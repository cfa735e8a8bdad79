import { LispError, type LispObject, type Value } from "@xelisp/data";

/** A call with too few or too many arguments. It keeps the function, for a dialect that shows it in another way. */
export class ArityError extends LispError {
  constructor(
    readonly callee: LispObject,
    designator: Value,
    count: number,
  ) {
    super("wrong-number-of-arguments", [designator, count]);
  }
}
