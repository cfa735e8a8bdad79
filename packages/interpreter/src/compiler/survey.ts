import { boundAround, childrenOf } from "../analysis/children.js";
import { Lambda } from "../analysis/lambda.js";
import type { CallValue, Form, Node, Variable } from "../analysis/tree.js";
import { Cell } from "../runtime/cell.js";
import { Closure } from "../runtime/closure.js";
import { LexicalName } from "../runtime/environment.js";
import { Assumption, type Fact } from "../runtime/facts.js";
import type { Procedure } from "../runtime/procedure.js";
import { Subr } from "../runtime/subr.js";
import type { World } from "../runtime/world.js";
import { constantOf, matchArguments } from "./arguments.js";
import { isOpaque, mayCallRetained, takesFunction } from "./effects.js";
import type { Resolver } from "./resolver.js";

/** Beyond these, a survey would risk the stack or take longer than it is likely to save. */
const MAX_NESTING = 1000;
const MAX_NODES = 10_000;

/** What some code may do. */
class Summary {
  /** Whether it may run code that cannot be known now, which can see any variable. */
  isOpaque = false;
  /** Whether a builtin calls Lisp code for it. No call under that builtin's JavaScript can hand over. */
  hasCallback = false;
  readonly callees = new Set<Lambda>();
  /** The dynamic variables that it uses and does not bind. */
  readonly free = new Set<Cell>();
  /** What the rest holds only by: each form that must stay cold, and each `funcall` that must keep its function. */
  readonly bets = new Set<Form | CallValue>();

  absorb(part: Summary, bound: readonly Variable[]): void {
    this.isOpaque ||= part.isOpaque;
    this.hasCallback ||= part.hasCallback;
    for (const callee of part.callees) this.callees.add(callee);
    for (const cell of part.free) if (!bound.includes(cell)) this.free.add(cell);
    for (const bet of part.bets) this.bets.add(bet);
  }
}

/** Follows the calls that code makes, to find the dynamic variables that it can keep out of their cells. */
export class Survey {
  /** The bets that hidden variables rest on. Each is among the code's facts too. */
  readonly bets = new Set<Fact>();
  /** Each answer of yes that `canHide` has given. */
  readonly hidden: (readonly [variable: Cell, extent: Node])[] = [];
  /** The parts of the code that is being compiled. A part looks for variables in their cells, so it is opaque. */
  parts: ReadonlySet<Node> = new Set();
  /** Of what each node does itself, and of what comes of its calls. */
  private readonly summaries = new Map<Node, Summary>();
  private readonly reaches = new Map<Node, Summary>();
  private nodes = 0;

  /** Unless it `mayBet`, a callee is opaque if it has a cold form, or calls a function that it is given. */
  constructor(
    private readonly world: World,
    private readonly resolver: Resolver,
    private readonly mayBet: boolean,
  ) {}

  /** Whether nothing but the code of `extent` itself can use the variable while that runs. */
  canHide(variable: Cell, extent: Node): boolean {
    const { resolver, world } = this;
    if (resolver.relyOn(() => variable.special) || !world.hasNoOnlookers.holds()) return false;
    const reach = this.reachOf(extent);
    if (reach.isOpaque || reach.free.has(variable)) return false;
    world.hasNoOnlookers.relyOn(resolver.facts);
    for (const bet of reach.bets) this.placeBet(bet);
    reach.bets.clear();
    this.hidden.push([variable, extent]);
    return true;
  }

  /** Whether `node` runs no Lisp code but its own. */
  callsNothing(node: Node): boolean {
    const { isOpaque, callees } = this.summaryOf(node, 0);
    return !isOpaque && callees.size === 0;
  }

  /** Whether that is sure to stay so: it has no cold form either, and bets on no function. */
  willCallNothing(node: Node): boolean {
    return this.callsNothing(node) && this.summaryOf(node, 0).bets.size === 0;
  }

  /** The dynamic variables that `node` itself uses and does not bind. */
  freeIn(node: Node): ReadonlySet<Cell> {
    return this.summaryOf(node, 0).free;
  }

  /** The function that a node always gives, or the lambda of which it always gives a closure. */
  functionOf(unresolved: Node): Procedure | Lambda | undefined {
    const node = this.resolver.resolve(unresolved);
    if (node.kind === "closure") return node.lambda;
    if (node.kind === "constant") return this.resolver.procedureOf(node.value);
    const template =
      node.kind === "reference" && node.variable instanceof LexicalName && node.variable.template;
    return template instanceof Lambda ? template : undefined;
  }

