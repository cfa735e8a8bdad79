import type { Primitive } from "../../plugin/primitive.js";

/** Where `when` holds, the primitive gives `value`, or t or nil by `test`. All three are JavaScript. */
export type Case = { readonly when?: string } & ({ readonly value: string } | { readonly test: string });

/** Gets a scratch variable and the operands, which it may use any number of times. */
type Rule = (scratch: string, ...operands: string[]) => Case[];

const MAX = Number.MAX_SAFE_INTEGER;

const fixnums = (...operands: string[]): string =>
  operands.map((x) => `typeof ${x} === "number"`).join(" && ");
const int32s = (a: string, b: string): string =>
  `${fixnums(a, b)} && (${a} | 0) === ${a} && (${b} | 0) === ${b}`;
const isUint32 = (x: string): string => `${x} >>> 0 === ${x}`;
const isCons = (x: string): string => `${x} instanceof Cons`;

function exact(scratch: string, when: string, expression: string): Case {
  return {
    when: `${when} && (${scratch} = ${expression}) <= ${MAX} && ${scratch} >= -${MAX}`,
    value: scratch,
  };
}

/** On anything beyond 32 bits, JavaScript's `%` is many times slower than a division. */
function positiveRemainder(a: string, b: string): Case {
  const value = `${a} <= 0x7fffffff && ${b} <= 0x7fffffff ? (${a} | 0) % (${b} | 0) : ${a} - Math.trunc(${a} / ${b}) * ${b}`;
  return { when: `${fixnums(a, b)} && ${a} >= 0 && ${b} > 0`, value };
}

function comparison(operator: string): Rule {
  return (_, a, b) => [{ when: fixnums(a, b), test: `${a} ${operator} ${b}` }];
}

function bitwise(operator: "&" | "|" | "^"): Rule {
  return (_, a, b) => [
    { when: int32s(a, b), value: `${a} ${operator} ${b}` },
    {
      when: `${fixnums(a, b)} && (${isUint32(a)} ${operator === "&" ? "||" : "&&"} ${isUint32(b)})`,
      value: `(${a} ${operator} ${b}) >>> 0`,
    },
  ];
}

/** `fields` are taken in order: `cadr` is `cdr` and then `car`. */
export function path(...fields: ("car" | "cdr")[]): Rule {
  return (scratch, list) => {
    const steps = fields
      .slice(0, -1)
      .map((field, index) => `(${scratch} = ${index === 0 ? list : scratch}.${field})`);
    const last = steps.length === 0 ? list : scratch;
    return [
      { when: [list, ...steps].map(isCons).join(" && "), value: `${last}.${fields.at(-1)}` },
      {
        when: `${list} === null${steps.length === 0 ? "" : ` || (${isCons(list)} && ${scratch} === null)`}`,
        value: "null",
      },
    ];
  };
}

function indexes(array: string, index: string, isKind: string): string {
  return `${isKind} && ${fixnums(index)} && ${index} >= 0 && ${index} < ${array}.length`;
}

const always = (test: string): Case[] => [{ test }];

