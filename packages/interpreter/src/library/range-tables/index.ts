import { Char, LispError, LispSymbol, spend, symbol, type Value, wrongType } from "@xelisp/data";
import type { RangeType } from "@xelisp/rangetab";
import { closedRangeTableSyntax, LispRangeTable, rangeTableSyntax } from "@xelisp/rangetab/lisp";
import { arg, definePlugin, defpredicate, defun, type Plugin } from "../../plugin/index.js";
import { charTableSyntax } from "./char-table.js";
import { charTables } from "./char-tables.js";
import { countChange, reserveTable } from "./cost.js";

const TYPES: readonly RangeType[] = [
  "start-closed-end-open",
  "start-closed-end-closed",
  "start-open-end-open",
  "start-open-end-closed",
];

const table = arg.converted((value) => {
  if (value instanceof LispRangeTable) return value;
  throw wrongType("range-table-p", value);
})("RANGE-TABLE");

const position = arg.converted((value) => {
  if (typeof value === "number") return value;
  if (value instanceof Char) return value.code;
  throw wrongType("fixnump", value);
});

const rangeType = arg.converted((value) => {
  const type = TYPES.find((name) => value instanceof LispSymbol && value.name === name);
  if (type === undefined) throw new LispError("invalid-constant", ["Invalid range table type", value]);
  return type;
});

const range = [position("START"), position("END")] as const;

function put(ranges: LispRangeTable, start: number, end: number, value: Value | undefined): null {
  if (start > end) throw new LispError("invalid-argument", ["start must be <= end", start, end]);
  const { size } = ranges;
  ranges.put(start, end, value);
  countChange(size, ranges.size);
  return null;
}

function makeTable(type: RangeType | undefined): LispRangeTable {
  reserveTable();
  return new LispRangeTable(type);
}

export const rangeTables: Plugin = definePlugin({
  name: "range-tables",
  objects: [rangeTableSyntax, charTableSyntax],
  definitions: [
    ...charTables,
    defun(
      "make-range-table",
      [rangeType("TYPE").optional],
      "Return a new, empty range table. TYPE says which ends belong to a range: `start-closed-end-open' (the default),\n`start-closed-end-closed', `start-open-end-open' or `start-open-end-closed'.",
      makeTable,
    ),
    defpredicate(
      "range-table-p",
      [arg.any("OBJECT")],
      "Return t if OBJECT is a range table.",
      rangeTableSyntax.is,
    ),
    defun(
      "range-table-type",
      [table],
      "Return the type of RANGE-TABLE. See `make-range-table'.",
      ({ type }) => symbol(type),
    ),
    defun(
      "copy-range-table",
      [table],
      "Return a new table with the type, ranges and values of RANGE-TABLE.",
      (ranges) => {
        reserveTable(ranges.size);
        return ranges.clone();
      },
    ),
    defun(
      "get-range-table",
      [position("POS"), table, arg.any("DEFAULT").optional],
      "Return the value of the range that holds POS, a fixnum or a character, or DEFAULT if there is none.",
      (at, ranges, fallback = null) => {
        const value = ranges.get(at);
        return value === undefined ? fallback : value;
      },
    ),
    defun(
      "put-range-table",
      [...range, arg.any("VALUE"), table],
      "Give the range from START to END the value VALUE, and return nil.\nIt splits what it overlaps, and joins the ranges that it touches if their values are `eq'.",
      (start, end, value, ranges) => put(ranges, start, end, value),
    ),
    defun(
      "remove-range-table",
      [...range, table],
      "Leave the range from START to END without a value, and return nil.",
      (start, end, ranges) => put(ranges, start, end, undefined),
    ),
    defun("clear-range-table", [table], "Empty RANGE-TABLE, and return nil.", (ranges) => {
      ranges.clear();
      return null;
    }),
    defun(
      "map-range-table",
      [arg.function("FUNCTION"), table],
      "Call FUNCTION with the start, end and value of each range in order, and return nil.\nIt may change or remove the range that it is given.",
      (callee, ranges) => {
        const visit = callee.callback(3);
        for (const [start, end, value] of ranges) {
          spend(1);
          visit(start, end, value);
        }
        return null;
      },
    ),
  ],
});

/** Range tables as XEmacs 21.4 has them. */
export const closedRangeTables: Plugin = definePlugin({
  name: "closed-range-tables",
  requires: [rangeTables],
  overrides: ["make-range-table", "range-table"],
  objects: [closedRangeTableSyntax],
  definitions: [
    defun("make-range-table", [], "Return a new, empty range table. Both ends belong to a range.", () =>
      makeTable("start-closed-end-closed"),
    ),
  ],
});
