// @ts-check
// Measures xelisp beside each peer that is installed. An argument is a section, or SECTION:WORK for one row of it.
import { cpus } from "node:os";
import { ELISP_BENCHMARKS, elispBenchmark, SUITES, testSuite } from "./checkouts.mjs";
import { report } from "./contests.mjs";
import { COLLECTIONS, MAIN, OTHER_KINDS, program } from "./programs.mjs";
import { comparisons, table } from "./table.mjs";
import { GNU_LIBRARIES, gnuWorkload, XEMACS_LIBRARIES, xemacsWorkload } from "./workloads.mjs";

/** @typedef {(rows: string[]) => string | Promise<string>} Section With no rows named, it measures all. */

/**
 * @template {string | [string, unknown]} T
 * @param {string} title
 * @param {T[]} works
 * @param {(work: T) => import("./contests.mjs").Contest | undefined} contest
 * @returns {Section}
 */
function contests(title, works, contest) {
  return (rows) => {
    const chosen = works.filter(
      (work) => rows.length === 0 || rows.includes(typeof work === "string" ? work : work[0]),
    );
    const possible = chosen.flatMap((work) => contest(work) ?? []);
    return possible.length === 0
      ? `${title}: not installed. See docs/performance.md.`
      : report(title, possible);
  };
}

/** @type {Record<string, Section>} */
const sections = {
  gnu: contests("GNU Emacs's libraries", GNU_LIBRARIES, gnuWorkload),
  xemacs: contests("XEmacs's libraries", XEMACS_LIBRARIES, (library) => xemacsWorkload(library, "compiled")),
  tree: contests("The tree tier alone", XEMACS_LIBRARIES, (library) =>
    xemacsWorkload(library, "interpreted"),
  ),
  "elisp-benchmarks": contests("elisp-benchmarks", Object.entries(ELISP_BENCHMARKS), elispBenchmark),
  suites: contests("Test suites, whole process", Object.entries(SUITES), testSuite),
  programs: contests("Small programs", MAIN, program),
  kinds: contests("Other kinds of work", OTHER_KINDS, program),
  collections: contests("Large collections", COLLECTIONS, program),
  "start-up": async () => (await import("./start-up.mjs")).measureStartUp(),
  imports: async () => (await import("./imports.mjs")).measureImports(),
  reader: async () => comparisons((await import("./libraries/reader.mjs")).measure()),
  rangetab: async () => comparisons((await import("./libraries/rangetab.mjs")).measure()),
  memory: async () =>
    table(
      ["work", "MB"],
      (await import("./libraries/rangetab.mjs"))
        .measureMemory()
        .map(({ work, megabytes }) => [work, megabytes.toFixed(1)]),
    ),
  scaling: async () => (await import("./scaling.mjs")).measureScaling(),
};

const wanted = process.argv.slice(2).map((argument) => argument.split(":"));
const unknown = wanted.map(([name]) => name).filter((name) => !(name in sections));
if (unknown.length > 0) {
  console.error(`Unknown: ${unknown.join(", ")}. Choose among ${Object.keys(sections).join(", ")}.`);
  process.exit(2);
}
// Loading these certificates would add a fixed time to each start of Node.js, and skew the ratios.
Reflect.deleteProperty(process.env, "NODE_EXTRA_CA_CERTS");
console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, measure] of Object.entries(sections)) {
  const asked = wanted.filter(([section]) => section === name);
  if (wanted.length === 0 || asked.length > 0)
    console.log(`\n${await measure(asked.flatMap((parts) => parts.slice(1)))}`);
}
