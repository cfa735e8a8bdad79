import { Char, Cons, GnuObject, LispString, LispSymbol } from "@xelisp/data";
import { Saw } from "../../analysis/tree.js";
import type { Primitive } from "../../plugin/primitive.js";
import type { Operand } from "../safepoints.js";
import { combine } from "./bounds.js";

/** Where all of `when` hold, the primitive gives `value`, or t or nil by `test`. All are JavaScript. */
export type Case = { readonly when?: readonly string[] } & (
  | { readonly value: string }
  | { readonly test: string }
);

/** What a rule is given beside its operands. It may use those any number of times, and `x` for scratch. */
export interface RuleContext {
  /** The name for a class or a function in the code. */
  named(value: unknown, name: string): string;
  /** The name of what makes the dialect's characters. */
  character(): string;
  /** The bits of `Saw` for the call. */
  readonly saw: number;
}

export type Rule = (context: RuleContext, ...operands: Operand[]) => Case[];

const MAX = Number.MAX_SAFE_INTEGER;
const INT32_MAX = 2 ** 31 - 1;

const fixnums = (...operands: Operand[]): string[] =>
  operands.filter(({ bounds }) => bounds === undefined).map(({ text }) => `typeof ${text} === "number"`);
const isWithin = ({ bounds }: Operand, low: number, high: number): boolean =>
  bounds !== undefined && bounds[0] >= low && bounds[1] <= high;
const atLeast = (a: Operand, low: number): string[] => (isWithin(a, low, MAX) ? [] : [`${a.text} >= ${low}`]);
const atMost = (a: Operand, high: number): string[] =>
  isWithin(a, -MAX, high) ? [] : [`${a.text} <= ${high}`];
const int32 = (a: Operand): string[] =>
  isWithin(a, -INT32_MAX, INT32_MAX) ? [] : [`(${a.text} | 0) === ${a.text}`];
const uint32 = (a: Operand): string[] =>
  isWithin(a, 0, 2 ** 32 - 1) ? [] : [`${a.text} >>> 0 === ${a.text}`];
const isCons = ({ named }: RuleContext, { text }: Pick<Operand, "text">): string =>
  `${text} instanceof ${named(Cons, "Cons")}`;
const always = (test: string): Case[] => [{ test }];

/** An operation whose result must be checked against the ends of the fixnums, unless its bounds are known. */
function exact(
  primitive: "+" | "-" | "*" | "ash",
  a: Operand,
  b: Operand,
  expression: string,
  more: string[] = [],
): Case {
  const when = [...fixnums(a, b), ...more];
  if (combine(primitive, a.bounds, b.bounds) !== undefined) return { when, value: expression };
  const sign =
    typeof b.value === "number" && primitive !== "*" && primitive !== "ash" ? Math.sign(b.value) : 0;
  if (sign === 0) return { when: [...when, `(x = ${expression}) <= ${MAX}`, `x >= -${MAX}`], value: "x" };
  return {
    when: [...when, `(x = ${expression}) ${sign > 0 === (primitive === "+") ? `<= ${MAX}` : `>= -${MAX}`}`],
    value: "x",
  };
}

/** For a constant that is a power of two, and fits in 32 bits. */
function exponentOf({ value }: Operand): number | undefined {
  const isPower = typeof value === "number" && value > 0 && value <= INT32_MAX && (value & (value - 1)) === 0;
  return isPower ? 31 - Math.clz32(value) : undefined;
}

function quotient(a: Operand, b: Operand): Case {
  const bits = exponentOf(b);
  const general = `Math.trunc(${a.text} / ${b.text}) + 0`;
  return {
    when: [...fixnums(a, b), ...(isWithin(b, 1, MAX) ? [] : [`${b.text} !== 0`])],
    value:
      bits === undefined
        ? general
        : `(${a.text} & ${INT32_MAX}) === ${a.text} ? ${a.text} >> ${bits} : ${general}`,
  };
}

/** On anything beyond 32 bits, JavaScript's `%` is many times slower than a division. */
function positiveRemainder(a: Operand, b: Operand): Case {
  const bits = exponentOf(b);
  if (bits !== undefined)
    return { when: [...fixnums(a), ...atLeast(a, 0)], value: `${a.text} & ${2 ** bits - 1}` };
  const small = [...atMost(a, INT32_MAX), ...atMost(b, INT32_MAX)].join(" && ") || "true";
  const value = `${small} ? (${a.text} | 0) % (${b.text} | 0) : ${a.text} - Math.trunc(${a.text} / ${b.text}) * ${b.text}`;
  return { when: [...fixnums(a, b), ...atLeast(a, 0), ...atLeast(b, 1)], value };
}