/** By the number of operands. */
export const RULES: readonly Partial<Record<Primitive, Rule>>[] = [
  {},
  {
    "1+": (_, a) => [{ when: `${fixnums(a)} && ${a} < ${MAX}`, value: `${a} + 1` }],
    "1-": (_, a) => [{ when: `${fixnums(a)} && ${a} > -${MAX}`, value: `${a} - 1` }],
    "-": (_, a) => [{ when: fixnums(a), value: `0 - ${a}` }],
    abs: (_, a) => [{ when: fixnums(a), value: `Math.abs(${a})` }],
    zerop: (_, a) => [{ when: fixnums(a), test: `${a} === 0` }],
    evenp: (_, a) => [{ when: fixnums(a), test: `(${a} & 1) === 0` }],
    oddp: (_, a) => [{ when: fixnums(a), test: `(${a} & 1) === 1` }],
    float: () => [],
    sqrt: () => [],
    car: path("car"),
    cdr: path("cdr"),
    caar: path("car", "car"),
    cadr: path("cdr", "car"),
    cdar: path("car", "cdr"),
    cddr: path("cdr", "cdr"),
    caddr: path("cdr", "cdr", "car"),
    "car-safe": (_, x) => [{ value: `${isCons(x)} ? ${x}.car : null` }],
    "cdr-safe": (_, x) => [{ value: `${isCons(x)} ? ${x}.cdr : null` }],
    consp: (_, x) => always(isCons(x)),
    atom: (_, x) => always(`!(${isCons(x)})`),
    listp: (_, x) => always(`${x} === null || ${isCons(x)}`),
    symbolp: (_, x) => always(`${x} === null || ${x} instanceof LispSymbol`),
    stringp: (_, x) => always(`${x} instanceof LispString`),
    vectorp: (_, x) => always(`Array.isArray(${x})`),
    integerp: (_, x) => always(`${fixnums(x)} || typeof ${x} === "bigint"`),
  },
  {
    "+": (scratch, a, b) => [exact(scratch, fixnums(a, b), `${a} + ${b}`)],
    "-": (scratch, a, b) => [exact(scratch, fixnums(a, b), `${a} - ${b}`)],
    // Adding zero turns -0 into 0.
    "*": (scratch, a, b) => [exact(scratch, fixnums(a, b), `${a} * ${b} + 0`)],
    "/": (_, a, b) => [{ when: `${fixnums(a, b)} && ${b} !== 0`, value: `Math.trunc(${a} / ${b}) + 0` }],
    "%": (_, a, b) => [
      positiveRemainder(a, b),
      { when: `${fixnums(a, b)} && ${b} > 0`, value: `(${a} % ${b}) + 0` },
    ],
    mod: (scratch, a, b) => [
      positiveRemainder(a, b),
      {
        when: `${fixnums(a, b)} && ${b} > 0`,
        value: `(${scratch} = ${a} % ${b}) < 0 ? ${scratch} + ${b} : 0`,
      },
    ],
    min: (_, a, b) => [{ when: fixnums(a, b), value: `${a} < ${b} ? ${a} : ${b}` }],
    max: (_, a, b) => [{ when: fixnums(a, b), value: `${a} > ${b} ? ${a} : ${b}` }],
    logand: bitwise("&"),
    logior: bitwise("|"),
    logxor: bitwise("^"),
    ash: (scratch, a, b) => [
      exact(scratch, `${fixnums(a, b)} && ${b} >= 0 && ${b} < 31`, `${a} * (1 << ${b})`),
      { when: `${fixnums(a, b)} && ${b} < 0 && ${b} > -31`, value: `Math.floor(${a} / (1 << -${b}))` },
    ],
    "=": comparison("==="),
    "/=": comparison("!=="),
    "<": comparison("<"),
    ">": comparison(">"),
    "<=": comparison("<="),
    ">=": comparison(">="),
    eq: (_, a, b) => always(`${a} === ${b}`),
    eql: (_, a, b) => always(`${a} === ${b} || (typeof ${a} === "object" && eql(${a}, ${b}))`),

    cons: (_, a, b) => [{ value: `new Cons(${a}, ${b})` }],
    setcar: (_, cell, x) => [{ when: isCons(cell), value: `${cell}.car = ${x}` }],
    setcdr: (_, cell, x) => [{ when: isCons(cell), value: `${cell}.cdr = ${x}` }],
    aref: (_, array, index) => [
      { when: indexes(array, index, `Array.isArray(${array})`), value: `${array}[${index}]` },
      {
        when: `${indexes(array, index, `${array} instanceof LispString`)} && ${array}.codeAt(${index}) < 0xd800`,
        value: `lisp.character(${array}.codeAt(${index}))`,
      },
    ],
  },
  {
    aset: (_, array, index, x) => [
      { when: indexes(array, index, `Array.isArray(${array})`), value: `${array}[${index}] = ${x}` },
    ],
  },
];
