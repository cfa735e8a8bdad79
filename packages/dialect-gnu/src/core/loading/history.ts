import { Cons, equal, isSymbol, LispString, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp } from "@xelisp/interpreter";

/** Notes something that the file being loaded defines, provides or requires. */
export function recordInHistory(lisp: Lisp, entry: Value): void {
  const entries = lisp.cell("current-load-list");
  const earlier = entries.get();
  if (earlier !== null) entries.set(new Cons(entry, earlier));
}

/** Each loaded file's name with what it did, latest first. */
export function loadHistory(lisp: Lisp): Cons[] {
  return listToArray(lisp.cell("load-history").get()).filter((entry) => entry instanceof Cons);
}

function symbolFile(lisp: Lisp, name: Value, type: Value = null): Value {
  const definition = isSymbol(name) ? lisp.cell(name).definition : undefined;
  if ((type ?? symbol("defun")) === symbol("defun") && definition instanceof Cons)
    if (definition.car === symbol("autoload")) return listToArray(definition)[1] ?? null;
  const defines = (entry: Value): boolean => {
    if (!(entry instanceof Cons)) return entry === name && (type === null || type === symbol("defvar"));
    return equal(entry.cdr, name) && (type === null ? entry.car !== symbol("require") : entry.car === type);
  };
  const found = loadHistory(lisp).find(({ cdr }) => listToArray(cdr).some(defines));
  return found?.car instanceof LispString ? found.car : null;
}

export const history: readonly Definition[] = [
  defvar(
    "load-history",
    null,
    "A list of (FILE ENTRY...) for each file loaded, latest first. An ENTRY is like (defun . NAME) or (provide . FEATURE).",
  ),
  defvar("current-load-list", null, "The entry of `load-history' for the file being loaded, backwards."),
  defun(
    "symbol-file",
    [arg.cells, arg.any("SYMBOL"), arg.any("TYPE").optional, arg.any("NATIVE-P").optional],
    "Return the name of the file that defined SYMBOL, or nil. TYPE, such as `defun', asks for one kind of definition.",
    symbolFile,
  ),
];
