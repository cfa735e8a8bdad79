import { LispError, type Value } from "@xelisp/data";
import type { Location, Site } from "./analysis/tree.js";

/** A place in a source text. Lines and columns count from 1. */
export interface SourcePlace {
  /** Undefined for a text that was given no name. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The whole of that line. */
  readonly sourceLine: string;
}

export interface BacktraceFrame {
  /** Undefined for a top-level form, and `lambda` for a function that has no name. */
  readonly name: string | undefined;
  /** The form that it was at. */
  readonly place: SourcePlace | undefined;
}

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

function placeOf({ source: { file, text }, line, column }: Location): SourcePlace {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  const end = text.indexOf("\n", start);
  return { file, line, column, sourceLine: text.slice(start, end < 0 ? undefined : end).replace(/\r$/, "") };
}
