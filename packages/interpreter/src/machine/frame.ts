import type { Value } from "@xelisp/data";
import type { Body } from "../analysis/context.js";
import type { Form, Node, Thunk, Variable } from "../analysis/tree.js";
import { type Environment, LexicalBinding, LexicalName } from "../runtime/environment.js";
import type { Frame, HiddenBinding } from "../runtime/frames.js";
import type { Outcome, Result } from "../runtime/outcome.js";
import type { Thrown } from "../runtime/signals.js";
import type { Machine } from "./machine.js";

/** What a node has worked out before the child that it is waiting for. */
export interface Progress {
  /** The values of its operands so far. */
  readonly values?: Value[] | undefined;
  /** What a cleanup is running ahead of, or what `prog1` is to give. */
  readonly kept?: Result | undefined;
  /** The error or `throw` that goes on after a cleanup. */
  readonly thrown?: Thrown | undefined;
  /** These two are the `Frame`'s. */
  readonly mark?: number | undefined;
  readonly hidden?: HiddenBinding[] | undefined;
}

/** Stands for the variables that a function, or a clause of `condition-case`, has bound. */
export const EXTENT = { kind: "extent" } as const;

/** Stands for a node that has yet to start. */
interface Unstarted {
  readonly kind: "unstarted";
  readonly next: Pick<Thunk, "run">;
}

/** A node that is waiting for the outcome of its child number `step`, as `childrenOf` counts them. */
export class NodeFrame implements Frame {
  mark: number | undefined;
  readonly hidden: HiddenBinding[] | undefined;
  /** Set by the function or top-level form that the node is in, as the hand-over leaves that. */
  body: Body | undefined = undefined;

  constructor(
    private readonly machine: Machine,
    readonly node: Exclude<Node, Form> | typeof EXTENT | Unstarted,
    readonly step: number,
    readonly environment: Environment,
    readonly depth: number,
    readonly many: boolean,
    readonly progress: Progress = {},
  ) {
    this.mark = progress.mark;
    this.hidden = progress.hidden;
  }

  resume(outcome: Outcome): Outcome {
    const { machine, body, depth } = this;
    const { task } = machine;
    if (body !== undefined) refresh(body, machine);
    try {
      const next = machine.resume(this, outcome);
      if (task.handed !== undefined && body !== undefined) claimFrames(machine, body, depth);
      return next;
    } catch (caught) {
      return task.signals.fail(caught, task.site, depth);
    }
  }
}

/** What a node returns when a child has no result. In a hand-over, it adds its frame. */
export function leave(
  machine: Machine,
  node: NodeFrame["node"],
  step: number,
  environment: Environment,
  depth: number,
  many: boolean,
  progress?: Progress,
): undefined {
  machine.task.handed?.push(new NodeFrame(machine, node, step, environment, depth, many, progress));
  return undefined;
}

/** Tells the frames that a body has just handed over whose they are. */
export function claimFrames({ task }: Machine, body: Body, depth: number): void {
  const { handed = [] } = task;
  for (let index = handed.length - 1; index >= 0 && handed[index].depth === depth; index--) {
    const frame = handed[index];
    if (frame instanceof NodeFrame) frame.body = body;
  }
}

/**
 * Has a body's forms look at their facts again if the epoch has risen. A body must go through this whenever it is
 * entered or resumed, and its closures then need no checks of their own.
 */
export function refresh(body: Body, { world }: Machine): void {
  if (body.epoch === world.epoch) return;
  body.epoch = world.epoch;
  for (const thunk of body.prepared.splice(0)) thunk.reset();
}

/** Binds a variable, and returns the environment to go on with. */
export function bind(variable: Variable, value: Value, environment: Environment): Environment {
  if (variable instanceof LexicalName) return new LexicalBinding(variable, value, environment);
  variable.push(value);
  return environment;
}

/** Undoes the bindings above `mark` once a body has its result. That may run a watcher, which may define something. */
export function leaveExtent(machine: Machine, outcome: Outcome, mark: number, depth: number): Outcome {
  if (outcome === undefined) return leave(machine, EXTENT, 0, undefined, depth, false, { mark });
  machine.task.bindings.unbindTo(mark);
  return machine.task.unlessStale(depth, outcome);
}
