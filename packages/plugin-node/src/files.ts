import {
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  rmdirSync,
  rmSync,
  unlinkSync,
} from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { LispString, t } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, matching } from "@xelisp/interpreter";
import { type AttributeStyle, allows, attributes, isProgram, secondsOf, statOf } from "./attributes.js";
import { createPrivate, listing, namesIn, temporaryDirectory } from "./directories.js";
import { trueName } from "./disk/links.js";
import { copyWhole, moveWhole } from "./disk/transfer.js";
import { uniqueSuffix } from "./disk/writing.js";
import { attempt, onFile, refuseExisting } from "./errors.js";
import { asDirectory, isDirectoryName, paths, targets } from "./names.js";

const file = [targets, arg.text("FILENAME")] as const;
const overwriting = [...file, arg.text("NEWNAME"), arg.boolean("OK-IF-ALREADY-EXISTS").optional] as const;

function question(name: string, property: string, answer: (path: string) => boolean | undefined): Definition {
  return defpredicate(
    name,
    file,
    `Return t if FILENAME ${property}.`,
    (expand, path) => answer(expand(path)) === true,
  );
}

const OVERWRITING =
  "FILENAME to NEWNAME, or into it if it is a directory.\nA file that is there already is an error, unless OK-IF-ALREADY-EXISTS.";

/** Where a file goes. A name that ends in a slash is a directory's, whether there is one or not. */
function destination(from: string, to: string, mayOverwrite = false): string {
  const goesInto = statOf(to)?.isDirectory() ?? (isDirectoryName(to) && !statOf(from)?.isDirectory());
  const path = goesInto ? join(to, basename(from)) : to;
  if (!mayOverwrite) refuseExisting(path);
  return path;
}

const STYLE: AttributeStyle = { owners: ({ uid, gid }) => [uid, gid], time: secondsOf, changesGroup: null };

/** Only in a directory can a file be made, and not under a directory's name. */
function isWritable(path: string): boolean {
  if (existsSync(path)) return allows(path, constants.W_OK);
  return !isDirectoryName(path) && allows(asDirectory(dirname(path)), constants.W_OK | constants.X_OK);
}

