import {
  arrayToList,
  Cons,
  equal,
  LispError,
  LispString,
  list,
  listToArray,
  spendBulk,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defroutine,
  defun,
  defvar,
  type Lisp,
  type Routine,
  step,
} from "@xelisp/interpreter";
import {
  directoryPrefix,
  isCallTo,
  requestSource,
  type SourceFile,
  sourceText,
} from "@xelisp/interpreter/library";
import { codingOf } from "../../strings/bytes/coding-systems.js";
import { failure } from "../errors/failure.js";
import { stringOrNil } from "../forms.js";
import { provide, runAfterLoad } from "./after-load.js";
import { loadHistory } from "./history.js";
import { libraries } from "./libraries.js";

const SUFFIXES = [".el", ".el.gz"];
const ABSOLUTE = /^([/\\~]|[a-z]:)/i;
const MAX_NESTED_LOADS = 4;

export interface LoadOptions {
  readonly isOptional?: boolean | undefined;
  readonly isQuiet?: boolean | undefined;
  readonly suffix?: "never" | "maybe" | "always";
  /** The directories to look in, in place of `load-path`. */
  readonly path?: Value | undefined;
}

const progress = defineState(() => ({ files: [] as string[], builtIn: new Set<string>() }));

/** Only a plugin for files knows the current directory. Without one, the host gets names as they are written. */
function pathOf(lisp: Lisp, name: string, directory: Value): string {
  if (lisp.cell("file-exists-p").definition !== undefined)
    return String(lisp.call("expand-file-name", new LispString(name), directory));
  return directoryPrefix(directory) + name;
}

function* locate(lisp: Lisp, name: string, { suffix, path }: LoadOptions): Routine<SourceFile | undefined> {
  const directories = ABSOLUTE.test(name) ? [] : listToArray(path ?? lisp.cell("load-path").get());
  const mayBeBare = suffix !== "always" || /\.el(\.gz)?$|\//.test(name);
  const suffixes = [...(suffix === "never" ? [] : SUFFIXES), ...(mayBeBare ? ["", ".gz"] : [])];
  for (const directory of directories.length === 0 ? [null] : directories) {
    spendBulk(name.length + (directory instanceof LispString ? directory.length : 0));
    const found = yield* requestSource(lisp, pathOf(lisp, name, directory), suffixes);
    if (found !== undefined) return found;
  }
  return undefined;
}

function* evaluateFile(lisp: Lisp, file: SourceFile): Routine<void> {
  const { path } = file;
  const { files } = lisp.state(progress);
  const name = new LispString(path);
  if (files.filter((each) => each === path).length >= MAX_NESTED_LOADS) throw failure("Recursive load", name);
  codingOf(lisp, lisp.cell("coding-system-for-read").peek() ?? null);
  const unbind = lisp.cell("load-file-name").bind(name);
  files.push(path);
  try {
    lisp.cell("load-true-file-name").bind(name);
    lisp.cell("load-in-progress").bind(t);
    lisp.cell("current-load-list").bind(list(name));
    yield step.evaluateSource(sourceText(lisp, file), path, { binding: "dynamic" });
    const entry = arrayToList(listToArray(lisp.cell("current-load-list").get()).reverse());
    const others = loadHistory(lisp).filter(({ car }) => !equal(car, name));
    lisp.cell("load-history").set(new Cons(entry, arrayToList(others)));
  } finally {
    files.pop();
    unbind();
  }
  yield* runAfterLoad(lisp, name);
}

function* loadBuiltIn(lisp: Lisp, feature: string): Routine<boolean> {
  const parts = lisp.state(libraries).get(feature);
  if (parts === undefined) return false;
  const { builtIn } = lisp.state(progress);
  if (!builtIn.has(feature)) {
    builtIn.add(feature);
    const unbind = lisp.cell("current-load-list").bind(null);
    // To a program these were there all along, so what it has since made of them must stay.
    const redefined = parts
      .flatMap(({ functions = [], macros = [] }) => [...functions, ...macros])
      .map((name) => [lisp.cell(symbol(name)), lisp.cell(symbol(name)).definition] as const)
      .filter(([, definition]) => !isCallTo(definition, "autoload"));
    try {
      for (const { source } of parts)
        if (source !== undefined)
          yield step.evaluateSource(source(), `${feature}.el`, { binding: "lexical", isBuiltIn: true });
    } catch (error) {
      builtIn.delete(feature);
      throw error;
    } finally {
      for (const [cell, definition] of redefined) cell.definition = definition;
      unbind();
    }
  }
  yield* provide(lisp, symbol(feature), false);
  return true;
}

