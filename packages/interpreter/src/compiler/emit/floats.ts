import { Float } from "@xelisp/data";
import { type Call, type Node, Saw } from "../../analysis/tree.js";
import type { Primitive } from "../../plugin/primitive.js";
import { primitiveOf } from "../effects.js";
import type { Operand } from "../safepoints.js";
import type { Destination, Emitter } from "./emitter.js";

/** What a primitive does with JavaScript numbers, where one at least stands for a float. */
interface FloatRule {
  readonly when?: string;
  readonly float?: string;
  readonly test?: string;
}

const ARITHMETIC: readonly Primitive[] = ["+", "-", "*", "/", "1+", "1-", "abs", "float", "sqrt"];
const COMPARISONS: Partial<Record<Primitive, string>> = {
  "=": "===",
  "/=": "!==",
  "<": "<",
  ">": ">",
  "<=": "<=",
  ">=": ">=",
};

function floatRule(primitive: Primitive, [a, b]: readonly string[]): FloatRule {
  if (primitive in COMPARISONS) return { test: `${a} ${COMPARISONS[primitive]} ${b}` };
  switch (primitive) {
    case "/":
      return { when: `${b} !== 0`, float: `${a} / ${b}` };
    case "1+":
    case "1-":
      return { float: `${a} ${primitive[1]} 1` };
    case "abs":
      return { float: `Math.abs(${a})` };
    case "sqrt":
      return { when: `${a} >= 0`, float: `Math.sqrt(${a})` };
    case "float":
      return { float: a };
    default:
      return { float: b === undefined ? `-(${a})` : `${a} ${primitive} ${b}` };
  }
}

/** Whether a call is likely to do arithmetic on floats. Like `givesFloat`, a guess that costs only speed where it is wrong. */
export function worksOnFloats(emitter: Emitter, node: Call): boolean {
  const primitive = emitter.outline.hasFloats ? primitiveOf(node) : undefined;
  if (primitive === undefined || !(primitive in COMPARISONS || ARITHMETIC.includes(primitive))) return false;
  if ((node.saw & Saw.float) !== 0 || primitive === "float" || primitive === "sqrt") return true;
  return node.args.some((argument) => givesFloat(emitter, argument));
}

export function givesFloat(emitter: Emitter, node: Node): boolean {
  const resolved = emitter.resolver.resolve(node);
  if (resolved.kind === "constant") return resolved.value instanceof Float;
  if (resolved.kind === "reference") return emitter.homes.get(resolved.variable)?.unboxed !== undefined;
  return (
    resolved.kind === "call" &&
    !(`${primitiveOf(resolved)}` in COMPARISONS) &&
    worksOnFloats(emitter, resolved)
  );
}

/** JavaScript that tells whether an operand is a float or a fixnum, and that then gives its number. */
function readingOf(
  { source }: Emitter,
  { text, unboxed, value, bounds }: Operand,
): { isFloat: string; isFixnum: string; number: string } {
  if (value instanceof Float) return { isFloat: "true", isFixnum: "false", number: `${text}.value` };
  if (bounds !== undefined) return { isFloat: "false", isFixnum: "true", number: text };
  const isFloat = `${text} instanceof ${source.named(Float, "Float")}`;
  const isFixnum = `typeof ${text} === "number"`;
  const boxed = `${isFixnum} ? ${text} : ${text}.value`;
  if (unboxed === undefined) return { isFloat, isFixnum, number: `(${boxed})` };
  return {
    isFloat: `(${text} === undefined || ${isFloat})`,
    isFixnum,
    number: `(${text} === undefined ? ${unboxed} : ${boxed})`,
  };
}

/** Emits the case in which an operand is a float and any other a fixnum, and `otherwise` for the rest. */
export function emitFloatCase(
  emitter: Emitter,
  primitive: Primitive,
  operands: readonly Operand[],
  to: Destination,
  otherwise: () => void,
): void {
  const readings = operands.map((operand) => readingOf(emitter, operand));
  const [a, b] = readings;
  // `float` of a float is that very object, which only the builtin can give.
  const unary =
    primitive === "float" ? a.isFixnum : primitive === "sqrt" ? `${a.isFloat} || ${a.isFixnum}` : a.isFloat;
  const types =
    b === undefined ? unary : `${a.isFloat} ? ${b.isFloat} || ${b.isFixnum} : ${a.isFixnum} && ${b.isFloat}`;
  const { when, float, test } = floatRule(
    primitive,
    readings.map(({ number }) => number),
  );
  emitter.source.block(`if ((${types})${when === undefined ? "" : ` && ${when}`})`, () =>
    float === undefined ? emitter.giveBoolean(to, `${test}`) : emitter.giveFloat(to, float),
  );
  emitter.source.block("else", otherwise);
}
