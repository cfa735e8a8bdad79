import { Cons, LispError, type Value } from "@xelisp/data";
import { specialForms } from "./analysis/special-forms/index.js";
import { resolveDialect } from "./dialects.js";
import { Crossing } from "./embedding/crossing.js";
import { EvaluationError, innermostPlace } from "./embedding/evaluation-error.js";
import { Facade } from "./embedding/facade.js";
import { hooksOf } from "./embedding/hooks.js";
import { HostCalls } from "./embedding/host-calls.js";
import {
  type AsyncOptions,
  type CallOptions,
  checkCallOptions,
  checkOptions,
  type InterpreterOptions,
  type ShapeOptions,
  type SourceOptions,
} from "./embedding/options.js";
import { WaitingCalls } from "./embedding/waiting-calls.js";
import { printing, printStyles } from "./library/printing/printing.js";
import type { BacktraceFrame, Lisp } from "./plugin/lisp.js";
import type { Evaluation } from "./plugin/routines.js";
import { backtraceOf } from "./runtime/backtrace.js";
import { Registry } from "./runtime/registry.js";
import { call } from "./runtime/routines.js";
import type { Thrown } from "./runtime/signals.js";

const DEFAULT_STACK_BYTES = 400_000;

/** A text, a file's bytes, or one form. */
type Source = string | Uint8Array | Value;
/** A Lisp function, its name, or the JavaScript function that it became under `convert`. */
type Callee = Value | string | ((...args: never[]) => unknown);
type Unconverted = { readonly convert?: false };

/**
 * One Lisp world. Each method that runs Lisp throws an `EvaluationError` for an error that nothing catches, or
 * a `LimitError`, and leaves the interpreter usable.
 */
export class Interpreter {
  private readonly facade: Facade;
  private readonly calls: HostCalls;
  private readonly waitingCalls: WaitingCalls;
  private readonly crossing: Crossing;

  /** @internal */
  constructor(options: InterpreterOptions) {
    const { plugins = [], limits = {}, compile = "hot", poll, stackBytes = DEFAULT_STACK_BYTES } = options;
    const { onCompile, profile = false } = options;
    checkOptions(options);
    const registry = Registry.of(specialForms, resolveDialect(options.dialect), plugins);
    this.facade = new Facade(hooksOf(options), registry, {
      compile,
      onCompile,
      warmUp: options.warmUp,
      profile,
      stackBytes,
    });
    const { world } = this.facade;
    const explain = (thrown: Thrown | undefined): unknown => this.explain(thrown);
    // The limits are for the host's own calls.
    new HostCalls(world, {}, undefined, explain).run({}, () => this.facade.start());
    this.calls = new HostCalls(world, limits, poll, explain);
    this.waitingCalls = new WaitingCalls(this.calls);
    this.crossing = new Crossing(world, {
      call: (callee, args, convert) => this.call(callee, args, { convert }),
      lend: (args) => this.waitingCalls.lend(args),
    });
  }

  /** What plugins see. Limits apply to it only during a call of one of the methods here. */
  get lisp(): Lisp {
    return this.facade;
  }

  /** Evaluates each form of a text, or of a file's bytes, or else one form. Returns the last value. */
  evaluate(source: Source, options?: SourceOptions & Unconverted): Value;
  evaluate(source: Source, options: SourceOptions): unknown;
  evaluate(source: Source, options: SourceOptions = {}): unknown {
    checkCallOptions(options);
    const { toJavaScript } = this.crossing.converter(options);
    const step = this.stepFor(source, options);
    return this.calls.run(options, () =>
      toJavaScript(
        step.kind === "source"
          ? this.facade.evaluateSource(step.source, step.file, step.options)
          : (this.facade.evaluate(step.form, step.options)[0] ?? null),
      ),
    );
  }

  /** Like `evaluate`, but Lisp can wait for promises, and a long run lets the event loop have its turns. */
  evaluateAsync(source: Source, options?: SourceOptions & AsyncOptions & Unconverted): Promise<Value>;
  evaluateAsync(source: Source, options: SourceOptions & AsyncOptions): Promise<unknown>;
  async evaluateAsync(source: Source, options: SourceOptions & AsyncOptions = {}): Promise<unknown> {
    checkCallOptions(options, true);
    const { toJavaScript } = this.crossing.converter(options);
    const step = this.stepFor(source, options);
    return this.waitingCalls.run(
      options,
      undefined,
      () => this.facade.world.engine.evaluate(step, 1, false),
      toJavaScript,
    );
  }