  /** The one function that a call has been given so far. */
  usualCallee({ seen }: CallValue): Procedure | undefined {
    return seen === undefined ? undefined : this.resolver.procedureOf(seen);
  }

  private placeBet(bet: Form | CallValue): void {
    const assumption = (bet.kind === "form" ? bet.unreached : bet.unmixed) ?? new Assumption(this.world);
    if (bet.kind === "form") bet.unreached = assumption;
    else bet.unmixed = assumption;
    assumption.relyOn(this.resolver.facts);
    this.bets.add(assumption);
  }

  /** What may come of the calls that `extent` makes, however indirectly. Its own bets need no facts: it checks them. */
  private reachOf(extent: Node): Summary {
    let reach = this.reaches.get(extent);
    if (reach !== undefined) return reach;
    reach = new Summary();
    this.reaches.set(extent, reach);
    const own = this.summaryOf(extent, 0);
    reach.isOpaque = own.isOpaque;
    reach.hasCallback = own.hasCallback;
    for (const callee of own.callees) reach.callees.add(callee);
    for (const callee of reach.callees) {
      const body = reach.isOpaque ? undefined : this.resolver.bodyOf(callee);
      if (body === undefined) return Object.assign(reach, { isOpaque: true });
      reach.absorb(this.summaryOf(body, 0), callee.parameters);
    }
    // A lost bet puts the variables in sight by a hand-over, which cannot pass a builtin's JavaScript.
    const cannotRecover = reach.hasCallback || !this.mayBet;
    // A form that was reached once, and has lost its meaning since, would not report that it is reached again.
    for (const bet of reach.bets) reach.isOpaque ||= cannotRecover || (bet.kind === "form" && bet.isReached);
    return reach;
  }

  private summaryOf(node: Node, nesting: number): Summary {
    let summary = this.summaries.get(node);
    if (summary === undefined) {
      summary = new Summary();
      this.collect(node, summary, nesting);
      this.summaries.set(node, summary);
    }
    return summary;
  }

  private collect(unresolved: Node, summary: Summary, nesting: number): void {
    summary.isOpaque ||= nesting > MAX_NESTING || ++this.nodes > MAX_NODES || this.parts.has(unresolved);
    if (summary.isOpaque) return;
    const node = this.resolver.resolve(unresolved);
    if (node.kind === "form") {
      summary.bets.add(node);
      return;
    }
    if (node.kind === "call") this.addCall(summary, node.callee, node.args);
    else if (node.kind === "scoped") this.addCall(summary, node.subr, node.args);
    else if (node.kind === "call-value") this.addCallValue(summary, node);
    else if ((node.kind === "reference" || node.kind === "assignment") && node.variable instanceof Cell)
      summary.free.add(node.variable);
    childrenOf(node).forEach((child, index) => {
      const bound = boundAround(node, index);
      if (bound.some((variable) => variable instanceof Cell))
        summary.absorb(this.summaryOf(child, nesting + 1), bound);
      else this.collect(child, summary, nesting + 1);
    });
  }

  private addCallValue(summary: Summary, node: CallValue): void {
    const known = this.functionOf(node.operands[0]);
    const usual = known === undefined ? this.usualCallee(node) : undefined;
    if (usual !== undefined) summary.bets.add(node);
    this.addCall(summary, known ?? usual, undefined);
  }

  private addCall(
    summary: Summary,
    callee: Procedure | Lambda | undefined,
    args: readonly Node[] | undefined,
  ): void {
    const { world, resolver } = this;
    const lambda = callee instanceof Closure ? callee.template : callee;
    if (lambda instanceof Lambda) summary.callees.add(lambda);
    else if (!(callee instanceof Subr) || isOpaque(callee)) summary.isOpaque = true;
    else if (mayCallRetained(callee) && !world.retainsNoCode.relyOn(resolver.facts)) summary.isOpaque = true;
    else if (callee.definition.routine !== undefined && !world.neverWaits.relyOn(resolver.facts))
      summary.isOpaque = true;
    else if (takesFunction(callee)) this.addFunctionArguments(summary, callee, args);
  }

  private addFunctionArguments(summary: Summary, subr: Subr, args: readonly Node[] | undefined): void {
    const matched = args && matchArguments(subr.definition.parameters, args, this.resolver);
    summary.isOpaque ||= matched === undefined;
    for (const { index, type } of matched?.flat() ?? []) {
      if (args === undefined || !type.calls || constantOf(args[index], this.resolver) === null) continue;
      const callee = this.functionOf(args[index]);
      summary.hasCallback ||= !(callee instanceof Subr);
      this.addCall(summary, callee, undefined);
    }
  }
}
