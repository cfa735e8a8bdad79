import type { CompileMode } from "./compiler/tiers.js";
import type { Host } from "./plugin/lisp.js";
import type { Dialect, Plugin } from "./plugin/plugin.js";
import type { Limits, Poll } from "./runtime/limits.js";

/** By default, output and messages are dropped, and `load` finds no file. */
export interface InterpreterOptions extends Partial<Host> {
  /** `"xemacs"` (the default), `"xemacs-21.4"`, or a value such as `@xelisp/dialect-cl`'s. */
  readonly dialect?: Dialect | "xemacs" | "xemacs-21.4";
  /** Installed after the dialect's own. */
  readonly plugins?: readonly Plugin[];
  readonly limits?: Limits;
  /** When to generate JavaScript: `"never"`, for `"hot"` functions and loops (the default), or `"always"`. */
  readonly compile?: CompileMode;
  /** Is called every thousand steps or so, and before a large allocation. It may throw a `Halt`. */
  readonly poll?: Poll;
  /**
   * How much of JavaScript's stack compiled recursion may use, 400,000 bytes by default. Deeper calls go on,
   * more slowly, on the heap.
   */
  readonly stackBytes?: number;
}

export interface ConversionOptions {
  /** Gives and takes plain JavaScript values, by `@xelisp/data`'s `toJavaScript` and `fromJavaScript`. */
  readonly convert: true;
}
