import type { Call, CallValue, Let, Node, Scoped } from "../../analysis/tree.js";
import type { Operand } from "../safepoints.js";
import { boundsOf } from "./bounds.js";
import type { Emitter } from "./emitter.js";
import { givesFloat } from "./floats.js";

/** A node that evaluates some others in order, and then does something with their values. */
type Consumer = Call | CallValue | Let | Scoped;

function operandsOf(node: Consumer): readonly Node[] {
  if (node.kind === "let") return node.values;
  return node.kind === "call-value" ? node.operands : node.args;
}

/**
 * Evaluates a node's operands. With `unboxing`, floats may be left without a box. Each value of a `let` gets a new
 * JavaScript variable, which the Lisp variable may then take over.
 */
export function emitOperands(emitter: Emitter, node: Consumer, many: boolean, unboxing = false): Operand[] {
  const nodes = operandsOf(node);
  const lastAssigning = nodes.findLastIndex((each) => emitter.outline.assigning.has(each));
  const values: Operand[] = [];
  for (const [step, each] of nodes.entries()) {
    const ready = node.kind === "let" ? undefined : readyOperand(emitter, each, step >= lastAssigning);
    if (ready !== undefined) {
      values.push(unboxing || ready.unboxed === undefined ? ready : { text: emitter.boxed(ready) });
      continue;
    }
    const into = {
      ...freshOperand(emitter, unboxing && givesFloat(emitter, each)),
      bounds: boundsOf(emitter, each),
    };
    emitter.within({ node, step, many, values }, () =>
      emitter.emit(each, { many: false, into, isFresh: true }),
    );
    values.push(into);
  }
  return [...values];
}

/** A new variable. The one for its float starts as 0: an engine keeps it in a register only if it holds only numbers. */
export function freshOperand({ source }: Emitter, unboxing: boolean): Operand {
  return { text: source.variable(), unboxed: unboxing ? source.keep("0") : undefined };
}

/** A constant, or a variable that needs no copy since it `stays` as it is until it is used. */
export function readyOperand(emitter: Emitter, unresolved: Node, stays: boolean): Operand | undefined {
  const node = emitter.resolver.resolve(unresolved);
  if (node.kind === "constant")
    return { text: emitter.source.literal(node.value), value: node.value, bounds: boundsOf(emitter, node) };
  if (node.kind !== "reference") return undefined;
  const home = emitter.homes.get(node.variable);
  const isSteady = stays || emitter.outline.usages.get(node.variable)?.assigned.length === 0;
  return home !== undefined && home.binding === undefined && isSteady ? home : undefined;
}
