import type { Analyser, Body } from "../analysis/context.js";
import type { Hotspot } from "../analysis/hotspot.js";
import type { FunctionEntry } from "../analysis/lambda.js";
import type { Node, Thunk, While } from "../analysis/tree.js";
import type { Environment } from "../runtime/environment.js";
import type { Outcome } from "../runtime/outcome.js";
import type { Task } from "../runtime/task.js";
import type { World } from "../runtime/world.js";
import type { NodeFrame } from "./frame.js";

/**
 * The tree tier. It turns each node, when that is first run, into a JavaScript closure that evaluates it (a `Run`).
 * Each file here has, for its kinds of node, both that closure and what goes on from the middle of the node after a
 * hand-over. Generated code hands over into the same frames, so the tier can finish whatever that has begun.
 */
export interface Machine extends Analyser {
  readonly world: World;
  readonly task: Task;
  readonly tiers: Tiers;
  /** `level` counts the closures around the node's in its function, each of which takes some of the stack. */
  thunk(node: Node, level?: number): Thunk;
  /** Evaluates a node of `body` for code that has no closures of its own around it. It never throws. */
  run(body: Body, node: Node, environment: Environment, depth: number, many: boolean): Outcome;
  /** Goes on from where a frame stopped. */
  resume(frame: NodeFrame, outcome: Outcome): Outcome;
}

/** What the machine asks of the compiler. */
export interface Tiers {
  /** Counts a call or a turn of a loop, and compiles the subject if that makes it hot. */
  warm(hotspot: Hotspot, subject: FunctionEntry | While, body: Body): void;
  /** Set while a profile is being taken. It calls `run` in such a way that the profile shows the body's name. */
  readonly label: ((body: Body, run: () => Outcome) => Outcome) | undefined;
}
