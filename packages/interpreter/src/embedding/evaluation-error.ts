import { LispError } from "@xelisp/data";
import type { BacktraceFrame, SourcePlace } from "../plugin/lisp.js";

/** A Lisp error that nothing caught. `message` is what `error-message-string` gives. */
export class EvaluationError extends LispError {
  /** The form that failed, or the nearest one around it that has a place. */
  readonly place: SourcePlace | undefined;

  /** @internal */
  constructor(
    error: LispError,
    message: string,
    /** Innermost first, and at most 64. */
    readonly backtrace: readonly BacktraceFrame[],
  ) {
    super(error.symbol, { data: error.data }, error.cause === undefined ? undefined : { cause: error.cause });
    this.name = "EvaluationError";
    this.message = message;
    this.place = innermostPlace(backtrace);
  }
}

export function innermostPlace(backtrace: readonly BacktraceFrame[]): SourcePlace | undefined {
  return backtrace.find(({ place }) => place !== undefined)?.place;
}
