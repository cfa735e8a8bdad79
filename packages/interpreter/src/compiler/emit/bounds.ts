import type { Node } from "../../analysis/tree.js";
import type { Primitive } from "../../plugin/primitive.js";
import { primitiveOf } from "../effects.js";
import type { Bounds } from "../safepoints.js";
import type { Emitter } from "./emitter.js";

/** Arithmetic is looked into only this deep, since each operand asks in its turn. */
const MAX_DEPTH = 8;
const BOUNDED: readonly Primitive[] = ["+", "-", "*", "logand", "logior", "logxor", "ash", "lsh"];

/** Where a node's value is sure to be a fixnum, between which two. Operations on it then need no checks. */
export function boundsOf(emitter: Emitter, unresolved: Node, depth = 0): Bounds | undefined {
  const node = emitter.resolver.resolve(unresolved);
  if (node.kind === "constant") return typeof node.value === "number" ? [node.value, node.value] : undefined;
  if (node.kind === "reference") return emitter.homes.get(node.variable)?.bounds;
  if (node.kind !== "call" || node.args.length < 2 || depth > MAX_DEPTH) return undefined;
  const primitive = primitiveOf(node);
  if (primitive === undefined || !BOUNDED.includes(primitive)) return undefined;
  return node.args
    .map((argument) => boundsOf(emitter, argument, depth + 1))
    .reduce((first, second) => combine(primitive, first, second));
}

/** The bounds of what a primitive makes of two operands, if that is sure to be a fixnum. */
export function combine(
  primitive: Primitive,
  a: Bounds | undefined,
  b: Bounds | undefined,
): Bounds | undefined {
  if (primitive === "logand") {
    const masks = [a, b].flatMap((each) => (each !== undefined && each[0] >= 0 ? [each[1]] : []));
    return masks.length > 0 ? [0, Math.min(...masks)] : undefined;
  }
  const bounds = a && b && extremes(primitive, a, b);
  return bounds?.every(Number.isSafeInteger) ? bounds : undefined;
}

function extremes(primitive: Primitive, [a, b]: Bounds, [c, d]: Bounds): Bounds | undefined {
  switch (primitive) {
    case "+":
      return [a + c, b + d];
    case "-":
      return [a - d, b - c];
    case "*":
      return [Math.min(a * c, a * d, b * c, b * d), Math.max(a * c, a * d, b * c, b * d)];
    case "ash":
    case "lsh":
      return a >= 0 ? [Math.floor(a * 2 ** c), Math.floor(b * 2 ** d)] : undefined;
    case "logior":
    case "logxor":
      return a >= 0 && c >= 0 ? [0, 2 ** Math.max(b, d).toString(2).length - 1] : undefined;
    default:
      return undefined;
  }
}
