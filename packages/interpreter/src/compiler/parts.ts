import { childrenOf } from "../analysis/children.js";
import { Hotspot } from "../analysis/hotspot.js";
import type { Node, Position } from "../analysis/tree.js";
import type { Machine } from "../machine/machine.js";
import type { Code } from "../runtime/outcome.js";
import { MAX_NODES } from "./outline.js";
import type { Resolver } from "./resolver.js";

/** An engine is slow to optimize code of more nodes than this, and soon refuses to. */
export const LARGE = 2000;
const MANY_CLAUSES = 8;
const SMALL_CLAUSE = 16;

/**
 * A node that is compiled on its own: a top-level form, or a clause of a large function's dispatch. It finds all the
 * variables around it in their cells or on the heap, so the tree tier can run it until it is hot.
 */
export class Part extends Hotspot {
  readonly fromTree: Code;
  code: Code;

  constructor(
    machine: Machine,
    readonly node: Node,
    readonly site: Position,
    readonly many: boolean,
    warm: (part: Part) => void,
  ) {
    super();
    this.fromTree = (depth, environment) => {
      if (this.compiled === undefined) warm(this);
      if (this.compiled !== undefined) return this.compiled(depth, environment);
      return machine.run(site.scope.body, node, environment, depth, many);
    };
    this.code = this.fromTree;
  }

  override install(code: Code | undefined): void {
    super.install(code);
    this.code = code ?? this.fromTree;
  }
}

/** The clauses to take out of code that is `LARGE`: those of its long `cond`s that are cold, or not small. */
export function partsOf(resolver: Resolver, root: Node): Set<Node> {
  const parts = new Set<Node>();
  const waiting = [root];
  // Circular code has no end. Where this stops short, the outline finds what is left too large.
  let count = 0;
  for (let next = waiting.pop(); next !== undefined && count++ < MAX_NODES; next = waiting.pop()) {
    let node = resolver.resolve(next);
    const clauses: Node[] = [];
    for (; node.kind === "if" && count++ < MAX_NODES; node = resolver.resolve(node.alternative)) {
      waiting.push(node.test);
      clauses.push(node.consequent);
    }
    if (node.kind !== "form") waiting.push(...childrenOf(node));
    for (const clause of clauses) {
      if (clauses.length >= MANY_CLAUSES && !isSmall(resolver, clause)) parts.add(clause);
      else waiting.push(clause);
    }
  }
  return parts;
}

function isSmall(resolver: Resolver, root: Node): boolean {
  const nodes = [root];
  for (const each of nodes) {
    const node = resolver.resolve(each);
    if (node.kind === "form" || nodes.push(...childrenOf(node)) > SMALL_CLAUSE) return false;
  }
  return true;
}
