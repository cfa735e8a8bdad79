import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { brokenLinks } from "./links.js";
import { parsePage } from "./page.js";
import { runTypeScript, typeErrors, typeScriptExamples } from "./typescript-examples.js";

const fence = (info, code) => `Prose.\n\n\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const blocksOf = (...fences) => parsePage(fences.join("")).blocks;

describe("TypeScript examples", () => {
  const examplesOf = (...fences) => typeScriptExamples("page.md", blocksOf(...fences));
  const run = (code) => runTypeScript(examplesOf(fence("ts", code))[0]);

  test("a claim is compared deeply", async () => {
    await run("[1, { a: 2n }]; // => [1, { a: 2n }]");
    await expect(run("[1, { a: 2 }];\n// => [1, { a: 3 }]")).rejects.toThrow("to deeply equal");
  });

  test("a claim about no expression is an error", async () => {
    await expect(run("const one = 1; // => 2")).rejects.toThrow("No expression");
  });

  test("a block without imports continues the one before, and no-run is left out", async () => {
    const examples = examplesOf(
      fence("ts", 'import { list } from "@xelisp/data";'),
      fence("ts no-run", "fail();"),
      fence("ts", "list(1)?.car; // => 1"),
      fence("ts", 'import "@xelisp/data";'),
    );
    expect(examples.map(({ line }) => line)).toEqual([4, 22]);
    await runTypeScript(examples[0]);
  });

  test("a type error is reported at its line of the page", async () => {
    const errors = await typeErrors(examplesOf(fence("ts", "1;"), fence("ts", 'const n: number = "1";')));
    expect(errors).toContainEqual(expect.stringMatching(/^page\.md\.4\.ts\(10,7\): error/));
  });
});

test("a link to a missing file or heading is broken", () => {
  const folder = mkdtempSync(join(tmpdir(), "xelisp-links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = join(folder, "a.md");
  writeFileSync(
    page,
    "# The `cl` dialect\n[1](#the-cl-dialect) [2](a.md#no) ![3](b.png) [4](https://a.test)",
  );
  expect(brokenLinks(page)).toEqual(["a.md#no", "b.png"]);
});
