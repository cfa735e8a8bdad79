import type { Value } from "@xelisp/data";
import type { Node, Site, While } from "../analysis/tree.js";
import type { Unit } from "../compiler/unit.js";
import type { Entry } from "../runtime/entry.js";
import type { Environment } from "../runtime/environment.js";
import type { Outcome, Result } from "../runtime/procedure.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Thrown } from "../runtime/signals.js";
import { enterFunction } from "./calls.js";
import type { Frame } from "./frame.js";
import { start } from "./start.js";

/** What the machine asks of the compiler. Each call counts as a use, and undefined means "run it yourself". */
export interface Tiers {
  /** How many machines are running, one inside the other. */
  machines: number;
  functionUnit(entry: Entry, depth: number): Unit | undefined;
  loopUnit(loop: While, depth: number): Unit | undefined;
}

/**
 * Runs the tree. It keeps its own stack of frames, so Lisp can recurse far deeper than JavaScript can. At
 * each turn it either starts on a node, or gives the latest result to the frame on top.
 */
export class Machine {
  top: Frame | undefined = undefined;
  private node: Node | undefined = undefined;
  private outcome: Outcome = null;

  constructor(
    readonly runtime: Runtime,
    readonly tiers: Tiers,
    public environment: Environment,
    private readonly callerTakesMany: boolean,
  ) {}

  /** Whether the result that is being worked out may be multiple values. */
  get many(): boolean {
    return this.top === undefined ? this.callerTakesMany : this.top.takesMany;
  }

  /** Notes where an error would now be. */
  at(site: Site): void {
    this.runtime.sites[this.runtime.depth] = site;
  }

  /** Makes `node` the next thing to do. Its result goes to `frame`, or to the frame that is on top. */
  evaluate(node: Node, frame?: Frame): void {
    if (frame !== undefined) this.top = frame;
    this.node = node;
  }

  give(result: Result): void {
    this.outcome = result;
  }

  /** Takes what compiled code came back with. */
  accept(outcome: Outcome): void {
    if (outcome === undefined) this.unwind(this.runtime.signals.intercept(this.runtime.signals.pending));
    else this.outcome = outcome;
  }

  /** Drops frames until one takes what was thrown. */
  unwind(thrown: Thrown): void {
    this.node = undefined;
    for (let frame = this.top; frame !== undefined; frame = this.top) {
      this.top = frame.below;
      this.environment = frame.environment;
      if (frame.recover?.(this, thrown)) return;
    }
    this.runtime.signals.pending = thrown;
    this.outcome = undefined;
  }

  runNode(node: Node): Outcome {
    return this.run(() => this.evaluate(node));
  }

  runFunction(entry: Entry, args: readonly Value[]): Outcome {
    return this.run(() => enterFunction(this, entry, this.environment, args));
  }

  private run(begin: () => void): Outcome {
    let resume = begin;
    this.tiers.machines++;
    try {
      for (;;) {
        try {
          resume();
          return this.turn();
        } catch (caught) {
          const thrown = this.runtime.signals.intercept(caught);
          resume = () => this.unwind(thrown);
        }
      }
    } finally {
      this.tiers.machines--;
    }
  }

  private turn(): Outcome {
    for (;;) {
      const { node, top, outcome } = this;
      if (node !== undefined) {
        this.node = undefined;
        start(this, node);
      } else if (top !== undefined && outcome !== undefined) {
        this.top = top.below;
        this.environment = top.environment;
        top.resume(this, outcome);
      } else return outcome;
    }
  }
}
