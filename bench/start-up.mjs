// @ts-check
import { createInterpreter } from "../packages/interpreter/dist/index.js";
import { cli, run } from "./peers.mjs";
import { figure, median, table } from "./table.mjs";

const ROUNDS = 41;

/** @param {() => unknown} job */
function time(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

export function measureStartUp() {
  const commands = [
    [process.execPath, cli, "-e", "(+ 1 2)"],
    [process.execPath, "-e", "0"],
  ];
  if (run(commands[0]) !== "3\n") throw new Error("xelisp cannot add");
  const rounds = Array.from({ length: ROUNDS }, () => commands.map((command) => time(() => run(command))));
  const [ours, node] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const creation = median(Array.from({ length: ROUNDS }, () => time(() => createInterpreter())));
  return table(
    ["work", "ms", "times node -e 0"],
    [
      ["xelisp -e '(+ 1 2)', whole process", figure(ours), figure(median(rounds.map(([a, b]) => a / b)))],
      ["node -e 0", figure(node), "1"],
      ["createInterpreter(), warm", figure(creation), ""],
    ],
  );
}
