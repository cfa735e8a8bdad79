import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundlePage } from "../../scripts/build/page.mjs";
import { publishedPackages, readText, root } from "../../scripts/workspace.mjs";

const libraries = publishedPackages().filter(({ manifest }) => !manifest.bin);
const built = (directory) =>
  readdirSync(join(root, directory, "dist"), { recursive: true }).filter((name) => name.endsWith(".js"));

test.each(libraries)(
  "$manifest.name is a file for each entry, and at most one more",
  ({ directory, manifest }) => {
    const entries = Object.values(manifest.exports).map((paths) => paths.default.replace("./dist/", ""));
    expect(
      built(directory)
        .filter((name) => name !== "shared.chunk.js")
        .sort(),
    ).toEqual(entries.sort());
  },
);

test.each(libraries)("$manifest.name holds only its own modules, each once", ({ directory }) => {
  const modules = built(directory).flatMap(
    (name) => readText(`${directory}/dist/${name}`).match(/^\/\/ \S+\.ts$/gm) ?? [],
  );
  expect(modules.length).toBeGreaterThan(0);
  expect(
    modules.filter((line, index) => !line.startsWith("// src/") || modules.indexOf(line) < index),
  ).toEqual([]);
});

test("a page that reads data without character names pays under 15 kB", async () => {
  const { code, gzipped } = await bundlePage(`
    import { gnu, read } from "@xelisp/reader/light";
    export default read("[1 [?a]]", { syntax: gnu });`);
  expect((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default).toEqual([1, [97]]);
  expect(gzipped).toBeLessThan(15_000);
});

test.each([
  ["data", "Cons", 500],
  ["rangetab", "RangeTable", 5000],
  ["reader", "ReadError", 2500],
  ["sets", "memq", 2500],
  ["interpreter", "definePlugin", 1000],
])("a page that takes from %s only { %s } gets little else", async (entry, name, bytes) => {
  const { gzipped } = await bundlePage(`export { ${name} } from "@xelisp/${entry}";`);
  expect(gzipped).toBeLessThan(bytes);
});
