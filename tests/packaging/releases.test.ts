import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { publishedPackages, readText, root, workspacePackages } from "../../scripts/workspace.mjs";

const RELEASED = "1.0.0";

/** The versions that change when one package is released, in a copy where all are at 1.0.0. */
function release(name, bump) {
  const copy = mkdtempSync(join(tmpdir(), "xelisp-release-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const write = (directory, file, text) => {
    mkdirSync(join(copy, directory), { recursive: true });
    writeFileSync(join(copy, directory, file), text);
  };
  for (const file of ["package.json", "pnpm-workspace.yaml"]) cpSync(join(root, file), join(copy, file));
  for (const { directory, manifest } of workspacePackages()) {
    write(directory, "package.json", JSON.stringify({ ...manifest, version: RELEASED }));
  }
  const config = JSON.parse(readText(".changeset/config.json"));
  write(".changeset", "config.json", JSON.stringify({ ...config, changelog: false }));
  write(".changeset", "change.md", `---\n"${name}": ${bump}\n---\n\nA change.\n`);

  execFileSync(process.execPath, [join(root, "node_modules/@changesets/cli/bin.js"), "version"], {
    cwd: copy,
  });
  return Object.fromEntries(
    publishedPackages()
      .map(({ directory }) => JSON.parse(readFileSync(join(copy, directory, "package.json"), "utf8")))
      .filter(({ version }) => version !== RELEASED)
      .map((manifest) => [manifest.name, manifest.version]),
  );
}

test("a compatible release of a peer bumps only it", () => {
  expect(release("@xelisp/data", "minor")).toEqual({ "@xelisp/data": "1.1.0" });
});

test("a breaking release bumps what depends on it, and stops there", () => {
  expect(release("@xelisp/sets", "major")).toEqual({
    "@xelisp/sets": "2.0.0",
    "@xelisp/interpreter": "1.0.1",
    "@xelisp/dialect-gnu": "1.0.1",
  });
});

test("each changeset names the command too, since that bundles every package", () => {
  const changesets = readdirSync(join(root, ".changeset")).filter((name) => name.endsWith(".md"));
  expect(changesets.filter((name) => !/^["']?xelisp["']?:/m.test(readText(`.changeset/${name}`)))).toEqual(
    [],
  );
});
