import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arrayToList,
  BitVector,
  Char,
  Cons,
  equal,
  Float,
  fromJavaScript,
  HashTable,
  intern,
  LispObject,
  LispString,
  LispSymbol,
  list,
  Ratio,
  t,
  toJavaScript,
} from "../index.js";

const s = intern;
const text = (contents) => new LispString(contents);
const pair = (key, value) => new Cons(s(key), value);
const expectEqual = (actual, expected) => expect(equal(actual, expected)).toBe(true);

function nest(depth, wrap) {
  let value = 1;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

class Opaque extends LispObject {
  get typeName() {
    return "opaque";
  }
}

class Point extends Opaque {
  components() {
    return [1, s("a")];
  }
}

describe("toJavaScript", () => {
  test("converts atoms", () => {
    const atoms = [
      1,
      new Float(1.5),
      text("x"),
      s("a"),
      s(":k"),
      t,
      null,
      Char.of(0x1f600),
      new BitVector([1, 0]),
    ];
    expect(toJavaScript(atoms)).toEqual([1, 1.5, "x", "a", ":k", true, null, "😀", [1, 0]]);
  });

  test("makes objects of alists and plists, unless told not to", () => {
    const alist = list(pair("a", 1), new Cons(text("b"), list(2, 3)), pair(":c", null));
    const plist = list(s(":a"), 1, s(":b"), s(":c"));
    expect(toJavaScript(alist)).toEqual({ a: 1, b: [2, 3], c: null });
    expect(toJavaScript(plist)).toEqual({ a: 1, b: ":c" });
    expect(toJavaScript(alist, { alists: "array" })).toEqual([["a", 1], ["b", 2, 3], [":c"]]);
    expect(toJavaScript(plist, { plists: "array" })).toEqual([":a", 1, ":b", ":c"]);
  });

  test("makes arrays of other lists", () => {
    expect(toJavaScript(list(list(1, 2), list(3, 4)))).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(toJavaScript(list(s(":a"), 1, s(":b")))).toEqual([":a", 1, ":b"]);
    expect(toJavaScript(list(s("a"), 1))).toEqual(["a", 1]);
    expect(toJavaScript(new Cons(1, 2))).toEqual([1, 2]);
    expect(() => toJavaScript(new Cons(1, 2), { dotted: "error" })).toThrow("malformed-list");
  });

  test("converts hash tables, to pairs where a key is not a name", () => {
    const table = new HashTable("equal");
    expect(toJavaScript(table)).toEqual({});
    table.set(text("a"), 1);
    expect(toJavaScript(table)).toEqual({ a: 1 });
    table.set(2, 3);
    expect(toJavaScript(table)).toEqual([
      ["a", 1],
      [2, 3],
    ]);
  });

  test("loses a repeated key only on request", () => {
    const alist = list(pair("a", 1), pair(":a", 2));
    expect(toJavaScript(alist)).toEqual([
      ["a", 1],
      [":a", 2],
    ]);
    expect(toJavaScript(alist, { repeatedKeys: "first" })).toEqual({ a: 1 });
    expect(toJavaScript(alist, { repeatedKeys: "last" })).toEqual({ a: 2 });
    expect(() => toJavaScript(alist, { repeatedKeys: "error" })).toThrow("Repeated key, :a");
  });

  test("has options for nil and big integers", () => {
    expect(toJavaScript(null, { nil: "false" })).toBe(false);
    expect(toJavaScript(null, { nil: "array" })).toEqual([]);
    expect(toJavaScript(2n ** 64n)).toBe(2n ** 64n);
    expect(toJavaScript(2n ** 64n, { bigIntegers: "number" })).toBe(2 ** 64);
    expect(toJavaScript(2n ** 64n, { bigIntegers: "string" })).toBe("18446744073709551616");
    expect(toJavaScript(2n ** 2000n, { bigIntegers: "number" })).toBe(2n ** 2000n);
  });

  test("keeps __proto__ as a key", () => {
    const object = toJavaScript(list(list(s("__proto__"), pair("x", 1))));
    expect(JSON.stringify(object)).toBe('{"__proto__":{"x":1}}');
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  });

  test("asks replace first", () => {
    const replace = (value) =>
      value === s(":false") ? false : value instanceof LispSymbol ? null : undefined;
    expect(toJavaScript(list(1, s(":false"), s("a")), { replace })).toEqual([1, false, null]);
  });

  test("keeps sharing and cycles, but refuses an endless list", () => {
    const shared = list(1);
    const vector = [shared, shared];
    vector.push(vector);
    const result = toJavaScript(vector);
    expect(result[0]).toBe(result[1]);
    expect(result[2]).toBe(result);
    shared.cdr = shared;
    expect(() => toJavaScript(shared)).toThrow("circular-list");
  });

  test("takes any depth and length", () => {
    let depth = 0;
    for (let at = toJavaScript(nest(100_000, (item) => [item])); at !== 1; at = at[0]) depth++;
    expect(depth).toBe(100_000);
    expect(toJavaScript(arrayToList(new Array(300_000).fill(0)))).toHaveLength(300_000);
  });

  test("leaves what JavaScript lacks as it is", () => {
    for (const value of [Ratio.of(1n, 3n), new Opaque()]) expect(toJavaScript(value)).toBe(value);
  });
});

describe("toJavaScript for JSON", () => {
  const json = (value) => JSON.stringify(toJavaScript(value, { json: true }));

  test("spells out what JSON lacks", () => {
    expect(
      json([2n ** 64n, Ratio.of(1n, 3n), new Float(-Infinity), new Float(Number.NaN), new Point()]),
    ).toBe('["18446744073709551616","1/3","-Infinity","NaN",{"opaque":[1,"a"]}]');
  });

  test("refuses what JSON.stringify could not write", () => {
    const circular = [[]];
    circular[0].push(circular);
    expect(() => json(circular)).toThrow("Circular data cannot be JSON");
    expect(() => json(new Opaque())).toThrow("An object of type opaque cannot be JSON");
    expect(json(nest(2000, (item) => [item]))).toHaveLength(4001);
    expect(() => json(nest(2001, (item) => [item]))).toThrow("more than 2000 deep");
    expect(() => json(nest(100, (item) => [item, item]))).toThrow("out-of-memory");
  });
});

describe("fromJavaScript", () => {
  test("converts atoms", () => {
    expect(
      fromJavaScript([1, -0, 5n, 2n ** 64n, true, false, null, undefined], { arrays: "vector" }),
    ).toEqual([1, 0, 5, 2n ** 64n, t, null, null, null]);
    expectEqual(fromJavaScript([1.5, 2 ** 60, "x"]), list(new Float(1.5), new Float(2 ** 60), text("x")));
    expectEqual(
      fromJavaScript([false, null], { false: s(":false"), null: s(":null") }),
      list(s(":false"), s(":null")),
    );
  });

  test("converts objects", () => {
    const object = { a: 1, b: [2] };
    expectEqual(fromJavaScript(object), list(pair("a", 1), list(s("b"), 2)));
    expectEqual(fromJavaScript(object, { objects: "plist" }), list(s(":a"), 1, s(":b"), list(2)));
    expectEqual(fromJavaScript({ a: 1 }, { keys: "string" }), list(new Cons(text("a"), 1)));
    expect(fromJavaScript(object, { objects: "hash-table" }).get(text("a"))).toBe(1);
    expectEqual(fromJavaScript(JSON.parse('{"__proto__":1}')), list(pair("__proto__", 1)));
  });

  test("converts collections and dates", () => {
    expectEqual(fromJavaScript([new Set([1, 2]), Buffer.from([3])]), list(list(1, 2), list(3)));
    expectEqual(fromJavaScript(new Date(0)), text("1970-01-01T00:00:00.000Z"));
    expect(fromJavaScript({ toJSON: () => s("a") })).toBe(s("a"));
    expect(fromJavaScript(new Map([[[1, 2], 3]])).get(list(1, 2))).toBe(3);
    expect(() =>
      fromJavaScript(
        new Map([
          [[1], 1],
          [[1], 2],
        ]),
      ),
    ).toThrow("equal keys");
  });

  test("leaves Lisp data as it is", () => {
    const data = [list(1), s("a"), text("x"), new Float(1), Char.of(97), new Opaque()];
    const result = fromJavaScript(data, { arrays: "vector" });
    expect(result.map((item) => data.indexOf(item))).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("refuses what Lisp lacks, unless it is replaced", () => {
    expect(() => fromJavaScript({ f: () => 1 })).toThrow("No Lisp value for a JavaScript Function");
    expect(() => fromJavaScript(Promise.resolve())).toThrow("Promise");
    expect(() => fromJavaScript(Symbol())).toThrow("Symbol");
    const replace = (value) => (typeof value === "function" ? null : undefined);
    expectEqual(fromJavaScript([1, () => 1], { replace }), list(1, null));
  });

  test("keeps cycles, and takes any depth", () => {
    const object = {};
    object.self = object;
    const alist = fromJavaScript(object);
    expect(alist.car.cdr).toBe(alist);
    let depth = 0;
    for (let at = fromJavaScript(nest(100_000, (item) => [item])); at !== 1; at = at.car) depth++;
    expect(depth).toBe(100_000);
  });
});

test("JSON survives the round trip through hash tables and vectors", () => {
  const replace = (value) => (value === s(":false") ? false : undefined);
  const survives = (source) => {
    const data = fromJavaScript(JSON.parse(source), {
      objects: "hash-table",
      arrays: "vector",
      false: s(":false"),
    });
    expect(JSON.stringify(toJavaScript(data, { json: true, replace }))).toBe(source);
  };
  fc.assert(fc.property(fc.json(), survives), { seed: 1, numRuns: 300 });
});
