import {
  arrayToList,
  Char,
  Cons,
  isKeyword,
  LispError,
  LispObject,
  LispSymbol,
  type List,
  list,
  listToArray,
  type ObjectSyntax,
  type PrintPart,
  symbol,
  type Value,
} from "@xelisp/data";
import { isRangeType, type RangeType } from "./ends.js";
import { RangeTable } from "./range-table.js";

/** A range table as a Lisp value. Ranges that touch are joined when their values are `eq`. */
export class LispRangeTable extends LispObject {
  readonly ranges: RangeTable<Value>;

  constructor(ranges: RangeTable<Value> = new RangeTable()) {
    super();
    this.ranges = ranges;
  }

  get typeName(): string {
    return "range-table";
  }

  /** XEmacs ends the text with an address, which programs look for in order to cut it off. */
  override describe(): PrintPart[] {
    const { type } = this.ranges;
    const [open, close] = [type.startsWith("start-open") ? "(" : "[", type.endsWith("end-open") ? ")" : "]"];
    const entries = [...this.ranges].flatMap(([start, end, value]) => [
      " ",
      `${open}${start} ${end}${close} `,
      value,
    ]);
    return [...entries.slice(1), " 0x0"];
  }

  override components(): Value[] {
    return [symbol(this.ranges.type), ...[...this.ranges].flatMap((entry) => entry)];
  }
}

/** `#s(range-table type TYPE data ((START END) VALUE ...))`, as XEmacs 21.5 writes it. */
export const rangeTableSyntax: ObjectSyntax<LispRangeTable> = {
  name: "range-table",
  is: (value) => value instanceof LispRangeTable,
  read: (contents) => read(contents, "start-closed-end-open"),
  print: ({ ranges }, { readably }) =>
    readably ? ["type", ranges.type, "data", dataOf(ranges, (start, end) => list(start, end))] : undefined,
};

/** XEmacs 21.4's `#s(range-table data (POSITION VALUE (START END) VALUE ...))`. Both ends are closed. */
export const closedRangeTableSyntax: ObjectSyntax<LispRangeTable> = {
  name: "range-table",
  is: (value) => value instanceof LispRangeTable,
  read: (contents) => read(contents, "start-closed-end-closed"),
  print(table) {
    if (table.ranges.type !== "start-closed-end-closed")
      return rangeTableSyntax.print(table, { readably: true });
    return ["data", dataOf(table.ranges, (start, end) => (start === end ? start : list(start, end)))];
  },
};

function dataOf(ranges: RangeTable<Value>, rangeOf: (start: number, end: number) => Value): PrintPart {
  const items: Value[] = [];
  for (const [start, end, value] of ranges) items.push(rangeOf(start, end), value);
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
  const entries = Array.from({ length: items.length / 2 }, (_, index): [number, number, Value] => {
    const [start, end] = readRange(items[2 * index]);
    return [start, end, items[2 * index + 1]];
  });
  return new LispRangeTable(RangeTable.from(entries, { type }));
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
  if (ends.length !== 2 || typeof start !== "number" || typeof end !== "number") {
    throw new LispError("structure-formation-error", ["Invalid range format", range]);
  }
  if (start > end)
    throw new LispError("invalid-argument", ["A range cannot start after its end", start, end]);
  return [start, end];
}
