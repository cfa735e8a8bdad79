import { arrayToList, LispString, symbol, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { failure } from "../core/errors/failure.js";
import { stringOrNil } from "../core/forms.js";

const EXTENSION = /(?<=[^/])\.[^./]*$/;

const directoryPart = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);
const lastPart = (name: string): string => name.slice(name.lastIndexOf("/") + 1);
const asDirectory = (name: string): string => (name.endsWith("/") ? name : `${name || "."}/`);
const withoutVersion = (name: string): string => name.replace(/(\.~[-\w:#@^.]+)?~$/, "");

function asFile(name: string): string {
  let end = name.length;
  while (end > 1 && name[end - 1] === "/") end--;
  return name === "//" ? name : name.slice(0, end);
}

function withoutExtension(name: string): string {
  return EXTENSION.test(withoutVersion(name)) ? withoutVersion(name).replace(EXTENSION, "") : name;
}

/** Only a plugin for files knows of home directories. */
function withHome(lisp: Lisp, name: string): string {
  const { definition } = lisp.cell("internal--expand-home");
  return name.startsWith("~") && definition ? String(lisp.call(definition, new LispString(name))) : name;
}

function isWindows(lisp: Lisp): boolean {
  return lisp.cell("system-type").peek() === symbol("windows-nt");
}

function rootOf(lisp: Lisp, name: string): string | undefined {
  return (isWindows(lisp) ? /^([a-z]:)?[/\\]/i : /^(\/\/(?!\/)|\/)/).exec(name)?.[0];
}

function expand(lisp: Lisp, name: string, directory = ""): string {
  const current = lisp.cell("default-directory").peek();
  let path = withHome(lisp, name);
  for (const base of [directory, current instanceof LispString ? current.text : "", "/"])
    if (base !== "" && rootOf(lisp, path) === undefined) path = asDirectory(withHome(lisp, base)) + path;
  if (isWindows(lisp)) path = path.replaceAll("\\", "/");
  const root = rootOf(lisp, path) ?? "";
  const parts: string[] = [];
  for (const part of path.slice(root.length).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return root + parts.join("/") + (name.endsWith("/") && parts.length > 0 ? "/" : "");
}

function relativeName(lisp: Lisp, name: string, directory = ""): string {
  const path = expand(lisp, name);
  const [to, from] = [path, expand(lisp, directory)].map((each) => each.split("/").filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const relative = [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
  return path.endsWith("/") ? `${relative}/` : relative;
}

function readableSize(lisp: Lisp, size: Value, flavor: Value = null, space = "", unit?: string): Value {
  const base = flavor === symbol("si") ? 1000 : 1024;
  const isIec = flavor === symbol("iec");
  let amount = Number(lisp.call("format", new LispString("%f"), size));
  let power = 0;
  for (; amount >= base && power < 8; power++) amount /= base;
  const prefix = power === 0 ? "" : (isIec ? "KMGTPEZY" : "kMGTPEZY")[power - 1] + (isIec ? "i" : "");
  const suffix = prefix + (unit ?? (isIec ? "B" : ""));
  const digits = amount % 1 >= 0.05 && amount % 1 < 0.95 ? 1 : 0;
  return new LispString(amount.toFixed(digits) + (suffix === "" ? "" : space) + suffix);
}

const filename = arg.text("FILENAME");
const component = arg.converted((value) => {
  if (value === null || value instanceof LispString) return value?.text ?? "";
  throw wrongType("stringp", value);
});
const text = (value: string) => () => new LispString(value);

function rewriter(name: string, doc: string, rewrite: (name: string) => string | undefined): Definition {
  return defun(name, [filename], doc, (each) => stringOrNil(rewrite(each)));
}

/** These look at no file. */
export const names: readonly Definition[] = [
  defvar("default-directory", text("/"), "The directory from which relative file names start."),
  defvar("temporary-file-directory", text("/tmp/"), "The directory for temporary files."),
  defvar("user-emacs-directory", text("~/.emacs.d/"), "The directory in which packages keep a user's files."),
  defvar("data-directory", text("/"), "Where libraries look for Emacs's own data, of which there is none."),
  defvar(
    "exec-directory",
    text("/"),
    "Where libraries look for Emacs's own programs, of which there are none.",
  ),
  defun(
    "find-file-name-handler",
    [arg.text("FILENAME"), arg.any("OPERATION")],
    "Return nil: no file name is treated specially.",
    () => null,
  ),
  defvar("null-device", text("/dev/null"), "The file that is always empty."),
  defvar("directory-files-no-dot-files-regexp", text("[^.]\\|\\.\\.\\."), "Matches any name but . and .."),
  defvar("file-name-handler-alist", null, "Programs may bind this. No file name is treated specially."),
  defun(
    "expand-file-name",
    [arg.cells, filename, arg.text("DEFAULT-DIRECTORY").optional],
    "Return FILENAME as an absolute name with no ~, . or .. in it. A relative one starts from DEFAULT-DIRECTORY.",
    (lisp, name, directory) => new LispString(expand(lisp, name, directory)),
  ),
  defun(
    "file-relative-name",
    [arg.cells, filename, arg.text("DIRECTORY").optional],
    "Return FILENAME as it is seen from DIRECTORY.",
    (lisp, name, directory) => new LispString(relativeName(lisp, name, directory)),
  ),
  defun(
    "abbreviate-file-name",
    [arg.cells, filename],
    "Return FILENAME with ~ for the home directory.",
    (lisp, name) => {
      const home = asFile(withHome(lisp, "~"));
      return new LispString(`${name}/`.startsWith(`${home}/`) ? `~${name.slice(home.length)}` : name);
    },
  ),
  defpredicate(
    "file-name-absolute-p",
    [arg.cells, filename],
    "Return t if FILENAME starts from the root or from a home directory.",
    (lisp, name) => /^~(\/|$)/.test(name) || rootOf(lisp, withHome(lisp, name)) !== undefined,
  ),
  defpredicate("directory-name-p", [filename], "Return t if FILENAME ends in a slash.", (name) =>
    name.endsWith("/"),
  ),
  defun(
    "file-remote-p",
    [filename, arg.any("IDENTIFICATION").optional, arg.any("CONNECTED").optional],
    "Return nil: no file name is taken for another machine's.",
    () => null,
  ),
  rewriter("file-local-name", "Return FILENAME, since all files are local.", (name) => name),
  rewriter("convert-standard-filename", "Return FILENAME, since any system takes slashes.", (name) => name),
  rewriter(
    "file-name-directory",
    "Return FILENAME up to its last slash, or nil.",
    (name) => directoryPart(name) || undefined,
  ),
  rewriter("file-name-nondirectory", "Return FILENAME after its last slash.", lastPart),
  rewriter("file-name-as-directory", "Return FILENAME with a slash at its end.", asDirectory),
  rewriter("directory-file-name", "Return FILENAME without slashes at its end.", asFile),
  rewriter("file-name-sans-extension", "Return FILENAME without its extension.", withoutExtension),
  rewriter("file-name-sans-versions", "Return FILENAME without the mark of a backup.", withoutVersion),
  rewriter("file-name-base", "Return FILENAME without its directory or extension.", (name) =>
    withoutExtension(lastPart(name)),
  ),
  rewriter(
    "file-name-parent-directory",
    "Return the directory that FILENAME is in, or nil for the root.",
    (name) => (asFile(name) === "/" ? undefined : directoryPart(asFile(name)) || "./"),
  ),
  defun(
    "file-name-extension",
    [filename, arg.boolean("PERIOD").optional],
    "Return the extension of FILENAME, or nil. With PERIOD, it has its dot, and is empty if there is none.",
    (name, withDot) => {
      const extension = EXTENSION.exec(withoutVersion(name))?.[0];
      return stringOrNil(withDot ? (extension ?? "") : extension?.slice(1));
    },
  ),
  defun(
    "file-name-with-extension",
    [filename, arg.text("EXTENSION")],
    "Return FILENAME with EXTENSION in place of its own.",
    (name, given) => {
      const extension = given.replace(/^\./, "");
      if (name === "") throw failure("Empty filename");
      if (extension === "") throw failure(`Malformed extension: ${given}`);
      if (name.endsWith("/")) throw failure(`Filename is a directory: ${name}`);
      return new LispString(`${withoutExtension(name)}.${extension}`);
    },
  ),
  defun(
    "file-name-concat",
    [component("DIRECTORY"), component("COMPONENTS").rest],
    "Join DIRECTORY and COMPONENTS with slashes, leaving out those that are nil or empty.",
    (first, rest) => {
      const kept = [first, ...rest].filter(Boolean);
      return new LispString(
        kept.map((each, index) => (index < kept.length - 1 ? asDirectory(each) : each)).join(""),
      );
    },
  ),
  defun("file-name-split", [filename], "Return the parts of FILENAME between its slashes.", (name) =>
    arrayToList(name === "" ? [] : name.split(/\/+/).map((part) => new LispString(part))),
  ),
  defun(
    "locate-user-emacs-file",
    [arg.cells, filename, arg.any("OLD-NAME").optional],
    "Return the name of FILENAME in `user-emacs-directory'.",
    (lisp, name) =>
      lisp.call("file-name-concat", lisp.cell("user-emacs-directory").get(), new LispString(name)),
  ),
  defun(
    "file-size-human-readable",
    [
      arg.cells,
      arg.number("FILE-SIZE"),
      arg.any("FLAVOR").optional,
      arg.text("SPACE").optional,
      arg.text("UNIT").optional,
    ],
    "Return FILE-SIZE as a text like 1.5k. FLAVOR may be `si' or `iec'. SPACE goes before the prefix, and UNIT after.",
    readableSize,
  ),
];
