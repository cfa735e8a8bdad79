import { expect, test } from "vitest";
import { createInterpreter, EvaluationError } from "../index.js";

const convert = { convert: true };

test.each(["dynamic", "lexical"])("functions cross both ways under %s binding", (binding) => {
  const lisp = createInterpreter();
  lisp.defineFunction("keep", (items, test) => items.filter((item) => test(item)), convert);
  const options = { ...convert, binding };
  expect(lisp.evaluate("(let ((least 2)) (keep '(1 2 3) (lambda (n) (>= n least))))", options)).toEqual([
    2, 3,
  ]);
  const { add } = lisp.evaluate("(list :add (lambda (a b) (+ a b)))", options);
  expect(add(1.5, 2)).toBe(3.5);
  expect(() => add(1, "x")).toThrow(EvaluationError);
  expect(lisp.call("mapcar", [(word) => word.length, ["a", "bcd"]], convert)).toEqual([1, 3]);
});

test("a function that crosses twice comes back as itself", () => {
  const lisp = createInterpreter();
  const own = () => 1;
  expect(lisp.call("identity", [own], convert)).toBe(own);
  const theirs = lisp.evaluate("(setq f (lambda () 1))", convert);
  lisp.set("g", theirs, convert);
  expect(lisp.evaluate("(eq f g)", convert)).toBe(true);
});

test("convert takes the options for shapes, and refuses others", () => {
  const lisp = createInterpreter();
  const text = '\'(("ann" . 1) ("bo" . 2))';
  expect(lisp.evaluate(text, convert)).toEqual({ ann: 1, bo: 2 });
  expect(lisp.evaluate(text, { convert: { alists: "array" } })).toEqual([
    ["ann", 1],
    ["bo", 2],
  ]);
  const json = { a: [], b: {}, c: false, d: null, e: [["ann", 1]] };
  expect(lisp.call("identity", [json], { convert: { exact: true } })).toEqual(json);
  expect(() => lisp.evaluate("1", { convert: { alist: "array" } })).toThrow("alist");
  expect(() => lisp.evaluate("1", { limit: { steps: 1 } })).toThrow("Unknown option: limit");
});
