import { describe, expect, test } from "vitest";
import { readText } from "../../scripts/workspace.mjs";
import { fullInterpreter, runLisp } from "../docs/lisp-examples.js";
import { dialectOf, scripts } from "./scripts.js";

describe.each(["never", "always"])("compiling %s", (compile) => {
  test.each(scripts)("%s", (path) => {
    expect(readText(path)).toContain("; =>");
    runLisp(readText(path), fullInterpreter(dialectOf(path), compile));
  });
});

describe("each name of conformance/functions.txt", () => {
  const names = Array.from(
    readText("conformance/functions.txt").matchAll(/^\(([^ )]+)/gm),
    ([, name]) => name,
  );

  test("is defined and documented", () => {
    const { lisp } = fullInterpreter("xemacs");
    expect(names.length).toBeGreaterThan(500);
    expect(names.filter((name) => !lisp.describeFunction(lisp.obarray.intern(name))?.doc)).toEqual([]);
  });
});

test("each name of conformance/gnu-functions.txt is defined and documented", () => {
  const names = readText("conformance/gnu-functions.txt").replace(/^;.*/gm, "").match(/\S+/g);
  const { lisp } = fullInterpreter("gnu");
  const isDocumented = (name) => lisp.call("fboundp", name) && lisp.call("documentation", name);
  expect(names.length).toBeGreaterThan(1000);
  expect(names.filter((name) => !isDocumented(lisp.obarray.intern(name))).join(" ")).toBe("");
});

test.each(Object.entries(JSON.parse(readText("bench/programs/expected.json"))))(
  "the benchmark %s gives %i",
  (name, result) => {
    expect(fullInterpreter("xemacs").evaluate(`${readText(`bench/programs/${name}.el`)} (bench-run)`)).toBe(
      result,
    );
  },
);
