import fc from "fast-check";
import { expect, test } from "vitest";
import {
  add,
  Char,
  Cons,
  divide,
  equal,
  equalHash,
  equalp,
  equalpHash,
  Float,
  HashTable,
  integer,
  LispString,
  list,
  metered,
  multiply,
  Ratio,
  spend,
  subtract,
} from "./index.js";

const integers = fc.oneof(fc.maxSafeInteger().map(BigInt), fc.bigInt());

test("integer arithmetic is exact, and gives a number wherever one is safe", () => {
  const property = fc.property(integers, integers, (a, b) => {
    const [x, y] = [integer(a), integer(b)];
    expect([add(x, y), subtract(x, y), multiply(x, y)]).toEqual([a + b, a - b, a * b].map(integer));
    if (b !== 0n) expect(multiply(divide(x, y), y)).toBe(x);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("values that are the same hash alike", () => {
  const pairs = [
    [1, new Float(1)],
    [2n ** 70n, new Float(2 ** 70)],
    [Ratio.of(1n, 2n), new Float(0.5)],
    [new LispString("É"), [Char.of(0xe9)]],
  ];
  for (const [a, b] of pairs)
    expect([equal(a, b), equalp(a, b), equalpHash(a)]).toEqual([false, true, equalpHash(b)]);
  expect(new HashTable("equal", [[list(new LispString("a")), 1]]).get(list(new LispString("a")))).toBe(1);
});

test("circular structure compares and hashes", () => {
  const [short, long] = [new Cons(1, null), list(1, 1)];
  short.cdr = short;
  long.cdr.cdr = long;
  expect([equal(short, long), equalHash(short)]).toEqual([true, equalHash(long)]);
});

test("a string is indexed by code point, and can be changed", () => {
  const string = new LispString("a😀b");
  string.setCodeAt(0, 0x1f642);
  expect([string.length, string.codeAt(1), string.slice(1), string.text]).toEqual([
    3,
    0x1f600,
    "😀b",
    "🙂😀b",
  ]);
});

test("a meter is told of all the work", () => {
  let total = 0;
  const meter = (steps) => {
    total += steps;
    return 10;
  };
  metered(meter, () => Array.from({ length: 25 }, () => spend(1)));
  expect(total).toBe(25);
});
