// @ts-check
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "rolldown";
import { root } from "../workspace.mjs";
import { otherPackages, wholeInternalEntry } from "./internal-entries.mjs";
import { pureConstants } from "./pure-constants.mjs";
import { rawText } from "./raw-text.mjs";

/**
 * Writes `NAME.js` from `src/NAME.ts` for each `dist/NAME.js` that a package exports. What several of them need
 * goes into a file that they share, and other packages stay imports, so that no class is there twice.
 * @param {string} directory
 * @param {string} destination
 */
export async function bundlePackage(directory, destination) {
  /** @type {{ exports: Record<string, { default: string }> }} */
  const { exports } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const names = Object.values(exports).map((paths) => paths.default.replace(/^\.\/dist\/|\.js$/g, ""));
  const path = relative(root, directory);
  const hasInternal = names.includes("internal");
  const ordinary = names.filter((name) => !(hasInternal && /^(index|internal)$/.test(name)));
  await build({
    cwd: directory,
    input: Object.fromEntries(ordinary.map((name) => [name, join(directory, "src", `${name}.ts`)])),
    platform: "neutral",
    tsconfig: join(directory, "tsconfig.json"),
    plugins: [rawText, otherPackages(path), hasInternal && wholeInternalEntry(path), pureConstants],
    preserveEntrySignatures: "strict",
    output: {
      dir: destination,
      format: "esm",
      chunkFileNames: "shared.chunk.js",
      // The declaration files have the documentation.
      comments: { jsdoc: false },
    },
  });
}
