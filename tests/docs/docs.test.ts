import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder, readText, root } from "../../scripts/workspace.mjs";
import { brokenLinks } from "./links.js";
import { fullInterpreter, runLisp } from "./lisp-examples.js";
import { parsePage } from "./page.js";
import { runTypeScript, typeErrors, typeScriptExamples } from "./typescript-examples.js";

const pages = filesUnder(".")
  .filter((path) => path.endsWith(".md") && !path.endsWith("CHANGELOG.md"))
  .map((path) => {
    const { blocks } = parsePage(readText(path));
    return { path, blocks, examples: typeScriptExamples(path, blocks) };
  });

describe.each(pages.map((page) => [page.path, page]))("%s", (path, { blocks, examples }) => {
  test("links only to what exists", () => {
    expect(brokenLinks(join(root, path))).toEqual([]);
  });

  for (const example of examples) test(`TypeScript at line ${example.line}`, () => runTypeScript(example));

  for (const { language, flags, line, code } of blocks) {
    if (language !== "lisp" || flags.includes("no-run")) continue;
    test(`Lisp at line ${line}`, () => runLisp(code, fullInterpreter(flags[0])));
  }
});

test("the TypeScript examples type-check", async () => {
  expect(await typeErrors(pages.flatMap(({ examples }) => examples))).toEqual([]);
});
