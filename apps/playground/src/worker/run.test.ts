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

test("an error in a later form has its place in the whole program", async () => {
  expect((await reportsOf("(defun f (x)\n  (car x)) ; note\n(f 1)")).at(-2)).toMatchObject({
    place: { line: 2, column: 3 },
    backtrace: ["f"],
  });
  expect((await reportsOf("1\n  (list")).at(-2)).toMatchObject({
    kind: "error",
    place: { line: 2, column: 3 },
  });
});

test("the first line's lexical binding holds for every form", async () => {
  const reports = await reportsOf(";; -*- lexical-binding: t -*-\n1\n(funcall (let ((x 5)) (lambda () x)))");
  expect(reports.filter(({ kind }) => kind === "value").map(({ text }) => text)).toEqual(["1", "5"]);
});
