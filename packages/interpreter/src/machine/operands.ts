import type { Value } from "@xelisp/data";
import type { Node, Thunk } from "../analysis/tree.js";
import type { Environment } from "../runtime/environment.js";
import { primary, type Result } from "../runtime/outcome.js";
import { leave, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";

/** Evaluates a node for one value. */
export function evaluate(thunk: Thunk, environment: Environment, depth: number): Value | undefined {
  const { value } = thunk.place;
  if (value !== undefined) return value;
  // Only a caller that asks for many values is ever given a `MultipleValues`.
  return thunk.run(environment, depth, false) as Value | undefined;
}

/** The values of a node's operands. Without them all, it gives undefined, as the node must. */
export function evaluateOperands(
  machine: Machine,
  node: NodeFrame["node"],
  operands: readonly Thunk[],
  environment: Environment,
  depth: number,
  many: boolean,
): Value[] | undefined {
  // An array that is written out is a fraction of the size of one that has been pushed to.
  const count = operands.length;
  if (count === 0) return [];
  const a = evaluate(operands[0], environment, depth);
  if (a === undefined) return leave(machine, node, 0, environment, depth, many);
  if (count === 1) return [a];
  const b = evaluate(operands[1], environment, depth);
  if (b === undefined) return leave(machine, node, 1, environment, depth, many, { values: [a] });
  if (count === 2) return [a, b];
  const c = evaluate(operands[2], environment, depth);
  if (c === undefined) return leave(machine, node, 2, environment, depth, many, { values: [a, b] });
  return count === 3 ? [a, b, c] : evaluateRest(machine, node, operands, [a, b, c], environment, depth, many);
}

/** Adds to `values` those of the operands that it lacks. */
function evaluateRest(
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
  return evaluateRest(machine, node, thunksOf(machine, operands), values, environment, depth, many);
}
