import { type PrintPart, symbol, t, type Value } from "@xelisp/data";
import type { BuiltinDefinition, Results } from "../plugin/definitions.js";
import type { Callback, FunctionDescription } from "../plugin/lisp.js";
import { type Code, MultipleValues, Procedure, type Result } from "./procedure.js";
import { drive } from "./routines.js";
import type { Runtime } from "./runtime.js";
import { describeParameters, maxArgsOf, minArgsOf, type Receiver, receiversOf } from "./signature.js";

type Returned = Results[keyof Results];

function isRoutine(returned: Returned): returned is Results["routine"] {
  return (
    typeof returned === "object" && returned !== null && "next" in returned && Symbol.iterator in returned
  );
}

/** A builtin, as one interpreter has it. */
export class Subr extends Procedure {
  readonly minArgs: number;
  readonly maxArgs: number;
  readonly environment = undefined;
  private receivers: Receiver[] | undefined = undefined;
  private readonly callbacks: (Callback<Value> | undefined)[] = [];
  private readonly tests: (Callback<boolean> | undefined)[] = [];
  private readonly codes: (Code | undefined)[] = [];

  constructor(
    readonly definition: BuiltinDefinition,
    private readonly runtime: Runtime,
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

  apply(args: readonly Value[], many: boolean): Result {
    const returned = this.invoke(args);
    if (isRoutine(returned)) return drive(returned, this.runtime.lisp, many);
    if (this.definition.kind === "predicate") return returned ? t : null;
    if (this.definition.kind !== "values" || !Array.isArray(returned)) return toValue(returned);
    return many && returned.length !== 1 ? new MultipleValues(returned) : (returned[0] ?? null);
  }

  /** Runs a `defscope`'s body, and leaves what undoes it on the binding stack. */
  enterScope(args: readonly Value[]): void {
    const undo = this.invoke(args);
    if (typeof undo === "function") this.runtime.bindings.onUnbind(undo);
  }

  code(count: number, many: boolean): Code {
    if (many) return (_depth, _environment, ...args) => this.apply(args, true);
    let code = this.codes[count];
    if (code === undefined) {
      const callback = this.callback(count);
      code = (_depth, _environment, ...args) => callback(...args);
      this.codes[count] = code;
    }
    return code;
  }

  callback(count: number): Callback<Value> {
    this.callbacks[count] ??= this.createCallback(count);
    return this.callbacks[count];
  }

  test(count: number): Callback<boolean> {
    this.tests[count] ??= this.createTest(count);
    return this.tests[count];
  }

  private createCallback(count: number): Callback<Value> {
    const { definition } = this;
    if (definition.kind === "predicate") {
      const test = this.test(count);
      return (...args) => (test(...args) ? t : null);
    }
    const direct = definition.kind === "function" ? this.direct(definition, count) : undefined;
    if (direct === undefined) return (...args) => this.call(args);
    return definition.primitive === undefined ? (...args) => toValue(direct(...args)) : direct;
  }

  private createTest(count: number): Callback<boolean> {
    const { definition } = this;
    if (definition.kind === "predicate") {
      return this.direct(definition, count) ?? ((...args) => Boolean(this.invoke(args)));
    }
    const callback = this.callback(count);
    return (...args) => callback(...args) !== null;
  }

  /** The builtin's own function, where it can take `count` arguments just as they are. */
  private direct<R>(
    { binary, body }: { binary?: (first: Value, second: Value) => R; body(...args: unknown[]): R },
    count: number,
  ): Callback<R> | undefined {
    if (count === 2 && binary !== undefined) return binary;
    const { parameters } = this.definition;
    const untouched = parameters.every((each) => each.role === "required" && each.type.convert === undefined);
    return untouched && count === parameters.length ? body : undefined;
  }

  private invoke(args: readonly Value[]): Returned {
    const { definition } = this;
    if (args.length === 2 && definition.binary !== undefined) return definition.binary(args[0], args[1]);
    this.checkCount(args.length);
    this.receivers ??= receiversOf(definition.name, definition.parameters, this.runtime.lisp);
    const { receivers } = this;
    if (receivers.length === 1) return definition.body(receivers[0](args));
    if (receivers.length === 2) return definition.body(receivers[0](args), receivers[1](args));
    return definition.body(...receivers.map((receive) => receive(args)));
  }
}

/** A plugin in plain JavaScript may return a boolean or nothing, and neither must get into Lisp. */
export function toValue(returned: Exclude<Returned, Results["routine"]> | undefined): Value {
  if (returned === true) return t;
  return returned === false || returned === undefined || typeof returned === "function" ? null : returned;
}
