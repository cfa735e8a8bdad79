import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BigRangeTable, RangeTable } from "./index.js";
import { bigints } from "./tree/bigints.js";
import { numbers } from "./tree/numbers.js";
import { Tree } from "./tree/tree.js";

const TYPES = ["closed-end-open", "closed-end-closed", "open-end-open", "open-end-closed"].map(
  (ends) => `start-${ends}`,
);
const MAX = Number.MAX_SAFE_INTEGER;
/** A plain table with ends this far out is the model of one with infinite ends. */
const FAR = 1e6;
const saved = (table) => JSON.parse(JSON.stringify(table));
const outward = (at) => (at <= -FAR ? -Infinity : at >= FAR ? Infinity : undefined);

const edits = (span, maxLength) =>
  fc.array(
    fc
      .tuple(fc.nat(span), fc.nat(4), fc.constantFrom(1, 2, null, undefined), fc.nat(span / 3))
      .map(([start, length, value, luck]) => [
        luck === 7 || luck === 8 ? -FAR : start,
        luck === 8 || luck === 9 ? FAR : start + length,
        value,
      ]),
    { maxLength, size: "max" },
  );

describe.each([
  ["RangeTable", RangeTable, numbers, (at) => outward(at) ?? at],
  ["BigRangeTable", BigRangeTable, bigints, (at) => outward(at) ?? 2n ** 127n + BigInt(at)],
])("%s", (_, Table, axis, place) => {
  const placed = (entries) =>
    Array.from(entries, ([start, end, ...rest]) => [place(start), place(end), ...rest]);

  test.each(TYPES)("of type %s does what a table with finite numbers does", (type) => {
    const property = fc.property(edits(45, 30), (steps) => {
      const [table, model] = [new Table({ type }), new RangeTable({ type })];
      for (const [index, [start, end, value]] of steps.entries()) {
        const edit = (each, from, to) => {
          if (index % 3 === 0) each.update(from, to, (old) => (old === 1 ? old : value));
          else if (value === undefined) each.delete(from, to);
          else each.set(from, to, value);
        };
        edit(table, place(start), place(end));
        edit(model, start, end);
      }
      for (let at = -2; at < 52; at++) expect(table.get(place(at))).toBe(model.get(at));
      const copies = [table.clone(), Table.from(table, { type }), new Table({ type }).merge(table)];
      for (const same of [table, Table.fromJSON(saved(table)), Table.fromJSON(table.toJSON()), ...copies])
        expect([...same]).toEqual(placed(model));
      expect([...table.gaps(-Infinity, Infinity)]).toEqual(placed(model.gaps(-FAR, FAR)));
      expect([...table.slice(place(9), Infinity)]).toEqual(placed(model.slice(9, FAR)));
      expect([...table.entries(-Infinity, place(20))]).toEqual(placed(model.entries(-FAR, 20)));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("in a tall tree holds what an array does", () => {
    const property = fc.property(edits(1500, 1500), (steps) => {
      const tree = new Tree(axis, Object.is, 8);
      const model = new Array(1510).fill(undefined);
      for (const [start, end, value] of [[-FAR, FAR, 0], ...steps]) {
        if (value === undefined) tree.erase(place(start), place(end + 1));
        else tree.put(place(start), place(end + 1), value);
        model.fill(value, Math.max(start, 0), end + 1);
      }
      expect(model.map((_, at) => tree.get(place(at)))).toEqual(model);
      expect(tree.get(place(FAR - 1))).toBe(model.at(-1));
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("has no position at infinity", () => {
    expect(() => new Table().get(Infinity)).toThrow(RangeError);
    expect(() => new Table().set(Infinity, -Infinity, 1)).toThrow("after its end");
    expect(new Table({ type: TYPES[1] }).set(Infinity, Infinity, 1).size).toBe(0);
  });
});

test.each(TYPES)("a %s table that is cut at the last safe integers can be saved", (type) => {
  const table = new RangeTable({ type }).set(-Infinity, Infinity, "out").set(-MAX, MAX, "in");
  expect(table.size).toBe(3);
  expect([...RangeTable.fromJSON(saved(table))]).toEqual([...table]);
});

test("the two kinds of position do not mix", () => {
  expect(() => new BigRangeTable().set(1, 2n, "a")).toThrow("Not a bigint: 1");
  expect(() => new BigRangeTable().get(1)).toThrow("Not a bigint: 1");
  expect(() => new RangeTable().set(1n, 2, "a")).toThrow("Not a safe integer: 1n");
  expect(() => new BigRangeTable().merge(RangeTable.from([[1, 2, "a"]]))).toThrow("Not a bigint");
  expect(() => new RangeTable().merge(BigRangeTable.from([[1n, 2n, "a"]]))).toThrow(/BigInt/);
});

describe("JSON", () => {
  /** A table of each type, as the first release wrote it. */
  const released = JSON.parse(readFileSync(new URL("testing/version-1.json", import.meta.url), "utf8"));
  const head = { format: "range-table", version: 2, type: TYPES[0] };
  const plain = {
    ...head,
    positions: "number",
    ranges: [
      [null, 0, "a"],
      [5, null, null],
    ],
  };
  const big = {
    ...head,
    positions: "bigint",
    ranges: [
      ["-1", "18446744073709551616", "a"],
      ["18446744073709551617", null, 1],
    ],
  };

  test.each(released)("version 1 of a $type table opens in both classes", (json) => {
    expect(saved(RangeTable.fromJSON(json))).toEqual(json);
    expect([...BigRangeTable.fromJSON(json)]).toEqual(
      json.ranges.map(([start, end, value]) => [BigInt(start), BigInt(end), value]),
    );
  });

  test("version 2 has infinite ends and bigints", () => {
    expect([...RangeTable.fromJSON(plain)]).toEqual([
      [-Infinity, 0, "a"],
      [5, Infinity, null],
    ]);
    expect(BigRangeTable.fromJSON(big).entryAt(0n)).toEqual([-1n, 2n ** 64n, "a"]);
    expect([saved(RangeTable.fromJSON(plain)), saved(BigRangeTable.fromJSON(big))]).toEqual([plain, big]);
    expect(() => RangeTable.fromJSON(big)).toThrow("use BigRangeTable.fromJSON");
  });

  test.each([
    { ...plain, version: 1 },
    { ...plain, version: 3 },
    { ...plain, ranges: [[0, 2 ** 60, 1]] },
    {
      ...plain,
      ranges: [
        [0, null, 1],
        [5, 6, 2],
      ],
    },
    { ...big, ranges: [["", "1", 1]] },
    { ...big, ranges: [[1, 2, 1]] },
  ])("%j is refused", (json) => {
    for (const Table of [RangeTable, BigRangeTable])
      expect(() => Table.fromJSON(json)).toThrow("Cannot open");
  });
});
