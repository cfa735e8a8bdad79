import { LispError, type PrintPart, symbol, t, type Value } from "@xelisp/data";
import type { BuiltinDefinition, Results } from "../plugin/definitions.js";
import type { Callback, FunctionDescription } from "../plugin/lisp.js";
import { callFromJavaScript } from "./continuation.js";
import { type Outcome, type Result, resultOf } from "./outcome.js";
import { Procedure } from "./procedure.js";
import { toValue } from "./returned.js";
import { runRoutine } from "./routines.js";
import { describeParameters, type Invoker, invokerOf, maxArgsOf, minArgsOf } from "./signature.js";
import type { World } from "./world.js";

/** A builtin, as one interpreter has it. */
export class Subr extends Procedure {
  readonly minArgs: number;
  readonly maxArgs: number;
  private invoker: Invoker | undefined = undefined;
  private plain: ((args: readonly Value[]) => Value) | undefined = undefined;
  private callbacks: (Callback<Value> | undefined)[] | undefined = undefined;
  private tests: (Callback<boolean> | undefined)[] | undefined = undefined;

  constructor(
    readonly definition: BuiltinDefinition,
    private readonly world: World,
  ) {
    super();
    this.minArgs = minArgsOf(definition.parameters);
    this.maxArgs = maxArgsOf(definition.parameters);
  }

  get typeName(): string {
    return "subr";
  }

  override describe(): PrintPart[] {
    return [this.definition.name];
  }

  get designator(): Value {
    return symbol(this.definition.name);
  }

  get description(): FunctionDescription {
    const { kind, name, doc } = this.definition;
    const { minArgs, maxArgs } = this;
    const parameters = describeParameters(this.definition.parameters);
    if (kind !== "scope") return { kind: "function", builtinName: name, minArgs, maxArgs, parameters, doc };
    const withBody = `${parameters} &rest BODY`.trimStart();
    return { kind: "special form", builtinName: name, minArgs, maxArgs: Infinity, parameters: withBody, doc };
  }

  enter(depth: number, args: readonly Value[], many: boolean): Outcome {
    const { world, definition } = this;
    const { task } = world;
    task.depth = depth;
    const routine = definition.kind === "routine" ? definition.body : task.canWait && definition.routine;
    if (routine) return runRoutine(world, this.invoke(routine, args), depth, many);
    return task.unlessStale(depth, this.apply(args, many));
  }

  apply(args: readonly Value[], many: boolean): Result {
    const { definition } = this;
    switch (definition.kind) {
      case "predicate":
        return this.invokeFastest(definition, args) ? t : null;
      case "values":
        return resultOf(this.invokeFastest(definition, args), many);
      case "routine":
        return callFromJavaScript(this.world.task, (depth) => this.enter(depth, args, many));
      case "scope":
        throw new LispError("invalid-function", [this]);
      default:
        return this.checked(toValue(this.invokeFastest(definition, args)));
    }
  }

  /** The shortest way to call it with `count` arguments that it accepts, if it has no more to it than one value. */
  plainCall(count: number): ((args: readonly Value[]) => Value) | undefined {
    const { definition } = this;
    if (
      definition.routine !== undefined ||
      (definition.kind !== "function" && definition.kind !== "predicate")
    )
      return undefined;
    const { binary, body } = definition;
    if (count === 2 && binary !== undefined) return (args) => toValue(binary(args[0], args[1]));
    const invoker = this.getInvoker();
    this.plain ??= (args) => this.checked(toValue(invoker<Value | boolean>(body, args)));
    return this.plain;
  }

  /** Runs a `defscope`'s body, and leaves what undoes it among the dynamic bindings. */
  enterScope(args: readonly Value[]): void {
    const undo = this.invoke<Results[keyof Results]>(this.definition.body, args);
    if (typeof undo === "function") this.world.task.bindings.onUnbind(undo, "beyond limits");
  }

  callback(count: number): Callback<Value> {
    this.callbacks ??= [];
    this.callbacks[count] ??= this.createCallback(count);
    return this.callbacks[count];
  }

  test(count: number): Callback<boolean> {
    this.tests ??= [];
    this.tests[count] ??= this.createTest(count);
    return this.tests[count];
  }

  private checked(result: Value): Value {
    if (!(result instanceof Promise)) return result;
    // Nothing else will ever look at it, and a rejection would end the host.
    result.catch(() => {});
    throw new LispError("host-error", [
      "A builtin that gives a promise must be declared with defasync",
      this.designator,
    ]);
  }

  private createCallback(count: number): Callback<Value> {
    const { definition } = this;
    if (definition.kind === "predicate") {
      const test = this.test(count);
      if (count === 1) return (first) => (test(first) ? t : null);
      if (count === 2) return (first, second) => (test(first, second) ? t : null);
      return (...args) => (test(...args) ? t : null);
    }
    if (definition.kind !== "function") return (...args) => this.call(args);
    const direct = this.direct(definition, count);
    if (direct === undefined) return (...args) => toValue(this.invoke(definition.body, args));
    return definition.primitive === undefined ? (...args) => toValue(direct(...args)) : direct;
  }

  private createTest(count: number): Callback<boolean> {
    const { definition } = this;
    if (definition.kind === "predicate") {
      return this.direct(definition, count) ?? ((...args) => Boolean(this.invoke(definition.body, args)));
    }
    const callback = this.callback(count);
    return (...args) => callback(...args) !== null;
  }

  /** The builtin's own function, where it can take `count` arguments just as they are. */
  private direct<R>({ binary, body }: Bodies<R>, count: number): Callback<R> | undefined {
    if (count === 2 && binary !== undefined) return binary;
    const { parameters } = this.definition;
    const untouched = parameters.every((each) => each.role === "required" && each.type.convert === undefined);
    return untouched && count === parameters.length ? body : undefined;
  }

  private invokeFastest<R>({ binary, body }: Bodies<R>, args: readonly Value[]): R {
    return args.length === 2 && binary !== undefined ? binary(args[0], args[1]) : this.invoke(body, args);
  }

  private invoke<R>(body: (...args: unknown[]) => R, args: readonly Value[]): R {
    if (args.length < this.minArgs || args.length > this.maxArgs) this.checkCount(args.length);
    return this.getInvoker()(body, args);
  }

  private getInvoker(): Invoker {
    this.invoker ??= invokerOf(this.definition.name, this.definition.parameters, this.world.lisp);
    return this.invoker;
  }
}

interface Bodies<R> {
  readonly binary?: (first: Value, second: Value) => R;
  body(...args: unknown[]): R;
}
