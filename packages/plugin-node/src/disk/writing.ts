import {
  accessSync,
  appendFileSync,
  chmodSync,
  chownSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { attempt, codeOf, systemError } from "../errors.js";
import { trueName } from "./links.js";
import { readBytes, withDescriptor } from "./reading.js";

/** What the system says when a file may be written, but no other may be made like it or put in its place. */
const IRREPLACEABLE = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL", "ENOENT", "ENOTSUP"];

export function uniqueSuffix(): string {
  return Math.random().toString(36).slice(2, 10);
}

export function temporaryBeside(path: string): string {
  return join(dirname(path), `.xelisp-${uniqueSuffix()}`);
}

/** New contents for a file. */
export interface Contents {
  /** Makes a new file that holds them. The old file's mode is given, if there is one. */
  create(path: string, mode: number | undefined): void;
  bytes(): Uint8Array;
  /** The mode that the file gets, instead of keeping its own. */
  readonly mode?: number;
}

/**
 * Gives a file new contents, and keeps its owner, group, mode and links. A new file takes the old one's place
 * only once it is whole. Where that would change any of those, the old file is written over.
 */
export function replaceFile(path: string, contents: Contents): void {
  const target = trueName(path);
  const old = statSync(target, { throwIfNoEntry: false });
  if (old === undefined) return swapIn(target, contents, old);
  accessSync(target, constants.W_OK);
  try {
    if (old.nlink === 1) return swapIn(target, contents, old);
  } catch (error) {
    if (!IRREPLACEABLE.includes(codeOf(error) ?? "")) throw error;
  }
  overwrite(target, contents.bytes());
  // Writing clears the set-ID bits. Only the owner may change the mode.
  attempt(() => chmodSync(target, contents.mode ?? old.mode));
}

function swapIn(target: string, contents: Contents, old: Stats | undefined): void {
  const temporary = temporaryBeside(target);
  try {
    contents.create(temporary, old?.mode);
    if (old !== undefined) {
      const made = statSync(temporary);
      if (made.uid !== old.uid || made.gid !== old.gid) chownSync(temporary, old.uid, old.gid);
      chmodSync(temporary, contents.mode ?? old.mode);
    }
    renameSync(temporary, target);
  } catch (error) {
    attempt(() => rmSync(temporary));
    throw error;
  }
}

/** The file grows first, so that a full disk shows before any old byte is lost. After a failure they are put back. */
function overwrite(path: string, bytes: Uint8Array): void {
  withDescriptor(path, constants.O_WRONLY, (descriptor) => {
    const { size } = fstatSync(descriptor);
    const shared = Math.min(size, bytes.length);
    const old = attempt(() => readBytes(path, 0, shared));
    const put = (source: Uint8Array, start: number, end: number): void => {
      for (let at = start; at < end; ) at += writeSync(descriptor, source, at, end - at, at);
    };
    try {
      put(bytes, shared, bytes.length);
      put(bytes, 0, shared);
      if (size > 0) fsyncSync(descriptor);
      if (bytes.length < size) ftruncateSync(descriptor, bytes.length);
    } catch (error) {
      attempt(() => ftruncateSync(descriptor, size));
      attempt(() => old && put(old, 0, old.length));
      throw error;
    }
  });
}

/** A device, a pipe or an open descriptor has no contents to lose, and must not be replaced by a file. */
export function isStream(path: string): boolean {
  return (
    /^\/(dev|proc\/self)\/(stdout|stderr|fd\/\d+)$/.test(path) ||
    statSync(path, { throwIfNoEntry: false })?.isFile() === false
  );
}

/** Either all the bytes are written, or the file stays as it was. */
export function writeWhole(path: string, bytes: Uint8Array, appends: boolean): void {
  if (path.endsWith(sep)) throw systemError("EISDIR", "that is the name of a directory");
  const old = statSync(path, { throwIfNoEntry: false });
  if (isStream(path)) appendFileSync(path, bytes);
  else if (old === undefined || !appends) {
    replaceFile(path, {
      create: (temporary, mode) => writeFileSync(temporary, bytes, { flag: "wx", mode, flush: true }),
      bytes: () => bytes,
    });
  } else {
    try {
      appendFileSync(path, bytes);
    } catch (error) {
      if (statSync(path).size > old.size) truncateSync(path, old.size);
      throw error;
    }
  }
}
