// @ts-check
// Measures xelisp beside each peer that is installed. Arguments choose among the sections and the programs.
import { cpus } from "node:os";
import { measureImports } from "./imports.mjs";
import { measureMemory, measure as rangeTables } from "./libraries/rangetab.mjs";
import { measure as reader } from "./libraries/reader.mjs";
import { measurePrograms, PROGRAMS } from "./programs.mjs";
import { measureScaling } from "./scaling.mjs";
import { measureStartUp } from "./start-up.mjs";
import { comparisons, table } from "./table.mjs";

const wanted = process.argv.slice(2);
const programs = PROGRAMS.filter(
  (name) => wanted.length === 0 || wanted.includes("programs") || wanted.includes(name),
);

/** @type {Record<string, () => string | Promise<string>>} */
const sections = {
  programs: () => measurePrograms(programs),
  "start-up": measureStartUp,
  imports: measureImports,
  reader: () => comparisons(reader()),
  rangetab: () => comparisons(rangeTables()),
  memory: () =>
    table(
      ["work", "MB"],
      measureMemory().map(({ work, megabytes }) => [work, megabytes.toFixed(1)]),
    ),
  scaling: measureScaling,
};

const unknown = wanted.filter((name) => !(name in sections) && !PROGRAMS.includes(name));
if (unknown.length > 0) {
  console.error(
    `Unknown: ${unknown.join(", ")}. Choose among ${[...Object.keys(sections), ...PROGRAMS].join(", ")}.`,
  );
  process.exit(2);
}
console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, measure] of Object.entries(sections)) {
  if (name === "programs" ? programs.length > 0 : wanted.length === 0 || wanted.includes(name))
    console.log(`\n${await measure()}`);
}
