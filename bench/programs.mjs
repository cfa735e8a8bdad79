// @ts-check
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readText, root } from "../scripts/workspace.mjs";
import { gnuEmacs, run, xelisp, xemacs } from "./peers.mjs";
import { comparisons, figure, median } from "./table.mjs";

const ROUNDS = 5;
const MAIN = ["deriv", "fib", "mandel", "queens", "readprint", "search", "sieve", "sort", "words"];
const OTHER_KINDS = ["bignums", "buffer", "closures", "exits", "structs"];
export const PROGRAMS = [...MAIN, "sets", "ranges", ...OTHER_KINDS];

/** @type {Record<string, number>} */
const expected = JSON.parse(readText("bench/programs/expected.json"));

/**
 * Milliseconds for one cold call in a fresh process.
 * @param {string[]} command
 * @param {number | undefined} wanted
 */
function time(command, wanted) {
  const [result, microseconds] = run(command).trim().split(" ").map(Number);
  if (wanted !== undefined && result !== wanted)
    throw new Error(`${command.join(" ")} gave ${result}, not ${wanted}`);
  return microseconds / 1000;
}

/** @param {string[]} names */
export function measurePrograms(names) {
  const folder = mkdtempSync(join(tmpdir(), "xelisp-bench-"));
  const peers = { gnu: gnuEmacs(), xemacs: xemacs() };
  try {
    const rows = names.map((name) => {
      const program = join(root, "bench/programs", `${name}.el`);
      // GNU Emacs has no range tables, and XEmacs 21.4's are closed at both ends, so its result differs.
      const [peer, peerResult] = name === "ranges" ? [peers.xemacs, undefined] : [peers.gnu, expected[name]];
      const command = peer?.prepare(program, folder);
      const rounds = Array.from({ length: ROUNDS }, () => [
        time(xelisp(program), expected[name]),
        command ? time(command, peerResult) : Number.NaN,
      ]);
      const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
      return {
        work: name,
        peer: peer?.name ?? "not installed",
        ours,
        theirs,
        ratio: median(rounds.map(([a, b]) => b / a)),
      };
    });
    const means = [MAIN, OTHER_KINDS]
      .filter((group) => peers.gnu !== undefined && group.every((name) => names.includes(name)))
      .map((group) => {
        const product = rows.reduce((all, { work, ratio }) => (group.includes(work) ? all * ratio : all), 1);
        return `Geometric mean of ${group.join(", ")}: ${figure(product ** (1 / group.length))}`;
      });
    return [comparisons(rows), ...means].join("\n\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
