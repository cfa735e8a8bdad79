import {
  accessSync,
  appendFileSync,
  chmodSync,
  constants,
  copyFileSync,
  fsyncSync,
  lchownSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { attempt, codeOf, systemError } from "../errors.js";
import { withDescriptor } from "./reading.js";
import { isStream, replaceFile, temporaryBeside, writeWhole } from "./writing.js";

function copyDurably(from: string, to: string): void {
  copyFileSync(from, to, constants.COPYFILE_EXCL);
  // Windows cannot sync a file that is open only for reading, and a read-only copy opens no other way.
  attempt(() => withDescriptor(to, "r", fsyncSync));
}

/** The copy gets the original's mode. A file that was there keeps its owner, group and links. */
export function copyWhole(from: string, to: string, keepsTime = false): void {
  const source = statSync(from);
  const old = statSync(to, { throwIfNoEntry: false });
  if (source.isDirectory()) throw systemError("EISDIR", "is a directory");
  if (isStream(to)) return appendFileSync(to, readFileSync(from));
  if (!source.isFile()) return writeWhole(to, readFileSync(from), false);
  if (old?.ino === source.ino && old.dev === source.dev)
    throw systemError("EINVAL", "a file cannot be copied onto itself");
  replaceFile(to, {
    create: (temporary) => copyDurably(from, temporary),
    bytes: () => readFileSync(from),
    mode: source.mode & 0o777,
  });
  if (keepsTime) utimesSync(to, source.atimeMs / 1000, source.mtimeMs / 1000);
}

/** Makes `to` as like `from` as the system allows. */
function duplicate(from: string, to: string): void {
  const stats = lstatSync(from);
  if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
  else if (stats.isFile()) copyDurably(from, to);
  else if (stats.isDirectory()) {
    mkdirSync(to, 0o700);
    for (const name of readdirSync(from)) duplicate(join(from, name), join(to, name));
  } else throw systemError("EXDEV", "a special file cannot move to another file system");
  attempt(() => lchownSync(to, stats.uid, stats.gid));
  if (!stats.isSymbolicLink()) attempt(() => chmodSync(to, stats.mode));
  attempt(() => lutimesSync(to, stats.atimeMs / 1000, stats.mtimeMs / 1000));
}

/** Between file systems, the original is removed only once its copy is whole and in place. */
export function moveWhole(from: string, to: string): void {
  try {
    return renameSync(from, to);
  } catch (error) {
    if (codeOf(error) !== "EXDEV") throw error;
  }
  accessSync(dirname(from), constants.W_OK);
  const temporary = temporaryBeside(to);
  try {
    duplicate(from, temporary);
    renameSync(temporary, to);
  } finally {
    attempt(() => rmSync(temporary, { recursive: true }));
  }
  rmSync(from, { recursive: true });
}
