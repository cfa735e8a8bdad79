// @ts-check
import { join } from "node:path";
import { readText, root } from "../scripts/workspace.mjs";
import { driver, gnuEmacs, xelisp, xemacs } from "./peers.mjs";

/** @type {Record<string, number>} */
const expected = JSON.parse(readText("bench/programs/expected.json"));

export const MAIN = ["deriv", "fib", "mandel", "queens", "readprint", "search", "sieve", "sort", "words"];
export const OTHER_KINDS = ["bignums", "buffer", "closures", "exits", "structs"];
export const COLLECTIONS = ["sets", "ranges"];

/**
 * One of the project's own programs.
 * @param {string} name
 * @returns {import("./contests.mjs").Contest}
 */
export function program(name) {
  const file = join(root, "bench/programs", `${name}.el`);
  const text = readText(`bench/programs/${name}.el`);
  // GNU Emacs has no range tables, and XEmacs 21.4's are closed at both ends, so its result differs.
  const peerDiffers = name === "ranges";
  const peer = peerDiffers ? xemacs() : gnuEmacs();
  const first = peerDiffers ? [] : ["--eval", "(require 'cl)"];
  // With lexical binding, plain `let` is the fastest way to say `lexical-let`.
  const theirs = peerDiffers
    ? text
    : `;; -*- lexical-binding: t -*-\n${text.replaceAll("(lexical-let ", "(let ")}`;
  return {
    work: name,
    peer: peer?.name ?? "no peer",
    ours: xelisp("-l", file, "-l", driver),
    theirs: peer && [...peer.batch, ...first, "-l", peer.compile(file, theirs, first), "-l", driver],
    expected: String(expected[name]),
    peerDiffers,
  };
}
