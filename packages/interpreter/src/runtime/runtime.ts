import { type Cons, LispError, type Value } from "@xelisp/data";
import type { Lambda } from "../analysis/lambda.js";
import type { Scope } from "../analysis/scope.js";
import type { Location, Node, Site } from "../analysis/tree.js";
import type { Lisp } from "../plugin/lisp.js";
import { BindingStack } from "./bindings.js";
import type { Entry } from "./entry.js";
import type { Environment } from "./environment.js";
import { Observer } from "./facts.js";
import { Operators } from "./operators.js";
import type { Outcome, Result } from "./procedure.js";
import type { Registry } from "./registry.js";
import { Signals } from "./signals.js";
import { SymbolTable } from "./symbol-table.js";

/** What the runtime needs from the tiers above it. */
export interface Engine {
  /** Analyses a `(lambda ...)` list that has nothing lexical around it. */
  lambda(form: Cons): Lambda;
  /** Evaluates a form for all its values. */
  evaluate(node: Node): Outcome;
  /** Runs a node from its tree. */
  interpret(node: Node, environment: Environment, many: boolean): Outcome;
  /** Calls a function in whichever tier is right for it. */
  enter(entry: Entry, depth: number, environment: Environment, args: readonly Value[]): Outcome;
}

/** The state of one interpreter, which both tiers work on. */
export class Runtime {
  readonly bindings = new BindingStack();
  readonly observer = new Observer();
  readonly signals = new Signals(this);
  readonly operators = new Operators(this);
  readonly symbols: SymbolTable;
  /** Where each list of the source text was read. */
  readonly locations = new WeakMap<object, Location>();
  /** The form that the function at each depth is at. */
  readonly sites: Site[] = [];
  /** How many functions are running. Compiled code stores it only before it calls something that asks. */
  depth = 0;
  /** The scope of the macro call that is being expanded. */
  expanding: Scope | undefined = undefined;
  /** The functions that any builtin may call. */
  readonly retained: Value[] = [];
  readonly engine: Engine;

  constructor(
    readonly lisp: Lisp,
    registry: Registry,
    readonly maxDepth: number,
    createEngine: (runtime: Runtime) => Engine,
  ) {
    this.symbols = new SymbolTable(this, registry.definitions);
    this.engine = createEngine(this);
  }

  tooDeep(): LispError {
    return new LispError("stack-overflow", ["Calls nest too deeply", this.maxDepth]);
  }

  /** Runs Lisp for a caller that expects an exception when it fails, and its own bindings back. */
  fromJavaScript(run: () => Outcome): Result {
    const { depth } = this;
    const mark = this.bindings.top;
    let thrown: unknown;
    try {
      const outcome = run();
      if (outcome !== undefined) {
        this.depth = depth;
        return outcome;
      }
      thrown = this.signals.pending;
    } catch (caught) {
      thrown = caught;
    }
    throw this.leave(thrown, mark, depth);
  }

  /** Unwinds to where JavaScript called Lisp, and returns what to throw there. */
  leave(thrown: unknown, mark: number, depth: number): unknown {
    try {
      return this.signals.intercept(thrown);
    } finally {
      this.bindings.unbindTo(mark);
      this.depth = depth;
    }
  }
}
