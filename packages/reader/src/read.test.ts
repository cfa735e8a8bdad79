import { GnuObject, intern, list, listLength, symbol } from "@xelisp/data";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ChunkReader, decode, ReadError, read, readAll } from "./index.js";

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

describe("decode", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["a byte-order mark", Buffer.from("\ufeffé"), "é"],
    ["UTF-16", utf16("\ufeffé\r\n"), "é\n"],
    ["big-endian UTF-16 with no mark", utf16("(é)").swap16(), "(é)"],
    ["mixed line ends", Buffer.from("a\r\nb\n"), "a\r\nb\n"],
    [
      "a coding line",
      Buffer.from("#!x\n;-*- coding: latin-1-unix -*-\n\x80é", "latin1"),
      "#!x\n;-*- coding: latin-1-unix -*-\n\x80é",
    ],
    ["Windows-1252", Buffer.from(";-*-coding:cp1252-*-\n\x80", "latin1"), ";-*-coding:cp1252-*-\n€"],
    ["Emacs's name", Buffer.from(";-*-coding:latin-2-*-\n\xb1", "latin1"), ";-*-coding:latin-2-*-\ną"],
    ["ISO 2022", Buffer.from('"\x1b$B$"\x1b(B"'), '"あ"'],
  ])("%s", (_, bytes, text) => {
    expect(decode(bytes)).toBe(text);
  });

  test("an encoding that is given holds, with its line ends", () => {
    expect(decode(Buffer.from("a\0b\0\r\n"), "utf-8-unix")).toBe("a\0b\0\r\n");
  });

  test("wrong bytes are named, with their place", () => {
    expect(() => decode(Buffer.from("a\nbé", "latin1"))).toThrow(/not valid UTF-8.* line 2, column 2/);
    expect(() => decode(Buffer.from(";-*-coding: klingon-*-\né"))).toThrow("klingon is not supported");
  });
});
