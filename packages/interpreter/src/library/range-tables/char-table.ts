import {
  arrayToList,
  BitVector,
  Char,
  Cons,
  isCharCode,
  LispError,
  LispObject,
  LispSymbol,
  type List,
  list,
  listToArray,
  type ObjectSyntax,
  spend,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { RangeTable } from "@xelisp/rangetab";
import { countChange, reserveTable } from "./cost.js";

export const CHAR_CODE_LIMIT = 0x110000;
const CATEGORIES = 95;
const INHERITED_SYNTAX = 13;

export interface CharTableType {
  readonly name: string;
  readonly initial: Value;
  /** The value as the table keeps it. Signals for one that it cannot hold. */
  check(value: Value): Value;
}

export type CharRange = readonly [start: number, end: number];

function codeOf(value: Value): number {
  if (value instanceof Char) return value.code;
  if (isCharCode(value)) return value;
  throw wrongType("characterp", value);
}

function checkCategories(value: Value): Value {
  if (value === null || (value instanceof BitVector && value.bits.length === CATEGORIES)) return value;
  throw wrongType("category-table-value-p", value);
}

function checkSyntax(value: Value): Value {
  if (typeof (value instanceof Cons ? value.car : value) === "number") return value;
  throw wrongType("integerp", value);
}

export const CHAR_TABLE_TYPES: readonly CharTableType[] = [
  { name: "char", initial: Char.of(0), check: (value) => Char.of(codeOf(value)) },
  { name: "category", initial: null, check: checkCategories },
  { name: "display", initial: null, check: (value) => value },
  { name: "generic", initial: null, check: (value) => value },
  { name: "syntax", initial: INHERITED_SYNTAX, check: checkSyntax },
];

export function findType(value: Value): CharTableType | undefined {
  return CHAR_TABLE_TYPES.find(({ name }) => value === symbol(name));
}

export function toType(value: Value): CharTableType {
  const type = findType(value);
  if (type === undefined) throw new LispError("invalid-constant", ["Unrecognized char table type", value]);
  return type;
}

/** A character, t for all of them, or `(FIRST . LAST)`, which is printed as `(FIRST LAST)`. */
export function toRange(value: Value): CharRange {
  if (value === t) return [0, CHAR_CODE_LIMIT];
  if (!(value instanceof Cons)) return [codeOf(value), codeOf(value) + 1];
  const last = value.cdr instanceof Cons && value.cdr.cdr === null ? value.cdr.car : value.cdr;
  if (codeOf(value.car) > codeOf(last))
    throw new LispError("invalid-argument", ["A range of characters ends before it starts", value]);
  return [codeOf(value.car), codeOf(last) + 1];
}

/** A value for each character. */
export class CharTable extends LispObject {
  constructor(
    readonly type: CharTableType,
    /** The value of each character that is in no range. */
    readonly fallback = type.initial,
    readonly ranges = new RangeTable<Value>(),
  ) {
    super();
    reserveTable(ranges.size);
  }

  get typeName(): string {
    return "char-table";
  }

  get(code: number): Value {
    const value = this.ranges.get(code);
    return value === undefined ? this.fallback : value;
  }

  put([start, end]: CharRange, value: Value): void {
    const kept = this.type.check(value);
    const { size } = this.ranges;
    if (kept === this.fallback) this.ranges.delete(start, end);
    else this.ranges.set(start, end, kept);
    countChange(size, this.ranges.size);
  }

  override components(): Value[] {
    spend(this.ranges.size);
    return [symbol(this.type.name), this.fallback, ...[...this.ranges].flat()];
  }
}

function pairsOf(contents: Value): [Value, Value][] {
  const items = listToArray(contents);
  if (items.length % 2 !== 0)
    throw new LispError("invalid-read-syntax", ["A char table's items come in pairs", contents]);
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}

function read(contents: List): CharTable {
  const fields = new Map<string, Value>();
  for (const [key, value] of pairsOf(contents)) {
    const name = key instanceof LispSymbol ? key.name.replace(/^:/, "") : "";
    if (!["type", "default", "data"].includes(name) || fields.has(name))
      throw new LispError("invalid-read-syntax", ["Unknown or repeated field of a char table", key]);
    fields.set(name, value);
  }
  const type = toType(fields.get("type") ?? symbol("generic"));
  const table = new CharTable(type, type.check(fields.get("default") ?? type.initial));
  for (const [range, value] of pairsOf(fields.get("data") ?? null)) table.put(toRange(range), value);
  return table;
}

function printedRange(start: number, end: number): Value {
  if (end - start === CHAR_CODE_LIMIT) return t;
  return end - start === 1 ? Char.of(start) : list(Char.of(start), Char.of(end - 1));
}

/** `#s(char-table type TYPE data (CHARACTER VALUE (FIRST LAST) VALUE ...))`. */
export const charTableSyntax: ObjectSyntax<CharTable> = {
  name: "char-table",
  is: (value) => value instanceof CharTable,
  read,
  print({ type, fallback, ranges }, { readably }) {
    if (!readably) return undefined;
    const data = [...ranges].flatMap(([start, end, value]) => [printedRange(start, end), value]);
    const unusual = fallback === type.initial ? [] : ["default", fallback];
    return ["type", type.name, ...unusual, "data", arrayToList(data)];
  },
};
