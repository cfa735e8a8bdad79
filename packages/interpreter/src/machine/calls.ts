import { arrayToList, Float, spend, type Value } from "@xelisp/data";
import type { Call, CallValue } from "../analysis/tree.js";
import { Closure } from "../runtime/closure.js";
import type { Entry } from "../runtime/entry.js";
import type { Environment } from "../runtime/environment.js";
import { MAX_NATIVE_ARGUMENTS, type Procedure, spreadArguments } from "../runtime/procedure.js";
import { bind, Extent, Operands } from "./frame.js";
import type { Machine } from "./machine.js";

export function startCall(machine: Machine, node: Call): void {
  // An argument may redefine the function, and then this call still goes to the old one.
  Operands.evaluate(machine, node.args, { node, callee: node.callee }, finishCall);
}

function finishCall(
  machine: Machine,
  { node, callee }: { node: Call; callee: Procedure },
  args: Value[],
): void {
  if (args[0] instanceof Float || args[1] instanceof Float) node.sawFloat = true;
  machine.at(node.site);
  call(machine, callee, args);
}

export function callValue(machine: Machine, node: CallValue, [designator, ...args]: Value[]): void {
  machine.at(node.site);
  call(machine, machine.runtime.operators.procedure(designator), node.spread ? spreadArguments(args) : args);
}

function call(machine: Machine, callee: Procedure, args: readonly Value[]): void {
  if (!(callee instanceof Closure)) return machine.give(callee.apply(args, machine.many));
  callee.checkCount(args.length);
  enterFunction(machine, callee.lambda.entry(machine.many), callee.environment, args);
}

export function enterFunction(
  machine: Machine,
  entry: Entry,
  environment: Environment,
  args: readonly Value[],
): void {
  const { runtime } = machine;
  const depth = runtime.depth + 1;
  if (depth > runtime.maxDepth) throw runtime.tooDeep();
  const unit = args.length > MAX_NATIVE_ARGUMENTS ? undefined : machine.tiers.functionUnit(entry, depth);
  if (unit !== undefined) {
    const outcome = unit.code(depth, environment, ...args);
    if (outcome !== undefined) runtime.depth = depth - 1;
    return machine.accept(outcome);
  }
  spend(1);
  const { parameters, hasRest, body, site } = entry.lambda;
  machine.evaluate(body, new Extent(machine));
  machine.environment = environment;
  runtime.depth = depth;
  machine.at(site);
  const named = hasRest ? parameters.length - 1 : parameters.length;
  for (let index = 0; index < named; index++) bind(machine, parameters[index], args[index] ?? null);
  if (hasRest) bind(machine, parameters[named], arrayToList(args.slice(named)));
}
