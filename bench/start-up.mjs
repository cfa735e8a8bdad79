// @ts-check
import { createInterpreter } from "../packages/interpreter/dist/index.js";
import { cli, gnuEmacs, run } from "./peers.mjs";
import { figure, median, table } from "./table.mjs";

const ROUNDS = 41;

/** @param {() => unknown} job */
function time(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

export function measureStartUp() {
  const commands = Object.entries({
    "node -e 0": [process.execPath, "-e", "0"],
    "xelisp -e '(+ 1 2)'": [process.execPath, cli, "-e", "(+ 1 2)"],
    "xelisp --dialect gnu -e '(+ 1 2)'": [process.execPath, cli, "--dialect", "gnu", "-e", "(+ 1 2)"],
    ...(gnuEmacs() && { "emacs -Q --batch --eval nil": ["emacs", "-Q", "--batch", "--eval", "nil"] }),
  });
  for (const [name, command] of commands)
    if (name.startsWith("xelisp") && run(command) !== "3\n") throw new Error("xelisp cannot add");
  const rounds = Array.from({ length: ROUNDS }, () =>
    commands.map(([, command]) => time(() => run(command))),
  );
  const creation = median(Array.from({ length: ROUNDS }, () => time(() => createInterpreter())));
  return table(
    ["work", "ms", "times node -e 0"],
    [
      ...commands.map(([name], index) => [
        name,
        figure(median(rounds.map((round) => round[index]))),
        figure(median(rounds.map((round) => round[index] / round[0]))),
      ]),
      ["createInterpreter(), warm", figure(creation), ""],
    ],
  );
}
