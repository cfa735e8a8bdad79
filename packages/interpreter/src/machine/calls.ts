import { t, type Value } from "@xelisp/data";
import { isObserved, noteCallee, noteOperand } from "../analysis/feedback.js";
import { Lambda } from "../analysis/lambda.js";
import type { Call, CallValue, Run, Thunk } from "../analysis/tree.js";
import { Closure } from "../runtime/closure.js";
import type { Environment } from "../runtime/environment.js";
import type { Outcome } from "../runtime/outcome.js";
import { spreadArguments } from "../runtime/procedure.js";
import { Subr } from "../runtime/subr.js";
import { leave, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";
import { evaluate, evaluateOperands, resumeOperands, thunksOf } from "./operands.js";

/** `TREE_FRAME_BYTES` allows for forms nested this deep. A call from deeper inside counts as more than one. */
const LEVELS_IN_A_CALL = 16;

export function prepareCall(machine: Machine, node: Call, level: number): Run {
  const args = thunksOf(machine, node.args, level);
  const { callee } = node;
  const accepts = callee.accepts(args.length);
  if (accepts && callee instanceof Subr) {
    const run = preparePrimitive(machine, node, callee, args) ?? prepareBuiltin(machine, node, callee, args);
    if (run !== undefined) return run;
  }
  if (accepts && callee instanceof Closure && callee.template instanceof Lambda)
    return weighted(machine, prepareLambda(machine, node, callee.template, callee.environment, args), level);
  return (environment, depth, many) => {
    const values = evaluateOperands(machine, node, args, environment, depth, many);
    return values && call(machine, node, values, depth, many);
  };
}

function prepareLambda(
  machine: Machine,
  node: Call,
  lambda: Lambda,
  closed: Environment,
  args: readonly Thunk[],
): Run {
  return (environment, depth, many) => {
    const values = evaluateOperands(machine, node, args, environment, depth, many);
    if (values === undefined) return undefined;
    const entry = many ? lambda.entry(true) : lambda.single;
    const outcome =
      entry.compiled === undefined
        ? machine.interpret(entry, depth + 1, closed, values)
        : node.callee.enter(depth, values, many);
    return outcome === undefined ? leaveCall(machine, node, values.length, depth, many) : outcome;
  };
}

/** A builtin that gives one value, and is never a routine. */
function prepareBuiltin(machine: Machine, node: Call, subr: Subr, args: readonly Thunk[]): Run | undefined {
  const { task } = machine;
  const invoke = subr.plainCall(args.length);
  if (invoke === undefined) return undefined;
  const observes = isObserved(subr.definition.primitive);
  return (environment, depth, many) => {
    const values = evaluateOperands(machine, node, args, environment, depth, many);
    if (values === undefined) return undefined;
    if (observes) for (const value of values) noteOperand(node, value);
    task.site = node.site;
    task.depth = depth;
    const result = invoke(values);
    return depth > task.staleDepth ? result : task.unlessStale(depth, result);
  };
}

export function prepareCallValue(machine: Machine, node: CallValue, level: number): Run {
  const operands = thunksOf(machine, node.operands, level);
  const run: Run = (environment, depth, many) => {
    const values = evaluateOperands(machine, node, operands, environment, depth, many);
    return values && callValue(machine, node, values, depth, many);
  };
  return weighted(machine, run, level);
}

export function resumeCall(
  machine: Machine,
  node: Call | CallValue,
  frame: NodeFrame,
  outcome: Outcome,
): Outcome {
  const { step, depth, many } = frame;
  const operands = node.kind === "call" ? node.args : node.operands;
  if (step === operands.length)
    return outcome === undefined ? machine.task.signals.pass(node.site, depth) : outcome;
  const values = outcome === undefined ? undefined : resumeOperands(machine, frame, operands, outcome);
  if (values === undefined) return undefined;
  return node.kind === "call"
    ? call(machine, node, values, depth, many)
    : callValue(machine, node, values, depth, many);
}

/** The commonest calls by far, without an array for their arguments. Of the primitives only `equal` runs Lisp code. */
function preparePrimitive(
  machine: Machine,
  node: Call,
  subr: Subr,
  [first, second, third]: Thunk[],
): Run | undefined {
  const { task } = machine;
  const { site } = node;
  const { primitive, kind } = subr.definition;
  if (primitive === undefined || first === undefined || third !== undefined || primitive === "apply")
    return undefined;
  const isTest = kind === "predicate";
  const observes = isObserved(primitive);
  const runsLisp = primitive === "equal";
  const count = second === undefined ? 1 : 2;
  const body = isTest ? subr.test(count) : subr.callback(count);
  if (second === undefined) {
    return (environment, depth, many) => {
      const a = evaluate(first, environment, depth);
      if (a === undefined) return leave(machine, node, 0, environment, depth, many);
      if (observes) noteOperand(node, a);
      task.site = site;
      const result = body(a);
      return typeof result === "boolean" ? (result ? t : null) : result;
    };
  }
  return (environment, depth, many) => {
    const a = evaluate(first, environment, depth);
    if (a === undefined) return leave(machine, node, 0, environment, depth, many);
    const b = evaluate(second, environment, depth);
    if (b === undefined) return leave(machine, node, 1, environment, depth, many, { values: [a] });
    if (observes) noteOperand(node, a);
    if (observes) noteOperand(node, b);
    task.site = site;
    if (runsLisp) {
      task.depth = depth;
      const answer = body(a, b);
      return task.unlessStale(depth, answer === false || answer === null ? null : t);
    }
    const result = body(a, b);
    return typeof result === "boolean" ? (result ? t : null) : result;
  };
}

/** Lowers the task's floor around a call that is nested deeply in its function, by the stack that the nesting takes. */
function weighted({ task }: Machine, run: Run, level: number): Run {
  const extra = Math.floor(level / LEVELS_IN_A_CALL);
  if (extra === 0) return run;
  return (environment, depth, many) => {
    const { floor } = task;
    // One call always fits, so that a frame which is resumed gets further.
    task.setFloor(Math.min(floor, Math.max(floor - extra, depth + 1 - task.treeFrames)));
    try {
      return run(environment, depth, many);
    } finally {
      task.setFloor(floor);
    }
  };
}

function call(machine: Machine, node: Call, args: Value[], depth: number, many: boolean): Outcome {
  machine.task.site = node.site;
  const outcome = node.callee.enter(depth, args, many);
  return outcome === undefined ? leaveCall(machine, node, args.length, depth, many) : outcome;
}

function callValue(
  machine: Machine,
  node: CallValue,
  values: Value[],
  depth: number,
  many: boolean,
): Outcome {
  const { task, world } = machine;
  const [designator] = values;
  task.site = node.site;
  task.depth = depth;
  if (!node.isMixed && designator !== node.seen) {
    noteCallee(node, designator);
    // The callers that bet on the old callee must put their variables in sight before the new one can look.
    if (depth <= task.staleDepth) {
      const last = values.length - 1;
      task.defer(depth, () => values[last]);
      return leave(machine, node, last, undefined, depth, many, { values: values.slice(0, last) });
    }
  }
  const args = values.slice(1);
  const outcome = world.operators
    .procedure(designator)
    .enter(depth, node.spread ? spreadArguments(args) : args, many);
  return outcome === undefined ? leaveCall(machine, node, values.length, depth, many) : outcome;
}

function leaveCall(
  machine: Machine,
  node: Call | CallValue,
  step: number,
  depth: number,
  many: boolean,
): undefined {
  const { task } = machine;
  if (task.handed === undefined) return task.signals.pass(node.site, depth);
  return leave(machine, node, step, undefined, depth, many);
}
