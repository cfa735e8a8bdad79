import { expect, test } from "vitest";
import * as full from "./index.js";
import * as light from "./light.js";

const readers = (reader, gnu) => [
  (text) => reader.read(text, gnu),
  (text) => [...reader.readAll(text, gnu)][0],
  (text) => reader.readFrom(text, 0, gnu).value,
  (text) => [...new reader.ChunkReader(gnu).push(text)][0],
];

test("the light reader reads codes, and refuses names", () => {
  for (const read of readers(light, { syntax: light.gnu })) {
    expect(read("[?\\N{U+3B1} 1]")).toEqual([0x3b1, 1]);
    expect(() => read("[?\\N{SNOWMAN}]")).toThrow(full.ReadError);
    expect(() => read("[?\\N{SNOWMAN}]")).toThrow("knows no character names at line 1, column 3");
  }
  expect(light.read("\ufeff#(1)", { syntax: light.cl })).toEqual([1]);
  expect(light.read("?a", { syntax: light.xemacs }).code).toBe(97);
  expect(() => light.read("1", { syntax: "gnu" })).toThrow("Import xemacs, gnu or cl");
  expect(() => light.read(new Uint8Array([49]))).toThrow("only strings");
});

test("the full reader knows names, however it is called", () => {
  expect(readers(full, { syntax: "gnu" }).map((read) => read("[?\\N{SNOWMAN}]")[0])).toEqual([
    0x2603, 0x2603, 0x2603, 0x2603,
  ]);
});
