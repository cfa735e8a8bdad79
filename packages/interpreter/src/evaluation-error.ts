import { LispError, type Value } from "@xelisp/data";
import type { Site } from "./analysis/tree.js";
import type { BacktraceFrame, SourcePlace } from "./plugin/lisp.js";
import { placeOf } from "./runtime/backtrace.js";

/** A Lisp error that nothing caught. `message` is what `error-message-string` gives. */
export class EvaluationError extends LispError {
  /** The form that failed, or the nearest one around it that has a place. */
  readonly place: SourcePlace | undefined;
  /** Innermost first, and at most 64. */
  readonly backtrace: readonly BacktraceFrame[];

  /** @internal */
  constructor(error: LispError, message: string, trace: readonly Site[], nameOf: (name: Value) => string) {
    super(error.symbol, { data: error.data }, error.cause === undefined ? undefined : { cause: error.cause });
    this.name = "EvaluationError";
    this.message = message;
    this.backtrace = trace.toReversed().map(({ scope: { owner }, location }) => ({
      name: owner && (owner.name === undefined ? "lambda" : nameOf(owner.name)),
      place: location && placeOf(location),
    }));
    this.place = this.backtrace.find(({ place }) => place !== undefined)?.place;
  }
}
