import {
  arrayToList,
  Char,
  Cons,
  isSymbol,
  type LispError,
  type LispSymbol,
  listToArray,
  type ObjectSyntax,
  type Value,
} from "@xelisp/data";
import { expandOnce } from "../analysis/macros.js";
import { Scope } from "../analysis/scope.js";
import type { Definition } from "../plugin/definitions.js";
import type { Facet } from "../plugin/facets.js";
import { Reference, reference } from "../plugin/forms.js";
import type {
  BacktraceFrame,
  Callback,
  EvaluateOptions,
  FunctionDescription,
  Host,
  Lisp,
  LispFunction,
  Notation,
  Obarray,
  SourcePlace,
  SymbolCell,
} from "../plugin/lisp.js";
import type { State } from "../plugin/parameters.js";
import type { Dialect } from "../plugin/plugin.js";
import { backtraceOf, placeOf } from "./backtrace.js";
import { Binding, type Environment, LexicalName } from "./environment.js";

import { allValues, type Procedure } from "./procedure.js";
import type { Registry } from "./registry.js";
import { type Engine, Runtime } from "./runtime.js";
import { evaluateForm, evaluateSource } from "./sources.js";

/** The runtime, as plugins see it. */
export class Facade implements Lisp {
  readonly runtime: Runtime;
  readonly notation: Notation;
  readonly character: Lisp["character"];
  private readonly states = new Map<State<unknown>, unknown>();
  private readonly isLexical: boolean;

  constructor(
    readonly host: Host,
    dialect: Dialect,
    registry: Registry,
    maxDepth: number,
    createEngine: (runtime: Runtime) => Engine,
  ) {
    this.runtime = new Runtime(this, registry, maxDepth, createEngine);
    this.isLexical = dialect.binding === "lexical";
    this.character = dialect.character ?? Char.of;
    const objects: ObjectSyntax[] = [...registry.objects.values()];
    this.notation = {
      syntax: dialect.syntax,
      objects,
      intern: (name) => this.obarray.intern(name),
      hasFeature: (expression) => this.call(reference("featurep"), expression) !== null,
    };
  }

  get obarray(): Obarray {
    return this.runtime.symbols;
  }

  get surroundings(): Lisp["surroundings"] {
    const { expanding, sites, depth } = this.runtime;
    const lexical = (expanding ?? sites[depth]?.scope)?.topLevel.lexical ?? this.isLexical;
    return { binding: lexical ? "lexical" : "dynamic", file: sites[depth]?.location?.source.file };
  }

  /** Does what each plugin asks of a new interpreter. */
  start(): void {
    const { features, plugins } = this.runtime.registry;
    this.cell("features").set(arrayToList([...features].reverse().map((name) => this.obarray.intern(name))));
    for (const plugin of plugins) {
      plugin.setup?.(this);
      if (plugin.source !== undefined) this.evaluateSource(plugin.source, plugin.name);
    }
  }

  evaluate(form: Value, { binding, environment: entries = null }: EvaluateOptions = {}): Value[] {
    const { runtime } = this;
    let scope = Scope.global(runtime, binding === undefined ? this.isLexical : binding === "lexical");
    let environment: Environment;
    for (const entry of listToArray(entries).reverse()) {
      if (isSymbol(entry)) scope.topLevel.specials.add(entry);
      if (!(entry instanceof Cons && isSymbol(entry.car))) continue;
      environment = new Binding(new LexicalName(entry.car), entry.cdr, environment);
      scope = scope.with("variable", entry.car, environment.name);
    }
    return allValues(evaluateForm(form, scope, runtime.sites[runtime.depth]?.location, environment));
  }

  placeOf(form: Value): SourcePlace | undefined {
    const location = form instanceof Cons ? this.runtime.locations.get(form) : undefined;
    return location && placeOf(location);
  }

  backtrace(error?: LispError): BacktraceFrame[] {
    const { signals } = this.runtime;
    return backtraceOf(error === undefined ? signals.trace() : signals.traceOf(error));
  }

  facet<T>(facet: Facet<T>): readonly T[] {
    const own = this.runtime.registry.contributions.filter((each) => each.facet === facet);
    // A list cannot say that each contribution has the type of its own facet.
    return own.map(({ value }) => value as T);
  }

  libraryName(symbol: LispSymbol): string | undefined {
    if (symbol instanceof Reference) return symbol.name;
    return symbol.interned ? this.runtime.registry.libraryName(symbol.name) : undefined;
  }

  evaluateSource(source: string | Uint8Array, file?: string, { binding }: EvaluateOptions = {}): Value {
    return evaluateSource(
      this.runtime,
      source,
      file,
      binding === undefined ? this.isLexical : binding === "lexical",
    );
  }

  call(designator: Value | string, ...args: Value[]): Value {
    return this.runtime.operators.procedure(this.toValue(designator)).call(args);
  }

  function(name: Value | string): LispFunction {
    const { operators } = this.runtime;
    const designator = this.toValue(name);
    return operators.asProcedure(operators.indirect(designator), designator) ?? this.deferred(designator);
  }

  retain(designator: Value): LispFunction {
    this.runtime.retained.push(designator);
    this.runtime.observer.epoch++;
    return this.deferred(designator);
  }

  throw(tag: Value, value: Value): never {
    throw this.runtime.signals.throwTo(tag, value);
  }

  indirectFunction(designator: Value): Value | undefined {
    return this.runtime.operators.indirect(designator);
  }

  describeFunction(designator: Value): FunctionDescription | undefined {
    return this.runtime.operators.describe(designator);
  }

  expandOnce(form: Value): Value {
    return expandOnce(form, this.runtime.expanding ?? Scope.global(this.runtime, this.isLexical));
  }

  withHandler<T>(handler: (error: LispError) => void, body: () => T): T {
    const { runtime } = this;
    const { depth } = runtime;
    const mark = runtime.bindings.top;
    runtime.signals.enterHandler(handler);
    try {
      const result = body();
      runtime.bindings.unbindTo(mark);
      return result;
    } catch (caught) {
      throw runtime.leave(caught, mark, depth);
    }
  }

  cell(name: LispSymbol | null | string): SymbolCell {
    return typeof name === "string" ? this.runtime.symbols.named(name) : this.runtime.symbols.cell(name);
  }

  state<T>(state: State<T>): T {
    if (!this.states.has(state))
      this.states.set(
        state,
        this.runtime.observer.observe(undefined, () => state.create(this)),
      );
    // A map cannot say that each value has the type of its own key.
    return this.states.get(state) as T;
  }

  define(definition: Definition): void {
    this.runtime.symbols.define(definition);
  }

  private toValue(designator: Value | string): Value {
    return typeof designator === "string" ? this.obarray.intern(designator) : designator;
  }

  /** Looks the function up at each call. */
  private deferred(designator: Value): LispFunction {
    const find = (): Procedure => this.runtime.operators.procedure(designator);
    const callback: Callback<Value> = (...args) => find().call(args);
    return {
      call: (args) => find().call(args),
      values: (args) => find().values(args),
      callback: () => callback,
      test:
        () =>
        (...args) =>
          callback(...args) !== null,
    };
  }
}
