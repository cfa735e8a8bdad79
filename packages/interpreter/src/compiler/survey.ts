import { LispError, type Value } from "@xelisp/data";
import { Lambda } from "../analysis/lambda.js";
import type { Node, Variable } from "../analysis/tree.js";
import { arg } from "../plugin/parameters.js";
import { Cell } from "../runtime/cell.js";
import { Closure } from "../runtime/closure.js";
import { LexicalName } from "../runtime/environment.js";
import type { Procedure } from "../runtime/procedure.js";
import type { Runtime } from "../runtime/runtime.js";
import { Subr } from "../runtime/subr.js";
import { constantOf, matchArguments, takesFunction } from "./arguments.js";
import { boundAround, childrenOf } from "./children.js";
import { Meanings } from "./meanings.js";

/** Beyond these, compiling would risk the stack or take longer than it is likely to save. */
const MAX_NESTING = 250;
const MAX_NODES = 20_000;

/** What a node does itself, with the nodes in it. */
export interface Summary {
  /** Whether it may run code that cannot be known now. That code can see any variable and redefine anything. */
  opaque: boolean;
  /** Whether it is too large or too deep to have been looked at whole. */
  truncated: boolean;
  makesClosure: boolean;
  hasCleanup: boolean;
  assigns: boolean;
  readonly callees: Set<Lambda>;
  /** The dynamic variables that it uses and does not bind. */
  readonly free: Set<Cell>;
}

/** What may come of the calls that a node makes, however indirectly. */
export interface Reach {
  readonly opaque: boolean;
  /** The dynamic variables that those functions use and do not bind. */
  readonly sees: ReadonlySet<Cell>;
}

const OPAQUE: Reach = { opaque: true, sees: new Set() };

/** Finds out what code can do, so that the compiler knows which variables it can keep to itself. */
export class Survey {
  readonly meanings = new Meanings();
  private readonly summaries = new Map<Node, Summary>();
  private readonly reaches = new Map<Lambda, Reach>();

  constructor(private readonly runtime: Runtime) {}

  summaryOf(node: Node, nesting = 0): Summary {
    const resolved = this.meanings.resolve(node);
    let summary = this.summaries.get(resolved);
    if (summary === undefined) {
      summary = this.summarize(resolved, nesting);
      this.summaries.set(resolved, summary);
    }
    return summary;
  }

  isOpaque(node: Node): boolean {
    const { opaque, callees } = this.summaryOf(node);
    return opaque || [...callees].some((callee) => this.reachOf(callee).opaque);
  }

  /** Whether nothing but the code of `node` itself can use the variable while that runs. */
  isPrivate(variable: Variable, node: Node): boolean {
    if (this.isOpaque(node)) return false;
    const { makesClosure, callees } = this.summaryOf(node);
    if (variable instanceof LexicalName) return !makesClosure;
    const isSpecial = this.runtime.observer.observe(this.meanings.facts, () => variable.special);
    return !isSpecial && ![...callees].some((callee) => this.reachOf(callee).sees.has(variable));
  }

  /** The function that a node always gives, or the lambda of which it always gives a closure. */
  functionOf(node: Node): Procedure | Lambda | undefined {
    const resolved = this.meanings.resolve(node);
    if (resolved.kind === "closure") return resolved.lambda;
    if (resolved.kind === "constant") return this.procedureOf(resolved.value);
    return resolved.kind === "reference" && resolved.variable instanceof LexicalName
      ? resolved.variable.lambda
      : undefined;
  }

  private procedureOf(designator: Value): Procedure | undefined {
    const { observer, operators } = this.runtime;
    try {
      return observer.observe(this.meanings.facts, () =>
        operators.asProcedure(operators.indirect(designator), designator),
      );
    } catch (error) {
      if (error instanceof LispError) return undefined;
      throw error;
    }
  }

  private reachOf(root: Lambda): Reach {
    const reach = this.reaches.get(root) ?? this.explore(root);
    this.reaches.set(root, reach);
    return reach;
  }

  private explore(root: Lambda): Reach {
    const sees = new Set<Cell>();
    const reached = new Set([root]);
    for (const { body, parameters } of reached) {
      const { opaque, free, callees } = this.summaryOf(body);
      if (opaque) return OPAQUE;
      for (const cell of free) if (!parameters.includes(cell)) sees.add(cell);
      for (const callee of callees) reached.add(callee);
    }
    return { opaque: false, sees };
  }

  private summarize(node: Node, nesting: number): Summary {
    const truncated = nesting > MAX_NESTING || this.summaries.size > MAX_NODES;
    const summary: Summary = {
      opaque: truncated || node.kind === "form",
      truncated,
      makesClosure: node.kind === "closure",
      hasCleanup: node.kind === "unwind-protect",
      assigns: node.kind === "assignment",
      callees: new Set(),
      free: new Set(),
    };
    if (truncated || node.kind === "form") return summary;
    for (const [index, child] of childrenOf(node).entries()) {
      absorb(summary, this.summaryOf(child, nesting + 1), boundAround(node, index));
    }
    if (node.kind === "call") this.addCall(summary, node.callee, node.args);
    else if (node.kind === "scoped") this.addCall(summary, node.subr, node.args);
    else if (node.kind === "call-value") this.addCall(summary, this.functionOf(node.operands[0]), undefined);
    else if ((node.kind === "reference" || node.kind === "assignment") && node.variable instanceof Cell) {
      summary.free.add(node.variable);
    }
    return summary;
  }

  private addCall(
    summary: Summary,
    callee: Procedure | Lambda | undefined,
    args: readonly Node[] | undefined,
  ): void {
    this.addCallee(summary, callee, args);
    // `equal` compares hash tables by their tests.
    if (!(callee instanceof Subr) || (callee.definition.primitive ?? "equal") !== "equal") return;
    for (const retained of this.runtime.retained)
      this.addCallee(summary, this.procedureOf(retained), undefined);
  }

  private addCallee(
    summary: Summary,
    callee: Procedure | Lambda | undefined,
    args: readonly Node[] | undefined,
  ): void {
    if (callee instanceof Lambda) summary.callees.add(callee);
    else if (callee instanceof Closure) summary.callees.add(callee.lambda);
    else if (
      !(callee instanceof Subr) ||
      callee.definition.kind === "routine" ||
      callee.definition.parameters.includes(arg.lisp) ||
      callee.definition.parameters.includes(arg.cells)
    )
      summary.opaque = true;
    else if (callee.definition.parameters.some(takesFunction))
      this.addFunctionArguments(summary, callee, args);
  }

  private addFunctionArguments(summary: Summary, subr: Subr, args: readonly Node[] | undefined): void {
    const matched = args && matchArguments(subr.definition.parameters, args, this.meanings);
    if (args === undefined || matched === undefined) summary.opaque = true;
    else {
      for (const { index, type } of matched.flat()) {
        if (type.calls && constantOf(args[index], this.meanings) !== null) {
          this.addCallee(summary, this.functionOf(args[index]), undefined);
        }
      }
    }
  }
}

function absorb(whole: Summary, part: Summary, bound: readonly Variable[]): void {
  whole.opaque ||= part.opaque;
  whole.truncated ||= part.truncated;
  whole.makesClosure ||= part.makesClosure;
  whole.hasCleanup ||= part.hasCleanup;
  whole.assigns ||= part.assigns;
  for (const callee of part.callees) whole.callees.add(callee);
  for (const cell of part.free) if (!bound.includes(cell)) whole.free.add(cell);
}
