import { Float } from "@xelisp/data";
import type { Call, Node, Variable } from "../../analysis/tree.js";
import type { Primitive } from "../../plugin/primitive.js";
import { Subr } from "../../runtime/subr.js";
import { childrenOf } from "../children.js";
import type { Destination, Emitter, Operand } from "./emitter.js";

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
      return { float: b === undefined ? `-${a}` : `${a} ${primitive} ${b}` };
  }
}

function primitiveOf({ callee }: Call): Primitive | undefined {
  const primitive = callee instanceof Subr ? callee.definition.primitive : undefined;
  return typeof primitive === "string" ? primitive : undefined;
}

/** A guess, which costs only speed where it is wrong. So are the two that follow. */
export function worksOnFloats(emitter: Emitter, node: Call): boolean {
  const primitive = primitiveOf(node);
  if (primitive === undefined || !(primitive in COMPARISONS || ARITHMETIC.includes(primitive))) return false;
  if (node.sawFloat || primitive === "float" || primitive === "sqrt") return true;
  return node.args.some((argument) => givesFloat(emitter, argument));
}

export function givesFloat(emitter: Emitter, node: Node): boolean {
  const resolved = emitter.resolve(node);
  if (resolved.kind === "constant") return resolved.value instanceof Float;
  if (resolved.kind === "reference") return emitter.variables.get(resolved.variable)?.unboxed !== undefined;
  return (
    resolved.kind === "call" &&
    !(`${primitiveOf(resolved)}` in COMPARISONS) &&
    worksOnFloats(emitter, resolved)
  );
}

/** Whether a local should have room for a float without a box, and whether it is read only once for each binding. */
export function holdsFloats(
  emitter: Emitter,
  variable: Variable,
  extent: Node,
  initial: Node | undefined,
): { unboxing: boolean; movable: boolean } {
  let unboxing = initial !== undefined && givesFloat(emitter, initial);
  let uses = 0;
  function visit(node: Node, isRepeated: boolean): void {
    const resolved = emitter.resolve(node);
    if (resolved.kind === "form") return;
    if (resolved.kind === "reference" && resolved.variable === variable) uses += isRepeated ? 2 : 1;
    if (resolved.kind === "assignment" && resolved.variable === variable) {
      unboxing ||= givesFloat(emitter, resolved.value);
      uses += 2;
    }
    for (const child of childrenOf(resolved)) visit(child, isRepeated || resolved.kind === "while");
  }
  visit(extent, false);
  return { unboxing, movable: uses === 1 };
}

/** JavaScript that tells whether an operand is a float or a fixnum, and that then gives its number. */
function readingOf({ text, unboxed, value }: Operand): { isFloat: string; isFixnum: string; number: string } {
  if (value instanceof Float) return { isFloat: "true", isFixnum: "false", number: `${text}.value` };
  if (typeof value === "number") return { isFloat: "false", isFixnum: "true", number: text };
  const isFixnum = `typeof ${text} === "number"`;
  const boxed = `${isFixnum} ? ${text} : ${text}.value`;
  if (unboxed === undefined) return { isFloat: `${text} instanceof Float`, isFixnum, number: `(${boxed})` };
  return {
    isFloat: `(${text} === undefined || ${text} instanceof Float)`,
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
  const readings = operands.map(readingOf);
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
