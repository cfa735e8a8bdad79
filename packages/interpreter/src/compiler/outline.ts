import { Float } from "@xelisp/data";
import { boundAround, childrenOf } from "../analysis/children.js";
import type { Lambda } from "../analysis/lambda.js";
import { type Form, type Node, type Position, Saw, type Variable } from "../analysis/tree.js";
import { LexicalName, mentionedIn } from "../runtime/environment.js";
import { mayRaiseEpoch, primitiveOf } from "./effects.js";
import type { Resolver } from "./resolver.js";

/** Beyond these, compiling would risk the stack or take longer than it is likely to save. */
const MAX_NESTING = 250;
export const MAX_NODES = 50_000;
const COLD_FORM_NODES = 30;
/** The clauses of a `cond` nest in the tree, but follow each other in generated code. */
const CLAUSE_NESTING = 0.125;

/** How the code that is being compiled uses a variable. */
export interface Usage {
  /** The values that it assigns. */
  readonly assigned: Node[];
  /** More than 1 if one binding may be read more than once. */
  reads: number;
}

/** One pass over the code that is being compiled, for what must be known before any of it is written. */
export class Outline {
  /** The names that need a `LexicalBinding`: a closure may use them, or for a block, a jump could not end it. */
  readonly onHeap = new Set<LexicalName>();
  readonly usages = new Map<Variable, Usage>();
  /** The nodes that have an assignment in them. */
  readonly assigning = new Set<Node>();
  hasFloats = false;
  isTooLarge = false;
  private nodes = 0;
  private readonly coldForms: Form[] = [];
  private inColdForms: ReadonlySet<Variable> | undefined = undefined;
  private loops = 0;
  /** How many *fences* are around: forms that must act when they are left, so that no `break` may leave them. */
  private fences = 0;
  private readonly loopsAround = new Map<Variable, number>();
  private readonly fencesAround = new Map<LexicalName, number>();

  /** `around` are the lexical names at the root. The `parts` are compiled on their own, and not looked into. */
  constructor(
    private readonly resolver: Resolver,
    root: Node,
    private readonly around: LexicalName[],
    readonly parts: ReadonlySet<Node> = new Set(),
  ) {
    this.visit(root, 0);
  }

  /** A guess at the nodes that the code would come to have, were all its cold forms reached. */
  get finalSize(): number {
    return this.nodes + this.coldForms.length * COLD_FORM_NODES;
  }

  /** Whether the code reads a variable once and never sets it, and no cold form uses it as a lexical one. */
  isUsedOnce(variable: Variable): boolean {
    const usage = this.usages.get(variable);
    if (usage?.reads !== 1 || usage.assigned.length > 0) return false;
    this.inColdForms ??= this.namesUsedBy(this.coldForms);
    return !this.isTooLarge && !this.inColdForms.has(variable);
  }

  /** Returns whether the node assigns. */
  private visit(unresolved: Node, nesting: number): boolean {
    if (this.parts.has(unresolved)) {
      this.captureAll(this.around);
      return false;
    }
    const node = this.resolver.resolve(unresolved);
    if (node.kind === "form") this.coldForms.push(node);
    this.isTooLarge ||= nesting > MAX_NESTING || ++this.nodes > MAX_NODES;
    if (node.kind === "form" || this.isTooLarge) return false;
    this.note(node);
    const isFence = node.kind === "unwind-protect" || (node.kind === "scoped" && mayRaiseEpoch(node.subr));
    let assigns = node.kind === "assignment";
    if (node.kind === "while") this.loops++;
    if (isFence) this.fences++;
    const { around } = this;
    const outer = around.length;
    if (node.kind === "block") around.push(node.name);
    for (const [index, child] of childrenOf(node).entries()) {
      if (around.length === outer)
        for (const bound of boundAround(node, index)) if (bound instanceof LexicalName) around.push(bound);
      const isClause = node.kind === "if" && child === node.alternative;
      if (this.visit(child, nesting + (isClause ? CLAUSE_NESTING : 1))) assigns = true;
    }
    around.length = outer;
    if (node.kind === "while") this.loops--;
    if (isFence) this.fences--;
    if (assigns) this.assigning.add(unresolved);
    return assigns;
  }

  private note(node: Exclude<Node, Form>): void {
    switch (node.kind) {
      case "constant":
        this.hasFloats ||= node.value instanceof Float;
        return;
      case "reference":
        this.usageOf(node.variable).reads += this.loops > (this.loopsAround.get(node.variable) ?? 0) ? 2 : 1;
        return;
      case "assignment":
        this.usageOf(node.variable).assigned.push(node.value);
        return;
      case "let":
        // A dynamic variable may be bound in several places, and the outermost counts.
        for (const variable of node.variables)
          this.loopsAround.set(variable, Math.min(this.loops, this.loopsAround.get(variable) ?? Infinity));
        return;
      case "call": {
        const primitive = primitiveOf(node);
        this.hasFloats ||= (node.saw & Saw.float) !== 0 || primitive === "float" || primitive === "sqrt";
        return;
      }
      case "block":
        this.fencesAround.set(node.name, this.fences);
        return;
      case "return-from":
        if (this.fencesAround.get(node.name) !== this.fences) this.onHeap.add(node.name);
        return;
      case "closure":
        this.captureMentioned(node.lambda);
        this.captureAll(this.namesUsedBy([node]));
    }
  }

  private usageOf(variable: Variable): Usage {
    let usage = this.usages.get(variable);
    if (usage === undefined) {
      usage = { assigned: [], reads: 0 };
      this.usages.set(variable, usage);
    }
    return usage;
  }

  /** All that some nodes may use, in their closures and cold forms too: the tree tier may have to run those. */
  private namesUsedBy(roots: readonly Node[]): Set<LexicalName> {
    const used = new Set<LexicalName>();
    const waiting = [...roots];
    const enter = (inner: Node | undefined, { scope }: Position): void => {
      if (inner !== undefined) waiting.push(inner);
      else for (const name of scope.lexicalNames()) used.add(name);
    };
    for (let node = waiting.pop(); node !== undefined && !this.isTooLarge; node = waiting.pop()) {
      this.isTooLarge ||= ++this.nodes > MAX_NODES;
      if (node.kind === "form") enter(this.resolver.meaningOf(node), node);
      else if (node.kind === "closure") enter(this.resolver.bodyOf(node.lambda), node.lambda.site);
      else for (const child of childrenOf(node)) waiting.push(child);
      if (node.kind === "return-from") used.add(node.name);
      else if (
        (node.kind === "reference" || node.kind === "assignment") &&
        node.variable instanceof LexicalName
      )
        used.add(node.variable);
    }
    return used;
  }

  private captureAll(names: Iterable<LexicalName>): void {
    for (const name of names) this.onHeap.add(name);
  }

  /** A closure may outlive a macro's definition, and the next one may use an argument that this one drops. */
  private captureMentioned({ form, site, parameters }: Lambda): void {
    const seen = mentionedIn([form]);
    for (const { symbol } of parameters) seen.delete(symbol);
    this.captureAll(
      site.scope.lexicalNames().filter(({ symbol, namespace }) => namespace !== "block" && seen.has(symbol)),
    );
  }
}
