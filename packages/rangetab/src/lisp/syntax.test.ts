import { readFileSync } from "node:fs";
import { print } from "@xelisp/printer";
import { read, readAll } from "@xelisp/reader";
import { expect, test } from "vitest";
import { closedRangeTableSyntax, LispRangeTable, rangeTableSyntax } from "../lisp.js";

const options = { objects: [rangeTableSyntax] };
/** A table of each type, as the first release printed it. */
const released = readFileSync(new URL("../testing/remnants.eld", import.meta.url), "utf8");

test.each([rangeTableSyntax, closedRangeTableSyntax])("text with remnants reads without them", (syntax) => {
  expect(released).toContain("(10 9) old");
  const tables = [...readAll(released, { objects: [syntax] })];
  expect(tables.map((table) => print(table, { ...options, readably: true }))).toEqual(
    ["closed-end-open", "closed-end-closed", "open-end-open", "open-end-closed"].map(
      (type) => `#s(range-table type start-${type} data ((1 9) new (20 30) (kept "x")))`,
    ),
  );
});

test.each(["#s(range-table data ((6 5) a))", "#s(range-table type start-closed-end-closed data ((7 5) a))"])(
  "%s is refused",
  (text) => {
    expect(() => read(text, options)).toThrow("start must be <= end");
  },
);

test("the option `remnants` is accepted, and leaves none", () => {
  const table = new LispRangeTable("start-closed-end-closed", { remnants: true });
  table.put(5, 7, 1);
  table.put(0, 7, undefined);
  expect([...table]).toEqual([]);
});

test("a Lisp table has no infinite end, which could not be printed", () => {
  expect(() => new LispRangeTable().put(0, Infinity, 1)).toThrow(RangeError);
});
