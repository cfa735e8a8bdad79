import { Cons, type Value } from "@xelisp/data";
import type { Block, Catch, ConditionCase, ReturnFrom, Throw, UnwindProtect } from "../analysis/tree.js";
import { Binding, findBinding } from "../runtime/environment.js";
import { primary, type Result } from "../runtime/procedure.js";
import { Exit, type Thrown } from "../runtime/signals.js";
import { bind, Extent, Then } from "./frame.js";
import type { Machine } from "./machine.js";

/** A `catch` or a `block`. */
class Target extends Extent {
  constructor(
    machine: Machine,
    private readonly tag: Value | Binding,
  ) {
    super(machine);
  }

  override recover(machine: Machine, thrown: Thrown): boolean {
    if (!(thrown instanceof Exit && thrown.tag === this.tag)) return false;
    this.resume(machine, this.takesMany ? thrown.result : primary(thrown.result));
    return true;
  }
}

export function startCatch(machine: Machine, node: Catch): void {
  machine.evaluate(node.tag, new Then(machine, node, enterCatch));
}

function enterCatch(machine: Machine, node: Catch, tag: Result): void {
  machine.evaluate(node.body, new Target(machine, primary(tag)));
  machine.runtime.signals.enterCatch(primary(tag));
}

export function startThrow(machine: Machine, node: Throw): void {
  machine.evaluate(node.tag, new Then(machine, node, evaluateThrown));
}

function evaluateThrown(machine: Machine, node: Throw, tag: Result): void {
  const finish = (_machine: Machine, { site }: Throw, result: Result): void => {
    machine.at(site);
    machine.unwind(machine.runtime.signals.throwTo(primary(tag), result));
  };
  machine.evaluate(node.value, new Then(machine, node, finish, true));
}

export function startBlock(machine: Machine, node: Block): void {
  const block = new Binding(node.name, null, machine.environment);
  machine.evaluate(node.body, new Target(machine, block));
  machine.environment = block;
  machine.runtime.signals.enterBlock(block);
}

export function startReturnFrom(machine: Machine, node: ReturnFrom): void {
  machine.evaluate(node.value, new Then(machine, node, returnFrom, true));
}

function returnFrom(machine: Machine, { name, site }: ReturnFrom, result: Result): void {
  machine.at(site);
  machine.unwind(machine.runtime.signals.returnFrom(findBinding(machine.environment, name), result));
}

class Protection extends Extent {
  constructor(
    machine: Machine,
    private readonly node: UnwindProtect,
  ) {
    super(machine);
  }

  override resume(machine: Machine, result: Result): void {
    machine.evaluate(this.node.cleanup, new Then(machine, result, (_machine, kept) => machine.give(kept)));
  }

  override recover(machine: Machine, thrown: Thrown): boolean {
    this.leave(machine);
    machine.evaluate(this.node.cleanup, new Then(machine, thrown, (_machine, kept) => machine.unwind(kept)));
    return true;
  }
}

export function startUnwindProtect(machine: Machine, node: UnwindProtect): void {
  machine.evaluate(node.body, new Protection(machine, node));
}

class Handlers extends Extent {
  constructor(
    machine: Machine,
    private readonly node: ConditionCase,
  ) {
    super(machine);
  }

  override recover(machine: Machine, thrown: Thrown): boolean {
    const { variable, clauses } = this.node;
    for (const { conditions, body } of clauses) {
      if (!machine.runtime.signals.handles(conditions, thrown)) continue;
      this.leave(machine);
      machine.evaluate(body, new Extent(machine));
      if (variable !== undefined) bind(machine, variable, new Cons(thrown.symbol, thrown.data));
      return true;
    }
    return false;
  }
}

export function startConditionCase(machine: Machine, node: ConditionCase): void {
  machine.evaluate(node.body, new Handlers(machine, node));
  machine.runtime.signals.enterHandler(node.clauses.map(({ conditions }) => conditions));
}
