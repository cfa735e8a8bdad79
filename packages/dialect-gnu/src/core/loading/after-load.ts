import {
  arrayToList,
  Cons,
  equal,
  isSymbol,
  LispString,
  type LispSymbol,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defroutine,
  defvar,
  form,
  type Lisp,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { bodyForms, formOf } from "../forms.js";
import { loadHistory, recordInHistory } from "./history.js";

export function isProvided(lisp: Lisp, feature: Value): boolean {
  return listToArray(lisp.cell("features").get()).includes(feature);
}

/** Whether a loaded file is the one that a program named, perhaps without its directory or its ending. */
function isFile(path: Value, name: Value): boolean {
  if (!(path instanceof LispString && name instanceof LispString)) return false;
  const [whole, part] = [path, name].map(({ text }) => text.replace(/(\.elc?)?(\.gz)?$/, ""));
  return whole === part || whole.endsWith(`/${part}`);
}

function waiting(lisp: Lisp): Cons[] {
  return listToArray(lisp.cell("after-load-alist").get()).filter((entry) => entry instanceof Cons);
}

function* runEntries(lisp: Lisp, matches: (key: Value) => boolean): Routine<void> {
  for (const { car, cdr } of waiting(lisp))
    if (matches(car)) for (const each of listToArray(cdr)) yield step.call(lisp.function(each), []);
}

/** Runs what waits for a file that has just been loaded, or for a feature that it provided. */
export function* runAfterLoad(lisp: Lisp, path: LispString): Routine<void> {
  const entries = listToArray(loadHistory(lisp).find(({ car }) => car === path)?.cdr ?? null);
  const provides = (key: Value): boolean =>
    entries.some((each) => equal(each, new Cons(symbol("provide"), key)));
  yield* runEntries(lisp, (key) => isFile(path, key) || provides(key));
  yield step.call(lisp.function("run-hook-with-args"), [symbol("after-load-functions"), path]);
}

/** What waits for a feature of the file being loaded must wait for the rest of that file too. */
export function* provide(lisp: Lisp, feature: LispSymbol | null, isOfFile: boolean): Routine<void> {
  const features = lisp.cell("features");
  if (!isProvided(lisp, feature)) features.set(new Cons(feature, features.get()));
  if (isOfFile) recordInHistory(lisp, new Cons(symbol("provide"), feature));
  else
    yield* runEntries(
      lisp,
      (key) => key === feature || (key instanceof LispString && key.text === feature?.name),
    );
}

function* evalAfterLoad(lisp: Lisp, file: Value, code: Value): Routine {
  const isFunction = lisp.call("functionp", code) !== null;
  const action = isFunction ? code : lisp.evaluate(form("function", form("lambda", null, code)))[0];
  const entry = waiting(lisp).find(({ car }) => equal(car, file));
  const actions = listToArray(entry?.cdr ?? null);
  const all = lisp.cell("after-load-alist");
  if (entry === undefined) all.set(new Cons(form(file, action), all.get()));
  else if (!actions.some((each) => equal(each, action))) entry.cdr = arrayToList([...actions, action]);
  const isLoaded = isSymbol(file)
    ? isProvided(lisp, file)
    : loadHistory(lisp).some(({ car }) => isFile(car, file));
  return isLoaded ? yield step.call(lisp.function(action), []) : null;
}

export const afterLoad: readonly Definition[] = [
  defvar(
    "after-load-alist",
    null,
    "A list of (FILE-OR-FEATURE FUNCTION...), which `eval-after-load' adds to.",
  ),
  defvar("after-load-functions", null, "A hook that is run with the name of each file that has been loaded."),
  defroutine(
    "eval-after-load",
    [arg.lisp, arg.any("FILE"), arg.any("FORM")],
    "Run FORM, a form or a function, each time that the library or feature FILE is loaded, and now if it has been.",
    evalAfterLoad,
  ),
  defmacro(
    "with-eval-after-load",
    [arg.any("FILE"), bodyForms],
    "Like `eval-after-load', for the forms of BODY.",
    (file, forms) => form("eval-after-load", file, formOf(["lambda", null, ...forms])),
  ),
];
