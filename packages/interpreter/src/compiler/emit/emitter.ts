import type { Value } from "@xelisp/data";
import type { Node, Site, Variable } from "../../analysis/tree.js";
import type { Entry } from "../../runtime/entry.js";
import type { LexicalName } from "../../runtime/environment.js";
import type { Runtime } from "../../runtime/runtime.js";
import { Source } from "../source.js";
import type { Survey } from "../survey.js";
import { dispatch } from "./dispatch.js";
import { givesFloat, holdsFloats } from "./floats.js";

/** JavaScript that gives a Lisp value and has no effect. */
export interface Operand {
  readonly text: string;
  /** Where the variable `text` is undefined, the value is a float that has no box yet, and is in this variable. */
  readonly unboxed?: string;
  /** Set for a constant. */
  readonly value?: Value;
}

/** A variable that the generated code keeps itself. */
export interface Local extends Operand {
  /** The variable that holds its `Binding`, if it has one. */
  readonly binding?: string;
  /** Whether it is read only once, so that no one can tell if its float gets another box. */
  readonly movable?: boolean;
}

/** What to do with a node's value. With neither `into` nor `orElse`, it is dropped. */
export interface Destination {
  readonly many: boolean;
  readonly into?: Operand;
  /** The statement to run if the value is nil. */
  readonly orElse?: string;
}

export const NOWHERE: Destination = { many: false };

/** A `block` that generated code can leave by a jump. */
export interface BlockTarget {
  readonly label: string;
  readonly to: Destination;
  readonly marks: number;
  readonly cleanups: number;
}

/**
 * Writes statements for nodes. In the generated code, `d` is the depth of the running function and `env` its
 * closure's bindings.
 */
export class Emitter {
  readonly source = new Source();
  readonly isStale = "(unit.epoch !== observer.epoch && !unit.holds())";
  /** A dynamic variable that is not here is in its cell. */
  readonly variables = new Map<Variable, Local | undefined>();
  readonly blocks = new Map<LexicalName, BlockTarget>();
  /** The variables that hold the marks of the binding stack for the forms around, outermost first. */
  readonly marks: string[] = [];
  /** How many `unwind-protect` forms are around. */
  cleanups = 0;
  environment = "env";
  /** The statement that passes on an error or a `throw`, which is in `signals.pending`. */
  unwind = "return undefined;";
  /** Whether unknown code has run since the unit's facts were checked. */
  private mayBeStale = false;

  constructor(
    readonly runtime: Runtime,
    readonly survey: Survey,
    readonly metered: boolean,
    /** The function that is being compiled. */
    readonly entry: Entry | undefined,
  ) {}

  resolve(node: Node): Node {
    return this.survey.meanings.resolve(node);
  }

  /**
   * Where the facts may have ceased to hold, the node is run from its tree. That needs no variable saved first:
   * a form that can run unknown code keeps none in locals.
   */
  emit(node: Node, to: Destination): void {
    const { source, mayBeStale } = this;
    const { variablesInUse } = source;
    this.mayBeStale = false;
    if (mayBeStale && node.kind !== "constant" && node.kind !== "reference") {
      source.block(`if ${this.isStale}`, () => this.interpret(node, to));
      source.block("else", () => dispatch(this, this.resolve(node), to));
    } else dispatch(this, this.resolve(node), to);
    this.mayBeStale = mayBeStale || this.survey.isOpaque(node);
    source.variablesInUse = variablesInUse;
  }

  /** Says that what is emitted next comes after unknown code. */
  distrust(): void {
    this.mayBeStale = true;
  }

  interpret(node: Node, to: Destination): void {
    this.giveOutcome(to, `interpret(${this.source.constant(node)}, d, ${this.environment}, ${to.many})`);
  }

  /** Evaluates a node into a new variable. */
  result(node: Node, many = false): string {
    const text = this.source.variable();
    this.emit(node, { many, into: { text } });
    return text;
  }

