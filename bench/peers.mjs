// @ts-check
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../scripts/workspace.mjs";

export const cli = join(root, "apps/cli/dist/xelisp.cjs");
const driver = join(root, "bench/driver.el");

/**
 * @typedef {object} Peer
 * @property {string} name
 * @property {(program: string, folder: string) => string[]} prepare Compiles a program, and gives the command that times it.
 */

/**
 * @param {string[]} command
 * @returns {string} Its standard output.
 */
export function run([file, ...args]) {
  const { status, stdout, stderr, error } = spawnSync(file, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${file} ${args.join(" ")} failed: ${error ?? stderr}`);
  return stdout;
}

/** @param {string[]} command */
function answer(command) {
  try {
    return run(command).trim();
  } catch {
    return "";
  }
}

/** @param {string} program */
export function xelisp(program) {
  return [process.execPath, cli, "-batch", "-l", program, "-l", driver];
}

/** @returns {Peer | undefined} */
export function gnuEmacs() {
  const emacs = [
    "emacs",
    "-Q",
    "--batch",
    "--eval",
    "(progn (require 'cl) (setq gc-cons-threshold 64000000))",
  ];
  const version = answer([...emacs, "--eval", "(when (native-comp-available-p) (princ emacs-version))"]);
  if (version === "") return undefined;
  return {
    name: `GNU Emacs ${version}, native`,
    prepare(program, folder) {
      const source = join(folder, basename(program));
      // With lexical binding, plain `let` is the fastest way to say `lexical-let`.
      const text = readFileSync(program, "utf8").replaceAll("(lexical-let ", "(let ");
      writeFileSync(source, `;; -*- lexical-binding: t -*-\n${text}`);
      run([...emacs, "--eval", `(native-compile ${JSON.stringify(source)} ${JSON.stringify(`${source}n`)})`]);
      return [...emacs, "-l", `${source}n`, "-l", driver];
    },
  };
}

/** @returns {Peer | undefined} */
export function xemacs() {
  for (const file of ["xemacs21", "xemacs"]) {
    const batch = [file, "-batch", "-vanilla", "-eval", "(setq gc-cons-threshold 64000000)"];
    const version = answer([
      ...batch,
      "-eval",
      '(princ (format "%d.%d" emacs-major-version emacs-minor-version))',
    ]);
    if (version === "") continue;
    return {
      name: `XEmacs ${version}, byte code`,
      prepare(program, folder) {
        const source = join(folder, basename(program));
        writeFileSync(source, readFileSync(program));
        run([...batch, "-eval", `(byte-compile-file ${JSON.stringify(source)})`]);
        return [...batch, "-l", `${source}c`, "-l", driver];
      },
    };
  }
  return undefined;
}
