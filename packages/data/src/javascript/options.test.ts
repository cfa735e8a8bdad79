import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Cons,
  fromJavaScript,
  GnuObject,
  HashTable,
  LispObject,
  list,
  symbol as s,
  toJavaScript,
} from "../index.js";
import { checkConvertOptions, createConverter } from "../internal.js";

test("under lists: array, nested arrays come back whatever they hold", () => {
  const { arrays } = fc.letrec((tie) => ({
    arrays: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom("a", "b", 1), tie("arrays")), {
      maxLength: 4,
    }),
  }));
  const survives = (value) => expect(toJavaScript(fromJavaScript(value), { lists: "array" })).toEqual(value);
  fc.assert(
    fc.property(arrays, (value) => void survives(value)),
    { seed: 1 },
  );
  expect(toJavaScript(list(s(":a"), null), { lists: "array" })).toEqual([":a", []]);
  expect(toJavaScript(list(s(":a"), null), { lists: "array", nil: "null" })).toEqual([":a", null]);
});

describe("exact", () => {
  const exact = createConverter({ exact: true });

  test("gives any JSON value back", () => {
    const examples = ['[[],{},false,null,-0,1e300,":null",{":a":1,"a":2,"nil":[["k",1]],"__proto__":{}}]'];
    const property = fc.property(fc.json(), (text) => {
      expect(exact.toJavaScript(exact.fromJavaScript(JSON.parse(text)))).toEqual(JSON.parse(text));
    });
    fc.assert(property, { seed: 1, numRuns: 300, examples: [examples] });
  });

  test("leaves false false in Lisp, and takes other stand-ins", () => {
    expect(exact.fromJavaScript([false, null])).toEqual([null, s(":null")]);
    expect(exact.toJavaScript(list(null, s(":false")))).toEqual([false, false]);
    const options = { exact: true, false: s(":json-false"), null: null, nil: "null" };
    expect(fromJavaScript([false, null], options)).toEqual([s(":json-false"), null]);
    expect(toJavaScript([s(":json-false"), null], options)).toEqual([false, null]);
  });
});

test("records have the shape that is asked for", () => {
  const point = new GnuObject("record", [s("point"), 1, list(2)]);
  expect(toJavaScript(point)).toBe(point);
  expect(toJavaScript(point, { json: true })).toEqual({ record: ["record", ["point", 1, [2]]] });
  expect(toJavaScript(point, { records: "array" })).toEqual(["point", 1, [2]]);
  expect(toJavaScript(point, { records: "object" })).toEqual({ type: "point", slots: [1, [2]] });
});

test.each([
  [{ alist: "array" }, 'Unknown conversion option "alist"'],
  [{ constructor: undefined }, 'Unknown conversion option "constructor"'],
  [{ alists: "list" }, '"alists" must be one of "object", "array", not "list"'],
  [{ exact: "yes" }, '"exact" must be one of true, false, not "yes"'],
  [{ false: ":false" }, '"false" must be a Lisp value'],
  [{ replace: 1 }, '"replace" must be'],
  ["array", "must be an object"],
])("the options %j are refused", (options, message) => {
  expect(() => toJavaScript(1, options)).toThrow(message);
  expect(() => fromJavaScript(1, options)).toThrow(message);
  expect(() => createConverter(options)).toThrow(message);
});

test("the functions can be given to map", () => {
  expect([[1], "a"].map(fromJavaScript).map(toJavaScript)).toEqual([[1], "a"]);
});

test("joint options have a replace for each direction", () => {
  const double = (value) => (typeof value === "number" ? 2 * value : undefined);
  const converter = createConverter({ replace: { toJavaScript: double }, arrays: "vector" });
  expect(converter.toJavaScript(converter.fromJavaScript([1]))).toEqual([2]);
  expect(() => checkConvertOptions({ replace: double })).toThrow("{ toJavaScript, fromJavaScript }");
  expect(() => checkConvertOptions({ replace: { to: double } })).toThrow("{ toJavaScript, fromJavaScript }");
});

test("foreign values are converted at any depth, and a list of lambdas is no alist", () => {
  class Builtin extends LispObject {}
  const lambda = list(s("lambda"), null, 1);
  const host = () => 1;
  const converter = createConverter(
    {},
    {
      toJavaScript: (value) => (value instanceof Builtin || value.car === s("lambda") ? host : undefined),
      fromJavaScript: (value) => (value === host ? lambda : undefined),
    },
  );
  const table = new HashTable("eq");
  table.set(s("k"), new Builtin());
  expect(converter.toJavaScript([lambda, list(lambda), list(new Cons(s("f"), lambda)), table])).toEqual([
    host,
    [host],
    { f: host },
    { k: host },
  ]);
  const data = { handlers: [host], one: host };
  expect(converter.toJavaScript(converter.fromJavaScript(data))).toEqual(data);
  expect(() => converter.fromJavaScript([() => 2])).toThrow("No Lisp value for a JavaScript Function");
});
