import fc from "fast-check";
import { expect, test } from "vitest";
import { RangeTable } from "./index.js";
import { numbers } from "./tree/numbers.js";
import { Tree } from "./tree/tree.js";

const TYPES = [
  "start-closed-end-open",
  "start-closed-end-closed",
  "start-open-end-open",
  "start-open-end-closed",
];
const edits = (span, maxLength) =>
  fc.array(
    fc.tuple(
      fc.nat(span),
      fc.oneof({ weight: 20, arbitrary: fc.nat(3) }, { weight: 1, arbitrary: fc.nat(span / 3) }),
      fc.constantFrom(0, "", false, null, undefined),
    ),
    { maxLength, size: "max" },
  );

/** The longest runs of one value in an array that has a value for each position. */
function runsOf(model) {
  const runs = [];
  for (const [position, value] of model.entries()) {
    if (position > 0 && value !== undefined && value === model[position - 1]) runs.at(-1)[1]++;
    else if (value !== undefined) runs.push([position, position + 1, value]);
  }
  return runs;
}

test.each(TYPES)("a %s table holds what an array of positions does", (type) => {
  const [low, high] = [Number(type.startsWith("start-open")), Number(type.endsWith("end-closed"))];
  const property = fc.property(edits(60, 40), (steps) => {
    const table = new RangeTable({ type });
    const model = new Array(100).fill(undefined);
    for (const [index, [start, length, value]] of steps.entries()) {
      if (index % 3 === 0) table.update(start, start + length, () => value);
      else if (value === undefined) table.delete(start, start + length);
      else table.set(start, start + length, value);
      model.fill(value, start + low, start + length + high);
    }
    const expected = runsOf(model).map(([start, end, value]) => [start - low, end - high, value]);
    expect(model.map((_, position) => table.get(position))).toEqual(model);
    for (const same of [
      table,
      table.clone(),
      RangeTable.from(expected, { type }),
      RangeTable.fromJSON(JSON.parse(JSON.stringify(table))),
    ]) {
      expect([same.size, [...same]]).toEqual([expected.length, expected]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a tall tree of small nodes holds what an array does", () => {
  const property = fc.property(edits(1500, 1500), (steps) => {
    const tree = new Tree(numbers, Object.is, 8);
    const model = new Array(2100).fill(undefined);
    for (const [start, length, value] of steps) {
      if (value === undefined) tree.erase(start, start + length + 1);
      else tree.put(start, start + length + 1, value);
      model.fill(value, start, start + length + 1);
      expect(tree.get(start + length + 1)).toBe(model[start + length + 1]);
    }
    expect(Array.from(tree, ({ low, high, value }) => [low, high, value])).toEqual(runsOf(model));
    expect(model.map((_, position) => tree.get(position))).toEqual(model);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ["ascending", (index) => index],
  ["descending", (index) => -index],
  ["from both ends", (index) => (index % 2 ? index : 1e6 - index)],
  ["clustered", (index) => index ** 3],
])("the tree stays shallow, and finds every range, when puts come %s", (_, place) => {
  const tree = new Tree(numbers, Object.is);
  const indexes = Array.from({ length: 50_000 }, (_, index) => index);
  for (const index of indexes) tree.put(2 * place(index), 2 * place(index) + 1, index);
  expect([tree.size, tree.height]).toEqual([50_000, 2]);
  expect(
    indexes.every(
      (index) => tree.get(2 * place(index)) === index && tree.get(2 * place(index) + 1) === undefined,
    ),
  ).toBe(true);
});

test("windows, gaps, merging and a custom equality", () => {
  const table = RangeTable.from([
    [0, 10, 1],
    [20, 30, 2],
  ]);
  expect([table.entryAt(5), table.entryAt(10)]).toEqual([[0, 10, 1], undefined]);
  expect([[...table.entries(9, 20)], [...table.slice(9, 21)], [...table.gaps(-5, 25)]]).toEqual([
    [[0, 10, 1]],
    [
      [9, 10, 1],
      [20, 21, 2],
    ],
    [
      [-5, 0],
      [10, 20],
    ],
  ]);
  expect([...table.merge(RangeTable.from([[5, 25, 1]]), (a, b) => a + b)]).toEqual([
    [0, 5, 1],
    [5, 10, 2],
    [10, 20, 1],
    [20, 25, 3],
    [25, 30, 2],
  ]);
  const byId = new RangeTable({ equals: (a, b) => a.id === b.id });
  expect(byId.set(0, 1, { id: 1 }).set(1, 2, { id: 1 }).size).toBe(1);
});

test.each([
  [0.5, 1],
  [0, Number.NaN],
  [0, 2 ** 53],
  ["1", 2],
  [2, 1],
])("the range from %s to %s is refused", (start, end) => {
  expect(() => new RangeTable().set(start, end, 1)).toThrow(RangeError);
});

test("the largest positions work", () => {
  const { MAX_SAFE_INTEGER: max } = Number;

  expect([...new RangeTable({ type: "start-closed-end-closed" }).set(-max, max, 1).set(max, max, 2)]).toEqual(
    [
      [-max, max - 1, 1],
      [max, max, 2],
    ],
  );
});

test("version 1 of the JSON form opens, and anything else is refused", () => {
  const saved = { format: "range-table", version: 1, type: "start-open-end-closed", ranges: [[1, 5, null]] };
  expect(RangeTable.fromJSON(saved).toJSON()).toEqual(saved);
  for (const change of [
    { version: 2 },
    { type: "x" },
    { ranges: [[1, 5]] },
    {
      ranges: [
        [3, 5, 1],
        [1, 4, 2],
      ],
    },
  ]) {
    expect(() => RangeTable.fromJSON({ ...saved, ...change })).toThrow("Cannot open");
  }
});