function comparison(operator: string): Rule {
  // JavaScript compares a bigint with a number exactly, and no bignum has the value of a fixnum.
  const integers = (...operands: Operand[]): string[] =>
    operands.filter(({ bounds }) => bounds === undefined).map(({ text }) => `typeof ${text} !== "object"`);
  return ({ saw }, a, b) => {
    const test = `${a.text} ${operator} ${b.text}`;
    if ((saw & Saw.bignum) === 0) return [{ when: fixnums(a, b), test }];
    // An engine compares bigints in line only at a place that sees nothing else.
    const bignums = [a, b].map(({ text }) => `typeof ${text} === "bigint"`);
    return [
      { when: bignums, test },
      { when: integers(a, b), test },
    ];
  };
}

function bitwise(operator: "&" | "|" | "^"): Rule {
  return (_, a, b) => {
    const value = `${a.text} ${operator} ${b.text}`;
    // The low bits of any fixnum survive JavaScript's cut to 32.
    if (operator === "&" && (isWithin(a, 0, INT32_MAX) || isWithin(b, 0, INT32_MAX)))
      return [{ when: fixnums(a, b), value }];
    const unsigned = operator === "&" ? uint32(b.bounds === undefined ? a : b) : [...uint32(a), ...uint32(b)];
    return [
      { when: [...fixnums(a, b), ...int32(a), ...int32(b)], value },
      { when: [...fixnums(a, b), ...unsigned], value: `(${value}) >>> 0` },
    ];
  };
}

const shift: Rule = (_, a, b) => {
  const left = exact("ash", a, b, `${a.text} * (1 << ${b.text})`, [...atLeast(b, 0), ...atMost(b, 30)]);
  const isSmall = isWithin(a, -INT32_MAX, INT32_MAX);
  const value = isSmall ? `${a.text} >> -${b.text}` : `Math.floor(${a.text} / (1 << -${b.text}))`;
  const right = { when: [...fixnums(a, b), ...atMost(b, -1), ...atLeast(b, -30)], value };
  if (b.bounds === undefined) return [left, right];
  return [...(b.bounds[1] >= 0 ? [left] : []), ...(b.bounds[0] < 0 ? [right] : [])];
};

/** `lsh` is `ash`, but for a negative number that goes right. */
const logicalShift: Rule = (context, a, b) =>
  shift(context, a, b).map((each) => ({
    ...each,
    when: [...(each.when ?? []), ...(isWithin(b, 0, MAX) ? [] : atLeast(a, 0))],
  }));

/** `steps` are the letters between the `c` and the `r` of a name such as `cadr`. */
export function path(steps: string): Rule {
  const fields = Array.from(steps, (step) => `c${step}r`).reverse();
  return (context, { text, value }) => {
    if (value !== undefined && !(value instanceof Cons)) return [];
    const [first, ...others] = fields;
    const when = [isCons(context, { text })];
    let part = `${text}.${first}`;
    for (const field of others) {
      when.push(isCons(context, { text: `(x = ${part})` }));
      part = `x.${field}`;
    }
    return [{ when, value: part }];
  };
}

function replacement(field: "car" | "cdr"): Rule {
  return (context, { text }, stored) => [
    { when: [isCons(context, { text })], value: `(${text}).${field} = ${stored.text}` },
  ];
}

/**
 * What shows that a value is a vector, or a record, and then the array of its items. An engine takes far longer to
 * optimize `Array.isArray`. Any array that these tests miss is left to the builtin.
 */
export function itemsIn(
  { named }: RuleContext,
  text: string,
  isRecord: boolean,
): { when: string[]; items: string } {
  if (!isRecord) return { when: [`${text}?.constructor === ${named(Array, "Vector")}`], items: `(${text})` };
  return {
    when: [`${text}?.constructor === ${named(GnuObject, "GnuObject")}`, `(${text}).type === "record"`],
    items: `(${text}).slots`,
  };
}

const item: Rule = (context, array, index) => {
  const { named, character, saw } = context;
  const [a, i] = [array.text, index.text];
  const from = ({ when, items }: ReturnType<typeof itemsIn>): Case => ({
    when: [...when, ...fixnums(index), `(x = ${items}[${i}]) !== undefined`],
    value: "x",
  });
  const cases: Case[] = (saw & Saw.vector) !== 0 || saw === 0 ? [from(itemsIn(context, a, false))] : [];
  if ((saw & Saw.record) !== 0) cases.push(from(itemsIn(context, a, true)));
  if ((saw & Saw.string) === 0) return cases;
  // From the surrogates up are the codes that stand for raw bytes, which are the builtin's business.
  const isInside = [
    ...fixnums(index),
    ...atLeast(index, 0),
    `${i} < (${a}).length`,
    `(x = (${a}).codeAt(${i})) < 0xd800`,
  ];
  return [
    ...cases,
    { when: [`${a} instanceof ${named(LispString, "LispString")}`, ...isInside], value: `${character()}(x)` },
  ];
};

