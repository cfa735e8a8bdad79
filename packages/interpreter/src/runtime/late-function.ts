import type { Value } from "@xelisp/data";
import type { Callback, LispFunction } from "../plugin/lisp.js";
import type { Procedure } from "./procedure.js";

/** A function that is looked up anew at each call. */
export class LateFunction implements LispFunction {
  constructor(
    private readonly operators: { procedure(designator: Value): Procedure },
    private readonly designator: Value,
  ) {}

  find(): Procedure {
    return this.operators.procedure(this.designator);
  }

  call(args: readonly Value[]): Value {
    return this.find().call(args);
  }

  values(args: readonly Value[]): Value[] {
    return this.find().values(args);
  }

  callback(): Callback<Value> {
    return (...args) => this.call(args);
  }

  test(): Callback<boolean> {
    return (...args) => this.call(args) !== null;
  }
}
