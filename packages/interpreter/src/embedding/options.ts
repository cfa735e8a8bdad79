import type { ConvertOptions } from "@xelisp/data";
import type { CompileMode } from "../compiler/index.js";
import type { BindingMode, Hooks, Host } from "../plugin/lisp.js";
import type { Dialect, Plugin } from "../plugin/plugin.js";
import { checkLimits, type Limits, type Poll, type Usage } from "./limits.js";

/** By default, output and messages are dropped, and `load` finds no file. */
export interface InterpreterOptions extends Partial<Omit<Host, "loader">> {
  /** Gives the contents of a file that `load` asks for, or undefined where there is none. It may be asynchronous. */
  loader?: Hooks["request"];
  /** `"xemacs"` (the default), `"xemacs-21.4"`, or a value such as `@xelisp/dialect-gnu`'s. */
  readonly dialect?: Dialect | "xemacs" | "xemacs-21.4";
  /** Installed after the dialect's own. */
  readonly plugins?: readonly Plugin[];
  /** For each call, unless the call has its own. */
  readonly limits?: Limits;
  /** When to generate JavaScript: `"never"`, for `"hot"` functions and loops (the default), or `"always"`. */
  readonly compile?: CompileMode;
  /**
   * The calls after which a function is hot. Tests lower it, to get there sooner.
   * @internal
   */
  readonly warmUp?: number;
  /** Is given the text of each function that is generated. */
  readonly onCompile?: ((text: string) => void) | undefined;
  /** Has the functions that are not compiled show by name in the engine's profiles too, which slows them a little. */
  readonly profile?: boolean;
  /** Is called every thousand steps or so, and before a large allocation. It may throw a `Halt`. */
  readonly poll?: Poll;
  /** How much of JavaScript's stack recursion may use, 400,000 bytes by default. Deeper calls go on from the heap. */
  readonly stackBytes?: number;
}

/** What any call of Lisp takes. */
export interface CallOptions {
  /** Gives and takes plain JavaScript values, functions among them. An object chooses their shapes. */
  readonly convert?: boolean | ConvertOptions | undefined;
  /** Each takes the place of the interpreter's. */
  readonly limits?: Limits | undefined;
  /** Is told what the call has used, when it ends in any way. */
  readonly onUsage?: ((usage: Usage) => void) | undefined;
}

export interface ConversionOptions {
  /** Gives and takes plain JavaScript values, by `@xelisp/data`'s `toJavaScript` and `fromJavaScript`. */
  readonly convert: true;
}

/** The same, with a choice of shapes. */
export interface ShapeOptions {
  readonly convert: true | ConvertOptions;
}

export interface SourceOptions extends CallOptions {
  /** The name that errors give the text. */
  readonly file?: string | undefined;
  /** How variables are bound, unless the text's first line asks for lexical binding. By default, as the dialect says. */
  readonly binding?: BindingMode | undefined;
}

/** What is used of an `AbortSignal`. That name needs the DOM's or Node.js's types, which a user may not have. */
export interface Abortable {
  readonly aborted: boolean;
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface AsyncOptions extends CallOptions {
  /** Ends the call, which is then rejected with the signal's reason. */
  readonly signal?: Abortable | undefined;
}

const INTERPRETER =
  "dialect plugins limits compile warmUp onCompile profile poll stackBytes output message loader";
const CALL = "convert limits onUsage file binding";

/** A misspelt `limits` must not leave a call without any. */
function checkNames(options: object, known: string): void {
  for (const name in options)
    if (!known.split(" ").includes(name)) throw new TypeError(`Unknown option: ${name}`);
}

export function checkOptions(options: InterpreterOptions): void {
  const { limits = {}, compile = "hot", stackBytes = 0 } = options;
  checkNames(options, INTERPRETER);
  if (!["never", "hot", "always"].includes(compile)) {
    throw new RangeError(`Unknown compile mode "${compile}": use "never", "hot" or "always"`);
  }
  if (!(stackBytes >= 0)) throw new RangeError("stackBytes must be a number that is not negative");
  checkLimits(limits);
}

export function checkCallOptions(options: SourceOptions, isAsynchronous = false): void {
  const { limits, binding = "dynamic" } = options;
  checkNames(options, isAsynchronous ? `${CALL} signal` : CALL);
  if (binding !== "dynamic" && binding !== "lexical")
    throw new RangeError(`Unknown binding "${binding}": use "dynamic" or "lexical"`);
  if (limits !== undefined) checkLimits(limits);
}
