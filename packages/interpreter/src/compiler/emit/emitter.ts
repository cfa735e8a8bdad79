import { Float, t, type Value } from "@xelisp/data";
import { tally } from "@xelisp/data/internal";
import type { FunctionEntry } from "../../analysis/lambda.js";
import type { Node, Position, Variable } from "../../analysis/tree.js";
import type { NodeFrame } from "../../machine/frame.js";
import type { Machine } from "../../machine/machine.js";
import type { LexicalName } from "../../runtime/environment.js";
import type { Assumption } from "../../runtime/facts.js";
import type { Code } from "../../runtime/outcome.js";
import type { Site } from "../../runtime/site.js";
import type { World } from "../../runtime/world.js";
import type { Outline } from "../outline.js";
import type { Resolver } from "../resolver.js";
import type { Operand, Unfinished } from "../safepoints.js";
import { Source } from "../source.js";
import type { Survey } from "../survey.js";
import type { Unit } from "../unit.js";

/** All that one compilation works with. */
export interface Compilation {
  readonly machine: Machine;
  readonly resolver: Resolver;
  readonly survey: Survey;
  readonly unit: Unit;
  partFor(node: Node, site: Position, many: boolean): { readonly code: Code };
}

/** What a generated function has around its body. */
export interface Shape {
  readonly parameters?: readonly string[];
  /** Runs first, and returns if the code must not run. */
  readonly guard?: string;
  /** Runs before an error or a `throw` is passed on. */
  readonly onFailure?: string;
}

/** Where generated code has a Lisp variable, unless that is in its cell. */
export interface Home extends Operand {
  /** The variable that holds its `LexicalBinding`, if it has one. */
  readonly binding?: string;
  /** For one that the code has bound in a JavaScript variable, all that runs meanwhile. */
  readonly extent?: Node;
}

/** What to do with a node's value. With none of `into`, `orElse` and `returns`, it is dropped. */
export interface Destination {
  readonly many: boolean;
  readonly into?: Operand;
  /** Whether nothing needs what `into` held before, even if the node fails. */
  readonly isFresh?: boolean;
  /** The statement to run if the value is nil. */
  readonly orElse?: string;
  readonly returns?: boolean;
}

export const NOWHERE: Destination = { many: false };

export function isWanted({ into, orElse, returns }: Destination): boolean {
  return into !== undefined || orElse !== undefined || returns === true;
}

/** A `block` that generated code can leave by a jump. */
export interface BlockTarget {
  readonly label: string;
  readonly to: Destination;
  /** How many of the emitter's `marks` were around it. */
  readonly marks: number;
}

/** Writes statements for nodes, and keeps track of where in the code they are. */
export class Emitter {
  readonly source = new Source();
  readonly world: World;
  readonly resolver: Resolver;
  readonly survey: Survey;
  readonly homes = new Map<Variable, Home | undefined>();
  readonly blocks = new Map<LexicalName, BlockTarget>();
  /** The variables that hold the marks of the dynamic bindings for the forms around, outermost first. */
  readonly marks: string[] = [];
  /** The variables that some safepoint needs for a hand-over. */
  readonly saved = new Set(["env"]);
  /** The variable that holds the lexical bindings. */
  environment = "env";
  /** The statement to run when there is no result: it passes on an error, a `throw` or a hand-over. */
  unwind = "break exit;";
  /** Whether a call of the function itself has been emitted as a jump to its start. */
  jumpsToStart = false;
  private unfinished: Unfinished | undefined = undefined;

  constructor(
    private readonly compilation: Compilation,
    readonly outline: Outline,
    /** Where the code begins. */
    private readonly site: Position,
    /** The function that is being compiled, with its JavaScript name. */
    readonly self: { readonly entry: FunctionEntry; readonly name: string } | undefined,
    private readonly dispatch: (emitter: Emitter, node: Node, to: Destination) => void,
  ) {
    const { machine, resolver, survey, unit } = compilation;
    this.world = machine.world;
    this.resolver = resolver;
    this.survey = survey;
    for (const [name, value] of Object.entries({ unit, world: machine.world, task: machine.task, t }))
      this.source.named(value, name);
    this.at(site);
  }

  get bindings(): string {
    return this.source.named(this.world.task.bindings, "bindings");
  }

  get signals(): string {
    return this.source.named(this.world.task.signals, "signals");
  }

  /** Whether what is emitted next is in tail position: the forms around have nothing left to do or to undo. */
  get hasNothingToUndo(): boolean {
    for (let form = this.unfinished; form !== undefined; form = form.outer) {
      if (form.mark !== undefined || (form.node !== undefined && form.node.kind !== "block")) return false;
    }
    return true;
  }

  /** Whether an assumption holds. If so, the code rests on it. */
  assumes(assumption: Assumption): boolean {
    return assumption.relyOn(this.resolver.facts);
  }

  emit(node: Node, to: Destination): void {
    const { source } = this;
    const { variablesInUse } = source;
    if (!this.outline.parts.has(node)) this.dispatch(this, this.resolver.resolve(node), to);
    else {
      const part = this.compilation.partFor(node, this.site, to.many);
      source.line(`${this.safepoint(this.site)};`);
      this.giveOutcome(to, `${source.constant(part, "part")}.code(d, ${this.environment})`);
    }
    source.variablesInUse = variablesInUse;
  }

