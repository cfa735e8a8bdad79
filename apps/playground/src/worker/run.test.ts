import { expect, test } from "vitest";
import { chapters } from "../examples/index.js";
import { runProgram } from "./run.js";

async function reportsOf(source, dialect = "xemacs") {
  const reports = [];
  await runProgram({ dialect, source }, (report) => reports.push(report));
  return reports;
}

const examples = chapters.flatMap((chapter) => chapter.examples.map((example) => [example.title, example]));

test.each(examples)("the example %s runs", async (_, { source, dialect }) => {
  const kinds = (await reportsOf(source, dialect)).map(({ kind }) => kind);
  expect(kinds).toContain("value");
  expect(kinds).not.toContain("error");
});

test.each([
  ["xemacs", "f"],
  ["cl", "F"],
])("in %s, an error in a later form has its place in the whole program", async (dialect, name) => {
  expect((await reportsOf("(defun f (x)\n  (car x)) ; note\n(f 1)", dialect)).at(-2)).toMatchObject({
    place: { line: 2, column: 3 },
    backtrace: [name],
  });
  expect((await reportsOf("1\n  (list", dialect)).at(-2)).toMatchObject({
    kind: "error",
    place: { line: 2, column: 3 },
  });
});

test.each([
  [
    "the first line's lexical binding holds for every form",
    "xemacs",
    ";; -*- lexical-binding: t -*-\n1\n(funcall (let ((x 5)) (lambda () x)))",
    ["1", "5"],
  ],
  [
    "so does the second line's, after #!",
    "gnu",
    "#!/usr/bin/env xelisp\n;; -*- lexical-binding: t -*-\n1\n(funcall (let ((x 5)) (lambda () x)))",
    ["1", "5"],
  ],
  [
    "a declaration holds for the later forms",
    "gnu",
    ";; -*- lexical-binding: t -*-\n(defvar x)\n(let ((x 1)) (symbol-value 'x))",
    ["x", "1"],
  ],
  ["values print as in their dialect", "gnu", "(current-buffer)", ["#<buffer *scratch*>"]],
  ["so do arrays", "cl", "(make-array '(1 2) :initial-element 0)", ["#2A((0 0))"]],
  ["all of a form's values are shown", "cl", "(floor 7 2) (values)", ["3", "1"]],
  ["#. runs once", "cl", "(defvar n 0) #.(incf n)", ["N", "1"]],
  ["block comments nest", "cl", "#| a #| b |# c |# 1 #||# 2", ["1", "2"]],
])("%s", async (_, dialect, source, values) => {
  const reports = await reportsOf(source, dialect);
  const shown = reports.filter(({ kind }) => kind === "value" || kind === "error");
  expect(shown.map(({ text }) => text)).toEqual(values);
});
