import { Cons, list } from "@xelisp/data";
import { expect, test } from "vitest";
import {
  assoc,
  copyTree,
  plistGet,
  plistPut,
  plistRemove,
  rassoc,
  remassoc,
  subst,
  treeEqual,
} from "./index.js";

test("arrays of pairs are alists, and are not changed", () => {
  const pairs = Object.freeze([
    ["a", 1],
    ["B", 2],
    ["a", 3],
  ]);
  expect([
    assoc(pairs, "b", { key: (name) => name.toLowerCase() }),
    rassoc(pairs, 3),
    assoc(pairs, "z"),
  ]).toEqual([["B", 2], ["a", 3], null]);
  expect(remassoc(pairs, "a")).toEqual([["B", 2]]);
});

test("flat arrays are plists", () => {
  expect([plistGet(["a", "b", "b", 0], "b"), plistPut(["a", 1], "b", 2), plistRemove(["a", 1], "a")]).toEqual(
    [0, ["b", 2, "a", 1], []],
  );
});

test("trees of any depth are walked, and a circular one signals", () => {
  const deep = (leaf) => Array.from({ length: 100_000 }).reduce((inner) => list(inner), leaf);
  expect(treeEqual(subst(copyTree(deep(1)), 1, 2), deep(2))).toBe(true);
  const knot = new Cons(null, null);
  knot.car = knot;
  expect(() => subst(knot, 1, 2)).toThrow("circular-list");
});