/** Gives the name of what it loaded, or undefined where an optional file is missing. */
export function* load(lisp: Lisp, name: string, options: LoadOptions): Routine<string | undefined> {
  const feature = name.replace(/\.elc?$/, "");
  const builtIn = options.path === undefined ? lisp.state(libraries).get(feature) : undefined;
  const prefersFile = builtIn?.some(({ isFallback }) => isFallback) ?? true;
  const found = prefersFile ? yield* locate(lisp, name, options) : undefined;
  if (found === undefined) {
    if (builtIn !== undefined && (yield* loadBuiltIn(lisp, feature))) return name;
    if (options.isOptional) return undefined;
    throw new LispError(symbol("file-missing"), ["Cannot open load file", "No such file or directory", name]);
  }
  if (!options.isQuiet)
    lisp.call("message", new LispString("Loading %s (source)..."), new LispString(found.path));
  yield* evaluateFile(lisp, found);
  return found.path;
}

function* loaded(lisp: Lisp, name: string, options: LoadOptions = {}): Routine {
  return (yield* load(lisp, name, options)) === undefined ? null : t;
}

const strings =
  (...texts: string[]) =>
  () =>
    arrayToList(texts.map((text) => new LispString(text)));

export const files: readonly Definition[] = [
  defvar("load-true-file-name", null, "The same as `load-file-name'."),
  defvar("load-prefer-newer", null, "Programs may set this. Only source files are loaded."),
  defvar(
    "source-directory",
    () => new LispString("/"),
    "Where libraries look for Emacs's own sources, of which there are none.",
  ),
  defvar("load-suffixes", strings(".el"), "The endings of the files that `load' looks for."),
  defvar("load-file-rep-suffixes", strings("", ".gz"), "What may follow each of `load-suffixes'."),
  defroutine(
    "load",
    [
      arg.lisp,
      arg.text("FILE"),
      arg.boolean("NOERROR").optional,
      arg.boolean("NOMESSAGE").optional,
      arg.boolean("NOSUFFIX").optional,
      arg.boolean("MUST-SUFFIX").optional,
    ],
    `Evaluate FILE, a built-in library or a file in \`load-path', and return t. With NOERROR, return nil if there is none.
Unless NOSUFFIX, .el and .el.gz are tried first. With MUST-SUFFIX, a name with no directory needs one of them.`,
    (lisp, name, isOptional, isQuiet, isExact, needsSuffix) =>
      loaded(lisp, name, {
        isOptional,
        isQuiet,
        suffix: isExact ? "never" : needsSuffix ? "always" : "maybe",
      }),
  ),
  defroutine("load-library", [arg.lisp, arg.text("LIBRARY")], "Like `load'.", (lisp, name) =>
    loaded(lisp, name),
  ),
  defroutine(
    "load-file",
    [arg.lisp, arg.text("FILE")],
    "Evaluate exactly the file FILE, and return t.",
    (lisp, name) => loaded(lisp, pathOf(lisp, name, null), { suffix: "never", path: list(null) }),
  ),
  defroutine(
    "locate-library",
    [
      arg.lisp,
      arg.text("LIBRARY"),
      arg.boolean("NOSUFFIX").optional,
      arg.list("PATH").optional,
      arg.any("INTERACTIVE-CALL").optional,
    ],
    "Return the file that `load' would find for LIBRARY, looking in PATH or `load-path', or nil.",
    function* (lisp, name, isExact, path) {
      return stringOrNil((yield* locate(lisp, name, { suffix: isExact ? "never" : "maybe", path }))?.path);
    },
  ),
  defun("get-load-suffixes", [], "Return the endings that `load' tries, in order.", strings(...SUFFIXES)),
];