  /** Emits code for which a form is waiting. */
  within<T>(form: Unfinished, emit: () => T): T {
    const outer = this.unfinished;
    this.unfinished = { ...form, outer };
    const result = emit();
    this.unfinished = outer;
    return result;
  }

  /** Evaluates a node into a new variable. */
  result(node: Node, many = false): string {
    const text = this.source.variable();
    this.emit(node, { many, into: { text }, isFresh: true });
    return text;
  }

  /** An expression that notes where an exception would now come from. */
  at(site: Site, node?: Node): string {
    return `s = ${this.compilation.unit.safepoints.push({ site, node }) - 1}`;
  }

  /** Like `at`, for a place at which the code may hand over. `innermost` is waiting there, with the forms around. */
  safepoint(site: Site, innermost?: Unfinished): string {
    const { environment, saved } = this;
    const unfinished = innermost === undefined ? this.unfinished : { ...innermost, outer: this.unfinished };
    saved.add(environment);
    for (let form = unfinished; form !== undefined; form = form.outer) this.save(form);
    return `s = ${this.compilation.unit.safepoints.push({ site, unfinished, environment }) - 1}`;
  }

  /** Stands for a node that the tree tier is to start on. */
  unstarted(node: Node): NodeFrame["node"] {
    const { machine } = this.compilation;
    return { kind: "unstarted", next: { run: (...args) => machine.thunk(node).run(...args) } };
  }

  /** Counts a call or a turn of a loop, where steps are counted. */
  countStep(site: Site, innermost: () => Unfinished | undefined): void {
    if (this.assumes(this.world.isUnmetered)) return;
    const isDue = `--${this.source.named(tally, "tally")}.fuel < 0 || d <= task.staleDepth`;
    this.source.line(`if ((${isDue}) && unit.tick(${this.safepoint(site, innermost())}, d)) break exit;`);
  }

  /** Hands over, with the value of `result`, if the epoch has risen under the code. */
  checkStale(site: Site, result: string, innermost?: Unfinished): void {
    this.source.block("if (d <= task.staleDepth)", () =>
      this.source.line(`${this.safepoint(site, innermost)}; task.unlessStale(d, ${result}); break exit;`),
    );
  }

  /** The operand as a Lisp value. A float is boxed once, so that it stays `eq` to itself. */
  boxed({ text, unboxed }: Operand): string {
    if (unboxed !== undefined)
      this.source.line(`if (${text} === undefined) ${text} = ${this.float(unboxed)};`);
    return text;
  }

  float(expression: string): string {
    return `new ${this.source.named(Float, "Float")}(${expression})`;
  }

  /** Sends the value of an expression to its destination. It is evaluated even if the value is dropped. */
  give(to: Destination, expression: string): void {
    const { into, orElse, returns } = to;
    if (into !== undefined) this.source.line(`${into.text} = ${expression};`);
    else if (orElse !== undefined) this.source.line(`if ((${expression}) === null) ${orElse}`);
    else this.source.line(`${returns ? "return " : ""}${expression};`);
  }

  /** Like `give`, for an expression that has no effect. */
  givePure(to: Destination, expression: string): void {
    if (isWanted(to) && to.into?.text !== expression) this.give(to, expression);
  }

  giveConstant(to: Destination, value: Value): void {
    if (to.orElse === undefined) this.givePure(to, this.source.literal(value));
    else if (value === null) this.source.line(to.orElse);
  }

  giveBoolean(to: Destination, condition: string): void {
    if (to.orElse !== undefined) this.source.line(`if (!(${condition})) ${to.orElse}`);
    else this.give(to, isWanted(to) ? `(${condition}) ? t : null` : condition);
  }

  giveFloat(to: Destination, expression: string): void {
    if (to.into?.unboxed === undefined) this.givePure(to, this.float(expression));
    else this.source.line(`${to.into.unboxed} = ${expression}; ${to.into.text} = undefined;`);
  }

  /** Like `give`, for the outcome of running Lisp code. */
  giveOutcome(to: Destination, expression: string): void {
    const outcome = to.isFresh && to.into !== undefined ? to.into.text : "x";
    this.source.line(`if ((${outcome} = ${expression}) === undefined) ${this.unwind}`);
    this.givePure(to, outcome);
  }

  /** Emits `body`, and then undoes what it has added to the dynamic bindings. `after` comes before the value is given. */
  marked(
    to: Destination,
    body: (to: Destination, mark: string) => void,
    after?: (result: string) => void,
  ): void {
    const { source, bindings } = this;
    const mark = source.keep(`${bindings}.top`);
    const result = isWanted(to) ? source.variable() : "null";
    this.marks.push(mark);
    body(isWanted(to) ? { many: to.many, into: { text: result }, isFresh: true } : to, mark);
    this.marks.pop();
    source.line(`${bindings}.unbindTo(${mark});`);
    after?.(result);
    this.givePure(to, result);
  }

  private save({ values, step, hidden, kept, thrown, mark }: Unfinished): void {
    const { saved } = this;
    const saveOperand = ({ text, unboxed, value }: Operand): void => {
      if (value === undefined) saved.add(text);
      if (unboxed !== undefined) saved.add(unboxed);
    };
    if (values !== undefined) for (let index = 0; index < step; index++) saveOperand(values[index]);
    if (hidden !== undefined) for (const { operand } of hidden) saveOperand(operand);
    if (kept !== undefined) saved.add(kept);
    if (thrown !== undefined) saved.add(thrown);
    if (mark !== undefined) saved.add(mark);
  }
}