export const files: readonly Definition[] = [
  question("file-exists-p", "exists", existsSync),
  question("file-directory-p", "is a directory", (path) => statOf(path)?.isDirectory()),
  question("file-regular-p", "is an ordinary file", (path) => statOf(path)?.isFile()),
  question("file-readable-p", "can be read", (path) => allows(path, constants.R_OK)),
  question("file-executable-p", "can be run", (path) => allows(path, constants.X_OK)),
  question("file-writable-p", "can be written or made", isWritable),
  defun(
    "file-symlink-p",
    file,
    "Return what the link FILENAME points to, or nil if it is no link.",
    (expand, name) => attempt(() => new LispString(readlinkSync(expand(name)))) ?? null,
  ),
  defun(
    "file-truename",
    file,
    "Return the absolute name of FILENAME with no links in it.",
    (locate, name) => {
      const path = onFile("Reading symbolic link", locate(name), () => trueName(resolve(locate(name))));
      return new LispString(isDirectoryName(name) ? asDirectory(path) : path);
    },
  ),
  defun(
    "file-attributes",
    file,
    "Return (TYPE LINKS UID GID ACCESSED MODIFIED CHANGED SIZE MODES nil INODE DEVICE) for FILENAME, or nil if there is none.\nTYPE is t for a directory, and the target for a link.",
    (expand, name) => attributes(expand(name), STYLE),
  ),
  defpredicate(
    "file-newer-than-file-p",
    [...file, arg.text("OTHER")],
    "Return t if FILENAME exists, and OTHER is older or does not.",
    (expand, name, other) =>
      (statOf(expand(name))?.mtimeMs ?? -Infinity) > (statOf(expand(other))?.mtimeMs ?? -Infinity),
  ),
  defun(
    "file-modes",
    file,
    "Return the permission bits of FILENAME, or nil if there is none.",
    (expand, name) => {
      const stats = statOf(expand(name));
      return stats === undefined ? null : stats.mode & 0o7777;
    },
  ),
  defun(
    "set-file-modes",
    [...file, arg.natural("MODE")],
    "Set the permission bits of FILENAME.",
    (expand, name, mode) => onFile("Doing chmod", expand(name), () => chmodSync(expand(name), mode) ?? null),
  ),
  defun("delete-file", file, "Delete the file FILENAME.", (expand, name) =>
    onFile("Removing old name", expand(name), () => unlinkSync(expand(name)) ?? null),
  ),
  defun("rename-file", overwriting, `Move ${OVERWRITING}`, (locate, source, target, mayOverwrite) => {
    const from = statOf(locate(source))?.isDirectory() ? resolve(locate(source)) : locate(source);
    const to = destination(from, locate(target), mayOverwrite);
    return onFile("Renaming", [from, to], () => moveWhole(from, to) ?? null);
  }),
  defun(
    "copy-file",
    [...overwriting, arg.boolean("KEEP-TIME").optional],
    `Copy ${OVERWRITING}\nThe copy has the same mode, and with KEEP-TIME the same time of last change.`,
    (locate, source, target, mayOverwrite, keepsTime) => {
      const from = locate(source);
      const to = destination(from, locate(target), mayOverwrite);
      return onFile("Copying", [from, to], () => copyWhole(from, to, keepsTime) ?? null);
    },
  ),
  defun(
    "make-directory",
    [...file, arg.boolean("PARENTS").optional],
    "Make the directory FILENAME, and with PARENTS any that it needs above it.",
    (expand, name, recursive = false) => {
      onFile("Creating directory", expand(name), () => mkdirSync(expand(name), { recursive }));
      return null;
    },
  ),
  defun(
    "delete-directory",
    // Without its last slash, the name of a link is not taken for the directory that it points to.
    [paths, arg.text("FILENAME"), arg.boolean("RECURSIVE").optional],
    "Delete the directory FILENAME, which must be empty unless RECURSIVE.",
    (expand, name, recursive) => {
      const path = expand(name);
      onFile("Removing directory", path, () =>
        recursive && lstatSync(path).isDirectory() ? rmSync(path, { recursive }) : rmdirSync(path),
      );
      return null;
    },
  ),
  defun(
    "directory-files",
    [
      paths,
      matching,
      arg.text("DIRECTORY"),
      arg.boolean("FULL").optional,
      arg.text("MATCH").optional,
      arg.boolean("NOSORT").optional,
      arg.any("FILES-ONLY").optional,
    ],
    "Return the sorted names in DIRECTORY, absolute ones with FULL, that match the regexp MATCH.\nA FILES-ONLY of t leaves out directories, and any other that is not nil leaves only them.",
    (expand, state, directory, isFull, regexp, _unsorted, only = null) => {
      const path = expand(directory);
      const names = namesIn(path, regexp, state).filter(
        (name) => only === null || (statOf(join(path, name))?.isDirectory() === true) !== (only === t),
      );
      return listing(path, names, isFull);
    },
  ),
  defun(
    "executable-find",
    [arg.text("COMMAND")],
    "Return the file that a shell would run for COMMAND, or nil.",
    (command) => {
      const candidates = (process.env.PATH ?? "")
        .split(delimiter)
        .map((directory) => resolve(directory, command));
      const found = candidates.find(isProgram);
      return found === undefined ? null : new LispString(found);
    },
  ),
  defun(
    "temp-directory",
    [],
    "Return the directory for temporary files.",
    () => new LispString(temporaryDirectory()),
  ),
  defun(
    "make-temp-name",
    [arg.text("PREFIX")],
    "Return PREFIX with some random characters after it.",
    (prefix) => new LispString(prefix + uniqueSuffix()),
  ),
  defun(
    "make-temp-file",
    [paths, arg.text("PREFIX"), arg.boolean("DIR-FLAG").optional, arg.text("SUFFIX").optional],
    "Make a new empty file, or with DIR-FLAG a directory, and return its name. A relative PREFIX is in `temp-directory'.",
    (expand, prefix, isDirectory, suffix = "") => {
      const path = expand(prefix + uniqueSuffix() + suffix, temporaryDirectory());
      onFile("Creating temporary file", path, () => createPrivate(path, isDirectory));
      return new LispString(path);
    },
  ),
];
