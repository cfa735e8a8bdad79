import { arrayToList, spend, type Value } from "@xelisp/data";
import type { Body } from "../analysis/context.js";
import type { FunctionEntry } from "../analysis/lambda.js";
import type { Scope } from "../analysis/scope.js";
import type { Node, Thunk } from "../analysis/tree.js";
import { MAX_NATIVE_ARGUMENTS } from "../runtime/closure.js";
import type { Environment } from "../runtime/environment.js";
import type { Outcome } from "../runtime/outcome.js";
import type { Task } from "../runtime/task.js";
import type { World } from "../runtime/world.js";
import { bind, claimFrames, leaveExtent, type NodeFrame, refresh } from "./frame.js";
import type { Machine, Tiers } from "./machine.js";
import { resume } from "./nodes.js";
import { NodeThunk } from "./thunks.js";

/** The ways into the machine: a function, a top-level form, and a frame. */
export class TreeTier<T extends Tiers> implements Machine {
  readonly task: Task;
  readonly tiers: T;
  expanding: Scope | undefined = undefined;

  constructor(
    readonly world: World,
    createTiers: (machine: Machine) => T,
  ) {
    this.task = world.task;
    this.tiers = createTiers(this);
  }

  thunk(node: Node, level = 0): Thunk {
    node.thunk ??= new NodeThunk(this, node, level);
    return node.thunk;
  }

  resume(frame: NodeFrame, outcome: Outcome): Outcome {
    const { label } = this.tiers;
    if (label === undefined || frame.body === undefined) return resume(this, frame, outcome);
    return label(frame.body, () => resume(this, frame, outcome));
  }

  interpret(entry: FunctionEntry, depth: number, outer: Environment, args: readonly Value[]): Outcome {
    const { task } = this;
    const { parameters, hasRest, body, site } = entry.lambda;
    if (depth > task.ceiling) return task.deeper(depth, () => this.interpret(entry, depth, outer, args));
    const mark = task.bindings.top;
    let environment = outer;
    let node: Node;
    try {
      task.site = site;
      task.depth = depth;
      spend(1);
      if (entry.compiled === undefined) this.tiers.warm(entry, entry, body);
      if (depth <= task.staleDepth)
        return task.defer(depth - 1, () => this.interpret(entry, depth, outer, args));
      if (entry.compiled !== undefined && args.length <= MAX_NATIVE_ARGUMENTS)
        return entry.compiled(depth, outer, ...args);
      node = entry.lambda.node;
      const named = hasRest ? parameters.length - 1 : parameters.length;
      for (let index = 0; index < named; index++)
        environment = bind(parameters[index], args[index] ?? null, environment);
      if (hasRest) environment = bind(parameters[named], arrayToList(args.slice(named)), environment);
    } catch (caught) {
      return task.signals.fail(caught, site, depth);
    }
    const outcome = this.run(body, node, environment, depth, entry.many);
    return task.bindings.top === mark && outcome !== undefined
      ? outcome
      : leaveExtent(this, outcome, mark, depth);
  }

  run(body: Body, node: Node, environment: Environment, depth: number, many: boolean): Outcome {
    const { task } = this;
    refresh(body, this);
    try {
      const outcome =
        this.tiers.label === undefined
          ? this.thunk(node).run(environment, depth, many)
          : this.runLabelled(body, node, environment, depth, many);
      if (outcome === undefined && task.handed !== undefined) claimFrames(this, body, depth);
      return outcome;
    } catch (caught) {
      return task.signals.fail(caught, task.site, depth);
    }
  }

  private runLabelled(
    body: Body,
    node: Node,
    environment: Environment,
    depth: number,
    many: boolean,
  ): Outcome {
    return this.tiers.label?.(body, () => this.thunk(node).run(environment, depth, many));
  }
}
