import { readlinkSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { attempt, systemError } from "../errors.js";

const MAX_LINKS = 100;

/**
 * Where an absolute name leads, with links followed as far as the files exist. `realpathSync` wants them all to
 * exist, and takes a link to `other-link/../file` for one to `file`.
 */
export function trueName(path: string, links = { left: MAX_LINKS }): string {
  if (dirname(path) === path) return path;
  const directory = trueName(dirname(path), links);
  // No way leads up from a directory that is not there.
  if (basename(path) === "..") statSync(`${directory}/`);
  const own = join(directory, basename(path));
  const target = attempt(() => readlinkSync(own));
  if (target === undefined) return own;
  if (links.left-- === 0) throw systemError("ELOOP", "too many levels of symbolic links");
  return trueName(isAbsolute(target) ? target : `${directory}/${target}`, links);
}
