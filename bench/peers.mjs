// @ts-check
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { root } from "../scripts/workspace.mjs";

export const cli = join(root, "apps/cli/dist/xelisp.cjs");
export const driver = join(root, "bench/driver.el");
/** Compiling a library natively takes up to a minute, so the results are kept. */
const CACHE = join(root, "node_modules/.cache/bench");
const THRESHOLD = "(setq gc-cons-threshold 64000000)";

/**
 * @typedef {object} Peer
 * @property {string} name
 * @property {string[]} batch The command, ready for `-l`.
 * @property {(library: string) => string | undefined} sourceOf The source file of a library that is installed.
 * @property {(name: string, text: string, first?: string[]) => string} compile Gives the compiled file. `first` are arguments to start with.
 */

/**
 * @param {string[]} command
 * @returns {string} Its standard output.
 */
export function run([file, ...args]) {
  const { status, stdout, stderr, error } = spawnSync(file, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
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

/** @param {string[]} args */
export function xelisp(...args) {
  return [process.execPath, cli, "-batch", ...args];
}

/** @param {string} file */
export function readSource(file) {
  return (file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file)).toString();
}

/**
 * Puts a text in a folder of its own in the cache, and has `compile` make a file beside it unless that is there.
 * @param {string} peer
 * @param {string} name
 * @param {string} text
 * @param {"" | "c" | "n"} suffix
 * @param {(source: string, target: string) => void} compile
 */
function cached(peer, name, text, suffix, compile) {
  const source = join(
    CACHE,
    createHash("sha256")
      .update(peer + suffix + text)
      .digest("hex")
      .slice(0, 16),
    basename(name),
  );
  if (!existsSync(source + suffix)) {
    mkdirSync(dirname(source), { recursive: true });
    writeFileSync(source, text);
    compile(source, source + suffix);
  }
  return source + suffix;
}

/**
 * A source file that any Lisp can load.
 * @param {string} file
 */
export function unpacked(file) {
  return cached("", basename(file, ".gz"), readSource(file), "", () => {});
}

/** @param {string} compiled */
function sourceBeside(compiled) {
  const source = compiled.replace(/\.elc?$/, ".el");
  return compiled === "" ? undefined : [source, `${source}.gz`].find((file) => existsSync(file));
}

/**
 * @param {"native" | "byte"} code
 * @returns {Peer | undefined}
 */
export function gnuEmacs(code = "native") {
  const batch = ["emacs", "-Q", "--batch", "--eval", THRESHOLD];
  const version = answer([...batch, "--eval", "(when (native-comp-available-p) (princ emacs-version))"]);
  if (version === "") return undefined;
  const name = `GNU Emacs ${version}, ${code} code`;
  return {
    name,
    batch,
    // Without -Q, the system's packages are on the path.
    sourceOf: (library) =>
      sourceBeside(answer(["emacs", "--batch", "--eval", `(princ (or (locate-library "${library}") ""))`])),
    compile: (file, text, first = []) =>
      cached(name, file, text, code === "native" ? "n" : "c", (source, target) => {
        const [from, to] = [source, target].map((path) => JSON.stringify(path));
        run([
          ...batch,
          ...first,
          "--eval",
          code === "native" ? `(native-compile ${from} ${to})` : `(byte-compile-file ${from})`,
        ]);
      }),
  };
}

/** @returns {Peer | undefined} */
export function xemacs() {
  // With Mule, XEmacs 21.4 indexes a string in linear time, which would flatter xelisp.
  for (const file of ["xemacs21-nomule", "xemacs", "xemacs21"]) {
    const batch = [file, "-batch", "-q", "-no-site-file", "-eval", THRESHOLD];
    const version = answer([
      ...batch,
      "-eval",
      '(princ (format "%d.%d" emacs-major-version emacs-minor-version))',
    ]);
    if (version === "") continue;
    const name = `XEmacs ${version}, byte code`;
    return {
      name,
      batch,
      sourceOf: (library) =>
        sourceBeside(answer([...batch, "-eval", `(princ (or (locate-library "${library}") ""))`])),
      compile: (path, text, first = []) =>
        cached(name, path, text, "c", (source) =>
          run([...batch, ...first, "-eval", `(byte-compile-file ${JSON.stringify(source)})`]),
        ),
    };
  }
  return undefined;
}
