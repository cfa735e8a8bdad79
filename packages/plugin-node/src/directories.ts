import { closeSync, mkdirSync, openSync, readdirSync } from "node:fs";
import { arrayToList, LispString, type List, spend } from "@xelisp/data";
import type { Matching } from "@xelisp/interpreter/library";
import { onFile } from "./errors.js";
import { asDirectory } from "./names.js";

/** Sorted, with "." and ".." among them. */
export function namesIn(path: string, regexp: string | undefined, matching: Matching): string[] {
  const pattern = regexp === undefined ? undefined : matching.pattern(regexp, false);
  const all = [".", "..", ...onFile("Opening directory", path, () => readdirSync(path))];
  spend(all.length);
  return all.filter((name) => pattern === undefined || pattern.search(name) !== undefined).sort();
}

export function listing(path: string, names: readonly string[], isFull = false): List {
  return arrayToList(names.map((name) => new LispString(isFull ? asDirectory(path) + name : name)));
}

/** Makes an empty file or directory that only its owner can use. One that exists is an error. */
export function createPrivate(path: string, isDirectory = false): void {
  if (isDirectory) mkdirSync(path, 0o700);
  else closeSync(openSync(path, "wx", 0o600));
}

export function temporaryDirectory(): string {
  const { TMPDIR, TMP, TEMP } = process.env;
  return TMPDIR || TMP || TEMP || "/tmp";
}
