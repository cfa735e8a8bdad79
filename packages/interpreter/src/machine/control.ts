import { arrayToList, spend } from "@xelisp/data";
import type { CollectValues, If, Or, Prog1, Progn, Run, Thunk, While } from "../analysis/tree.js";
import type { Environment } from "../runtime/environment.js";
import { allValues, type Outcome, type Result } from "../runtime/outcome.js";
import { leave, type NodeFrame } from "./frame.js";
import type { Machine } from "./machine.js";
import { evaluate, thunksOf } from "./operands.js";

type Control = If | Or | Progn | Prog1 | While | CollectValues;

/** A loop's steps are its test, its body, and this: its generated code, which gives nil once the loop is done. */
const IN_GENERATED_CODE = 2;

export function prepareControl(machine: Machine, node: Control, level: number): Run {
  switch (node.kind) {
    case "if": {
      const [test, consequent, alternative] = thunksOf(
        machine,
        [node.test, node.consequent, node.alternative],
        level,
      );
      return (environment, depth, many) => {
        const value = evaluate(test, environment, depth);
        if (value === undefined) return leave(machine, node, 0, environment, depth, many);
        return (value === null ? alternative : consequent).run(environment, depth, many);
      };
    }
    case "or": {
      const [first, rest] = thunksOf(machine, [node.first, node.rest], level);
      return (environment, depth, many) => {
        const value = evaluate(first, environment, depth);
        if (value === undefined) return leave(machine, node, 0, environment, depth, many);
        return value === null ? rest.run(environment, depth, many) : value;
      };
    }
    case "progn": {
      const body = thunksOf(machine, node.body, level);
      return (environment, depth, many) => runFrom(machine, node, body, 0, environment, depth, many);
    }
    case "prog1": {
      const [first, rest] = thunksOf(machine, [node.first, node.rest], level);
      return (environment, depth, many) => {
        const kept = evaluate(first, environment, depth);
        if (kept === undefined) return leave(machine, node, 0, environment, depth, many);
        return runRest(machine, node, rest, kept, environment, depth);
      };
    }
    case "while": {
      const [test, body] = thunksOf(machine, [node.test, node.body], level);
      return (environment, depth) => repeat(machine, node, test, body, environment, depth);
    }
    case "collect-values": {
      const producer = machine.thunk(node.producer, level);
      return (environment, depth, many) => {
        const result = producer.run(environment, depth, true);
        return result === undefined
          ? leave(machine, node, 0, environment, depth, many)
          : arrayToList(allValues(result));
      };
    }
  }
}

export function resumeControl(machine: Machine, node: Control, frame: NodeFrame, result: Result): Outcome {
  const { step, environment, depth, many } = frame;
  switch (node.kind) {
    case "if":
      return machine
        .thunk(result === null ? node.alternative : node.consequent)
        .run(environment, depth, many);
    case "or":
      return result === null ? machine.thunk(node.rest).run(environment, depth, many) : result;
    case "progn":
      return runFrom(machine, node, thunksOf(machine, node.body), step + 1, environment, depth, many);
    case "prog1":
      if (step > 0) return frame.progress.kept;
      return runRest(machine, node, machine.thunk(node.rest), result, environment, depth);
    case "while": {
      const [test, body] = thunksOf(machine, [node.test, node.body]);
      if (step !== 1 && result === null) return null;
      if (step === 0 && body.run(environment, depth, false) === undefined)
        return leave(machine, node, 1, environment, depth, false);
      return repeat(machine, node, test, body, environment, depth);
    }
    case "collect-values":
      return arrayToList(allValues(result));
  }
}

function runFrom(
  machine: Machine,
  node: Progn,
  body: readonly Thunk[],
  start: number,
  environment: Environment,
  depth: number,
  many: boolean,
): Outcome {
  const last = body.length - 1;
  for (let index = start; index < last; index++) {
    if (body[index].run(environment, depth, false) === undefined)
      return leave(machine, node, index, environment, depth, many);
  }
  return body[last].run(environment, depth, many);
}

function runRest(
  machine: Machine,
  node: Prog1,
  rest: Thunk,
  kept: Result,
  environment: Environment,
  depth: number,
): Outcome {
  if (rest.run(environment, depth, false) !== undefined) return kept;
  return leave(machine, node, 1, environment, depth, false, { kept });
}

/** Between turns a loop has no state of its own, so generated code can take over there. */
function repeat(
  machine: Machine,
  loop: While,
  test: Thunk,
  body: Thunk,
  environment: Environment,
  depth: number,
): Outcome {
  const { task, tiers } = machine;
  const { hotspot, site } = loop;
  for (;;) {
    task.site = site;
    spend(1);
    if (hotspot.compiled === undefined) tiers.warm(hotspot, loop, site.scope.body);
    if (task.unlessStale(depth, null) === undefined)
      return leave(machine, loop, 1, environment, depth, false);
    if (hotspot.compiled !== undefined) {
      const unfinished = hotspot.compiled(depth, environment);
      if (unfinished === undefined) return leave(machine, loop, IN_GENERATED_CODE, environment, depth, false);
      if (unfinished === null) return null;
      continue;
    }
    const value = evaluate(test, environment, depth);
    if (value === undefined) return leave(machine, loop, 0, environment, depth, false);
    if (value === null) return null;
    if (body.run(environment, depth, false) === undefined)
      return leave(machine, loop, 1, environment, depth, false);
  }
}