  /** Calls a function, or the function that has this name. */
  call(callee: Callee, args?: readonly Value[], options?: CallOptions & Unconverted): Value;
  call(callee: Callee, args: readonly unknown[], options: CallOptions): unknown;
  call(callee: Callee, args: readonly unknown[] = [], options: CallOptions = {}): unknown {
    checkCallOptions(options);
    const { designator, values, toJavaScript } = this.prepareCall(callee, args, options);
    return this.calls.run(options, () => toJavaScript(this.facade.function(designator).call(values)));
  }

  /** Like `call`, as `evaluateAsync` is like `evaluate`. */
  callAsync(callee: Callee, args?: readonly Value[], options?: AsyncOptions & Unconverted): Promise<Value>;
  callAsync(callee: Callee, args: readonly unknown[], options: AsyncOptions): Promise<unknown>;
  async callAsync(
    callee: Callee,
    args: readonly unknown[] = [],
    options: AsyncOptions = {},
  ): Promise<unknown> {
    checkCallOptions(options, true);
    const { designator, values, toJavaScript } = this.prepareCall(callee, args, options);
    const lent = typeof designator === "string" ? undefined : designator;
    return this.waitingCalls.run(
      options,
      lent,
      () => call(this.facade.function(designator), 0, values, false),
      toJavaScript,
    );
  }

  /**
   * Defines a Lisp function of any number of arguments. What it throws, Lisp can catch as `host-error`. It may
   * return a promise, for which Lisp waits under `evaluateAsync` and `callAsync`.
   */
  defineFunction(name: string, body: (...args: Value[]) => Value | PromiseLike<Value>): void;
  defineFunction(name: string, body: (...args: never[]) => unknown, options: ShapeOptions): void;
  defineFunction(name: string, body: (...args: never[]) => unknown, options: CallOptions = {}): void {
    checkCallOptions(options);
    this.facade.define(this.crossing.hostFunction(name, body, this.crossing.converter(options)));
  }

  /** The value of a variable. */
  get(name: string): Value;
  get(name: string, options: ShapeOptions): unknown;
  get(name: string, options: CallOptions = {}): unknown {
    checkCallOptions(options);
    const { toJavaScript } = this.crossing.converter(options);
    return this.calls.run(options, () => toJavaScript(this.facade.cell(name).get()));
  }

  /** Sets a variable, and makes it special, as `defvar` would. */
  set(name: string, value: Value): void;
  set(name: string, value: unknown, options: ShapeOptions): void;
  set(name: string, value: unknown, options: CallOptions = {}): void {
    checkCallOptions(options);
    const converted = this.crossing.converter(options).fromJavaScript(value);
    this.calls.run(options, () => {
      const cell = this.facade.cell(name);
      cell.set(converted);
      cell.declareSpecial();
    });
  }

  /** What `prin1` would print, or with a `width`, the same in indented lines. */
  print(value: Value, options: { readonly width?: number } = {}): string {
    const checked = this.crossing.converter({}).fromJavaScript(value);
    return this.calls.run({}, () => this.facade.state(printing).text(checked, { width: options.width }));
  }

  private stepFor(source: Source, { file, binding }: SourceOptions): Evaluation {
    if (typeof source === "string" || source instanceof Uint8Array)
      return { kind: "source", source, file, options: { binding } };
    return {
      kind: "evaluate",
      form: this.crossing.converter({}).fromJavaScript(source),
      options: { binding },
    };
  }

  private prepareCall(
    callee: Callee,
    args: readonly unknown[],
    options: CallOptions,
  ): { designator: Value | string; values: Value[]; toJavaScript(value: Value): unknown } {
    if (!Array.isArray(args)) throw new TypeError("The arguments of a call must be given as an array");
    const { toJavaScript, fromJavaScript } = this.crossing.converter(options);
    const designator =
      typeof callee === "function" ? (this.crossing.originalOf(callee) ?? fromJavaScript(callee)) : callee;
    return { designator, values: args.map((argument) => fromJavaScript(argument)), toJavaScript };
  }

  /** Gives what Lisp threw its message and its place. */
  private explain(thrown: Thrown | undefined): unknown {
    if (thrown instanceof EvaluationError || !(thrown instanceof Error)) return thrown;
    const printer = this.facade.state(printing);
    const sites = this.facade.world.task.signals.traceOf(thrown);
    const backtrace: BacktraceFrame[] = backtraceOf(sites, (name) => printer.text(name, { escape: false }));
    if (!(thrown instanceof LispError))
      return Object.assign(thrown, { backtrace, place: innermostPlace(backtrace) });
    // A message has a budget of its own, which compiled code keeps to only if it counts its steps.
    if (this.facade.facet(printStyles).at(-1)?.runsLisp) this.facade.world.isUnmetered.abandon();
    return new EvaluationError(
      thrown,
      printer.errorMessage(new Cons(thrown.symbol, thrown.data), { brief: true }),
      backtrace,
    );
  }
}

export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new Interpreter(options);
}
