import { delimiter, sep } from "node:path";
import { arrayToList, LispError, LispString, listToArray, spendBulk, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { isProgram } from "../attributes.js";
import { temporaryDirectory } from "../directories.js";
import { asDirectory, expandHome, paths } from "../names.js";
import { useTimeZone } from "../process.js";

const strings = (texts: readonly string[]): Value => arrayToList(texts.map((text) => new LispString(text)));
const inherited = (): Value => strings(Object.entries(process.env).map((entry) => entry.join("=")));
const nameOf = (entry: Value): string => String(entry).split("=", 1)[0];
const entriesOf = (lisp: Lisp): Value[] => listToArray(lisp.cell("process-environment").get());

/** The first entry for a name holds, and one without `=` takes the variable away. */
export function environmentOf(lisp: Lisp): Map<string, string | undefined> {
  return new Map(
    entriesOf(lisp)
      .reverse()
      .map((entry) => {
        const [text, name] = [String(entry), nameOf(entry)];
        spendBulk(text.length);
        return [name, text === name ? undefined : text.slice(name.length + 1)];
      }),
  );
}

export function findProgram(lisp: Lisp, name: string): string | undefined {
  const isWindows = process.platform === "win32";
  return listToArray(lisp.cell("exec-path").get())
    .map((directory) => lisp.state(paths)(name, directory === null ? "" : String(directory)))
    .flatMap((path) => (isWindows ? [`${path}.exe`, path] : [path]))
    .find(isProgram);
}

function setVariable(lisp: Lisp, name: string, given: string | undefined, substitutes?: boolean): Value {
  if (name.includes("="))
    throw new LispError(symbol("error"), [`Environment variable name ‘${name}’ contains ‘=’`]);
  const known = environmentOf(lisp);
  const value = substitutes
    ? given?.replace(/\$(?:\$|(\w+)|\{([^{}]+)\})/g, (all, bare, braced) =>
        all === "$$" ? "$" : (known.get(bare ?? braced) ?? ""),
      )
    : given;
  const entry = new LispString(value === undefined ? name : `${name}=${value}`);
  lisp
    .cell("process-environment")
    .set(arrayToList([entry, ...entriesOf(lisp).filter((each) => nameOf(each) !== name)]));
  if (name === "TZ") useTimeZone(lisp, value);
  return value === undefined ? null : new LispString(value);
}

const text = (make: () => string) => () => new LispString(make());
const directory = (make: () => string) => text(() => asDirectory(make()).replaceAll(sep, "/"));
const { env } = process;

export const gnuEnvironment: readonly Definition[] = [
  defvar(
    "default-directory",
    directory(() => process.cwd()),
    "The directory from which relative file names start.",
  ),
  defvar("temporary-file-directory", directory(temporaryDirectory), "The directory for temporary files."),
  defvar(
    "process-environment",
    inherited,
    "The environment, for `getenv' and for programs, as strings NAME=VALUE.",
  ),
  defvar("initial-environment", inherited, "What `process-environment' was at the start."),
  defvar(
    "exec-path",
    () => strings((env.PATH ?? "").split(delimiter).map((each) => each || ".")),
    "The directories in which programs are looked for.",
  ),
  defvar(
    "shell-file-name",
    text(() => env.SHELL || env.COMSPEC || "/bin/sh"),
    "The shell that runs commands.",
  ),
  defvar(
    "shell-command-switch",
    text(() => (!env.SHELL && env.COMSPEC ? "/c" : "-c")),
    "The shell's option that a command follows.",
  ),
  defun(
    "internal--expand-home",
    [arg.text("FILENAME")],
    "Return FILENAME with a home directory for its ~.",
    (name) => new LispString(expandHome(name)),
  ),
  defun(
    "getenv",
    [arg.cells, arg.text("VARIABLE"), arg.any("FRAME").optional],
    "Return the value of VARIABLE in `process-environment', or nil.",
    (lisp, name) => {
      const value = environmentOf(lisp).get(name);
      return value === undefined ? null : new LispString(value);
    },
  ),
  defun(
    "setenv",
    [
      arg.cells,
      arg.text("VARIABLE"),
      arg.text("VALUE").optional,
      arg.boolean("SUBSTITUTE-ENV-VARS").optional,
    ],
    "Give VARIABLE the VALUE in `process-environment', or for nil none. SUBSTITUTE-ENV-VARS fills in each $NAME.",
    setVariable,
  ),
  defun(
    "executable-find",
    [arg.cells, arg.text("COMMAND"), arg.any("REMOTE").optional],
    "Return the file of the program COMMAND in `exec-path', or nil.",
    (lisp, name) => {
      const path = findProgram(lisp, name);
      return path === undefined ? null : new LispString(path);
    },
  ),
];
