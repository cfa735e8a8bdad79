import {
  car,
  eq,
  equal,
  isArray,
  isInteger,
  isList,
  isSymbol,
  LispError,
  LispString,
  LispSymbol,
  type List,
  outOfRange,
  type Sequence,
  spendBulk,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import { type Bounds, type ItemOptions, length, type SequenceKind } from "@xelisp/sequences";
import { type ArgumentType, arg, defineFacet, defineState, type Facet, type State } from "../plugin/index.js";
import { dottedItems, isCallTo, isNamed } from "./forms.js";

/** The text of a string, or the name of a symbol. */
export function designatedText(value: Value): string {
  if (!(value instanceof LispString || isSymbol(value))) throw wrongType("stringp", value);
  const text = value instanceof LispString ? value.text : symbolName(value);
  spendBulk(text.length);
  return text;
}

export function toSequence(value: Value): Sequence {
  if (isList(value) || isArray(value)) return value;
  throw wrongType("sequencep", value);
}

export const sequence: ArgumentType<Sequence> = arg.converted(toSequence);

/** Where a dialect's sequences differ from XEmacs's. */
export interface SequenceStyle extends ItemOptions {
  /** Whether a :start or :end beyond the end of a sequence stands for that end, and is no error. */
  readonly clampsBounds?: boolean;
}

export const sequenceStyles: Facet<SequenceStyle> = defineFacet();

/** What makes the items of strings and bit vectors in this interpreter. */
export const makers: State<SequenceStyle> = defineState(
  (lisp) => lisp.facet(sequenceStyles).at(-1) ?? { makeChar: lisp.character },
);

/** `options` for the sequence `source`. A whole list or vector needs nothing more, and pays nothing. */
export function optionsFor<T extends object>(
  source: Sequence,
  options: T & Bounds,
  style: SequenceStyle,
): T & Bounds {
  const { start, end } = options;
  if (style.clampsBounds && (start !== undefined || end !== undefined)) {
    const stop = Math.min(end ?? Infinity, length(source));
    return { ...options, ...style, start: Math.min(start ?? 0, stop), end: stop };
  }
  return isList(source) || Array.isArray(source) ? options : Object.assign({}, options, style);
}

/** A list for a function that XEmacs has in Lisp, where the end of a dotted list is a wrong argument to `car`. */
export const undotted: ArgumentType<List> = arg.converted((value) => {
  const { end } = dottedItems(value);
  if (end === null && isList(value)) return value;
  throw wrongType("listp", end);
});

/** A bignum is a natural number too, and beyond the end of any sequence. */
export const index: ArgumentType<number> = arg.converted((value) => {
  if (isInteger(value) && value >= 0) return Number(value);
  throw wrongType("natnump", value);
});

/** The length of a sequence that is to be made. */
export const newLength: ArgumentType<number> = arg.converted((value) => {
  if (!isInteger(value)) throw wrongType("integerp", value);
  if (typeof value === "number" && value >= 0) return value;
  throw outOfRange(value, 0, Number.MAX_SAFE_INTEGER);
});

const count = arg.converted((value) => {
  if (isInteger(value)) return Number(value);
  throw wrongType("integerp", value);
});

const KINDS: Readonly<Record<string, SequenceKind>> = {
  list: "list",
  cons: "list",
  vector: "vector",
  array: "vector",
  "simple-vector": "vector",
  string: "string",
  "simple-string": "string",
  "bit-vector": "bit-vector",
};

export function toKind(type: Value): SequenceKind {
  // In `(vector character 3)`, only the type of the items can matter.
  if (isCallTo(type, "vector")) return isNamed(car(type.cdr), "character") ? "string" : "vector";
  if (type instanceof LispSymbol && Object.hasOwn(KINDS, type.name)) return KINDS[type.name];
  throw new LispError("invalid-argument", ["Not a sequence type", type]);
}

export const kind: ArgumentType<SequenceKind> = arg.converted(toKind);

// Sets of keywords. Their names are those of the options that the algorithms take.
export const key = { key: arg.key };
export const match = { test: arg.test, testNot: arg.test, ...key };
export const bounds = { start: index, end: index };
export const scan = { ...bounds, fromEnd: arg.boolean };
export const counted = { ...scan, count };
export const pairedBounds = { start1: index, end1: index, start2: index, end2: index };

export const byEq = { test: eq };
export const byEqual = { test: equal };

export type Predicate = (item: Value) => boolean;

/** How a function whose name ends in `-if` or `-if-not` tests an item. */
export interface Polarity {
  readonly suffix: string;
  /** For a docstring: "an item that ...". */
  readonly phrase: string;
  combine(predicate: Predicate, key: ((item: Value) => Value) | undefined): Predicate;
}

export const POLARITIES: readonly Polarity[] = [
  {
    suffix: "-if",
    phrase: "satisfies PREDICATE",
    combine: (predicate, keyOf) => (keyOf === undefined ? predicate : (item) => predicate(keyOf(item))),
  },
  {
    suffix: "-if-not",
    phrase: "does not satisfy PREDICATE",
    combine: (predicate, keyOf) => (item) => !predicate(keyOf === undefined ? item : keyOf(item)),
  },
];

export const predicate = arg.predicate("PREDICATE");

export const MATCH_DOC =
  "An item matches if (TEST ITEM (KEY item)) is non-nil, or TEST-NOT's answer is nil. TEST is `eql' by default.";
export const SCAN_DOC =
  "Only the items from START up to END count, and FROM-END goes through them backwards.";

/** A search's answer, as Lisp gives it. */
export function orNil(found: Value | undefined, fallback: Value = null): Value {
  return found === undefined ? fallback : found;
}
