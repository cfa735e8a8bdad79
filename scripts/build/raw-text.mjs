// @ts-check
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const SUFFIX = /\?raw$/;

/**
 * Makes `import text from "./file.el?raw"` give the file's text, as it does under Vite.
 * @type {import("rolldown").Plugin}
 */
export const rawText = {
  name: "raw-text",
  resolveId: {
    filter: { id: SUFFIX },
    handler: (specifier, importer = ".") => resolve(dirname(importer), specifier),
  },
  load: {
    filter: { id: SUFFIX },
    handler: (id) => ({
      code: `export default ${JSON.stringify(readFileSync(id.replace(SUFFIX, ""), "utf8"))};`,
      moduleType: "js",
    }),
  },
};
