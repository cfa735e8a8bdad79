// @ts-check
// Work from public repositories, for whoever has cloned them into the folder that CHECKOUTS names.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { driver, gnuEmacs, readSource, xelisp } from "./peers.mjs";

/** @typedef {import("./contests.mjs").Contest} Contest */

/** Each of emacs-straight/elisp-benchmarks's that needs no editor, with its file. */
export const ELISP_BENCHMARKS = {
  bubble: "bubble",
  "bubble-no-cons": "bubble-no-cons",
  dhrystone: "dhrystone",
  pcase: "elb-pcase",
  "fibn-rec": "fibn",
  flet: "flet",
  inclist: "inclist",
  "listlen-tc": "listlen-tc",
  "map-closure": "map-closure",
  nbody: "nbody",
  pidigits: "pidigits",
};

/** The files that each repository's tests load. */
export const SUITES = {
  "dash.el": ["dev/examples.el"],
  "s.el": ["dev/examples-to-tests.el", "s.el", "dev/examples.el"],
  "ht.el": ["ht.el", "test/ht-test.el"],
  xr: ["xr-test.el"],
  "yaml.el": ["yaml-tests.el"],
};

/** @param {string} repository */
function checkout(repository) {
  const { CHECKOUTS } = process.env;
  return CHECKOUTS !== undefined && existsSync(join(CHECKOUTS, repository))
    ? join(CHECKOUTS, repository)
    : undefined;
}

/**
 * @param {[name: string, file: string]} benchmark
 * @returns {Contest | undefined}
 */
export function elispBenchmark([name, base]) {
  const [peer, directory] = [gnuEmacs(), checkout("elisp-benchmarks")];
  if (peer === undefined || directory === undefined) return undefined;
  const file = join(directory, "benchmarks", `${base}.el`);
  const timed = ["--eval", `(defalias 'bench-run 'elb-${name}-entry)`, "-l", driver];
  return {
    work: name,
    peer: peer.name,
    ours: xelisp("--dialect", "gnu", "-l", file, ...timed),
    theirs: [...peer.batch, "-l", peer.compile(file, readSource(file)), ...timed],
  };
}

/**
 * @param {[repository: string, files: string[]]} suite
 * @returns {Contest | undefined}
 */
export function testSuite([repository, files]) {
  const [peer, directory, dash] = [gnuEmacs(), checkout(repository), checkout("dash.el")];
  if (peer === undefined || directory === undefined || dash === undefined) return undefined;
  const loads = files.flatMap((file) => ["-l", file]);
  const args = ["-Q", "--batch", "-L", ".", "-L", dash, ...loads, "-f", "ert-run-tests-batch-and-exit"];
  return {
    work: repository,
    peer: "emacs -Q --batch",
    directory,
    ours: xelisp("--dialect", "gnu", ...args),
    theirs: ["emacs", ...args],
    read: ({ stderr, milliseconds }) => ({
      result: `${/^Ran \d+ tests, \d+ results as expected/m.exec(stderr)}`,
      milliseconds,
    }),
  };
}
