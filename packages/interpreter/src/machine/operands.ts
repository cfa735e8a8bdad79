import type { Value } from "@xelisp/data";
import type { Node, Thunk } from "../analysis/tree.js";
import type { Environment } from "../runtime/environment.js";
import { primary, type Result } from "../runtime/outcome.js";
import { leave, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";

/** Evaluates a node for one value. */
export function evaluate(thunk: Thunk, environment: Environment, depth: number): Value | undefined {
  // Only a caller that asks for many values is ever given a `MultipleValues`.
  return thunk.run(environment, depth, false) as Value | undefined;
}

/** Adds to `values` those of the operands that it lacks. Without them all, it gives undefined, as `node` must. */
export function evaluateOperands(
  machine: Machine,
  node: NodeFrame["node"],
  operands: readonly Thunk[],
  values: Value[],
  environment: Environment,
  depth: number,
  many: boolean,
): Value[] | undefined {
  for (let index = values.length; index < operands.length; index++) {
    const value = evaluate(operands[index], environment, depth);
    if (value === undefined) return leave(machine, node, index, environment, depth, many, { values });
    values.push(value);
  }
  return values;
}

export function thunksOf(machine: Machine, nodes: readonly Node[], level?: number): Thunk[] {
  return nodes.map((node) => machine.thunk(node, level));
}

/** Goes on with a frame's operands, given the result of the one that it was waiting for. */
export function resumeOperands(
  machine: Machine,
  { node, progress, environment, depth, many }: NodeFrame,
  operands: readonly Node[],
  result: Result,
): Value[] | undefined {
  const values = [...(progress.values ?? []), primary(result)];
  return evaluateOperands(machine, node, thunksOf(machine, operands), values, environment, depth, many);
}
