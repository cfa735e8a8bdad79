import { isAbsolute, relative, resolve, sep } from "node:path";
import { LispString } from "@xelisp/data";
import { arg, type Definition, defineState, defpredicate, defun, defvar } from "@xelisp/interpreter";
import { findAccount } from "./accounts.js";

const EXTENSION = /(?<=[^/\\])\.[^./\\]*$/;
const BACKUP_MARK = /(\.~\d+)?~$/;

function homeOf(user: string): string | undefined {
  const { HOME, USERPROFILE, USER, USERNAME } = process.env;
  if (user === "") return HOME ?? USERPROFILE;
  return findAccount("passwd", user)?.home ?? (user === (USER ?? USERNAME) ? homeOf("") : undefined);
}

/** The name of a user that does not exist stays as it is. */
export function expandHome(name: string): string {
  return name.replace(/^~([^/\\:]*)(?=$|[/\\])/, (all, user: string) => homeOf(user) ?? all);
}

export function isDirectoryName(name: string): boolean {
  return name.endsWith("/") || name.endsWith(sep);
}

export function asDirectory(name: string): string {
  return isDirectoryName(name) ? name : `${name || "."}${sep}`;
}

function directoryPart(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("/"), name.lastIndexOf(sep)) + 1);
}

/** Makes a name absolute, from `directory` and then from `default-directory`. */
export const paths = defineState((lisp) => (name: string, directory = ""): string => {
  const base = lisp.cell("default-directory").peek();
  return resolve(...[base instanceof LispString ? base.text : "", directory, name].map(expandHome));
});

/** Like `paths`, but a directory's name stays one, so that the system does not take it for a file's. */
export const targets = defineState((lisp) => (name: string): string => {
  const path = lisp.state(paths)(name);
  return isDirectoryName(name.replace(/\.\.?$/, "")) ? asDirectory(path) : path;
});

const filename = arg.text("FILENAME");

function rewriter(name: string, doc: string, rewrite: (filename: string) => string | undefined): Definition {
  return defun(name, [filename], doc, (text) => {
    const result = rewrite(text);
    return result === undefined ? null : new LispString(result);
  });
}

export const fileNames: readonly Definition[] = [
  defvar(
    "default-directory",
    () => new LispString(asDirectory(process.cwd())),
    "The directory from which relative file names start.",
  ),
  defun(
    "expand-file-name",
    [paths, filename, arg.text("DEFAULT-DIRECTORY").optional],
    "Return FILENAME as an absolute name with no ~, . or .. in it. A relative one starts from DEFAULT-DIRECTORY.",
    (expand, name, directory) =>
      new LispString(isDirectoryName(name) ? asDirectory(expand(name, directory)) : expand(name, directory)),
  ),
  defun(
    "file-relative-name",
    [paths, filename, arg.text("DIRECTORY").optional],
    "Return FILENAME as it is seen from DIRECTORY.",
    (expand, name, directory = "") => {
      const path = relative(expand(directory), expand(name)) || ".";
      return new LispString(isDirectoryName(name) ? asDirectory(path) : path);
    },
  ),
  defpredicate(
    "file-name-absolute-p",
    [filename],
    "Return t if FILENAME starts from the root or from ~.",
    (name) => isAbsolute(name) || name.startsWith("~"),
  ),
  rewriter(
    "file-name-directory",
    "Return FILENAME up to its last slash, or nil if it has none.",
    (name) => directoryPart(name) || undefined,
  ),
  rewriter("file-name-nondirectory", "Return FILENAME after its last slash.", (name) =>
    name.slice(directoryPart(name).length),
  ),
  rewriter("file-name-as-directory", "Return FILENAME with a slash at its end.", asDirectory),
  rewriter("directory-file-name", "Return FILENAME without a slash at its end.", (name) =>
    name.length > 1 && isDirectoryName(name) ? name.slice(0, -1) : name,
  ),
  rewriter(
    "file-name-sans-extension",
    "Return FILENAME without its extension, the dot before that, and a backup's mark after it.",
    (name) => name.slice(0, EXTENSION.exec(name.replace(BACKUP_MARK, ""))?.index),
  ),
  defun(
    "file-name-extension",
    [filename, arg.boolean("PERIOD").optional],
    "Return the extension of FILENAME, less a backup's mark, or nil. With PERIOD, it has its dot, and is empty if there is none.",
    (name, withDot) => {
      const extension = EXTENSION.exec(name.replace(BACKUP_MARK, ""))?.[0];
      if (withDot) return new LispString(extension ?? "");
      return extension === undefined ? null : new LispString(extension.slice(1));
    },
  ),
];
