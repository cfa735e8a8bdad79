// @ts-check
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { rolldown } from "rolldown";
import { root } from "../workspace.mjs";

/**
 * What a page gets that imports from the built packages: the minified code, and its bytes when gzipped.
 * @param {string} source The page's module.
 */
export async function bundlePage(source) {
  const build = await rolldown({
    input: "page",
    platform: "browser",
    tsconfig: false,
    plugins: [
      {
        name: "page",
        resolveId(specifier, importer) {
          if (importer === undefined) return specifier;
          if (importer !== "page") return null;
          const [, name, entry = "index"] = specifier.split("/");
          return { id: join(root, "packages", name, "dist", `${entry}.js`), moduleSideEffects: false };
        },
        load: (id) => (id === "page" ? source : null),
      },
    ],
  });
  const [{ code }] = (await build.generate({ minify: true })).output;
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}
