import { existsSync, openSync, statSync } from "node:fs";
import { codeOf } from "./descriptors.js";

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A pipe or a device counts as one. */
export function isFile(path: string): boolean {
  return existsSync(path) && !isDirectory(path);
}

export function notAFile(path: string): Error {
  return new Error(`Cannot open ${path}: ${isDirectory(path) ? "it is a directory" : "no such file"}`);
}

/** The descriptor of a file, or for `-` of standard input. */
export function openInput(path: string): number {
  if (path === "-") return 0;
  if (!isFile(path)) throw notAFile(path);
  try {
    return openSync(path, "r");
  } catch (error) {
    throw codeOf(error) === "EACCES" ? new Error(`Cannot open ${path}: permission denied`) : error;
  }
}
