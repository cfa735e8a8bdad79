import {
  arrayToList,
  Char,
  eq,
  eql,
  equal,
  equalp,
  Float,
  intern,
  LispString,
  list,
  listToArray,
  Ratio,
} from "@xelisp/data";
import { removeDuplicates } from "@xelisp/sequences";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as sets from "./index.js";

const makers = [
  (n) => n,
  (n) => new Float(n),
  (n) => 2n ** 70n + BigInt(n),
  (n) => Ratio.of(BigInt(n), 2n),
  (n) => Char.of(64 + n * 16 + 1),
  (n) => new LispString("aAbB"[n]),
  (n) => list(n),
  (n) => [Char.of(97 + n)],
  (n) => intern(["nil", "a", "b", "c"][n]),
];
const items = fc.array(
  fc.tuple(fc.constantFrom(...makers), fc.nat(3)).map(([make, n]) => make(n)),
  { maxLength: 40, size: "max" },
);

test.each(Object.entries({ eq, eql, equal, equalp }))(
  "hashing by %s gives what comparing each pair does",
  (_, same) => {
    const only = (these, others) => these.filter((item) => !others.some((other) => same(item, other)));
    const property = fc.property(items, items, (a, b) => {
      const both = a.filter((item) => b.some((other) => same(item, other)));
      const operations = { ...sets };
      const expected = {
        union: [...a, ...only(b, a)],
        intersection: both,
        difference: only(a, b),
        exclusiveOr: [...only(a, b), ...only(b, a)],
        nunion: [...only(a, b), ...b],
        nintersection: both,
        ndifference: only(a, b),
      };
      for (const [name, result] of Object.entries(expected)) {
        expect(listToArray(operations[name](arrayToList(a), arrayToList(b), { test: same })), name).toEqual(
          result,
        );
      }
      expect(sets.isSubset(a, b, { test: same })).toBe(both.length === a.length);
      expect(removeDuplicates(a, { test: same })).toEqual(
        a.filter((item, index) => only([item], a.slice(index + 1)).length === 1),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);

test("thousands of structures are all found again, and no others", () => {
  const pairs = (step) => Array.from({ length: 3000 }, (_, index) => list(index * step, new Float(0.5)));
  const common = sets.intersection(pairs(2), pairs(3), { test: equal });
  expect(common).toEqual(pairs(6).slice(0, 1000));
});

test("plain arrays of anything come back as arrays", () => {
  const many = Array.from({ length: 30 }, (_, index) => `s${index}`);
  expect(sets.difference([undefined, Number.NaN, "s1", {}, true], [...many, Number.NaN, undefined])).toEqual([
    {},
    true,
  ]);
  expect(sets.member([{ id: 1 }, { id: 2 }], 2, { key: ({ id }) => id })).toEqual([{ id: 2 }]);
  expect(sets.adjoin(["a"], "b")).toEqual(["b", "a"]);
});

test("the destructive forms reuse conses", () => {
  const first = list(1, 2, 3);
  const last = first.cdr.cdr;
  expect(sets.nintersection(first, list(1, 3)).cdr).toBe(last);
});
