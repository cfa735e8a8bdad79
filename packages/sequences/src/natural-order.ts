import {
  Char,
  compareNumbers,
  Float,
  isNumber,
  LispError,
  type LispNumber,
  LispString,
  LispSymbol,
  type Value,
} from "@xelisp/data";

/**
 * What `sort` and `merge` can order without `less`. Which kind a Lisp value is shows only when they run: a cons, a
 * bit vector or a `LispObject` then signals `wrong-type-argument`.
 */
export type Orderable = Value | string | boolean | Date | undefined | readonly Orderable[];

/** Keys of different kinds go in this order. */
const KINDS: readonly ((key: Orderable) => boolean)[] = [
  (key) => typeof key === "boolean",
  isNumber,
  (key) => key instanceof Date,
  (key) => key instanceof Char,
  (key) => typeof key === "string" || key instanceof LispString,
  (key) => key instanceof LispSymbol,
  Array.isArray,
  (key) => key === null || key === undefined,
];

/** Rising order. Strings go as JavaScript's `<` has them, and arrays by their first items that differ. */
export function naturalLess(a: Orderable, b: Orderable): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (typeof a === "string" && typeof b === "string") return a < b;
  return compare(a, b) < 0;
}

function compare(a: Orderable, b: Orderable): number {
  const kinds = kindOf(a) - kindOf(b);
  if (kinds !== 0) return kinds;
  if (isNumber(a) && isNumber(b)) return compareNumbers(boxed(a), boxed(b));
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = compare(a[index], b[index]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  const [first, second] = [rankOf(a), rankOf(b)];
  return Number(first > second) - Number(first < second);
}

function kindOf(key: Orderable): number {
  const kind = KINDS.findIndex((is) => is(key));
  if (kind >= 0) return kind;
  throw new LispError("wrong-type-argument", [
    "This has no default order, so `less` is needed",
    key as Value,
  ]);
}

/** Lisp's arithmetic takes a JavaScript number for an integer. */
function boxed(number: LispNumber): LispNumber {
  return typeof number === "number" && !Number.isSafeInteger(number) ? new Float(number) : number;
}

function rankOf(key: Orderable): number | string {
  if (key instanceof Char) return key.code;
  if (key instanceof LispSymbol) return key.name;
  return typeof key === "string" || key instanceof LispString ? String(key) : Number(key ?? 0);
}
