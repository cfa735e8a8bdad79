import {
  accessSync,
  appendFileSync,
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf } from "./errors.js";

export function uniqueSuffix(): string {
  return Math.random().toString(36).slice(2, 10);
}

/** The file that writing to `path` would write, even through a link to one that is not there yet. */
function followLinks(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) !== undefined) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** Has `write` make a new file beside the old, which takes its place only once it is whole. */
export function replaceFile(
  path: string,
  write: (temporary: string, mode: number | undefined) => void,
): void {
  const target = followLinks(path);
  const old = statSync(target, { throwIfNoEntry: false });
  if (old !== undefined) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.xelisp-${uniqueSuffix()}`);
  try {
    write(temporary, old?.mode);
    if (old !== undefined && process.getuid?.() === 0) chownSync(temporary, old.uid, old.gid);
    if (old !== undefined) chmodSync(temporary, old.mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A device, a pipe or an open descriptor has no contents to lose, and must not be replaced by a file. */
function isStream(path: string): boolean {
  return (
    /^\/(dev|proc\/self)\/(stdout|stderr|fd\/\d+)$/.test(path) ||
    statSync(path, { throwIfNoEntry: false })?.isFile() === false
  );
}

export function copyWhole(from: string, to: string): void {
  if (isStream(to)) appendFileSync(to, readFileSync(from));
  else replaceFile(to, (temporary) => copyFileSync(from, temporary));
}

export function moveWhole(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    // No file system can rename into another.
    if (codeOf(error) !== "EXDEV" || !lstatSync(from).isFile()) throw error;
    copyWhole(from, to);
    rmSync(from);
  }
}

/** Either all the bytes are written, or the file stays as it was. */
export function writeWhole(path: string, bytes: Uint8Array, appends: boolean): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (isStream(path)) appendFileSync(path, bytes);
  else if (old === undefined || !appends) {
    replaceFile(path, (temporary, mode) =>
      writeFileSync(temporary, bytes, { flag: "wx", mode, flush: true }),
    );
  } else {
    try {
      appendFileSync(path, bytes);
    } catch (error) {
      if (statSync(path).size > old.size) truncateSync(path, old.size);
      throw error;
    }
  }
}
