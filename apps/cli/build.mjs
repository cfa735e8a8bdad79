// @ts-check
// Bundles the command from source into dist/. With --if-stale, only if some source is newer than the bundle.
// With --readable, for a profiler or a debugger, it is not minified.
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rawText } from "../../scripts/build/raw-text.mjs";
import { filesUnder, readText, root } from "../../scripts/workspace.mjs";

const NAMES = "packages/reader/src/unicode/table.ts";
/** What stands for each of the gnu dialect's entries in the bundle that is without it. */
const WITHOUT_GNU = {
  "apps/cli/src/gnu.ts": "export let gnu, gnuManners, gnuModules, isGnuName;",
  "packages/plugin-node/src/gnu/index.ts": "export let forGnu;",
};
const launcher = join(root, "apps/cli/dist/xelisp.cjs");
if (!process.argv.includes("--if-stale") || isStale()) {
  const { version } = JSON.parse(readText("apps/cli/package.json"));
  const [program, gnu] = await Promise.all(
    [WITHOUT_GNU, {}].map((replaced) => bundle("main.ts", { VERSION: version }, replaced)),
  );
  const fingerprint = createHash("sha256")
    .update(program + gnu)
    .digest("hex")
    .slice(0, 16);
  mkdirSync(join(launcher, ".."), { recursive: true });
  for (const [name, text] of Object.entries({ program, gnu }))
    writeFileSync(join(launcher, `../${name}.cjs`), `(function (exports, require, __filename) {${text}\n})`);
  writeFileSync(
    join(launcher, "../names.cjs"),
    readText(NAMES).replace("export function nameTable(): string", "module.exports = () =>"),
  );
  writeFileSync(
    launcher,
    `#!/usr/bin/env node\n${await bundle("launcher.ts", { FINGERPRINT: fingerprint })}`,
  );
  chmodSync(launcher, 0o755);
}

function isStale() {
  const built = statSync(launcher, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return [...filesUnder("packages"), ...filesUnder("apps/cli")].some(
    (path) => statSync(join(root, path)).mtimeMs > built,
  );
}

/**
 * @param {string} entry
 * @param {Record<string, string>} constants
 * @param {Record<string, string>} replaced The text to take for some modules, by their paths.
 */
async function bundle(entry, constants, replaced = {}) {
  const { rolldown } = await import("rolldown");

  const build = await rolldown({
    input: join(root, "apps/cli/src", entry),
    platform: "node",
    tsconfig: join(root, "tsconfig.json"),
    // The large table of character names stays in a file of its own, which few runs need to read.
    plugins: [
      rawText,
      {
        name: "replaced",
        load: (id) => Object.entries(replaced).find(([path]) => id === join(root, path))?.[1],
      },
      {
        name: "names",
        load: (id) =>
          id === join(root, NAMES) ? 'export const nameTable = () => require("./names.cjs")();' : null,
      },
    ],
    external: ["./names.cjs"],
    makeAbsoluteExternalsRelative: false,
    transform: {
      define: Object.fromEntries(
        Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]),
      ),
    },
  });
  const { output } = await build.generate({
    format: "cjs",
    strict: true,
    minify: !process.argv.includes("--readable"),
    dynamicImportInCjs: entry === "launcher.ts",
  });
  // V8 keeps a text that is all ASCII in half the room, and reads it faster.
  return output[0].code.replace(
    /[^\0-\x7f]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
