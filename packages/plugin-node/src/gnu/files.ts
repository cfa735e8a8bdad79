import {
  chmodSync,
  linkSync,
  lstatSync,
  lutimesSync,
  rmdirSync,
  rmSync,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
} from "node:fs";
import { basename, join, resolve } from "node:path";
import { isNumber, LispString, symbol, t, toFloat, type Value } from "@xelisp/data";
import { arg, type Definition, defun, matching } from "@xelisp/interpreter";
import { type AttributeStyle, attributes, secondsOf } from "../attributes.js";
import { writeRegion } from "../contents.js";
import { createPrivate, listing, namesIn } from "../directories.js";
import { copyWhole, moveWhole } from "../disk/transfer.js";
import { temporaryBeside, uniqueSuffix } from "../disk/writing.js";
import { attempt, onFile, refuseExisting } from "../errors.js";
import { isDirectoryName, paths, targets } from "../names.js";
import { nameOfId } from "./users.js";

function styleFor(byName: boolean): AttributeStyle {
  return {
    owners: ({ uid, gid }) => [
      (byName && nameOfId("passwd", uid)) || uid,
      (byName && nameOfId("group", gid)) || gid,
    ],
    time: (milliseconds) => [
      ...secondsOf(milliseconds),
      Math.floor((milliseconds - Math.floor(milliseconds / 1000) * 1000) * 1000),
      0,
    ],
    changesGroup: t,
  };
}

/** Only a name that ends in a slash is a directory to go into. A number would have Emacs ask, so it refuses. */
function destination(from: string, to: string, mayOverwrite: Value = null): string {
  const path = isDirectoryName(to) ? join(to, basename(from)) : to;
  if (mayOverwrite === null || typeof mayOverwrite === "number") refuseExisting(path);
  return path;
}

/** What was there stays until the link is made. */
function linkAs(path: string, make: (path: string) => void): null {
  const temporary = temporaryBeside(path);
  try {
    make(temporary);
    moveWhole(temporary, path);
  } finally {
    attempt(() => unlinkSync(temporary));
  }
  return null;
}

const file = [targets, arg.text("FILENAME")] as const;
const overwriting = [...file, arg.text("NEWNAME"), arg.any("OK-IF-ALREADY-EXISTS").optional] as const;
const [trash, flag] = [arg.any("TRASH").optional, arg.any("FLAG").optional];
const into =
  "or into it if it ends in a slash.\nA file that is there is an error, unless OK-IF-ALREADY-EXISTS.";

