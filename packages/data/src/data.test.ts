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

test("a snapshot gives a table as it was, whatever happens to the table meanwhile", () => {
  const changes = fc.array(fc.tuple(fc.constantFrom("set", "set", "delete", "clear"), fc.nat(7), fc.nat()), {
    maxLength: 4,
  });
  const property = fc.property(fc.array(changes, { minLength: 12 }), (rounds) => {
    const model = new Map([0, 1, 2, 3, 4].map((key) => [key, key]));
    const table = new HashTable("eq", model);
    const walks = [];
    for (const round of rounds) {
      walks.push({ walk: table.snapshot(), expected: [...model] });
      for (const { walk, expected } of walks) expect(walk.next().value).toEqual(expected.shift());
      for (const [change, key, value] of round) for (const each of [model, table]) each[change](key, value);
    }
    expect([...table]).toEqual([...model]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("keys that the engine hashes badly are found by their own hashes", () => {
  const keysOf = () => [1, 2].flatMap((n) => [BigInt(n) << 64n, new LispString("a".repeat(20_000) + n)]);
  const table = new HashTable(
    "equal",
    keysOf().map((key, index) => [key, index]),
  );
  expect(keysOf().map((key) => table.get(key))).toEqual([0, 1, 2, 3]);
  expect([...keysOf().map((key) => table.delete(key)), table.size]).toEqual([true, true, true, true, 0]);
});

test("indexes of code points and of text convert both ways, also after a change", () => {
  const string = new LispString("a😀b😀😀c");
  for (const code of [0x62, 0x1f642, 0x62]) {
    string.setCodeAt(2, code);
    for (let index = 0; index <= string.length; index++) {
      const unit = string.slice(0, index).length;
      expect([string.toTextIndex(index), string.fromTextIndex(unit)]).toEqual([unit, index]);
    }
  }
});

test("a walk over a table sees the changes made during it as one over a Map does", () => {
  const edits = fc.array(fc.tuple(fc.constantFrom("set", "set", "delete", "next", "clear"), fc.nat(5)), {
    maxLength: 40,
    size: "max",
  });
  const property = fc.property(edits, (steps) => {
    const both = [new HashTable("equal"), new Map()];
    for (const each of both) each.set(0, 0).set(1, 1).set(2, 2);
    const [ours, theirs] = both.map((each) => each.keys());
    for (const [action, key] of steps) {
      if (action === "next") expect(ours.next()).toEqual(theirs.next());
      else for (const each of both) each[action](key, key);
    }
    expect([[...ours], both[0].size]).toEqual([[...theirs], both[1].size]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
