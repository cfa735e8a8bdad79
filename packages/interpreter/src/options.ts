import type { CompileMode } from "./compiler/tiers.js";
import type { BindingMode, Host } from "./plugin/lisp.js";
import type { Dialect, Plugin } from "./plugin/plugin.js";
import { checkLimits, type Limits, type Poll } from "./runtime/limits.js";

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

export interface SourceOptions {
  /** The name that errors give the text. */
  readonly file?: string;
  /** How variables are bound, unless the text's first line asks for lexical binding. By default, as the dialect says. */
  readonly binding?: BindingMode;
}

export interface ConversionOptions {
  /** Gives and takes plain JavaScript values, by `@xelisp/data`'s `toJavaScript` and `fromJavaScript`. */
  readonly convert: true;
}

const NAMES = [
  "dialect",
  "plugins",
  "limits",
  "compile",
  "poll",
  "stackBytes",
  "output",
  "message",
  "loader",
];

/** A misspelt `limits` must not leave an interpreter without any. */
export function checkOptions(options: InterpreterOptions): void {
  const { limits = {}, compile = "hot", stackBytes = 0 } = options;
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) throw new TypeError(`Unknown option: ${unknown}`);
  if (!["never", "hot", "always"].includes(compile)) {
    throw new RangeError(`Unknown compile mode "${compile}": use "never", "hot" or "always"`);
  }
  if (!(stackBytes >= 0)) throw new RangeError("stackBytes must be a number that is not negative");
  checkLimits(limits);
}
