import { Char, Cons } from "@xelisp/data";
import { isObserved } from "../../analysis/feedback.js";
import { type Call, Saw } from "../../analysis/tree.js";
import type { Field, Primitive } from "../../plugin/primitive.js";
import type { Subr } from "../../runtime/subr.js";
import { constantOf } from "../arguments.js";
import type { Operand } from "../safepoints.js";
import { combine } from "./bounds.js";
import type { Destination, Emitter } from "./emitter.js";
import { emitFloatCase, worksOnFloats } from "./floats.js";
import { type Case, isUnique, itemsIn, path, RULES, type Rule, type RuleContext } from "./inline-rules.js";
import { emitOperands, freshOperand } from "./operands.js";

/** These take any number of arguments, two at a time. */
const FOLDING: readonly Primitive[] = ["+", "-", "*", "min", "max", "logand", "logior", "logxor"];
/** These take a `Char` for its code, in a dialect that has such objects. */
const ON_CODES: readonly Primitive[] = ["+", "-", "*", "/", "%", "=", "/=", "<", ">", "<=", ">=", "aref"];
const MAX_INLINE_ITEMS = 12;

/** Does a builtin's work in line. Returns false, having emitted nothing, where there is no way to. */
export function emitPrimitive(emitter: Emitter, node: Call, subr: Subr, to: Destination): boolean {
  const { source } = emitter;
  if (subr.definition.primitive === "null") {
    source.labelled((done) => {
      source.labelled((isNil) => {
        emitter.within({ node, step: 0, many: false }, () =>
          emitter.emit(node.args[0], { many: false, orElse: `break ${isNil};` }),
        );
        emitter.giveConstant(to, null);
        source.line(`break ${done};`);
      });
      if (to.orElse === undefined) emitter.givePure(to, "t");
    });
    return true;
  }
  if (ruleFor(emitter, node, subr) === undefined) return false;
  return applyPrimitive(
    emitter,
    node,
    subr,
    emitOperands(emitter, node, to.many, worksOnFloats(emitter, node)),
    to,
  );
}

/** Like `emitPrimitive`, for arguments that have been evaluated. */
export function applyPrimitive(
  emitter: Emitter,
  node: Call,
  subr: Subr,
  evaluated: readonly Operand[],
  to: Destination,
): boolean {
  const rule = ruleFor(emitter, node, subr);
  if (rule === undefined) return false;
  const { primitive } = subr.definition;
  const unboxing = worksOnFloats(emitter, node);
  const emitStep = (operands: Operand[], target: Destination): void => {
    const general = (): void => {
      const boxed = operands.map((operand) => ({ ...operand, text: emitter.boxed(operand) }));
      emitCases(emitter, casesFor(emitter, node, subr, rule, boxed), target, () =>
        fallback(emitter, node, subr, boxed),
      );
    };
    if (unboxing && typeof primitive === "string")
      emitFloatCase(emitter, primitive, operands, target, general);
    else general();
  };
  const operands = [...evaluated];
  while (typeof primitive === "string" && FOLDING.includes(primitive) && operands.length > 2) {
    const into = {
      ...freshOperand(emitter, unboxing),
      bounds: combine(primitive, operands[0].bounds, operands[1].bounds),
    };
    emitStep(operands.splice(0, 2, into), { many: false, into });
  }
  emitStep(operands, to);
  return true;
}

function ruleFor(emitter: Emitter, { args }: Call, { definition: { primitive } }: Subr): Rule | undefined {
  if (typeof primitive === "object") return fieldRule(emitter, primitive);
  if (primitive === undefined || args.length > MAX_INLINE_ITEMS) return undefined;
  const constant = (index: number): unknown => constantOf(args[index], emitter.resolver);
  if (primitive === "list") return listRule;
  if (/^c[ad]+r$/.test(primitive)) return path(primitive.slice(1, -1));
  if (primitive === "nth") {
    const index = constant(0);
    if (typeof index !== "number" || index < 0 || index > MAX_INLINE_ITEMS) return undefined;
    return (context, _index, list) => path(`a${"d".repeat(index)}`)(context, list);
  }
  if ((primitive === "eql" || primitive === "equal") && [constant(0), constant(1)].some(isUnique))
    return RULES[2].eq;
  return RULES[FOLDING.includes(primitive) ? Math.min(args.length, 2) : args.length]?.[primitive];
}

const listRule: Rule = ({ named }, ...items) => [
  { value: items.reduceRight((rest, { text }) => `new ${named(Cons, "Cons")}(${text}, ${rest})`, "null") },
];

/** Reads or writes a field of a structure. */
function fieldRule({ source }: Emitter, { tag, index, size, record }: Field): Rule {
  return (context, { text }, stored) => {
    const { when, items } = itemsIn(context, text, record === true);
    return [
      {
        when: [
          ...when,
          `(x = ${items}).length >= ${size}`,
          ...(tag === undefined ? [] : [`x[0] === ${source.literal(tag)}`]),
        ],
        value: `x[${index}]${stored ? ` = ${stored.text}` : ""}`,
      },
    ];
  };
}

function casesFor(
  emitter: Emitter,
  { saw }: Call,
  { definition: { primitive } }: Subr,
  rule: Rule,
  operands: Operand[],
): Case[] {
  const { source, world } = emitter;
  const context: RuleContext = {
    named: (value, name) => source.named(value, name),
    character: () => source.named(world.lisp.character, "character"),
    saw,
  };
  const takesCodes =
    world.registry.dialect.character === undefined && ON_CODES.some((each) => each === primitive);
  if (!takesCodes || (saw & Saw.other) === 0) return rule(context, ...operands);
  const codeOf = (operand: Operand): Operand => {
    const { text, value, bounds } = operand;
    if (value instanceof Char)
      return { text: `${value.code}`, value: value.code, bounds: [value.code, value.code] };
    if (bounds !== undefined || value !== undefined) return operand;
    return { text: source.keep(`${text} instanceof ${source.named(Char, "Char")} ? ${text}.code : ${text}`) };
  };
  return primitive === "aref"
    ? rule(context, operands[0], codeOf(operands[1]))
    : rule(context, ...operands.map(codeOf));
}

/** The call of the builtin itself, for the arguments that no case covers. */
function fallback(emitter: Emitter, node: Call, subr: Subr, operands: readonly Operand[]): string {
  const { primitive, name } = subr.definition;
  const args = operands.map(({ text }) => text).join(", ");
  if (node.saw === 0 && isObserved(primitive)) return `unit.slow(${emitter.at(node.site, node)}, ${args})`;
  return `(${emitter.at(node.site)}, ${emitter.source.constant(subr.callback(operands.length), name)}(${args}))`;
}

function emitCases(emitter: Emitter, all: readonly Case[], to: Destination, otherwise: () => string): void {
  const sure = all.findIndex(({ when = [] }) => when.length === 0);
  const cases = sure < 0 ? all : all.slice(0, sure + 1);
  const asTest = cases.length > 0 && cases.every((each) => "test" in each);
  let expression = sure < 0 ? `${otherwise()}${asTest ? " !== null" : ""}` : "";
  for (const each of cases.toReversed()) {
    const answer = "test" in each ? each.test : each.value;
    expression = expression === "" ? answer : `${each.when?.join(" && ")} ? (${answer}) : ${expression}`;
  }
  if (asTest) emitter.giveBoolean(to, expression);
  else emitter.give(to, expression);
}
