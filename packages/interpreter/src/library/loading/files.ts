import { Cons, equal, LispError, LispString, LispSymbol, listToArray, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defroutine,
  defun,
  defvar,
  type Lisp,
  type Routine,
  step,
} from "../../plugin/index.js";
import { designatedText } from "../arguments.js";
import { functionCell } from "../control/defining.js";
import { form, formOf, isCallTo } from "../forms.js";
import { directoryPrefix, requestSource, type SourceFile, sourceText } from "./sources.js";

const SUFFIXES = [".el", ".el.gz", ""];
const ABSOLUTE = /^([/\\~]|[a-z]:|\.\.?[/\\])/i;
const FROM_HERE = /^\.\.?[/\\]/;

/**
 * The first file that the host has for a name: in each directory of `load-path`, and then as it stands.
 * A name that starts with `./` or `../` counts from `default-directory`, where a plugin has set that.
 */
function* locate(lisp: Lisp, name: string, suffixes: readonly string[]): Routine<SourceFile | undefined> {
  const directories = ABSOLUTE.test(name) ? [] : listToArray(lisp.cell("load-path").get());
  const here = FROM_HERE.test(name) ? lisp.cell("default-directory").peek() : null;
  for (const directory of [...directories, here]) {
    const prefix = directoryPrefix(directory);
    const found = yield* requestSource(
      lisp,
      prefix === "" ? name : prefix + name.replace(/^\.\//, ""),
      suffixes,
    );
    if (found !== undefined) return found;
  }
  return undefined;
}

function libraryName(path: string): string {
  return path.replace(/^.*[/\\]|\.elc?(\.gz)?$/g, "");
}

/** Evaluates, once, the forms that wait for a library or a feature of this name. */
export function* runAfterLoad(lisp: Lisp, name: string): Routine<void> {
  for (const entry of listToArray(lisp.cell("after-load-alist").get())) {
    if (!(entry instanceof Cons && entry.car instanceof LispString && libraryName(entry.car.text) === name))
      continue;
    const forms = listToArray(entry.cdr);
    entry.cdr = null;
    for (const code of forms) yield step.evaluate(code);
  }
}

/** What XEmacs has in libraries such as cl-macs.el is a feature here. A name with a directory asks for a real file. */
function isBuiltIn(lisp: Lisp, name: string): boolean {
  return !/[/\\]/.test(name) && lisp.notation.hasFeature(new LispSymbol(libraryName(name)));
}

function provided(lisp: Lisp): Value[] {
  return listToArray(lisp.cell("features").get());
}

export function* load(
  lisp: Lisp,
  name: string,
  isOptional = false,
  _isQuiet = false,
  isExact = false,
): Routine {
  const found = yield* locate(lisp, name, isExact ? [""] : SUFFIXES);
  if (found === undefined && isBuiltIn(lisp, name)) return t;
  if (found === undefined && isOptional) return null;
  if (found === undefined) throw new LispError("file-error", ["Cannot open load file", name]);
  const earlier = new Set(provided(lisp));
  const unbind = lisp.cell("load-file-name").bind(new LispString(found.path));
  try {
    lisp.cell("load-in-progress").bind(t);
    yield step.evaluateSource(sourceText(lisp, found), found.path);
  } finally {
    unbind();
  }
  const history = lisp.cell("load-history");
  history.set(new Cons(form(new LispString(found.path)), history.get()));
  yield* runAfterLoad(lisp, libraryName(found.path));
  for (const feature of provided(lisp).reverse()) {
    if (feature instanceof LispSymbol && !earlier.has(feature)) yield* runAfterLoad(lisp, feature.name);
  }
  return t;
}

function isLoaded(lisp: Lisp, name: string): boolean {
  const matches = (entry: Value): boolean => entry instanceof Cons && libraryName(String(entry.car)) === name;
  return (
    lisp.notation.hasFeature(lisp.obarray.intern(name)) ||
    listToArray(lisp.cell("load-history").get()).some(matches)
  );
}

export const files: readonly Definition[] = [
  defvar("load-path", null, "The directories in which `load' looks for a file."),
  defvar(
    "coding-system-for-read",
    null,
    "The encoding to read files in, such as `latin-1'. With nil, each file's own.",
  ),
  defvar("load-file-name", null, "The name of the file that is being loaded."),
  defvar("load-in-progress", null, "Non-nil while a file is being loaded."),
  defvar("load-history", null, "A list of (FILE) for each file loaded, latest first."),
  defvar("after-load-alist", null, "An alist of (FILE FORM...) for `eval-after-load'."),
  defroutine(
    "load",
    [
      arg.lisp,
      arg.text("FILENAME"),
      arg.boolean("NOERROR").optional,
      arg.boolean("NOMESSAGE").optional,
      arg.boolean("NOSUFFIX").optional,
    ],
    "Evaluate the file FILENAME, looked for in `load-path', and return t. Unless NOSUFFIX, .el and .el.gz are tried first.\nWith NOERROR, return nil if there is no such file. It prints no message, whatever NOMESSAGE is.",
    load,
  ),
  defroutine("load-library", [arg.lisp, arg.text("LIBRARY")], "Like `load'.", (lisp, name) =>
    load(lisp, name),
  ),
  defroutine("load-file", [arg.lisp, arg.text("FILE")], "Evaluate exactly the file FILE.", (lisp, name) =>
    load(lisp, ABSOLUTE.test(name) ? name : `./${name}`, false, true, true),
  ),
  defroutine(
    "locate-library",
    [arg.lisp, arg.text("LIBRARY")],
    "Return the file that `load' would find for LIBRARY, or nil.",
    function* (lisp, name) {
      const found = yield* locate(lisp, name, SUFFIXES);
      return found === undefined ? null : new LispString(found.path);
    },
  ),
  defun(
    "autoload",
    [
      arg.lisp,
      arg.symbol("FUNCTION"),
      arg.string("FILENAME"),
      arg.any("DOCSTRING").optional,
      arg.any("INTERACTIVE").optional,
      arg.any("TYPE").optional,
    ],
    "Have FILENAME loaded when FUNCTION is first needed, unless that is defined already. TYPE is `macro' for a macro.",
    (lisp, name, file, doc = null, interactive = null, type = null) => {
      const cell = functionCell(lisp, name);
      if (cell.definition !== undefined && !isCallTo(cell.definition, "autoload")) return null;
      cell.definition = form("autoload", file, doc, interactive, type);
      return cell.definition;
    },
  ),
  defroutine(
    "eval-after-load",
    [arg.lisp, arg.any("FILE"), arg.any("FORM")],
    "Evaluate FORM once the library or feature FILE has been loaded, which may be now. Return FORM.",
    function* (lisp, file, code) {
      const name = new LispString(designatedText(file));
      const waiting = lisp.cell("after-load-alist");
      const entry = listToArray(waiting.get()).find((each) => each instanceof Cons && equal(each.car, name));
      if (entry instanceof Cons) entry.cdr = formOf([...listToArray(entry.cdr), code]);
      else waiting.set(new Cons(form(name, code), waiting.get()));
      if (isLoaded(lisp, libraryName(name.text))) yield* runAfterLoad(lisp, libraryName(name.text));
      return code;
    },
  ),
];