export const gnuFiles: readonly Definition[] = [
  defun(
    "file-attributes",
    [...file, arg.any("ID-FORMAT").optional],
    "Return (TYPE LINKS UID GID ACCESSED MODIFIED CHANGED SIZE MODES t INODE DEVICE) for FILENAME, or nil.\nIf ID-FORMAT is `string', UID and GID are names.",
    (locate, name, format) => attributes(locate(name), styleFor(format === symbol("string"))),
  ),
  defun(
    "file-modes",
    [...file, flag],
    "Return the permission bits of FILENAME, or nil. With FLAG, a link's own.",
    (locate, name, own) => attempt(() => (own ? lstatSync : statSync)(locate(name)).mode & 0o7777) ?? null,
  ),
  defun(
    "set-file-modes",
    [...file, arg.natural("MODE"), flag],
    "Set the permission bits of FILENAME. With FLAG, a link is left alone.",
    (locate, name, mode, own) =>
      onFile("Doing chmod", locate(name), () => {
        if (!own || !lstatSync(locate(name)).isSymbolicLink()) chmodSync(locate(name), mode & 0o7777);
        return null;
      }),
  ),
  defun(
    "set-file-times",
    [arg.cells, ...file, arg.any("TIMESTAMP").optional, flag],
    "Set the times of FILENAME, or with FLAG a link's own, to TIMESTAMP or now. Return t.",
    (lisp, locate, name, time = null, own) => {
      const seconds = lisp.call("float-time", time);
      const date = new Date(isNumber(seconds) ? toFloat(seconds) * 1000 : 0);
      onFile("Setting file times", locate(name), () =>
        (own ? lutimesSync : utimesSync)(locate(name), date, date),
      );
      return t;
    },
  ),
  defun("delete-file", [...file, trash], "Delete the file FILENAME, if there is one.", (locate, name) =>
    onFile("Removing old name", locate(name), () => {
      if (lstatSync(locate(name), { throwIfNoEntry: false })) unlinkSync(locate(name));
      return null;
    }),
  ),
  defun(
    "delete-directory",
    [paths, arg.text("DIRECTORY"), arg.boolean("RECURSIVE").optional, trash],
    "Delete DIRECTORY, which must be empty unless RECURSIVE.",
    (expand, name, recursive) =>
      onFile("Removing directory", expand(name), () => {
        const stats = lstatSync(expand(name), { throwIfNoEntry: false });
        if (recursive && stats?.isDirectory() !== false) rmSync(expand(name), { recursive, force: true });
        else rmdirSync(expand(name));
        return null;
      }),
  ),
  defun(
    "rename-file",
    overwriting,
    `Move FILENAME to NEWNAME, ${into}`,
    (locate, source, target, mayOverwrite) => {
      const from = resolve(locate(source));
      const to = destination(from, locate(target), mayOverwrite);
      return onFile("Renaming", [from, to], () => moveWhole(from, to) ?? null);
    },
  ),
  defun(
    "copy-file",
    [
      ...overwriting,
      arg.boolean("KEEP-TIME").optional,
      arg.any("PRESERVE-UID-GID").optional,
      arg.any("PRESERVE-PERMISSIONS").optional,
    ],
    `Copy FILENAME to NEWNAME, ${into}\nThe copy has the same mode, and with KEEP-TIME the same times.`,
    (locate, source, target, mayOverwrite, keepsTime) => {
      const from = locate(source);
      onFile("Opening input file", from, () => statSync(from));
      const to = destination(from, locate(target), mayOverwrite);
      return onFile("Opening output file", to, () => copyWhole(from, to, keepsTime) ?? null);
    },
  ),
  defun(
    "make-symbolic-link",
    overwriting,
    `Link to FILENAME from NEWNAME, ${into}`,
    (locate, target, name, mayOverwrite) => {
      const path = destination(target, locate(name), mayOverwrite);
      return onFile("Making symbolic link", [target, path], () =>
        linkAs(path, (at) => symlinkSync(target, at)),
      );
    },
  ),
  defun(
    "add-name-to-file",
    overwriting,
    `Give FILENAME the second name NEWNAME, ${into}`,
    (locate, source, name, mayOverwrite) => {
      const [from, path] = [locate(source), destination(source, locate(name), mayOverwrite)];
      return onFile("Adding new name", [from, path], () => linkAs(path, (at) => linkSync(from, at)));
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
      arg.any("NOSORT").optional,
      arg.natural("COUNT").optional,
    ],
    "Return the sorted names in DIRECTORY that match the regexp MATCH, at most COUNT, and with FULL absolute ones.",
    (expand, state, directory, isFull, regexp, _unsorted, count) => {
      const path = expand(directory);
      return listing(path, namesIn(path, regexp, state).slice(0, count), isFull);
    },
  ),
  defun(
    "make-temp-file",
    [
      arg.lisp,
      paths,
      arg.text("PREFIX"),
      arg.boolean("DIR-FLAG").optional,
      arg.text("SUFFIX").optional,
      arg.string("TEXT").optional,
    ],
    "Make a new file that holds TEXT, or with DIR-FLAG a directory, and return its name.\nA relative PREFIX is in `temporary-file-directory'.",
    (lisp, expand, prefix, isDirectory, suffix = "", text) => {
      const path = expand(
        prefix + uniqueSuffix().slice(0, 6) + suffix,
        String(lisp.cell("temporary-file-directory").get()),
      );
      onFile(`Creating ${isDirectory ? "directory" : "file"} with prefix`, path, () =>
        createPrivate(path, isDirectory),
      );
      if (text !== undefined && !isDirectory) writeRegion(lisp, text, null, path, false);
      return new LispString(path);
    },
  ),
];
