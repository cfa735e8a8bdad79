import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder, readText, root } from "../../scripts/workspace.mjs";
import { brokenLinks } from "./links.js";
import { parsePage } from "./page.js";
import { runTypeScript, typeErrors, typeScriptExamples } from "./typescript-examples.js";

const pages = filesUnder(".")
  .filter((path) => path.endsWith(".md") && !path.endsWith("CHANGELOG.md"))
  .map((path) => {
    const { blocks } = parsePage(readText(path));
    return { path, blocks, examples: typeScriptExamples(path, blocks) };
  });

describe.each(pages.map((page) => [page.path, page]))("%s", (path, { examples }) => {
  test("links only to what exists", () => {
    expect(brokenLinks(join(root, path))).toEqual([]);
  });

  for (const example of examples) test(`TypeScript at line ${example.line}`, () => runTypeScript(example));
});

test("the TypeScript examples type-check", async () => {
  expect(await typeErrors(pages.flatMap(({ examples }) => examples))).toEqual([]);
});