  /** Evaluates nodes in order. With `unboxing`, floats may be left without a box. */
  operands(nodes: readonly Node[], unboxing = false): Operand[] {
    const lastAssigning = nodes.findLastIndex((node) => this.survey.summaryOf(node).assigns);
    return nodes.map((node, index) => {
      const resolved = this.resolve(node);
      const isCurrent = !this.mayBeStale || node === resolved;
      if (resolved.kind === "constant" && isCurrent)
        return { text: this.source.literal(resolved.value), value: resolved.value };
      const local = resolved.kind === "reference" ? this.variables.get(resolved.variable) : undefined;
      if (local !== undefined && local.binding === undefined && index >= lastAssigning) {
        return unboxing ? local : { text: this.boxed(local) };
      }
      const into = this.slot(unboxing && givesFloat(this, node));
      this.emit(node, { many: false, into });
      return into;
    });
  }

  values(nodes: readonly Node[]): string[] {
    return this.operands(nodes).map(({ text }) => text);
  }

  /** An engine keeps a variable in a register only if it never holds anything but a number. */
  slot(unboxing: boolean): Operand {
    return { text: this.source.variable(), unboxed: unboxing ? this.source.keep("0") : undefined };
  }

  /** A local for `variable`, which `extent` uses. It takes over `value`, which no one else may change. */
  localFor(variable: Variable, extent: Node, value: Operand, initial: Node | undefined): Local {
    const { unboxing, movable } = holdsFloats(this, variable, extent, initial);
    if (value.unboxed !== undefined || !unboxing) return { ...value, movable };
    return { text: value.text, unboxed: this.source.keep("0"), movable };
  }

  /** The operand as a Lisp value. A float is boxed once, so that it stays `eq` to itself. */
  boxed({ text, unboxed }: Operand): string {
    if (unboxed !== undefined)
      this.source.line(`if (${text} === undefined) ${text} = new Float(${unboxed});`);
    return text;
  }

  /** Sends the value of an expression, which may have an effect, to its destination. */
  give({ into, orElse }: Destination, expression: string): void {
    if (into !== undefined) this.source.line(`${into.text} = ${expression};`);
    else if (orElse !== undefined) this.source.line(`if ((${expression}) === null) ${orElse}`);
    else if (expression.includes("(")) this.source.line(`${expression};`);
  }

  giveBoolean(to: Destination, condition: string): void {
    if (to.orElse !== undefined) this.source.line(`if (!(${condition})) ${to.orElse}`);
    else this.give(to, `(${condition}) ? t : null`);
  }

  giveFloat(to: Destination, expression: string): void {
    if (to.into?.unboxed === undefined) this.give(to, `new Float(${expression})`);
    else this.source.line(`${to.into.unboxed} = ${expression}; ${to.into.text} = undefined;`);
  }

  /** Like `give`, for the result of running Lisp code. */
  giveOutcome(to: Destination, expression: string): void {
    const outcome = this.source.keep(expression);
    this.source.line(`if (${outcome} === undefined) ${this.unwind}`);
    this.give(to, outcome);
  }

  /** Notes where an error would now be. JavaScript that Lisp calls needs the depth too. */
  at(site: Site, withDepth = true): void {
    this.source.line(`sites[d] = ${this.source.constant(site)};${withDepth ? " runtime.depth = d;" : ""}`);
  }

  /** Emits `body`, and then undoes what it has put on the binding stack. */
  marked(to: Destination, body: (to: Destination, mark: string) => void): void {
    const { source } = this;
    const mark = source.keep("bindings.top");
    const result = source.variable();
    this.marks.push(mark);
    body(
      to.into === undefined && to.orElse === undefined ? to : { many: to.many, into: { text: result } },
      mark,
    );
    this.marks.pop();
    source.line(`bindings.unbindTo(${mark});`);
    this.give(to, result);
  }
}
