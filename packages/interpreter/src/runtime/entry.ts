import type { Lambda } from "../analysis/lambda.js";
import type { Unit } from "../compiler/unit.js";
import type { Code } from "./procedure.js";

/** How much a function or a loop has run, and the code that was generated for it. */
export class Profile {
  heat = 0;
  compilations = 0;
  unit: Unit | undefined = undefined;
}

/** A way into a function: for a caller that takes one value, or for one that takes `many`. */
export class Entry extends Profile {
  /** Runs the function from its tree. */
  readonly interpret: Code;
  /** The generated code, or else `interpret`. */
  code: Code;

  constructor(
    readonly lambda: Lambda,
    readonly many: boolean,
  ) {
    super();
    this.interpret = (depth, environment, ...args) =>
      lambda.runtime.engine.enter(this, depth, environment, args);
    this.code = this.interpret;
  }
}
