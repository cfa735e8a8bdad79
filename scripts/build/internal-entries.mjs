// @ts-check
// Node.js takes as long to resolve an import as to parse 15 kB. So a built `/internal` entry holds its whole package,
// public names included, and a package that needs both imports only that.
import { join } from "node:path";
import { rolldown } from "rolldown";
import { filesUnder, readText, root } from "../workspace.mjs";
import { rawText } from "./raw-text.mjs";

const WHOLE = "\0whole";

/**
 * Builds `internal.js` from `index.ts` and `internal.ts`, and an `index.js` that gives the public names of it.
 * @param {string} directory From the root.
 * @returns {import("rolldown").Plugin}
 */
export function wholeInternalEntry(directory) {
  const [index, internal] = ["index.ts", "internal.ts"].map((name) => join(root, directory, "src", name));
  const lines = [index, internal].map((path) => `export * from ${JSON.stringify(path)};`);
  return {
    name: "whole-internal-entry",
    async buildStart() {
      const alone = await rolldown({
        input: index,
        platform: "neutral",
        plugins: [rawText, otherPackages(directory)],
      });
      const [{ exports }] = (await alone.generate()).output;
      // `export *` leaves this one out.
      if (exports.includes("default")) lines.push(`export { default } from ${JSON.stringify(index)};`);
      const source = `export { ${exports.join(", ")} } from "./internal.js";\n`;
      this.emitFile({ type: "asset", fileName: "index.js", source });
      this.emitFile({ type: "chunk", id: WHOLE, fileName: "internal.js" });
    },
    resolveId: (id) => (id === WHOLE ? id : null),
    load: (id) => (id === WHOLE ? lines.join("\n") : null),
  };
}

/**
 * Leaves other packages as imports: through `/internal`, where this package uses that anyway.
 * @param {string} directory From the root.
 * @returns {import("rolldown").Plugin}
 */
export function otherPackages(directory) {
  const sources = filesUnder(`${directory}/src`).filter((path) => /(?<!\.test)\.ts$/.test(path));
  const internal = new Set(
    sources.flatMap((path) => readText(path).match(/@xelisp\/[\w-]+\/internal/g) ?? []),
  );
  return {
    name: "other-packages",
    resolveId: {
      filter: { id: /^[@a-z](?!:)/i },
      handler: (id) => ({ id: internal.has(`${id}/internal`) ? `${id}/internal` : id, external: true }),
    },
  };
}
