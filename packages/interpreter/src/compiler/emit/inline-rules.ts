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
const isCons = ({ named }: RuleContext, { text }: Operand): string =>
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

/** On anything beyond 32 bits, JavaScript's `%` is many times slower than a division. */
function positiveRemainder(a: Operand, b: Operand): Case {
  const small = [...atMost(a, INT32_MAX), ...atMost(b, INT32_MAX)].join(" && ") || "true";
  const value = `${small} ? (${a.text} | 0) % (${b.text} | 0) : ${a.text} - Math.trunc(${a.text} / ${b.text}) * ${b.text}`;
  return { when: [...fixnums(a, b), ...atLeast(a, 0), ...atLeast(b, 1)], value };
}

function comparison(operator: string): Rule {
  // JavaScript compares a bigint with a number exactly, and no bignum has the value of a fixnum.
  const integers = (...operands: Operand[]): string[] =>
    operands.filter(({ bounds }) => bounds === undefined).map(({ text }) => `typeof ${text} !== "object"`);
  return ({ saw }, a, b) => [
    {
      when: (saw & Saw.bignum) === 0 ? fixnums(a, b) : integers(a, b),
      test: `${a.text} ${operator} ${b.text}`,
    },
  ];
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

/** `fields` are taken in order: `cadr` is `cdr` and then `car`. Only a cons has them, so one load is test enough. */
export function path(...fields: ("car" | "cdr")[]): Rule {
  return (_, { text, value }) => {
    if (value !== undefined && !(value instanceof Cons)) return [];
    return [{ when: [`(x = ${[text, ...fields].join("?.")}) !== undefined`], value: "x" }];
  };
}

const item: Rule = ({ named, character, saw }, array, index) => {
  const [a, i] = [array.text, index.text];
  const vector = {
    when: [`Array.isArray(${a})`, ...fixnums(index), `(x = ${a}[${i}]) !== undefined`],
    value: "x",
  };
  const cases: Case[] = (saw & Saw.vector) !== 0 || saw === 0 ? [vector] : [];
  if ((saw & Saw.other) !== 0) {
    const isRecord = [`${a} instanceof ${named(GnuObject, "GnuObject")}`, `(${a}).type === "record"`];
    cases.push({
      when: [...isRecord, ...fixnums(index), `(x = (${a}).slots[${i}]) !== undefined`],
      value: "x",
    });
  }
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
    car: path("car"),
    cdr: path("cdr"),
    caar: path("car", "car"),
    cadr: path("cdr", "car"),
    cdar: path("car", "cdr"),
    cddr: path("cdr", "cdr"),
    caddr: path("cdr", "cdr", "car"),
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
    "/": (_, a, b) => [
      {
        when: [...fixnums(a, b), ...(isWithin(b, 1, MAX) ? [] : [`${b.text} !== 0`])],
        value: `Math.trunc(${a.text} / ${b.text}) + 0`,
      },
    ],
    "%": (_, a, b) => [positiveRemainder(a, b)],
    mod: (_, a, b) => [positiveRemainder(a, b)],
    min: (_, a, b) => [{ when: fixnums(a, b), value: `${a.text} < ${b.text} ? ${a.text} : ${b.text}` }],
    max: (_, a, b) => [{ when: fixnums(a, b), value: `${a.text} > ${b.text} ? ${a.text} : ${b.text}` }],
    logand: bitwise("&"),
    logior: bitwise("|"),
    logxor: bitwise("^"),
    ash: shift,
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
    setcar: (context, a, b) => [{ when: [isCons(context, a)], value: `(${a.text}).car = ${b.text}` }],
    setcdr: (context, a, b) => [{ when: [isCons(context, a)], value: `(${a.text}).cdr = ${b.text}` }],
    aref: item,
  },
  {
    aset: (_, { text: array }, index, { text: value }) => [
      {
        when: [
          `Array.isArray(${array})`,
          ...fixnums(index),
          ...atLeast(index, 0),
          `${index.text} < (${array}).length`,
        ],
        value: `${array}[${index.text}] = ${value}`,
      },
    ],
  },
];
