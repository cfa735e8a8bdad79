import { list, symbol } from "@xelisp/data";
import { expect, test } from "vitest";
import { createInterpreter } from "../index.js";
import { run } from "../testing/run.js";
import {
  arg,
  deferror,
  definePlugin,
  defineState,
  defmacro,
  defscope,
  defun,
  defvar,
  form,
} from "./index.js";

const counter = defineState(() => ({ count: 0 }));
const step = defvar("step", 1, "How far `tick' counts.");
const base = definePlugin({
  name: "base",
  features: ["base"],
  source: "(defun tick-twice () (tick) (tick))",
  definitions: [
    step,
    deferror("base-error", "Base", ["arith-error"]),
    defun("tick", [counter, step], "Count.", (state, by) => (state.count += by)),
    defun(
      "shape",
      [arg.fixnum("A"), arg.fixnum("B").optional, arg.keywords({ testNot: arg.any })],
      "Echo.",
      (a, b = -1, { testNot = 0 }) => list(a, b, testNot),
    ),
    defmacro("backwards", [arg.any("FORMS").rest], "Reverse.", (forms) => form(...forms.reverse())),
    defscope("uncounted", [counter], "Forget.", (state) => {
      const { count } = state;
      return () => Object.assign(state, { count });
    }),
  ],
});
const plugins = [
  definePlugin({ name: "one", requires: [base] }),
  definePlugin({ name: "two", requires: [base] }),
];

test.each([
  [
    "(list (shape 1) (shape 1 nil :test-not 3) (apply 'shape 1 2 '(:test-not nil)))",
    "((1 -1 0) (1 -1 3) (1 2 nil))",
  ],
  ["(shape)", "error: wrong-number-of-arguments"],
  ["(shape 1 'a)", "error: wrong-type-argument"],
  ["(shape 1 2 :test 3)", "error: invalid-keyword-argument"],
  ["(list (tick-twice) (let ((step 10)) (tick)))", "(2 12)"],
  ["(progn (catch 'a (uncounted (tick) (throw 'a 1))) (tick))", "1"],
  ["(backwards 1 3 -)", "2"],
  ["(condition-case e (signal 'base-error '(1)) (arith-error (error-message-string e)))", '"Base: 1"'],
  ["(require 'base)", "base"],
])("%s gives %s", (text, expected) => {
  expect(run(text, { plugins })).toBe(expected);
});

test("a body in plain JavaScript may return a boolean, or nothing", () => {
  const loose = definePlugin({
    name: "loose",
    definitions: [
      defun("no", [arg.any("X")], "No.", () => false),
      defun("none", [arg.any("X")], "None.", () => {}),
    ],
  });
  expect(run("(list (if (no 1) 'yes 'no) (funcall 'none 1) (mapcar 'none '(1)))", { plugins: [loose] })).toBe(
    "(no nil (nil))",
  );
});

test("help comes from the declaration", () => {
  expect(createInterpreter({ plugins }).lisp.describeFunction(symbol("shape"))).toMatchObject({
    parameters: "A &optional B &key TEST-NOT",
    minArgs: 1,
    doc: "Echo.",
  });
});

test("a clash of names is an error unless overriding is asked for", () => {
  const mine = { name: "mine", definitions: [defun("car", [arg.any("X")], "Mine.", () => 0)] };
  expect(() => createInterpreter({ plugins: [definePlugin(mine)] })).toThrow('"car", which plugin "lists"');
  expect(run("(car '(1))", { plugins: [definePlugin({ ...mine, overrides: ["car"] })] })).toBe("0");
});
