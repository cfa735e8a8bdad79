import { spend, t, type Value } from "@xelisp/data";
import type { Body } from "../analysis/context.js";
import { noteOperand } from "../analysis/feedback.js";
import type { Machine } from "../machine/machine.js";
import { Closure } from "../runtime/closure.js";
import { resumeInPlace } from "../runtime/continuation.js";
import type { Fact } from "../runtime/facts.js";
import type { Code, Outcome } from "../runtime/outcome.js";
import { spreadArguments } from "../runtime/procedure.js";
import { type Thrown, TRACE_LENGTH } from "../runtime/signals.js";
import { leaveFrames, type Safepoint, type Slots } from "./safepoints.js";

/** Why generated code is given up: it has become `wrong`, or other code would be `better`. */
export type Retirement = "wrong" | "better";

/** What one piece of generated code rests on, and the helpers for all that it does not do in line. */
export class Unit {
  code: Code | undefined = undefined;
  /** The epoch in which the facts were last seen to hold. The code itself compares it. */
  epoch = -1;
  facts: readonly Fact[] = [];
  /** How much of JavaScript's stack one call of the code takes. */
  frameBytes = 0;
  readonly safepoints: Safepoint[] = [];
  /** When it has trapped this often, code that has what is missing would be better. */
  trapsLeft = 0;
  /** Whether the hand-over in progress began at a trap, so that the code's callers need not know of it. */
  private isTrapped = false;

  constructor(
    private readonly machine: Machine,
    private readonly body: Body,
    readonly retire: (reason: Retirement) => void,
  ) {}

  /** The slow part of the check on entry. */
  mayRun(depth: number): boolean {
    const { task } = this.machine;
    return this.holds() && (depth <= task.ceiling || task.hasRoom(depth, this.frameBytes));
  }

  holds(): boolean {
    const { world } = this.machine;
    if (this.epoch === world.epoch) return true;
    const allHold = (): boolean => this.facts.every((fact) => fact.holds());
    if (!allHold()) {
      this.retire("wrong");
      // The compiler may have found other facts for it to rest on.
      if (!allHold()) return false;
    }
    this.epoch = world.epoch;
    return true;
  }

  /** For a loop whose variables are not as its code expects. It has the tree tier go on. */
  decline(): Value {
    this.retire("wrong");
    return t;
  }

  /** The slow part of counting a step. Returns whether a hand-over has begun. */
  tick(point: number, depth: number): boolean {
    this.machine.task.site = this.safepoints[point].site;
    spend(0);
    return this.machine.task.unlessStale(depth, null) === undefined;
  }

  /**
   * A *trap* begins a hand-over for this code's own sake: a cold form has been reached, or a call has another function.
   * The innermost frame gets `value`. The first argument is there for the code to set `s` in.
   */
  trap(_point: number, depth: number, value: Value = null): void {
    this.machine.task.defer(depth, () => value);
    this.isTrapped = true;
    if (--this.trapsLeft === 0) this.retire("better");
  }

  /** The way out of the code when it has no result and is handing over. */
  handOver(point: number, depth: number, slots: Slots): Outcome {
    const { machine, isTrapped } = this;
    this.isTrapped = false;
    leaveFrames(machine, this.body, this.safepoints[point], depth, slots);
    return isTrapped ? resumeInPlace(machine.task) : undefined;
  }

  fail(caught: unknown, point: number, depth: number): undefined {
    return this.machine.task.signals.fail(caught, this.safepoints[point]?.site, depth);
  }

  /** Notes that an error has come this far. */
  pass(point: number, depth: number): undefined {
    return this.machine.task.signals.pass(this.safepoints[point]?.site, depth);
  }

  /** Like `pass`, but adds a level for each tail call that was made by a jump, all at the safepoint of the last. */
  passJumps(point: number, depth: number, jumped: number, firstDepth: number): undefined {
    this.pass(point, depth);
    for (let level = depth - 1; level >= Math.max(firstDepth, depth - TRACE_LENGTH); level--)
      this.pass(jumped, level);
    return undefined;
  }

  /** Unwinds to a form that may stop an error or a `throw`, and gives that. Undefined if a hand-over has begun instead. */
  recover(point: number, depth: number, mark: number): Thrown | undefined {
    const { task } = this.machine;
    this.pass(point, depth);
    const pending = task.unwindTo(mark, depth);
    return depth > task.staleDepth || pending === undefined
      ? pending
      : task.defer(depth, () => task.raise(pending));
  }

  /** Calls a builtin whose in-line code has not covered its operands. If they are of a new type, other code will. */
  slow(point: number, first: Value, second?: Value): Value {
    const { node } = this.safepoints[point];
    if (node?.kind !== "call") throw new TypeError("The safepoint is not at a call");
    noteOperand(node, first);
    noteOperand(node, second);
    if (node.saw !== 0) this.retire("better");
    return second === undefined ? node.callee.callback(1)(first) : node.callee.callback(2)(first, second);
  }

  /** `funcall`, for all but a closure that is given just its required arguments. */
  call(point: number, depth: number, many: boolean, designator: Value, args: Value[]): Outcome {
    const { task, world } = this.machine;
    if (designator instanceof Closure) return designator.enter(depth, args, many);
    task.site = this.safepoints[point].site;
    task.depth = depth;
    return world.operators.procedure(designator).enter(depth, args, many);
  }

  apply(point: number, depth: number, many: boolean, designator: Value, args: Value[]): Outcome {
    // A void function is signalled ahead of a malformed list.
    if (!(designator instanceof Closure)) this.machine.task.depth = depth;
    const callee =
      designator instanceof Closure ? designator : this.machine.world.operators.procedure(designator);
    this.machine.task.site = this.safepoints[point].site;
    return callee.enter(depth, spreadArguments(args), many);
  }
}
