import type { Form, Node, Variable } from "./tree.js";

/** The nodes that run as parts of this one. A closure's body is not among them. */
export function childrenOf(node: Exclude<Node, Form>): readonly Node[] {
  switch (node.kind) {
    case "constant":
    case "reference":
    case "closure":
      return [];
    case "assignment":
    case "return-from":
      return [node.value];
    case "if":
      return [node.test, node.consequent, node.alternative];
    case "or":
    case "prog1":
      return [node.first, node.rest];
    case "progn":
      return node.body;
    case "let":
      return [...node.values, node.body];
    case "while":
      return [node.test, node.body];
    case "call":
      return node.args;
    case "call-value":
      return node.operands;
    case "collect-values":
      return [node.producer];
    case "scoped":
      return [...node.args, node.body];
    case "catch":
      return [node.tag, node.body];
    case "throw":
      return [node.tag, node.value];
    case "block":
      return [node.body];
    case "unwind-protect":
      return [node.body, node.cleanup];
    case "condition-case":
      return [node.body, ...node.clauses.map(({ body }) => body), ...(node.success ? [node.success] : [])];
  }
}

/** The variables that `node` binds around its child at `index`. */
export function boundAround(node: Node, index: number): readonly Variable[] {
  if (node.kind === "let") return index === node.values.length ? node.variables : [];
  return node.kind === "condition-case" && index > 0 && node.variable !== undefined ? [node.variable] : [];
}
