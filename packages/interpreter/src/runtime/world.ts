import type { Cons } from "@xelisp/data";
import type { Lisp } from "../plugin/lisp.js";
import type { Evaluation } from "../plugin/routines.js";
import type { Closure } from "./closure.js";
import { Assumption, Observer } from "./facts.js";
import { Operators } from "./operators.js";
import type { Outcome } from "./outcome.js";
import type { Registry } from "./registry.js";
import type { Location } from "./site.js";
import { SymbolTable } from "./symbol-table.js";
import { Task } from "./task.js";

/** What the runtime needs from the folders above it. */
export interface Engine {
  /** The function that a `(lambda ...)` or `(closure ...)` list stands for. */
  closureOf(list: Cons): Closure;
  /** Evaluates a form or a text, as a call at `depth`. */
  evaluate(step: Evaluation, depth: number, many: boolean): Outcome;
}

/**
 * All that one interpreter has defined. What is running in it is its `task`.
 *
 * Analysed forms and generated code rest on facts about the world (see facts.ts). **The epoch must rise whenever a
 * fact that was consulted may have ceased to hold.** Code compares the epoch when it is entered, and checks its facts
 * only if that has changed. Code that is already running is told through `task.staleDepth`.
 */
export class World<E extends Engine = Engine> {
  epoch = 0;
  readonly observer = new Observer();
  readonly operators: Operators = new Operators(this);
  readonly task: Task;
  readonly symbols: SymbolTable;
  /** Where each list of the source text was read. */
  readonly locations = new WeakMap<object, Location>();

  /** Holds until there is a condition handler or a variable watcher. Those run anywhere, and see every dynamic variable. */
  readonly hasNoOnlookers = new Assumption(this);
  /** Holds until `lisp.retain` keeps a function. Any builtin may call such a one. */
  readonly retainsNoCode = new Assumption(this);
  /** Generated code counts no steps until some call has limits, or must yield to the event loop. */
  readonly isUnmetered = new Assumption(this);
  /** Generated code ignores the builtins' routines until some call can wait. */
  readonly neverWaits = new Assumption(this);

  readonly engine: E;

  constructor(
    readonly lisp: Lisp,
    readonly registry: Registry,
    stackBytes: number,
    createEngine: (world: World) => E,
  ) {
    this.task = new Task(this, stackBytes);
    this.symbols = new SymbolTable(this, registry);
    this.engine = createEngine(this);
  }

  raiseEpoch(): void {
    this.epoch++;
    this.task.markAllStale();
  }
}
