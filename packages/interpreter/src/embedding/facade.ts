import { arrayToList, Char, Cons, isSymbol, type LispError, type LispSymbol, type Value } from "@xelisp/data";
import { Lambda } from "../analysis/lambda.js";
import { expandOnce } from "../analysis/macros.js";
import { Scope } from "../analysis/scope.js";
import type { CompilerSettings } from "../compiler/index.js";
import type { Definition } from "../plugin/definitions.js";
import type { Facet } from "../plugin/facets.js";
import { Reference, reference } from "../plugin/forms.js";
import type {
  BacktraceFrame,
  EvaluateOptions,
  EvaluateSourceOptions,
  FunctionDescription,
  Hooks,
  Lisp,
  LispFunction,
  Notation,
  Obarray,
  SourcePlace,
  SymbolCell,
} from "../plugin/lisp.js";
import type { State } from "../plugin/parameters.js";
import { backtraceOf, placeOf } from "../runtime/backtrace.js";
import { Closure } from "../runtime/closure.js";
import { callFromJavaScript } from "../runtime/continuation.js";
import { LateFunction } from "../runtime/late-function.js";
import { allValues, primary } from "../runtime/outcome.js";
import type { Registry } from "../runtime/registry.js";
import { World } from "../runtime/world.js";
import { TieredEngine } from "./engine.js";

/** The world, as plugins see it. */
export class Facade implements Lisp {
  readonly world: World<TieredEngine>;
  readonly notation: Notation;
  readonly character: Lisp["character"];
  private readonly states = new Map<State<unknown>, unknown>();

  constructor(
    readonly host: Hooks,
    registry: Registry,
    settings: CompilerSettings & { readonly stackBytes: number },
  ) {
    const { syntax, character = Char.of } = registry.dialect;
    this.world = new World(this, registry, settings.stackBytes, (world) => new TieredEngine(world, settings));
    this.character = character;
    this.notation = {
      syntax,
      objects: [...registry.objects.values()],
      intern: (name) => this.obarray.intern(name),
      hasFeature: (expression) => this.call(reference("featurep"), expression) !== null,
      dispatch: registry.dialect.dispatch?.(this),
    };
  }

  get obarray(): Obarray {
    return this.world.symbols;
  }

  get canWait(): boolean {
    return this.world.task.canWait;
  }

  get surroundings(): Lisp["surroundings"] {
    const { engine, task, registry } = this.world;
    const scope = engine.machine.expanding ?? task.site?.scope;
    const binding = scope === undefined ? registry.dialect.binding : scope.isLexical ? "lexical" : "dynamic";
    return { binding, file: task.site?.location?.source.file };
  }

  /** Does what each plugin asks of a new interpreter. */
  start(): void {
    const { features, plugins } = this.world.registry;
    this.cell("features").set(arrayToList([...features].reverse().map((name) => this.obarray.intern(name))));
    for (const plugin of plugins) {
      plugin.setup?.(this);
      if (plugin.source !== undefined) this.evaluateSource(plugin.source, plugin.name);
    }
  }

  evaluate(form: Value, options: EvaluateOptions = {}): Value[] {
    const { engine, task } = this.world;
    return allValues(
      callFromJavaScript(task, (depth) =>
        engine.evaluate({ kind: "evaluate", form, options }, depth + 1, true),
      ),
    );
  }

  evaluateSource(source: string | Uint8Array, file?: string, options: EvaluateSourceOptions = {}): Value {
    const { engine, task } = this.world;
    return primary(
      callFromJavaScript(task, (depth) =>
        engine.evaluate({ kind: "source", source, file, options }, depth + 1, false),
      ),
    );
  }

  call(designator: Value | string, ...args: Value[]): Value {
    return this.world.operators.procedure(this.toValue(designator)).call(args);
  }

  function(name: Value | string): LispFunction {
    const { operators } = this.world;
    const designator = this.toValue(name);
    return (
      operators.asProcedure(operators.indirect(designator), designator) ??
      new LateFunction(operators, designator)
    );
  }

  retain(designator: Value): LispFunction {
    this.world.retainsNoCode.abandon();
    return new LateFunction(this.world.operators, designator);
  }

  compile(designator: Value): Value {
    const { operators, engine } = this.world;
    const procedure = operators.procedure(designator);
    if (procedure instanceof Closure && procedure.template instanceof Lambda)
      engine.compiler.compileNow(procedure.template.single);
    return procedure;
  }

  throw(tag: Value, value: Value): never {
    throw this.world.task.signals.throwTo(tag, value);
  }

  indirectFunction(designator: Value): Value | undefined {
    return this.world.operators.indirect(designator);
  }

  describeFunction(designator: Value): FunctionDescription | undefined {
    return this.world.operators.describe(designator);
  }

  expandOnce(form: Value): Value {
    const { engine } = this.world;
    return expandOnce(form, engine.machine.expanding ?? Scope.of(engine.topLevel()));
  }

  withHandler<T>(handler: (error: LispError) => void, body: () => T): T {
    const { task } = this.world;
    const { site, depth } = task;
    const leave = this.enterHandler(handler);
    try {
      return body();
    } catch (caught) {
      task.signals.fail(caught, site, depth);
      throw task.pending;
    } finally {
      leave();
    }
  }

  enterHandler(handler: (error: LispError) => void): () => void {
    const { bindings, signals } = this.world.task;
    const mark = bindings.top;
    signals.enterHandler(handler);
    return () => bindings.unbindTo(mark);
  }

  placeOf(form: Value): SourcePlace | undefined {
    const location = form instanceof Cons ? this.world.locations.get(form) : undefined;
    return location && placeOf(location);
  }

  backtrace(error?: LispError): BacktraceFrame[] {
    const { signals, site } = this.world.task;
    return backtraceOf(error === undefined ? (site ? [site] : []) : signals.traceOf(error));
  }

  cell(name: LispSymbol | null | string): SymbolCell {
    return isSymbol(name) ? this.world.symbols.cell(name) : this.world.symbols.named(name);
  }

  state<T>(state: State<T>): T {
    let instance = this.states.get(state);
    if (instance === undefined && !this.states.has(state)) {
      instance = this.world.observer.observe(undefined, () => state.create(this));
      this.states.set(state, instance);
    }
    // A map cannot say that each value has the type of its own key.
    return instance as T;
  }

  facet<T>(facet: Facet<T>): readonly T[] {
    const own = this.world.registry.contributions.filter((each) => each.facet === facet);
    // A list cannot say that each contribution has the type of its own facet.
    return own.map(({ value }) => value as T);
  }

  libraryName(symbol: LispSymbol): string | undefined {
    if (symbol instanceof Reference) return symbol.name;
    return symbol.interned ? this.world.registry.libraryName(symbol.name) : undefined;
  }

  define(definition: Definition): void {
    this.world.symbols.define(definition);
  }

  defineOnDemand(names: readonly string[], make: () => Value): void {
    this.world.symbols.defineOnDemand(names, make);
  }

  private toValue(designator: Value | string): Value {
    return typeof designator === "string" ? this.obarray.intern(designator) : designator;
  }
}
