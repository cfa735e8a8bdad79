// @ts-check
// Times xelisp and a peer in turn on the same work, each time in a fresh process.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { figure, median, table } from "./table.mjs";

const { ROUNDS = 5 } = process.env;
const GNU_TIME = "/usr/bin/time";

/**
 * @typedef {object} Contest
 * @property {string} work
 * @property {string} peer Its name.
 * @property {string[]} ours
 * @property {string[] | undefined} theirs Undefined where the peer is not installed.
 * @property {string} [expected] The result. By default, it must be the peer's.
 * @property {boolean} [peerDiffers] Whether the peer has a result of its own.
 * @property {string} [directory] Where both run.
 * @property {(output: Output) => Timing} [read] By default, what driver.el prints.
 *
 * @typedef {{ stdout: string, stderr: string, milliseconds: number }} Output
 * @typedef {{ result: string, milliseconds: number }} Timing
 */

/** @type {(output: Output) => Timing} */
function readDriver({ stdout }) {
  const text = stdout.trimEnd();
  const end = text.lastIndexOf(" ");
  return { result: text.slice(0, end), milliseconds: Number(text.slice(end + 1)) / 1000 };
}

/**
 * @param {string[]} command
 * @param {Contest} contest
 */
function measure(command, { directory, read = readDriver }) {
  const isWatched = process.platform === "linux" && existsSync(GNU_TIME);
  const [file, ...args] = isWatched ? [GNU_TIME, "--format=\n%M", ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(file, args, {
    cwd: directory,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error ?? stderr.slice(-2000)}`);
  const megabytes = isWatched ? Number(stderr.trimEnd().split("\n").at(-1)) / 1024 : Number.NaN;
  return { ...read({ stdout, stderr, milliseconds }), megabytes };
}

/** @param {Contest} contest */
function hold(contest) {
  const absent = { result: contest.expected, milliseconds: Number.NaN, megabytes: Number.NaN };
  const rounds = Array.from({ length: Number(ROUNDS) }, () => {
    const [ours, theirs] = [
      measure(contest.ours, contest),
      contest.theirs ? measure(contest.theirs, contest) : absent,
    ];
    const wanted = contest.expected ?? theirs.result;
    if (ours.result !== wanted || (theirs.result !== wanted && !contest.peerDiffers))
      throw new Error(`${contest.work}: xelisp gave ${ours.result}, and ${contest.peer} ${theirs.result}`);
    return [ours, theirs];
  });
  /** @param {"milliseconds" | "megabytes"} key */
  const medians = (key) => [0, 1].map((side) => median(rounds.map((round) => round[side][key])));
  const ratio = median(rounds.map(([ours, theirs]) => theirs.milliseconds / ours.milliseconds));
  return { ...contest, ratio, figures: [...medians("milliseconds"), ratio, ...medians("megabytes")] };
}

/**
 * A table of the contests, and their geometric mean.
 * @param {string} title
 * @param {Contest[]} contests
 */
export function report(title, contests) {
  const rows = contests.map(hold);
  const mean = rows.reduce((product, { ratio }) => product * ratio, 1) ** (1 / rows.length);
  const peers = [...new Set(rows.map(({ peer }) => peer))].join("; ");
  return `${title}, beside ${peers}:\n\n${table(
    ["work", "xelisp, ms", "peer, ms", "times as fast", "xelisp, MB", "peer, MB"],
    [
      ...rows.map(({ work, figures }) => [work, ...figures.map(figure)]),
      ["geometric mean", "", "", figure(mean), "", ""],
    ],
  )}`;
}
