import { Char, LispSymbol } from "@xelisp/data";
import type { Call } from "../../analysis/tree.js";
import type { Field, Primitive } from "../../plugin/primitive.js";
import type { Subr } from "../../runtime/subr.js";
import { constantOf } from "../arguments.js";
import type { Destination, Emitter, Operand } from "./emitter.js";
import { emitFloatCase, worksOnFloats } from "./floats.js";
import { type Case, path, RULES } from "./inline-rules.js";

/** These take any number of arguments, two at a time. */
const FOLDING: readonly Primitive[] = ["+", "-", "*", "min", "max", "logand", "logior", "logxor"];
const MAX_INLINE_ITEMS = 8;

/** Does a builtin's work in line. Returns false, having emitted nothing, where there is no way to. */
export function emitPrimitive(emitter: Emitter, node: Call, subr: Subr, to: Destination): boolean {
  const { source } = emitter;
  const { primitive } = subr.definition;
  const { args } = node;
  if (typeof primitive === "object") {
    if (primitive.record) return false;
    emitField(emitter, node, subr, primitive, to);
    return true;
  }
  if (primitive === undefined || args.length > MAX_INLINE_ITEMS) return false;
  if (primitive === "list") {
    emitter.give(
      to,
      emitter.values(args).reduceRight((rest, item) => `new Cons(${item}, ${rest})`, "null"),
    );
    return true;
  }
  if (primitive === "null") {
    source.labelled((done) => {
      source.labelled((isNil) => {
        emitter.emit(args[0], { many: false, orElse: `break ${isNil};` });
        emitter.give(to, "null");
        source.line(`break ${done};`);
      });
      emitter.give(to, "t");
    });
    return true;
  }
  const count = FOLDING.includes(primitive) ? Math.min(args.length, 2) : args.length;
  const rule = specialRule(emitter, node, primitive) ?? RULES[count]?.[primitive];
  if (rule === undefined) return false;

  const unboxing = worksOnFloats(emitter, node);
  const emitStep = (operands: Operand[], target: Destination): void => {
    const general = (): void => {
      const values = operands.map((operand) => emitter.boxed(operand));
      const slow = slowCall(emitter, node, subr, values);
      emitCases(emitter, rule(source.variable(), ...values), target, () => emitter.give(target, slow));
    };
    if (unboxing) emitFloatCase(emitter, primitive, operands, target, general);
    else general();
  };
  const operands = emitter.operands(args, unboxing);
  while (operands.length > count) {
    const into = emitter.slot(unboxing);
    emitStep(operands.splice(0, 2, into), { many: false, into });
  }
  emitStep(operands, to);
  return true;
}

/** A better rule that a constant argument allows. */
function specialRule(
  emitter: Emitter,
  { args }: Call,
  primitive: Primitive,
): (typeof RULES)[number][Primitive] {
  const constants = args.map((argument) => constantOf(argument, emitter.survey.meanings));
  if (primitive === "eql" || primitive === "equal") {
    const isUnique = constants.some(
      (x) => x instanceof LispSymbol || x instanceof Char || typeof x === "number",
    );
    return isUnique && !args.some((argument) => emitter.survey.isOpaque(argument)) ? RULES[2].eq : undefined;
  }
  const [index] = constants;
  if (primitive !== "nth" || typeof index !== "number" || index < 0 || index > MAX_INLINE_ITEMS)
    return undefined;
  return (scratch, _index, list) => path(...new Array<"cdr">(index).fill("cdr"), "car")(scratch, list);
}

/** Reads or writes a field of a structure. */
function emitField(
  emitter: Emitter,
  node: Call,
  subr: Subr,
  { tag, index, size }: Field,
  to: Destination,
): void {
  const { source } = emitter;
  const values = emitter.values(node.args);
  const [vector, stored] = values;
  const when = `Array.isArray(${vector}) && ${vector}.length >= ${size} && ${vector}[0] === ${source.literal(tag)}`;
  const value = `${vector}[${index}]${stored === undefined ? "" : ` = ${stored}`}`;
  emitCases(emitter, [{ when, value }], to, () => emitter.give(to, slowCall(emitter, node, subr, values)));
}

function slowCall({ source }: Emitter, node: Call, subr: Subr, values: readonly string[]): string {
  return `slow(${[source.constant(node), source.constant(subr), "d", ...values].join(", ")})`;
}

function emitCases(emitter: Emitter, cases: readonly Case[], to: Destination, otherwise: () => void): void {
  const [first, ...rest] = cases;
  if (first === undefined) return otherwise();
  const give = (): void =>
    "test" in first ? emitter.giveBoolean(to, first.test) : emitter.give(to, `(${first.value})`);
  if (first.when === undefined) return give();
  emitter.source.block(`if (${first.when})`, give);
  emitter.source.block("else", () => emitCases(emitter, rest, to, otherwise));
}
