import type { Value } from "@xelisp/data";
import type { Node, Reference, Variable } from "../analysis/tree.js";
import { Binding, type Environment, findBinding, LexicalName } from "../runtime/environment.js";
import { primary, type Result } from "../runtime/procedure.js";
import type { Thrown } from "../runtime/signals.js";
import type { Machine } from "./machine.js";

/** What remains to be done with a node's result. */
export abstract class Frame {
  readonly below: Frame | undefined;
  readonly environment: Environment;

  constructor(
    machine: Machine,
    readonly takesMany = false,
  ) {
    this.below = machine.top;
    this.environment = machine.environment;
  }

  /** Called once the frame is off the stack and its environment is back. */
  abstract resume(machine: Machine, result: Result): void;

  /** Like `resume`, for an error or a `throw`. Returns whether the unwinding stops here. */
  recover?(machine: Machine, thrown: Thrown): boolean;
}

/** Evaluates some nodes in order, then goes on with their values. */
export class Operands<T> extends Frame {
  private constructor(
    machine: Machine,
    private readonly nodes: readonly Node[],
    private readonly values: Value[],
    private readonly subject: T,
    private readonly finish: (machine: Machine, subject: T, values: Value[]) => void,
  ) {
    super(machine);
  }

  static evaluate<T>(
    machine: Machine,
    nodes: readonly Node[],
    subject: T,
    finish: (machine: Machine, subject: T, values: Value[]) => void,
  ): void {
    const values: Value[] = [];
    const next = takeAtoms(machine, nodes, values);
    if (next === undefined) finish(machine, subject, values);
    else machine.evaluate(next, new Operands(machine, nodes, values, subject, finish));
  }

  resume(machine: Machine, result: Result): void {
    this.values.push(primary(result));
    const next = takeAtoms(machine, this.nodes, this.values);
    if (next === undefined) this.finish(machine, this.subject, this.values);
    else machine.evaluate(next, this);
  }
}

/** Adds the values of the constants and variables that come next, and returns the node after them. */
function takeAtoms(machine: Machine, nodes: readonly Node[], values: Value[]): Node | undefined {
  while (values.length < nodes.length) {
    const node = nodes[values.length];
    if (node.kind === "constant") values.push(node.value);
    else if (node.kind === "reference") values.push(referenceValue(machine, node));
    else return node;
  }
  return undefined;
}

/** Evaluates one node, then goes on with its result. */
export class Then<T> extends Frame {
  constructor(
    machine: Machine,
    private readonly subject: T,
    private readonly next: (machine: Machine, subject: T, result: Result) => void,
    takesMany = false,
  ) {
    super(machine, takesMany);
  }

  resume(machine: Machine, result: Result): void {
    this.next(machine, this.subject, result);
  }
}

/** Undoes the bindings and calls begun after it, and passes the result on. */
export class Extent extends Frame {
  private readonly mark: number;
  private readonly depth: number;

  constructor(machine: Machine) {
    super(machine, machine.many);
    this.mark = machine.runtime.bindings.top;
    this.depth = machine.runtime.depth;
  }

  resume(machine: Machine, result: Result): void {
    this.leave(machine);
    machine.give(result);
  }

  protected leave({ runtime }: Machine): void {
    runtime.bindings.unbindTo(this.mark);
    runtime.depth = this.depth;
  }
}

export function referenceValue(machine: Machine, { variable, site }: Reference): Value {
  if (variable instanceof LexicalName) return findBinding(machine.environment, variable).value;
  if (variable.value !== undefined) return variable.value;
  machine.at(site);
  return variable.get();
}

/** Binds a variable for the `Extent` that is on top. */
export function bind(machine: Machine, variable: Variable, value: Value): void {
  if (variable instanceof LexicalName)
    machine.environment = new Binding(variable, value, machine.environment);
  else variable.push(value);
}
