import {
  arrayToList,
  Char,
  Cons,
  isInteger,
  isKeyword,
  LispError,
  LispSymbol,
  type List,
  list,
  listToArray,
  type ObjectSyntax,
  type PrintPart,
  symbol,
  type Value,
} from "@xelisp/data";
import { DEFAULT_TYPE, isRangeType, type RangeType } from "../ends.js";
import { LispRangeTable } from "./table.js";

const CLOSED: RangeType = "start-closed-end-closed";

/** `#s(range-table type TYPE data ((START END) VALUE ...))`, as XEmacs 21.5 writes it. */
export const rangeTableSyntax: ObjectSyntax<LispRangeTable> = {
  name: "range-table",
  is: (value) => value instanceof LispRangeTable,
  read: (contents) => read(contents, DEFAULT_TYPE),
  print: (table, { readably }) => (readably ? ["type", table.type, "data", dataOf(table, list)] : undefined),
};

/** XEmacs 21.4's `#s(range-table data (POSITION VALUE (START END) VALUE ...))`. Both ends are closed. */
export const closedRangeTableSyntax: ObjectSyntax<LispRangeTable> = {
  name: "range-table",
  is: (value) => value instanceof LispRangeTable,
  read: (contents) => read(contents, CLOSED),
  print(table) {
    if (table.type !== CLOSED) return rangeTableSyntax.print(table, { readably: true });
    return ["data", dataOf(table, (start, end) => (start === end ? start : list(start, end)))];
  },
};

function dataOf(table: LispRangeTable, rangeOf: (start: number, end: number) => Value): PrintPart {
  const items: Value[] = [];
  for (const [start, end, value] of table) items.push(rangeOf(start, end), value);
  return arrayToList(items) ?? "()";
}

function read(contents: List, defaultType: RangeType): LispRangeTable {
  const fields = fieldsOf(contents);
  const typeName = fields.get("type") ?? symbol(defaultType);
  const type = typeName instanceof LispSymbol ? typeName.name : undefined;
  if (!isRangeType(type)) throw new LispError("invalid-constant", ["Invalid range table type", typeName]);
  const data = fields.get("data") ?? null;
  const items = listToArray(data);
  if (items.length % 2 !== 0) throw new LispError("malformed-property-list", [data]);
  const table = new LispRangeTable(type);
  for (let index = 0; index < items.length; index += 2) {
    if (type === CLOSED && isRemnant(items[index])) continue;
    const [start, end] = readRange(items[index]);
    if (start > end) throw new LispError("invalid-argument", ["start must be <= end", start, end]);
    table.put(start, end, items[index + 1]);
  }
  return table;
}

/**
 * Text from XEmacs 21.5, and from xelisp's first release, can have empty ranges where others were overwritten. With
 * both ends closed, such a one ends just before its start.
 */
function isRemnant(range: Value): boolean {
  const ends = range instanceof Cons ? listToArray(range).map(codeOf) : [];
  const [start, end] = ends;
  return ends.length === 2 && isInteger(start) && isInteger(end) && BigInt(start) === BigInt(end) + 1n;
}

function codeOf(position: Value): Value {
  return position instanceof Char ? position.code : position;
}

function fieldsOf(contents: List): Map<string, Value> {
  const items = listToArray(contents);
  const fields = new Map<string, Value>();
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index];
    const name = key instanceof LispSymbol ? key.name.replace(/^:/, "") : "";
    const isSound = /^(type|data)$/.test(name) && !fields.has(name) && index + 1 < items.length;
    if (!isSound || isKeyword(key) !== isKeyword(items[0])) {
      throw new LispError("invalid-read-syntax", [
        "A range table has a type and data, as all keywords or none",
        key,
      ]);
    }
    fields.set(name, items[index + 1]);
  }
  return fields;
}

function readRange(range: Value): [start: number, end: number] {
  const ends = range instanceof Cons ? listToArray(range) : [range, range];
  const [start, end] = ends.map(codeOf);
  if (ends.length === 2 && typeof start === "number" && typeof end === "number") return [start, end];
  throw new LispError("structure-formation-error", ["Invalid range format", range]);
}
