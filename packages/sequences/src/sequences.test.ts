import { arrayToList, Char, Float, LispString, list, listToArray, Ratio, symbol } from "@xelisp/data";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  count,
  fill,
  find,
  merge,
  nremove,
  position,
  reduce,
  remove,
  replace,
  search,
  someRow,
  sort,
  substitute,
} from "./index.js";

test("sorting is stable, and a list's conses keep their cars", () => {
  const property = fc.property(fc.array(fc.nat(99), { maxLength: 60, size: "max" }), (numbers) => {
    const key = (n) => n % 10;
    const expected = numbers.toSorted((a, b) => key(a) - key(b));
    const items = arrayToList(numbers);
    expect(listToArray(sort(items, { key }))).toEqual(expected);
    expect(items?.car).toBe(numbers[0]);
    expect(sort([...numbers], { key })).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["dates", [new Date(-1), new Date(0), new Date(1e12)]],
  ["numbers of every type", [-Infinity, 0.25, Ratio.of(1n, 3n), new Float(0.5), 1, 2n ** 64n, 1e300]],
  ["arrays", [[], ["a"], ["a", 2], ["a", 10], ["b", 1]]],
  [
    "mixed kinds",
    [
      false,
      true,
      5,
      new Date(0),
      Char.of(98),
      "a",
      new LispString("b"),
      symbol("a"),
      symbol("b"),
      [0],
      undefined,
    ],
  ],
])("%s have a default order", (_, sorted) => {
  expect(sort(sorted.toReversed())).toEqual(sorted);
  const [even, odd] = [0, 1].map((side) => sorted.filter((_, index) => index % 2 === side));
  expect(merge(even, odd)).toEqual(sorted);
});

test("conses have no default order", () => {
  expect(() => sort(list(list(2), list(1)))).toThrow("`less` is needed");
});

test("remove shares the tail after the last cons removed, and nremove splices", () => {
  const items = list(1, 0, 2);
  expect(remove(items, 0).cdr).toBe(items.cdr.cdr);
  expect(nremove(items, 0)).toBe(items);
  expect(items).toEqual(list(1, 2));
});

test("plain arrays hold anything, and each kind comes back as it went in", () => {
  const words = ["a", "bb", undefined, "a"];
  expect([
    find(words, 2, { key: (word) => word?.length }),
    position(words, undefined),
    count(words, "a"),
  ]).toEqual(["bb", 2, 2]);
  expect(substitute(words, "a", "z", { count: 1, fromEnd: true })).toEqual(["a", "bb", undefined, "z"]);
  expect(replace(fill(["x", "y", "z"], "-", { start: 2 }), ["q"], { start1: 1 })).toEqual(["x", "q", "-"]);
  expect(search(["bb"], words)).toBe(1);
  expect(reduce(["a", "b"], (a, b) => a + b, { fromEnd: true, initialValue: "!" })).toBe("ab!");
  expect(sort(new LispString("cab")).text).toBe("abc");
});

test("no sequences have no rows", () => {
  expect(someRow([], () => true)).toBe(false);
});

test("wrong bounds and lists signal", () => {
  const ring = list(1, 2);
  ring.cdr.cdr = ring;
  expect(() => find(ring, 3)).toThrow("circular-list");
  expect(() => count(arrayToList([1], 2), 3)).toThrow("malformed-list");
  expect(() => remove([1], 1, { start: 2 })).toThrow("args-out-of-range");
});
