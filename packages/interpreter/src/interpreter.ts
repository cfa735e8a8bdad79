import {
  Cons,
  fromJavaScript,
  isValue,
  LispError,
  type Meter,
  metered,
  toJavaScript,
  type Value,
} from "@xelisp/data";
import { specialForms } from "./analysis/special-forms/index.js";
import { TieredEngine } from "./compiler/tiers.js";
import { resolveDialect } from "./dialects.js";
import { EvaluationError } from "./evaluation-error.js";
import { printing } from "./library/printing/printing.js";
import {
  type ConversionOptions,
  checkOptions,
  type InterpreterOptions,
  type SourceOptions,
} from "./options.js";
import { defun } from "./plugin/definitions.js";
import type { Lisp } from "./plugin/lisp.js";
import { arg } from "./plugin/parameters.js";
import { Facade } from "./runtime/facade.js";
import { createMeter, needsMeter } from "./runtime/limits.js";
import { Registry } from "./runtime/registry.js";

const DEFAULT_DEPTH = 10_000;
const DEFAULT_STACK_BYTES = 400_000;

/**
 * One Lisp world. Each method that runs Lisp throws an `EvaluationError` for an error that nothing catches, or
 * a `LimitError`, and leaves the interpreter usable.
 */
export class Interpreter {
  private readonly facade: Facade;
  private readonly createMeter: () => Meter | undefined = () => undefined;
  /** How many calls from the host are in progress. They share the outermost one's limits. */
  private entries = 0;
  private meter: Meter | undefined = undefined;

  /** @internal */
  constructor(options: InterpreterOptions) {
    const { plugins = [], limits = {}, compile = "hot", poll, stackBytes = DEFAULT_STACK_BYTES } = options;
    const { output = () => {}, message = () => {}, loader = () => undefined } = options;
    checkOptions(options);
    const dialect = resolveDialect(options.dialect);
    const registry = Registry.of(specialForms, dialect, plugins);
    const settings = { metered: needsMeter(limits, poll), stackBytes };
    this.facade = new Facade(
      { output, message, loader },
      dialect,
      registry,
      limits.depth ?? DEFAULT_DEPTH,
      (runtime) => new TieredEngine(runtime, compile, settings, dialect.binding === "lexical"),
    );
    this.enter(() => this.facade.start());
    if (settings.metered) this.createMeter = () => createMeter(limits, poll);
  }

  /** What plugins see. Limits apply to it only during a call of one of the methods here. */
  get lisp(): Lisp {
    return this.facade;
  }

  /** Evaluates each form of a text, or of a file's bytes, or else one form. Returns the last value. */
  evaluate(source: string | Uint8Array | Value, options?: SourceOptions): Value;
  evaluate(source: string | Uint8Array | Value, options: SourceOptions & ConversionOptions): unknown;
  evaluate(
    source: string | Uint8Array | Value,
    options: SourceOptions & Partial<ConversionOptions> = {},
  ): unknown {
    const isText = typeof source === "string" || source instanceof Uint8Array;
    if (!isText) checkValue(source);
    return this.enter(() => {
      const value = isText
        ? this.facade.evaluateSource(source, options.file, options)
        : (this.facade.evaluate(source, { binding: options.binding })[0] ?? null);
      return fromLisp(value, options);
    });
  }

  /** Calls a function, or the function that has this name. */
  call(designator: Value | string, args?: readonly Value[]): Value;
  call(designator: Value | string, args: readonly unknown[], options: ConversionOptions): unknown;
  call(designator: Value | string, args: readonly unknown[] = [], options?: ConversionOptions): unknown {
    if (!Array.isArray(args)) throw new TypeError("The arguments of a call must be given as an array");
    const values = args.map((argument) => toLisp(argument, options));
    return this.enter(() => fromLisp(this.facade.function(designator).call(values), options));
  }

  /** Defines a Lisp function of any number of arguments. What it throws, Lisp can catch as `host-error`. */
  defineFunction(name: string, body: (...args: Value[]) => Value): void;
  defineFunction(name: string, body: (...args: never[]) => unknown, options: ConversionOptions): void;
  defineFunction(name: string, body: (...args: never[]) => unknown, options?: ConversionOptions): void {
    this.facade.define(
      defun(name, [arg.lisp, arg.any("ARGS").rest], "A function of the host's.", (_lisp, args) =>
        toLisp(
          Reflect.apply(
            body,
            undefined,
            args.map((argument) => fromLisp(argument, options)),
          ) ?? null,
          options,
        ),
      ),
    );
  }

  /** The value of a variable. */
  get(name: string): Value;
  get(name: string, options: ConversionOptions): unknown;
  get(name: string, options?: ConversionOptions): unknown {
    return this.enter(() => fromLisp(this.facade.cell(name).get(), options));
  }

  /** Sets a variable, and makes it special, as `defvar` would. */
  set(name: string, value: Value): void;
  set(name: string, value: unknown, options: ConversionOptions): void;
  set(name: string, value: unknown, options?: ConversionOptions): void {
    const converted = toLisp(value, options);
    this.enter(() => {
      const cell = this.facade.cell(name);
      cell.set(converted);
      cell.declareSpecial();
    });
  }

  /** What `prin1` would print, or with a `width`, the same in indented lines. */
  print(value: Value, options: { readonly width?: number } = {}): string {
    checkValue(value);
    return this.enter(() => this.facade.state(printing).text(value, { width: options.width }));
  }

  private enter<T>(body: () => T): T {
    const { runtime } = this.facade;
    const { depth } = runtime;
    const mark = runtime.bindings.top;
    if (this.entries++ === 0) this.meter = this.createMeter();
    try {
      return metered(this.meter, body);
    } catch (caught) {
      const thrown = runtime.leave(caught, mark, depth);
      throw thrown instanceof LispError ? this.explain(thrown) : thrown;
    } finally {
      if (--this.entries === 0) runtime.bindings.trim();
    }
  }

  private explain(error: LispError): EvaluationError {
    if (error instanceof EvaluationError) return error;
    const printer = this.facade.state(printing);
    const trace = this.facade.runtime.signals.traceOf(error);
    const message = printer.errorMessage(new Cons(error.symbol, error.data), { brief: true });
    return new EvaluationError(error, message, trace, (name) => printer.text(name, { escape: false }));
  }
}

export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new Interpreter(options);
}

function checkValue(value: unknown): Value {
  if (isValue(value)) return value;
  throw new TypeError(`Not a Lisp value: ${String(value)}. To have it converted, pass { convert: true }.`);
}

function toLisp(value: unknown, options: ConversionOptions | undefined): Value {
  return options?.convert ? fromJavaScript(value) : checkValue(value);
}

function fromLisp(value: Value, options: Partial<ConversionOptions> | undefined): unknown {
  return options?.convert ? toJavaScript(value) : value;
}
