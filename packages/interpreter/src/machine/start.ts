import { arrayToList, spend, type Value } from "@xelisp/data";
import { meaningOf } from "../analysis/meaning.js";
import type { Assignment, If, Let, Node, Or, Prog1, Progn, Scoped, While } from "../analysis/tree.js";
import { Closure, ListClosure } from "../runtime/closure.js";
import { findBinding, LexicalName } from "../runtime/environment.js";
import { allValues, primary, type Result } from "../runtime/procedure.js";
import { callValue, startCall } from "./calls.js";
import {
  startBlock,
  startCatch,
  startConditionCase,
  startReturnFrom,
  startThrow,
  startUnwindProtect,
} from "./exits.js";
import { bind, Extent, Frame, Operands, referenceValue, Then } from "./frame.js";
import type { Machine } from "./machine.js";

/** Takes the first step in evaluating a node. */
export function start(machine: Machine, node: Node): void {
  switch (node.kind) {
    case "form":
      machine.at(node);
      return machine.evaluate(meaningOf(node));
    case "constant":
      return machine.give(node.value);
    case "reference":
      return machine.give(referenceValue(machine, node));
    case "call":
      return startCall(machine, node);
    case "if":
      return machine.evaluate(node.test, new Then(machine, node, branch));
    case "assignment":
      return machine.evaluate(node.value, new Then(machine, node, assign));
    case "progn":
      return machine.evaluate(node.body[0], new Sequence(machine, node));
    case "let":
      return Operands.evaluate(machine, node.values, node, enterLet);
    case "or":
      return machine.evaluate(node.first, new Then(machine, node, tryRest));
    case "prog1":
      return machine.evaluate(node.first, new Then(machine, node, keepFirst));
    case "while":
      return repeat(machine, node);
    case "closure": {
      const closure = new Closure(node.lambda, machine.environment);
      return machine.give(node.asList ? new ListClosure(closure) : closure);
    }
    case "call-value":
      return Operands.evaluate(machine, node.operands, node, callValue);
    case "collect-values":
      return machine.evaluate(node.producer, new Then(machine, node, collect, true));
    case "scoped":
      return Operands.evaluate(machine, node.args, node, enterScope);
    case "catch":
      return startCatch(machine, node);
    case "throw":
      return startThrow(machine, node);
    case "block":
      return startBlock(machine, node);
    case "return-from":
      return startReturnFrom(machine, node);
    case "unwind-protect":
      return startUnwindProtect(machine, node);
    case "condition-case":
      return startConditionCase(machine, node);
  }
}

function branch(machine: Machine, node: If, test: Result): void {
  machine.evaluate(test === null ? node.alternative : node.consequent);
}

function tryRest(machine: Machine, node: Or, first: Result): void {
  if (first === null) machine.evaluate(node.rest);
  else machine.give(first);
}

function keepFirst(machine: Machine, node: Prog1, first: Result): void {
  machine.evaluate(node.rest, new Then(machine, first, giveKept));
}

function giveKept(machine: Machine, kept: Result): void {
  machine.give(kept);
}

function collect(machine: Machine, _node: Node, result: Result): void {
  machine.give(arrayToList(allValues(result)));
}

function assign(machine: Machine, { variable, site }: Assignment, result: Result): void {
  machine.at(site);
  if (variable instanceof LexicalName) findBinding(machine.environment, variable).value = primary(result);
  else variable.set(primary(result));
}

function enterLet(machine: Machine, { variables, body, site }: Let, values: Value[]): void {
  machine.at(site);
  machine.evaluate(body, new Extent(machine));
  for (let index = 0; index < variables.length; index++) bind(machine, variables[index], values[index]);
}

function enterScope(machine: Machine, { subr, body, site }: Scoped, args: Value[]): void {
  machine.at(site);
  machine.evaluate(body, new Extent(machine));
  subr.enterScope(args);
}

class Sequence extends Frame {
  private index = 0;

  constructor(
    machine: Machine,
    private readonly node: Progn,
  ) {
    super(machine);
  }

  resume(machine: Machine): void {
    const { body } = this.node;
    const next = body[++this.index];
    machine.evaluate(next, this.index === body.length - 1 ? undefined : this);
  }
}

/** Begins a turn of a loop. Between turns a loop has no state, so compiled code can take over here. */
function repeat(machine: Machine, loop: While): void {
  const { runtime } = machine;
  const { depth } = runtime;
  spend(1);
  const unit = machine.tiers.loopUnit(loop, depth);
  if (unit === undefined) return machine.evaluate(loop.test, new Then(machine, loop, enterBody));
  const unfinished = unit.code(depth, machine.environment);
  if (unfinished !== undefined) runtime.depth = depth;
  if (unfinished) machine.evaluate(loop);
  else machine.accept(unfinished);
}

function enterBody(machine: Machine, loop: While, test: Result): void {
  if (test !== null) machine.evaluate(loop.body, new Then(machine, loop, repeat));
}
