import type { Value } from "@xelisp/data";
import type { Assignment, Let, MakeClosure, Run, Scoped, Thunk } from "../analysis/tree.js";
import { Closure, ListClosure } from "../runtime/closure.js";
import { type Environment, findBinding, LexicalName } from "../runtime/environment.js";
import { type Outcome, primary, type Result } from "../runtime/outcome.js";
import { bind, leave, leaveExtent, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";
import { evaluate, evaluateOperands, resumeOperands, thunksOf } from "./operands.js";

export function prepareVariables(
  machine: Machine,
  node: Assignment | Let | Scoped | MakeClosure,
  level: number,
): Run {
  switch (node.kind) {
    case "assignment": {
      const source = machine.thunk(node.value, level);
      return (environment, depth, many) => {
        const value = evaluate(source, environment, depth);
        if (value === undefined) return leave(machine, node, 0, environment, depth, many);
        return assign(machine, node, value, environment, depth);
      };
    }
    case "closure": {
      const { lambda } = node;
      if (node.asList) return (environment) => new ListClosure(new Closure(lambda, environment));
      return (environment) => new Closure(lambda, environment);
    }
    default: {
      const operands = thunksOf(machine, node.kind === "let" ? node.values : node.args, level);
      const body = machine.thunk(node.body, level);
      return (environment, depth, many) => {
        const values = evaluateOperands(machine, node, operands, environment, depth, many);
        return values && enter(machine, node, body, values, environment, depth, many);
      };
    }
  }
}

export function resumeVariables(
  machine: Machine,
  node: Assignment | Let | Scoped,
  frame: NodeFrame,
  result: Result,
): Outcome {
  const { environment, depth, many } = frame;
  if (node.kind === "assignment") return assign(machine, node, primary(result), environment, depth);
  const operands = node.kind === "let" ? node.values : node.args;
  if (frame.step === operands.length) return leaveScope(machine, result, frame.mark ?? 0, depth);
  const values = resumeOperands(machine, frame, operands, result);
  return values && enter(machine, node, machine.thunk(node.body), values, environment, depth, many);
}

function assign(
  { task }: Machine,
  { variable, site }: Assignment,
  value: Value,
  environment: Environment,
  depth: number,
): Outcome {
  if (variable instanceof LexicalName) findBinding(environment, variable).value = value;
  else if (variable.plain) variable.value = value;
  else {
    task.site = site;
    task.depth = depth;
    variable.set(value);
    // A watcher may have defined something.
    return task.unlessStale(depth, value);
  }
  return value;
}

function enter(
  machine: Machine,
  node: Let | Scoped,
  body: Thunk,
  values: readonly Value[],
  outer: Environment,
  depth: number,
  many: boolean,
): Outcome {
  const { task } = machine;
  const mark = task.bindings.top;
  task.site = node.site;
  task.depth = depth;
  if (node.kind === "let") {
    const { variables } = node;
    let environment = outer;
    for (let index = 0; index < variables.length; index++)
      environment = bind(variables[index], values[index], environment);
    // With nothing to undo, the body's frames are all that is left of the form.
    if (task.bindings.top === mark) return body.run(environment, depth, many);
    return leaveExtent(machine, runBody(machine, body, environment, depth, many), mark, depth);
  }
  node.subr.enterScope(values);
  const outcome = runBody(machine, body, outer, depth, many);
  if (outcome !== undefined) return leaveScope(machine, outcome, mark, depth);
  return leave(machine, node, values.length, outer, depth, many, { mark });
}

/** Entering a scope, or binding a watched variable, may have defined something. */
function runBody(
  machine: Machine,
  body: Thunk,
  environment: Environment,
  depth: number,
  many: boolean,
): Outcome {
  if (machine.task.unlessStale(depth, null) !== undefined) return body.run(environment, depth, many);
  return leave(machine, { kind: "unstarted", next: body }, 0, environment, depth, many);
}

/** Undoing a scope may put a definition back. */
function leaveScope({ task }: Machine, result: Result, mark: number, depth: number): Outcome {
  task.depth = depth;
  task.bindings.unbindTo(mark);
  return task.unlessStale(depth, result);
}
