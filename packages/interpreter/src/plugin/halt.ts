import type { BacktraceFrame, SourcePlace } from "./lisp.js";

/** Ends the whole evaluation. Lisp cannot catch it, and the cleanup forms of `unwind-protect` do not run. */
export class Halt extends Error {
  override name = "Halt";
  /** The form that was running, or the nearest one around it that has a place. Set as it reaches the host. */
  declare place?: SourcePlace | undefined;
  /** Innermost first, and at most 64. */
  declare backtrace?: readonly BacktraceFrame[];
}
