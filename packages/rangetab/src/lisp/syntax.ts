import {
  arrayToList,
  Char,
  Cons,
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
  read: (contents) => read(contents, DEFAULT_TYPE, true),
  print: (table, { readably }) => (readably ? ["type", table.type, "data", dataOf(table, list)] : undefined),
};

/** XEmacs 21.4's `#s(range-table data (POSITION VALUE (START END) VALUE ...))`. Both ends are closed. */
export const closedRangeTableSyntax: ObjectSyntax<LispRangeTable> = {
  name: "range-table",
  is: (value) => value instanceof LispRangeTable,
  read: (contents) => read(contents, CLOSED, false),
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

function read(contents: List, defaultType: RangeType, remnants: boolean): LispRangeTable {
  const fields = fieldsOf(contents);
  const typeName = fields.get("type") ?? symbol(defaultType);
  const type = typeName instanceof LispSymbol ? typeName.name : undefined;
  if (!isRangeType(type)) throw new LispError("invalid-constant", ["Invalid range table type", typeName]);
  const data = fields.get("data") ?? null;
  const items = listToArray(data);
  if (items.length % 2 !== 0) throw new LispError("malformed-property-list", [data]);
  const table = new LispRangeTable(type, { remnants });
  for (let index = 0; index < items.length; index += 2) {
    const [start, end] = readRange(items[index]);
    // With both ends closed, a remnant is printed with its end one before its start.
    if (start <= end) table.put(start, end, items[index + 1]);
    else if (type !== CLOSED || start !== end + 1)
      throw new LispError("invalid-argument", ["start must be <= end", start, end]);
  }
  return table;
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
  const [start, end] = ends.map((position) => (position instanceof Char ? position.code : position));
  if (ends.length === 2 && typeof start === "number" && typeof end === "number") return [start, end];
  throw new LispError("structure-formation-error", ["Invalid range format", range]);
}
