import type { Form, Node, Run } from "../analysis/tree.js";
import type { Outcome } from "../runtime/outcome.js";
import { prepareCall, prepareCallValue, resumeCall } from "./calls.js";
import { prepareControl, resumeControl } from "./control.js";
import { prepareExit, resumeExit } from "./exits.js";
import { leaveExtent, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";
import { prepareVariables, resumeVariables } from "./variables.js";

/** The closure that evaluates a node. `level` is that of its children. */
export function prepare(machine: Machine, node: Exclude<Node, Form>, level: number): Run {
  switch (node.kind) {
    case "constant":
    case "reference": {
      const thunk = machine.thunk(node);
      return (environment, depth, many) => thunk.run(environment, depth, many);
    }
    case "call":
      return prepareCall(machine, node, level);
    case "call-value":
      return prepareCallValue(machine, node, level);
    case "assignment":
    case "let":
    case "scoped":
    case "closure":
      return prepareVariables(machine, node, level);
    case "if":
    case "or":
    case "progn":
    case "prog1":
    case "while":
    case "collect-values":
      return prepareControl(machine, node, level);
    default:
      return prepareExit(machine, node, level);
  }
}

/** Goes on with a node, given the outcome of the child that it was waiting for. */
export function resume(machine: Machine, frame: NodeFrame, outcome: Outcome): Outcome {
  const { node } = frame;
  switch (node.kind) {
    case "constant":
    case "reference":
    case "closure":
      return outcome;
    case "unstarted":
      return outcome === undefined ? undefined : node.next.run(frame.environment, frame.depth, frame.many);
    case "extent":
      return outcome === undefined ? undefined : leaveExtent(machine, outcome, frame.mark ?? 0, frame.depth);
    case "call":
    case "call-value":
      return resumeCall(machine, node, frame, outcome);
    case "assignment":
    case "let":
    case "scoped":
      return outcome === undefined ? undefined : resumeVariables(machine, node, frame, outcome);
    case "if":
    case "or":
    case "progn":
    case "prog1":
    case "while":
    case "collect-values":
      return outcome === undefined ? undefined : resumeControl(machine, node, frame, outcome);
    default:
      return resumeExit(machine, node, frame, outcome);
  }
}
