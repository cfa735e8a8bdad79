import { GnuObject, intern, list, listLength, symbol } from "@xelisp/data";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ChunkReader, ReadError, read, readAll } from "./index.js";

function faultOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof ReadError) return `${error.symbol.name} ${error.line}:${error.column}`;
    throw error;
  }
}

test.each([
  ["(a\n  (b c)\n  (d", "end-of-file 3:3"],
  ['😀 "abc', "invalid-read-syntax 1:3"],
  ['(😀 "abc', "end-of-file 1:4"],
  ["(a))", "invalid-read-syntax 1:4"],
  ["(a . b c)", "invalid-read-syntax 1:8"],
  ["; nothing", "end-of-file 1:10"],
  ["(#1#)", "invalid-read-syntax 1:2"],
  ["(".repeat(10_001), "invalid-read-syntax 1:10001"],
])("a fault has its place: %#", (text, fault) => {
  expect(faultOf(() => read(text))).toBe(fault);
});

test("positions are given on request", () => {
  const positions = new Map();
  const datum = read('(a\n  ["b"])', { positions });
  expect([datum, datum.cdr.car, datum.cdr.car[0]].map((part) => positions.get(part))).toEqual([
    { line: 1, column: 1 },
    { line: 2, column: 3 },
    { line: 2, column: 4 },
  ]);
});

test("readAll is lazy, and skips a #! line", () => {
  const data = readAll("#!/usr/bin/env xelisp\na \f )");
  expect(data.next().value).toBe(intern("a"));
  expect(() => data.next()).toThrow(ReadError);
});

test("GNU Emacs's own syntax", () => {
  const gnu = (text) => read(text, { syntax: "gnu" });
  expect(gnu("[?\\N{GREEK SMALL LETTER LAMDA} ?\\N{U+41} ?\\C-\\M-% ?\\^?]")).toEqual([
    955, 65, 0xc000025, 127,
  ]);
  expect(gnu("#s(point 1)")).toEqual(new GnuObject("record", [symbol("point"), 1]));
  expect(gnu('#("ab" 0 1 (face bold))').spans).toEqual([
    { start: 0, end: 1, properties: list(symbol("face"), symbol("bold")) },
  ]);
  expect(gnu("-1.0e+INF").value).toBe(-Infinity);
});

test("a decimal is the nearest float", () => {
  const decimals = fc.tuple(fc.nat(), fc.stringMatching(/^\d{1,12}$/)).map((parts) => parts.join("."));
  fc.assert(
    fc.property(decimals, (text) => read(text).value === Number(text)),
    { seed: 1, numRuns: 2000 },
  );
});

test("a million items", () => {
  expect(listLength(read(`(${"1 ".repeat(1e6)})`))).toBe(1e6);
});

const pieces = [
  ..."()[]'`,@#?\\\";.|^-+:=&*sx1 0e/\n\r\0λ😀",
  "#s(",
  "#1=",
  "#1#",
  "hash-table",
  "data",
  "\\C-",
  "\\N{",
  "#+",
  "\\u",
];
const noise = fc
  .array(fc.constantFrom(...pieces), { maxLength: 14, size: "max" })
  .map((parts) => parts.join(""));

describe.each(["xemacs", "gnu", "cl"])("in %s syntax", (syntax) => {
  test("any text gives data or a read error, the same whole as in chunks", () => {
    const property = fc.property(noise, fc.integer({ min: 1, max: 4 }), (text, size) => {
      const [whole, chunked] = [[], []];
      const fault = faultOf(() => {
        for (const datum of readAll(text, { syntax })) whole.push(datum);
      });
      const chunkedFault = faultOf(() => {
        const reader = new ChunkReader({ syntax });
        for (let at = 0; at < text.length; at += size)
          for (const datum of reader.push(text.slice(at, at + size))) chunked.push(datum);
        for (const datum of reader.end()) chunked.push(datum);
      });
      expect([chunked, chunkedFault]).toEqual([whole, fault]);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 5000) });
  });
});

test("chunks tell incomplete from wrong", () => {
  const reader = new ChunkReader();
  expect([[...reader.push("1 (2")], reader.incomplete]).toEqual([[1], true]);
  expect([[...reader.push(") ")], reader.incomplete]).toEqual([[list(2)], false]);
  expect(() => [...reader.push(")")]).toThrow("Unmatched )");
});

test("only an ideograph has the name of one", () => {
  const gnu = (text) => read(text, { syntax: "gnu" });
  expect(gnu("?\\N{CJK IDEOGRAPH-65E5}")).toBe(0x65e5);
  expect(() => gnu("?\\N{CJK IDEOGRAPH-0041}")).toThrow(ReadError);
});