const store: Rule = (context, { text }, index, stored) => {
  const { when, items } = itemsIn(context, text, false);
  const isInside = [...fixnums(index), ...atLeast(index, 0), `${index.text} < ${items}.length`];
  return [{ when: [...when, ...isInside], value: `${items}[${index.text}] = ${stored.text}` }];
};

/** Whether a constant is `equal` to nothing but itself. */
export function isUnique(value: unknown): boolean {
  return value === null || value instanceof LispSymbol || value instanceof Char || typeof value === "number";
}

const one: Operand = { text: "1", value: 1, bounds: [1, 1] };

/** By the number of operands. */
export const RULES: readonly Partial<Record<Primitive, Rule>>[] = [
  {},
  {
    "1+": (_, a) => [exact("+", a, one, `${a.text} + 1`)],
    "1-": (_, a) => [exact("-", a, one, `${a.text} - 1`)],
    "-": (_, a) => [{ when: fixnums(a), value: `0 - ${a.text}` }],
    abs: (_, a) => [{ when: fixnums(a), value: `Math.abs(${a.text})` }],
    zerop: (_, a) => [{ when: fixnums(a), test: `${a.text} === 0` }],
    evenp: (_, a) => [{ when: fixnums(a), test: `(${a.text} & 1) === 0` }],
    oddp: (_, a) => [{ when: fixnums(a), test: `(${a.text} & 1) === 1` }],
    float: () => [],
    sqrt: () => [],
    "car-safe": (context, a) => [{ value: `${isCons(context, a)} ? (${a.text}).car : null` }],
    "cdr-safe": (context, a) => [{ value: `${isCons(context, a)} ? (${a.text}).cdr : null` }],
    consp: (context, a) => always(isCons(context, a)),
    atom: (context, a) => always(`!(${isCons(context, a)})`),
    listp: (context, a) => always(`${a.text} === null || ${isCons(context, a)}`),
    symbolp: ({ named }, { text }) =>
      always(`${text} === null || ${text} instanceof ${named(LispSymbol, "LispSymbol")}`),
    stringp: ({ named }, { text }) => always(`${text} instanceof ${named(LispString, "LispString")}`),
    vectorp: (_, { text }) => always(`Array.isArray(${text})`),
    integerp: (_, { text }) => always(`typeof ${text} === "number" || typeof ${text} === "bigint"`),
  },
  {
    "+": (_, a, b) => [exact("+", a, b, `${a.text} + ${b.text}`)],
    "-": (_, a, b) => [exact("-", a, b, `${a.text} - ${b.text}`)],
    // Adding zero turns -0 into 0.
    "*": (_, a, b) => [exact("*", a, b, `${a.text} * ${b.text} + 0`)],
    "/": (_, a, b) => [quotient(a, b)],
    "%": (_, a, b) => [positiveRemainder(a, b)],
    mod: (_, a, b) => [positiveRemainder(a, b)],
    min: (_, a, b) => [{ when: fixnums(a, b), value: `${a.text} < ${b.text} ? ${a.text} : ${b.text}` }],
    max: (_, a, b) => [{ when: fixnums(a, b), value: `${a.text} > ${b.text} ? ${a.text} : ${b.text}` }],
    logand: bitwise("&"),
    logior: bitwise("|"),
    logxor: bitwise("^"),
    ash: shift,
    lsh: logicalShift,
    "=": comparison("==="),
    "/=": comparison("!=="),
    "<": comparison("<"),
    ">": comparison(">"),
    "<=": comparison("<="),
    ">=": comparison(">="),
    eq: (_, a, b) => always(`${a.text} === ${b.text}`),
    eql: (_, { text: a }, { text: b }) => [
      { when: [`(typeof ${a} !== "object" || ${a} === ${b})`], test: `${a} === ${b}` },
    ],
    cons: ({ named }, a, b) => [{ value: `new ${named(Cons, "Cons")}(${a.text}, ${b.text})` }],
    setcar: replacement("car"),
    setcdr: replacement("cdr"),
    aref: item,
  },
  { aset: store },
];
