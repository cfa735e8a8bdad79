import { Cons, car, type PrintPart, type Value } from "@xelisp/data";
import type { Callback, FunctionDescription } from "../plugin/lisp.js";
import { callFromJavaScript, finishCall } from "./continuation.js";
import { type Environment, mentionedValues } from "./environment.js";
import { type Outcome, primary, type Result } from "./outcome.js";
import { Procedure } from "./procedure.js";
import type { Template } from "./template.js";

/** JavaScript passes arguments on its stack, where a long list of them would not fit. */
export const MAX_NATIVE_ARGUMENTS = 256;

/** A function written in Lisp, with the lexical bindings that were around it. */
export class Closure extends Procedure {
  constructor(
    readonly template: Template,
    readonly environment: Environment,
  ) {
    super();
  }

  get minArgs(): number {
    return this.template.required;
  }

  get maxArgs(): number {
    return this.template.maxArgs;
  }

  get typeName(): string {
    return "compiled-function";
  }

  override describe(): PrintPart[] {
    return [car(this.template.form.cdr)];
  }

  /** Two closures are `equal` if they have the same text, and it means the same in both. */
  override components(): Value[] {
    return [this.template.form, mentionedValues(this.template.form, this.environment)];
  }

  get designator(): Value {
    return this.template.form;
  }

  get description(): FunctionDescription {
    return this.template.describe(this.environment);
  }

  enter(depth: number, args: readonly Value[], many: boolean): Outcome {
    const { template, environment } = this;
    const count = args.length;
    if (count !== template.required) this.checkCount(count);
    const entry = many ? template.entry(true) : template.single;
    if (count === 1) return entry.code(depth + 1, environment, args[0]);
    if (count === 2) return entry.code(depth + 1, environment, args[0], args[1]);
    if (count === 3) return entry.code(depth + 1, environment, args[0], args[1], args[2]);
    if (count === 0) return entry.code(depth + 1, environment);
    if (count > MAX_NATIVE_ARGUMENTS) return entry.interpret(depth + 1, environment, args);
    return entry.code(depth + 1, environment, ...args);
  }

  apply(args: readonly Value[], many: boolean): Result {
    this.checkCount(args.length);
    return callFromJavaScript(this.template.world.task, (depth) => this.enter(depth, args, many));
  }

  callback(count: number): Callback<Value> {
    if (count < 1 || count > 2 || !this.accepts(count)) return (...args) => this.call(args);
    const { environment } = this;
    const { world, single: entry } = this.template;
    const { task } = world;
    const { bindings } = task;
    // This is `callFromJavaScript` spelled out, since `mapcar` and `sort` spend their time here.
    return (first, second) => {
      const { depth, site } = task;
      task.prepareToNest();
      const mark = bindings.top;
      const outcome =
        count === 1
          ? entry.code(depth + 1, environment, first)
          : entry.code(depth + 1, environment, first, second);
      if (outcome === undefined) return primary(finishCall(task, depth, site, mark));
      task.depth = depth;
      task.site = site;
      // The caller takes one value, so this is no `MultipleValues`.
      return outcome as Value;
    };
  }

  test(count: number): Callback<boolean> {
    const callback = this.callback(count);
    if (count === 1) return (first) => callback(first) !== null;
    if (count === 2) return (first, second) => callback(first, second) !== null;
    return (...args) => callback(...args) !== null;
  }
}

/**
 * Under dynamic binding a function is a list. This one also knows the blocks and local macros around it,
 * which a list cannot hold.
 */
export class ListClosure extends Cons {
  constructor(readonly closure: Closure) {
    super(closure.template.form.car, closure.template.form.cdr);
  }
}
