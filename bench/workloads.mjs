// @ts-check
// Other people's libraries, as the system has them installed, under the drivers in workloads/.
import { dirname, join } from "node:path";
import { readText, root } from "../scripts/workspace.mjs";
import { driver, gnuEmacs, readSource, unpacked, xelisp, xemacs } from "./peers.mjs";

/** @typedef {import("./contests.mjs").Contest} Contest */

export const XEMACS_LIBRARIES = ["avltree", "parse-time", "sha1", "xml"];
export const GNU_LIBRARIES = ["avl-tree", "dash", "s", "xml", "xr", "yaml"];

/**
 * @param {string} library
 * @param {"compiled" | "interpreted"} tier
 * @returns {Contest | undefined}
 */
export function xemacsWorkload(library, tier) {
  const peer = xemacs();
  const source = peer?.sourceOf(library);
  if (peer === undefined || source === undefined) return undefined;
  const path = `bench/workloads/xemacs/${library}-work.el`;
  const file = join(root, path);
  // What the library requires is installed beside it, or with XEmacs's base.
  const directories = [dirname(source), join(dirname(source), "../xemacs-base")].flatMap((each) => [
    "-L",
    each,
  ]);
  const isCompiled = tier === "compiled";
  const loaded = isCompiled ? [peer.compile(file, readText(path))] : [unpacked(source), file];
  return {
    work: library,
    peer: isCompiled ? peer.name : peer.name.replace("byte code", "interpreting"),
    ours: xelisp("--compile", isCompiled ? "hot" : "never", ...directories, "-l", file, "-l", driver),
    theirs: [...peer.batch, ...loaded.flatMap((each) => ["-l", each]), "-l", driver],
  };
}

/**
 * @param {string} library
 * @returns {Contest | undefined}
 */
export function gnuWorkload(library) {
  const peer = gnuEmacs();
  const source = peer?.sourceOf(library);
  if (peer === undefined || source === undefined) return undefined;
  const path = `bench/workloads/gnu/${library}-work.el`;
  const file = join(root, path);
  // Compiling yaml.el natively does not end in any time that one would wait.
  const compiler = (library === "yaml" && gnuEmacs("byte")) || peer;
  const loaded = ["-l", compiler.compile(`${library}.el`, readSource(source))];
  return {
    work: compiler === peer ? library : `${library} (byte code)`,
    peer: peer.name,
    ours: xelisp("--dialect", "gnu", "-L", dirname(source), "-l", file, "-l", driver),
    theirs: [...peer.batch, ...loaded, "-l", peer.compile(file, readText(path), loaded), "-l", driver],
  };
}
