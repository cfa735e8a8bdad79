import { type Cons, LispError, type Value } from "@xelisp/data";
import type { Lambda } from "../analysis/lambda.js";
import type { Scope } from "../analysis/scope.js";
import type { Location, Node, Site } from "../analysis/tree.js";
import { Halt } from "../plugin/halt.js";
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

/** Abandons the analysis of a form that has not been reached. */
export const TOO_EARLY: Halt = /* @__PURE__ */ new Halt("A form was analysed too early");

/** JavaScript's stack is looked at each time that Lisp is entered this much deeper than before. */
const PROBE_INTERVAL = 16;
const SAFE_DEPTH = 64;
/** Passing this many arguments takes 96 KiB of it, which is room for those levels and for unwinding. */
const PROBE_ARGUMENTS = 12_288;
let probe: undefined[] | undefined;

/** What the runtime needs from the tiers above it. */
export interface Engine {
  /** Analyses a `(lambda ...)` list that has nothing lexical around it. */
  lambda(form: Cons): Lambda;
  /** Evaluates a form for all its values. */
  evaluate(node: Node, environment: Environment): Outcome;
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
  /** Whether the compiler is analysing a form that may never be reached. */
  isLookingAhead = false;
  readonly engine: Engine;
  private probedDepth = SAFE_DEPTH;

  constructor(
    readonly lisp: Lisp,
    readonly registry: Registry,
    readonly maxDepth: number,
    createEngine: (runtime: Runtime) => Engine,
  ) {
    this.symbols = new SymbolTable(this, registry);
    this.engine = createEngine(this);
  }

  /** Call it before an effect that analysing a form may have. */
  refuseIfLookingAhead(): void {
    if (this.isLookingAhead) throw TOO_EARLY;
  }

  /** Has JavaScript's stack overflow now, while there is still room for every cleanup form to run. */
  checkStack(): void {
    // Shallow calls are safe, and a walk over a tree goes up and down among them all the time.
    if (this.depth < this.probedDepth) this.probedDepth = Math.max(this.depth, SAFE_DEPTH);
    if (this.depth < this.probedDepth + PROBE_INTERVAL) return;
    probe ??= new Array(PROBE_ARGUMENTS).fill(undefined);
    Reflect.apply(() => {}, undefined, probe);
    this.probedDepth = this.depth;
  }

  tooDeep(): LispError {
    return new LispError("stack-overflow", ["Calls nest too deeply", this.maxDepth]);
  }

  /** Runs Lisp for a caller that expects an exception when it fails, and its own bindings back. */
  fromJavaScript(run: () => Outcome): Result {
    this.refuseIfLookingAhead();
    this.checkStack();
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
