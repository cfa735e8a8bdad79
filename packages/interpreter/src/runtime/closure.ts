import { Cons, type PrintPart, type Value } from "@xelisp/data";
import type { Lambda } from "../analysis/lambda.js";
import type { Callback, FunctionDescription } from "../plugin/lisp.js";
import { type Environment, variablesOf } from "./environment.js";
import { type Code, MAX_NATIVE_ARGUMENTS, Procedure, primary, type Result } from "./procedure.js";

/** A function written in Lisp, with the lexical bindings that were around it. */
export class Closure extends Procedure {
  private callbacks: Callback<Value>[] | undefined = undefined;

  constructor(
    readonly lambda: Lambda,
    readonly environment: Environment,
  ) {
    super();
  }

  get minArgs(): number {
    return this.lambda.required;
  }

  get maxArgs(): number {
    return this.lambda.maxArgs;
  }

  get typeName(): string {
    return "compiled-function";
  }

  override describe(): PrintPart[] {
    return [this.lambda.lambdaList];
  }

  get designator(): Value {
    return this.lambda.form;
  }

  get description(): FunctionDescription {
    const { minArgs, maxArgs } = this;
    const { usage: parameters, doc } = this.lambda;
    const description = {
      kind: "function",
      builtinName: undefined,
      minArgs,
      maxArgs,
      parameters,
      doc,
    } as const;
    const environment = this.lambda.site.scope.topLevel.lexical
      ? () => variablesOf(this.environment)
      : undefined;
    return { ...description, source: this.lambda.form, environment };
  }

  apply(args: readonly Value[], many: boolean): Result {
    this.checkCount(args.length);
    const { runtime } = this.lambda;
    const entry = this.lambda.entry(many);
    const depth = runtime.depth + 1;
    return runtime.fromJavaScript(() =>
      args.length > MAX_NATIVE_ARGUMENTS
        ? runtime.engine.enter(entry, depth, this.environment, args)
        : entry.code(depth, this.environment, ...args),
    );
  }

  code(count: number, many: boolean): Code {
    this.checkCount(count);
    return this.lambda.entry(many).code;
  }

  callback(count: number): Callback<Value> {
    if (count < 1 || count > 2 || !this.accepts(count)) return (...args) => this.call(args);
    this.callbacks ??= [];
    this.callbacks[count] ??= this.createCallback(count);
    return this.callbacks[count];
  }

  private createCallback(count: number): Callback<Value> {
    const { environment } = this;
    const { runtime, single: entry } = this.lambda;
    // This is `Runtime.fromJavaScript` spelled out, since `mapcar` and `sort` spend their time here.
    return (first, second) => {
      runtime.checkStack();
      const { depth } = runtime;
      const mark = runtime.bindings.top;
      let thrown: unknown;
      try {
        const outcome =
          count === 1
            ? entry.code(depth + 1, environment, first)
            : entry.code(depth + 1, environment, first, second);
        if (outcome !== undefined) {
          runtime.depth = depth;
          return primary(outcome);
        }
        thrown = runtime.signals.pending;
      } catch (caught) {
        thrown = caught;
      }
      throw runtime.leave(thrown, mark, depth);
    };
  }

  test(count: number): Callback<boolean> {
    const callback = this.callback(count);
    return (...args) => callback(...args) !== null;
  }
}

/**
 * Under dynamic binding a function is a list. This one also knows the blocks and local macros around it,
 * which a list cannot hold.
 */
export class ListClosure extends Cons {
  constructor(readonly closure: Closure) {
    super(closure.lambda.form.car, closure.lambda.form.cdr);
  }
}
