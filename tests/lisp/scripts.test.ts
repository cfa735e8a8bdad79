import { describe, expect, test } from "vitest";
import { filesUnder, readText } from "../../scripts/workspace.mjs";
import { caseFiles } from "../conformance/cases.js";
import { fullInterpreter, runLisp } from "../docs/lisp-examples.js";

const scripts = filesUnder("packages").filter((path) => /\.test\.(el|lisp)$/.test(path));

function dialectOf(path) {
  if (path.endsWith(".lisp")) return "cl";
  return path.includes("/dialect-gnu/") || path.endsWith(".gnu.test.el") ? "gnu" : "xemacs";
}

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

  test("is used by a test", () => {
    const forms = caseFiles("xemacs").flatMap(([, cases]) => cases.map(({ form }) => form));
    const texts = [...forms, ...scripts.filter((path) => path.endsWith(".el")).map(readText)];
    const used = new Set(
      texts.flatMap((text) => Array.from(text.matchAll(/(?:\(|#')([^\s()]+)/g), ([, name]) => name)),
    );
    expect(names.filter((name) => !used.has(name))).toEqual([]);
  });
});

test.each(Object.entries(JSON.parse(readText("bench/programs/expected.json"))))(
  "the benchmark %s gives %i",
  (name, result) => {
    expect(fullInterpreter("xemacs").evaluate(`${readText(`bench/programs/${name}.el`)} (bench-run)`)).toBe(
      result,
    );
  },
);
