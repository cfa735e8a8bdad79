import { expect, test } from "vitest";
import { fromFragment, toFragment } from "./program.js";

test("a program survives its link", () => {
  const program = { dialect: "cl", source: '(+ 1 #\\&) ; 100% "λ😀"\n\t' };
  expect(fromFragment(new URL(toFragment(program), "http://localhost").hash)).toEqual(program);
});

test("a damaged link gives what it can", () => {
  expect(fromFragment("#top")).toBeUndefined();
  expect(fromFragment("#dialect=constructor&program=%28a%2")).toEqual({ dialect: "xemacs", source: "(a%2" });
});
