import {
  arrayToList,
  Cons,
  equal,
  HashTable,
  isNumber,
  isSymbol,
  LispError,
  type LispSymbol,
  listToArray,
  symbol,
  toFloat,
  type Value,
} from "@xelisp/data";
import { signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defmacro, defun, form, type Lisp, type SymbolCell } from "@xelisp/interpreter";
import { member } from "@xelisp/sets";
import { failure } from "../errors/failure.js";
import { formOf, quoted } from "../forms.js";
import { put } from "./properties.js";

const OPERATIONS = { set: "set", bind: "let", unbind: "unlet" };

function baseOf(cell: SymbolCell): SymbolCell {
  return cell.base === undefined ? cell : baseOf(cell.base);
}

function watchersOf(cell: SymbolCell): Value[] {
  return listToArray(baseOf(cell).getProperty("watchers") ?? null);
}

function setWatchers(lisp: Lisp, name: LispSymbol | null, edit: (watchers: Value[]) => Value[]): Value {
  const cell = baseOf(lisp.cell(name));
  const watchers = edit(watchersOf(cell));
  // What a watcher does to its own variable is not watched.
  let isNotifying = false;
  cell.watch((value, change, isLocal) => {
    if (isNotifying) return;
    isNotifying = true;
    try {
      const operation = symbol(value === undefined && change === "set" ? "makunbound" : OPERATIONS[change]);
      const where = isLocal ? lisp.call("current-buffer") : null;
      for (const watcher of watchers) lisp.call(watcher, cell.symbol, value ?? null, operation, where);
    } finally {
      isNotifying = false;
    }
  });
  if (watchers.length === 0) cell.watch(undefined);
  cell.setProperty("watchers", arrayToList(watchers));
  return null;
}

function defvaralias(
  lisp: Lisp,
  name: LispSymbol | null,
  baseName: LispSymbol | null,
  doc: Value = null,
): Value {
  const [alias, base] = [lisp.cell(name), lisp.cell(baseName)];
  if (name === null || name === symbol("t") || name.name.startsWith(":"))
    throw failure("Cannot make a constant an alias");
  // A user may have set the old name before its library was loaded.
  if (base.peek() === undefined && alias.peek() !== undefined) base.set(alias.peek());
  for (const watcher of watchersOf(alias)) lisp.call(watcher, name, baseName, symbol("defvaralias"), null);
  alias.aliasTo(base);
  put(lisp, name, symbol("variable-documentation"), doc);
  return baseName;
}

function addToOrderedList(lisp: Lisp, name: LispSymbol | null, item: Value, order: Value = null): Value {
  const cell = lisp.cell(name);
  const known = cell.getProperty("list-order");
  const orders = known instanceof HashTable ? known : new HashTable("eq");
  cell.setProperty("list-order", orders);
  if (order !== null) orders.set(item, order);
  const items = listToArray(cell.get());
  const rank = (each: Value): number => {
    const given = orders.get(each) ?? null;
    return isNumber(given) ? toFloat(given) : Number.MAX_VALUE;
  };
  cell.set(arrayToList((items.includes(item) ? items : [item, ...items]).sort((a, b) => rank(a) - rank(b))));
  return cell.get();
}

const variable = [arg.lisp, arg.symbol("SYMBOL")] as const;
const watcher = [...variable, arg.any("WATCH-FUNCTION")] as const;

export const variables: readonly Definition[] = [
  defun(
    "add-to-list",
    [
      arg.lisp,
      arg.symbol("LIST-VAR"),
      arg.any("ELEMENT"),
      arg.boolean("APPEND").optional,
      arg.test("COMPARE-FN").optional,
    ],
    "Put ELEMENT first in the variable LIST-VAR, or with APPEND last, unless COMPARE-FN or `equal' finds it there. Return the list.",
    (lisp, name, item, atEnd, test = signedEqual) => {
      const cell = lisp.cell(name);
      const all = listToArray(cell.get());
      if (member(all, item, { test }) === null)
        cell.set(atEnd ? arrayToList([...all, item]) : new Cons(item, cell.get()));
      return cell.get();
    },
  ),
  defmacro("setq-default", [arg.any("ARGS").rest], "Like `setq', for default values.", (items) =>
    formOf([
      "progn",
      ...items.flatMap((name, index) =>
        index % 2 ? [] : [form("set-default", quoted(name), items[index + 1] ?? null)],
      ),
    ]),
  ),
  defun(
    "default-toplevel-value",
    variable,
    "Return the default value of SYMBOL outside every `let'.",
    (lisp, name) => {
      const value = lisp.cell(name).topLevelValue;
      if (value === undefined) throw new LispError("void-variable", [name]);
      return value;
    },
  ),
  defun(
    "set-default-toplevel-value",
    [...variable, arg.any("VALUE")],
    "Make VALUE the default value of SYMBOL outside every `let', and return nil.",
    (lisp, name, value) => {
      lisp.cell(name).topLevelValue = value;
      return null;
    },
  ),
  defun(
    "defvaralias",
    [arg.lisp, arg.symbol("NEW-ALIAS"), arg.symbol("BASE-VARIABLE"), arg.any("DOCSTRING").optional],
    "Make NEW-ALIAS another name for BASE-VARIABLE, and return that.",
    defvaralias,
  ),
  defun(
    "indirect-variable",
    [arg.cells, arg.any("OBJECT")],
    "Return the variable at the end of OBJECT's chain of aliases.",
    (lisp, value) => (isSymbol(value) ? baseOf(lisp.cell(value)).symbol : value),
  ),
  defun(
    "add-variable-watcher",
    watcher,
    "Call WATCH-FUNCTION before each change of SYMBOL, with the symbol, the new value, the operation and the buffer.\nThe operation is `set', `let', `unlet', `makunbound' or `defvaralias'. The buffer is nil for the default value.",
    (lisp, name, added) =>
      setWatchers(lisp, name, (all) => (all.some((each) => equal(each, added)) ? all : [added, ...all])),
  ),
  defun("remove-variable-watcher", watcher, "Undo `add-variable-watcher'.", (lisp, name, removed) =>
    setWatchers(lisp, name, (all) => all.filter((each) => !equal(each, removed))),
  ),
  defun("get-variable-watchers", variable, "Return the functions that watch SYMBOL.", (lisp, name) =>
    arrayToList(watchersOf(lisp.cell(name))),
  ),
  defun(
    "add-to-ordered-list",
    [arg.lisp, arg.symbol("LIST-VAR"), arg.any("ELEMENT"), arg.any("ORDER").optional],
    "Add ELEMENT to the list in LIST-VAR unless it is there by `eq', and return the list.\nIt is sorted by the number ORDER that each item was last given. Items without one come last.",
    addToOrderedList,
  ),
];
