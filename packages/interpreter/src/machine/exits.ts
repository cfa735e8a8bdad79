import { Cons, t, type Value } from "@xelisp/data";
import type {
  Block,
  Catch,
  ConditionCase,
  Node,
  ReturnFrom,
  Run,
  Throw,
  Thunk,
  UnwindProtect,
} from "../analysis/tree.js";
import { Halt } from "../plugin/halt.js";
import { type Environment, findBinding, LexicalBinding } from "../runtime/environment.js";
import { type Outcome, primary, type Result } from "../runtime/outcome.js";
import { Jump, type Thrown } from "../runtime/signals.js";
import { bind, leave, leaveExtent, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";
import { evaluate, thunksOf } from "./operands.js";

/** A form that has something to do when its body ends by an error or a `throw`. */
type Guard = Catch | Block | UnwindProtect | ConditionCase;

/** Where a guard's body is running. */
interface Guarding {
  readonly environment: Environment;
  readonly depth: number;
  readonly many: boolean;
  readonly mark: number;
  /** A `catch`'s tag. */
  readonly tag: Value;
}

export function prepareExit(machine: Machine, node: Guard | Throw | ReturnFrom, level: number): Run {
  if (node.kind === "return-from") {
    const value = machine.thunk(node.value, level);
    return (environment, depth, many) => {
      const result = value.run(environment, depth, true);
      if (result === undefined) return leave(machine, node, 0, environment, depth, many);
      return returnFrom(machine, node, result, environment);
    };
  }
  if (node.kind !== "catch" && node.kind !== "throw") {
    const body = machine.thunk(node.body, level);
    return (environment, depth, many) => guard(machine, node, body, null, environment, depth, many);
  }
  const [first, second] = thunksOf(
    machine,
    [node.tag, node.kind === "catch" ? node.body : node.value],
    level,
  );
  return (environment, depth, many) => {
    const tag = evaluate(first, environment, depth);
    if (tag === undefined) return leave(machine, node, 0, environment, depth, many);
    if (node.kind === "catch") return guard(machine, node, second, tag, environment, depth, many);
    return evaluateThrown(machine, node, second, tag, environment, depth);
  };
}

export function resumeExit(
  machine: Machine,
  node: Guard | Throw | ReturnFrom,
  frame: NodeFrame,
  outcome: Outcome,
): Outcome {
  const { step, environment, depth, many, mark = 0, progress } = frame;
  const [tag = null] = progress.values ?? [];
  if (node.kind !== "throw" && node.kind !== "return-from" && step === bodyStep(node))
    return afterBody(machine, node, outcome, { environment, depth, many, mark, tag });
  if (outcome === undefined) return undefined;
  switch (node.kind) {
    case "return-from":
      return returnFrom(machine, node, outcome, environment);
    case "catch":
      return guard(machine, node, machine.thunk(node.body), primary(outcome), environment, depth, many);
    case "throw":
      if (step > 0) return throwTo(machine, node, tag, outcome);
      return evaluateThrown(machine, node, machine.thunk(node.value), primary(outcome), environment, depth);
    default:
      // The cleanup of an `unwind-protect` has run.
      return progress.thrown === undefined ? progress.kept : machine.task.raise(progress.thrown);
  }
}

/** Which of a guard's children its body is. */
export function bodyStep(node: Guard): number {
  return node.kind === "catch" ? 1 : 0;
}

function returnFrom(
  { task }: Machine,
  { name, site }: ReturnFrom,
  result: Result,
  environment: Environment,
): undefined {
  task.site = site;
  return task.raise(task.signals.returnFrom(findBinding(environment, name), result));
}

function evaluateThrown(
  machine: Machine,
  node: Throw,
  value: Thunk,
  tag: Value,
  environment: Environment,
  depth: number,
): undefined {
  const result = value.run(environment, depth, true);
  if (result === undefined) return leave(machine, node, 1, environment, depth, false, { values: [tag] });
  return throwTo(machine, node, tag, result);
}

function throwTo({ task }: Machine, { site }: Throw, tag: Value, result: Result): undefined {
  task.site = site;
  return task.raise(task.signals.throwTo(tag, result));
}

function guard(
  machine: Machine,
  node: Guard,
  body: Thunk,
  tag: Value,
  outer: Environment,
  depth: number,
  many: boolean,
): Outcome {
  const { task } = machine;
  const mark = task.bindings.top;
  const environment = node.kind === "block" ? new LexicalBinding(node.name, t, outer) : outer;
  if (node.kind === "catch") task.signals.enterCatch(tag);
  else if (node.kind === "condition-case") task.signals.enterHandler(node.clauses);
  let outcome: Outcome;
  try {
    outcome = body.run(environment, depth, many);
  } catch (caught) {
    outcome = task.signals.fail(caught, task.site, depth);
  }
  const guarding = { environment, depth, many, mark, tag };
  return task.handed === undefined
    ? afterBody(machine, node, outcome, guarding)
    : leaveGuard(machine, node, guarding);
}

function leaveGuard(
  machine: Machine,
  node: Guard,
  { environment, depth, many, mark, tag }: Guarding,
): undefined {
  return leave(machine, node, bodyStep(node), environment, depth, many, { mark, values: [tag] });
}

function afterBody(machine: Machine, node: Guard, outcome: Outcome, guarding: Guarding): Outcome {
  const { task } = machine;
  const { environment, depth, many, mark, tag } = guarding;
  const thrown = outcome === undefined ? task.unwindTo(mark, depth) : undefined;
  task.bindings.unbindTo(mark);
  // What failed may have raised the epoch first, and then the handlers must not run as they were prepared.
  if (thrown !== undefined && !(thrown instanceof Halt) && depth <= task.staleDepth) {
    task.defer(depth, () => task.raise(thrown));
    return leaveGuard(machine, node, guarding);
  }
  switch (node.kind) {
    case "catch":
      return land(machine, tag, outcome, thrown, many);
    case "block": {
      const block = findBinding(environment, node.name);
      block.value = null;
      return land(machine, block, outcome, thrown, many);
    }
    case "unwind-protect":
      if (thrown instanceof Halt) return task.raise(thrown);
      if (machine.thunk(node.cleanup).run(environment, depth, false) === undefined)
        return leave(machine, node, 1, environment, depth, many, { kept: outcome, thrown });
      return thrown === undefined ? outcome : task.raise(thrown);
    case "condition-case":
      return handle(machine, node, outcome, thrown, guarding);
  }
}

/** Ends a `catch` or a `block`: it stops the jump that is meant for `target`, and passes on anything else. */
function land(
  { task }: Machine,
  target: Jump["target"],
  outcome: Outcome,
  thrown: Thrown | undefined,
  many: boolean,
): Outcome {
  if (thrown === undefined) return outcome;
  if (!(thrown instanceof Jump && thrown.target === target)) return task.raise(thrown);
  return many ? thrown.result : primary(thrown.result);
}

function handle(
  machine: Machine,
  node: ConditionCase,
  outcome: Outcome,
  thrown: Thrown | undefined,
  guarding: Guarding,
): Outcome {
  const { task } = machine;
  const { environment, depth, many, mark } = guarding;
  const runClause = (body: Node, value: Value): Outcome => {
    task.site = node.site;
    const inner = node.variable === undefined ? environment : bind(node.variable, value, environment);
    return leaveExtent(machine, machine.thunk(body).run(inner, depth, many), mark, depth);
  };
  if (thrown === undefined)
    return node.success === undefined ? outcome : runClause(node.success, primary(outcome ?? null));
  for (const { conditions, body } of node.clauses) {
    if (task.signals.handles(conditions, thrown))
      return runClause(body, new Cons(thrown.symbol, thrown.data));
  }
  return task.raise(thrown);
}
