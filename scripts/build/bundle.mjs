// @ts-check
import { readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { build } from "rolldown";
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
  await build({
    cwd: directory,
    input: Object.fromEntries(names.map((name) => [name, join(directory, "src", `${name}.ts`)])),
    external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
    platform: "neutral",
    tsconfig: join(directory, "tsconfig.json"),
    plugins: [rawText, pureConstants],
    preserveEntrySignatures: "strict",
    output: {
      dir: destination,
      format: "esm",
      // Node.js takes about as long to find and open a file as to parse 30 kB, so there is only one shared file.
      codeSplitting: { groups: [{ name: "shared", minShareCount: 2 }] },
      chunkFileNames: "[name].chunk.js",
      // The declaration files have the documentation.
      comments: { jsdoc: false },
    },
  });
}
