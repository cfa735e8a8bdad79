// @ts-check
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundlePage } from "../scripts/build/page.mjs";
import { root } from "../scripts/workspace.mjs";
import { run } from "./peers.mjs";
import { figure, median, table } from "./table.mjs";

const ROUNDS = 21;
const IMPORTED = ["rangetab", "data", "reader/light", "reader", "interpreter"];
const PAGES = [
  { rangetab: "RangeTable" },
  { rangetab: "BigRangeTable" },
  { sequences: "sort" },
  { "reader/light": "read, gnu" },
  { "reader/light": "read, gnu", data: "toJavaScript" },
  { reader: "read", data: "toJavaScript" },
  { interpreter: "createInterpreter" },
];

export async function measureImports() {
  return `${importTimes()}\n\n${await bundleSizes()}`;
}

/** Each module runs in a process of its own, in a project that has the packages installed. */
function importTimes() {
  const project = mkdtempSync(join(tmpdir(), "xelisp-imports-"));
  try {
    mkdirSync(join(project, "node_modules"));
    symlinkSync(join(root, "packages"), join(project, "node_modules/@xelisp"), "junction");
    const sources = ["", ...IMPORTED.map((name) => `import "@xelisp/${name}";`)];
    const files = sources.map((source, index) => {
      const file = join(project, `${index}.mjs`);
      writeFileSync(file, source);
      return file;
    });
    const rounds = Array.from({ length: ROUNDS }, () => files.map(time));
    return table(
      ["import, whole process", "ms", "times an empty module"],
      ["nothing", ...IMPORTED.map((name) => `@xelisp/${name}`)].map((name, index) => [
        name,
        figure(median(rounds.map((round) => round[index]))),
        figure(median(rounds.map((round) => round[index] / round[0]))),
      ]),
    );
  } finally {
    rmSync(project, { recursive: true });
  }
}

/** @param {string} file */
function time(file) {
  const start = performance.now();
  run([process.execPath, file]);
  return performance.now() - start;
}

async function bundleSizes() {
  const rows = PAGES.map(async (page) => {
    const imports = Object.entries(page);
    const { code, gzipped } = await bundlePage(
      imports.map(([entry, name]) => `export { ${name} } from "@xelisp/${entry}";`).join("\n"),
    );
    return [
      imports.map(([entry, name]) => `${name} (${entry})`).join(", "),
      figure(Buffer.byteLength(code) / 1000),
      figure(gzipped / 1000),
    ];
  });
  return table(["a page that uses", "minified, kB", "gzipped, kB"], await Promise.all(rows));
}
