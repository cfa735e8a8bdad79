import { accessSync, constants, lstatSync, readlinkSync, type Stats, statSync } from "node:fs";
import { LispString, list, t, type Value } from "@xelisp/data";
import { attempt } from "./errors.js";

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path));
}

export function allows(path: string, mode: number): boolean {
  return attempt(() => accessSync(path, mode) ?? true) ?? false;
}

export function isProgram(path: string): boolean {
  return statOf(path)?.isFile() === true && allows(path, constants.X_OK);
}

/** The high and the low 16 bits of the seconds, as both Emacsen start a time. */
export function secondsOf(milliseconds: number): number[] {
  const seconds = Math.floor(milliseconds / 1000);
  return [Math.floor(seconds / 0x10000), seconds & 0xffff];
}

/** As `ls -l` shows them. */
function modesOf(stats: Stats): string {
  const letters = Array.from("rwxrwxrwx", (letter, index) => (stats.mode & (0o400 >> index) ? letter : "-"));
  for (const [index, letter] of [..."sst"].entries())
    if (stats.mode & (0o4000 >> index))
      letters[3 * index + 2] = letters[3 * index + 2] === "x" ? letter : letter.toUpperCase();
  return "?pc?d?b?-?l?s???"[(stats.mode >> 12) & 15] + letters.join("");
}

/** The parts of `file-attributes` in which the two Emacsen differ. */
export interface AttributeStyle {
  owners(stats: Stats): [user: Value, group: Value];
  time(milliseconds: number): number[];
  /** The tenth item. It once told whether a file made anew would have another group. */
  readonly changesGroup: Value;
}

export function attributes(path: string, { owners, time, changesGroup }: AttributeStyle): Value {
  const stats = attempt(() => lstatSync(path));
  if (stats === undefined) return null;
  const type = stats.isSymbolicLink() ? new LispString(readlinkSync(path)) : stats.isDirectory() ? t : null;
  const times = [stats.atimeMs, stats.mtimeMs, stats.ctimeMs].map((each) => list(...time(each)));
  const modes = new LispString(modesOf(stats));
  return list(
    type,
    stats.nlink,
    ...owners(stats),
    ...times,
    stats.size,
    modes,
    changesGroup,
    stats.ino,
    stats.dev,
  );
}
