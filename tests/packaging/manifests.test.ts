import { expect, test } from "vitest";
import { publishedPackages } from "../../scripts/workspace.mjs";

const manifests = publishedPackages().map(({ manifest }) => [manifest.name, manifest]);

test.each(manifests)("%s says what a registry and a bundler need to know", (_, manifest) => {
  expect(manifest).toMatchObject({
    description: expect.any(String),
    keywords: expect.arrayContaining(["lisp"]),
    license: "MIT",
    type: "module",
    engines: { node: expect.stringMatching(/^>=20/) },
    files: expect.arrayContaining(["dist"]),
  });
  if (manifest.bin) return;
  expect(manifest.sideEffects).toBe(false);
  expect(manifest.exports["."]).toEqual({ types: "./dist/index.d.ts", default: "./dist/index.js" });
});
