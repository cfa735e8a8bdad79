import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, readText, workspacePackages } from "../../scripts/workspace.mjs";
import { findImports } from "./imports.js";
import { rules } from "./rules.js";

const subjects = workspacePackages().map(({ directory, manifest }) => ({
  manifest,
  imports: filesUnder(`${directory}/src`)
    .filter((path) => path.endsWith(".ts") && !/\.test\.ts$|\/testing\//.test(path))
    .flatMap((path) => findImports(posix.relative(directory, path), readText(path))),
}));

test("finds the packages and their imports", () => {
  const interpreter = subjects.find(({ manifest }) => manifest.name === "@xelisp/interpreter");
  expect(interpreter.imports.map(({ specifier }) => specifier)).toContain("@xelisp/data");
});

test.each(Object.entries(rules))("each package %s", (_, rule) => {
  const breaches = subjects.flatMap((subject) =>
    rule(subject).map((line) => `${subject.manifest.name}: ${line}`),
  );
  expect(breaches).toEqual([]);
});
