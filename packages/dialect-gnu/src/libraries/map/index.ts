import {
  arrayLength,
  arrayToList,
  Cons,
  HashTable,
  isArray,
  isKeyword,
  LispSymbol,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Callback,
  type Definition,
  defmacro,
  defpredicate,
  defun,
  form,
  type Lisp,
  type LispFunction,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { bodyForms, formOf, quoted } from "../../core/forms.js";
import { nameOf } from "../../macros/forms.js";
import { extensible } from "../../macros/generics/extensible.js";
import { type Collector, every, ignoring, keeping, mapping, some } from "../collectors.js";
import { defpattern, expanderName } from "../pcase/syntax.js";
import { plainItems } from "../seq/sequences.js";
import { access } from "./access.js";
import { type Entry, entriesOf, isMap, isPlainMap, noMethod, plainEntries } from "./maps.js";

const map = arg.any("MAP");
const type = arg.any("TYPE");
const maps = arg.any("MAPS").rest;

function alistOf(entries: readonly Entry[]): Value {
  return arrayToList(entries.map(([key, value]) => new Cons(key, value)));
}

/** A function that calls another on each key and value. `collect` gets the results, each with a new (KEY . VALUE). */
function defscan(name: string, parameter: string, doc: string, collect: () => Collector): Definition {
  const entries = (lisp: Lisp, call: Value, source: Value): Entry[] => {
    if (name !== "map-do") return entriesOf(lisp, source);
    // Every other function comes down to this one, so it can ask no method for help.
    if (isMap(source)) return plainEntries(source);
    throw noMethod(name, call, source);
  };
  return defun(
    name,
    [arg.lisp, arg.any(parameter), map],
    doc,
    (lisp, call, source) => {
      const [apply, collector] = [lisp.function(call).callback(2), collect()];
      for (const [key, value] of entries(lisp, call, source))
        if (collector.take(apply(key, value), new Cons(key, value))) break;
      return collector.result();
    },
    {
      *routine(lisp, call, source): Routine {
        const [callee, collector]: [LispFunction, Collector] = [lisp.function(call), collect()];
        for (const [key, value] of entries(lisp, call, source))
          if (collector.take(yield step.call(callee, [key, value]), new Cons(key, value))) break;
        return collector.result();
      },
    },
  );
}

function column(noun: "key" | "value", index: 0 | 1): Definition[] {
  const of = (lisp: Lisp, source: Value): Value[] => entriesOf(lisp, source).map((entry) => entry[index]);
  return [
    defun(`map-${noun}s`, [arg.lisp, map], `Return the list of the ${noun}s of MAP.`, (lisp, source) =>
      arrayToList(of(lisp, source)),
    ),
    defun(
      `map-${noun}s-apply`,
      [arg.lisp, arg.key("FUNCTION"), map],
      `Return the list of what FUNCTION gives for each ${noun} of MAP.`,
      (lisp, apply, source) => arrayToList(of(lisp, source).map((each) => apply(each))),
    ),
  ];
}

function into(lisp: Lisp, source: Value, kind: Value): Value {
  const name = isCallTo(kind, "hash-table") ? "hash-table" : nameOf(kind);
  if (!/^(?:[ap]?list|hash-table)$/.test(name)) throw noMethod("map-into", source, kind);
  const entries = entriesOf(lisp, source);
  if (name === "plist") return arrayToList(entries.flat());
  if (name !== "hash-table") return alistOf(entries);
  const options =
    kind instanceof Cons
      ? listToArray(kind.cdr)
      : [symbol(":size"), entries.length, symbol(":test"), symbol("equal")];
  const table = lisp.function("make-hash-table").call(options);
  if (table instanceof HashTable) for (const [key, value] of entries) table.set(key, value);
  return table;
}

function merge(
  lisp: Lisp,
  kind: Value,
  [first = null, ...others]: readonly Value[],
  combine?: Callback<Value>,
): Value {
  // A list is merged in a table, so that the time is linear.
  const isList = /^[ap]?list$/.test(nameOf(kind));
  const working = isList ? form("hash-table", ":test", nameOf(kind) === "plist" ? "eq" : "equal") : kind;
  let result = lisp.call("map-into", first, working);
  for (const [key, value] of others.flatMap((each) => entriesOf(lisp, each))) {
    const isBoth = combine !== undefined && lisp.call("map-contains-key", result, key) !== null;
    result = lisp.call(
      "map--put",
      result,
      key,
      isBoth ? combine(lisp.call("map-elt", result, key), value) : value,
    );
  }
  return isList ? into(lisp, result, kind) : result;
}

/** KEY alone binds the variable of its name, for a keyword without the colon. */
function elementPattern(spec: Value): Value {
  if (spec instanceof Cons) {
    const [key, pattern = null, ...fallback] = listToArray(spec);
    return form("app", form("map-elt", "_", key, ...fallback), pattern);
  }
  const variable = spec instanceof LispSymbol && isKeyword(spec) ? symbol(spec.name.slice(1)) : spec;
  return form("app", form("map-elt", "_", quoted(spec)), variable);
}

const generics: readonly Definition[] = [
  defpredicate("mapp", [map], "Return t if MAP is an alist, a plist, a hash table or an array.", isMap),
  defscan("map-do", "FUNCTION", "Call FUNCTION on each key of MAP and its value. Return nil.", ignoring),
  defscan(
    "map-apply",
    "FUNCTION",
    "Return the list of what FUNCTION gives for each key of MAP and its value.",
    mapping,
  ),
  defscan(
    "map-filter",
    "PRED",
    "Return an alist of the keys and values of MAP for which PRED is non-nil.",
    () => keeping((result, entry) => (result === null ? undefined : entry)),
  ),
  defscan("map-remove", "PRED", "Return an alist of the keys and values of MAP for which PRED is nil.", () =>
    keeping((result, entry) => (result === null ? entry : undefined)),
  ),
  defscan(
    "map-some",
    "PRED",
    "Return the first non-nil result of PRED for a key of MAP and its value.",
    some,
  ),
  defscan("map-every-p", "PRED", "Return t if PRED is non-nil for each key of MAP and its value.", every),
  ...column("key", 0),
  ...column("value", 1),
  defun("map-pairs", [arg.lisp, map], "Return a new alist of the keys and values of MAP.", (lisp, source) =>
    alistOf(entriesOf(lisp, source)),
  ),
  defun("map-length", [arg.lisp, map], "Return the number of keys of MAP.", (lisp, source) => {
    if (source instanceof HashTable) return source.size;
    return isArray(source) ? arrayLength(source) : entriesOf(lisp, source).length;
  }),
  defpredicate("map-empty-p", [arg.lisp, map], "Return t if MAP has no keys.", (lisp, source) =>
    source instanceof Cons && isPlainMap(lisp, source) ? false : lisp.call("map-length", source) === 0,
  ),
  defun(
    "map-into",
    [arg.lisp, map, type],
    "Return a new map like MAP of TYPE: `list' or `alist', `plist', `hash-table', or (hash-table KEYWORD-ARGS...).",
    into,
  ),
];

export const mapLibrary: readonly Definition[] = [
  ...extensible(...generics),
  ...access,
  defun(
    "map-merge",
    [arg.lisp, type, maps],
    "Return a new map of TYPE with the keys of all MAPS. Of a key's values, the last counts.",
    (lisp, kind, all) => merge(lisp, kind, all),
  ),
  defun(
    "map-merge-with",
    [arg.lisp, type, arg.function("FUNCTION"), maps],
    "Like `map-merge', but FUNCTION combines a key's earlier value with its later one.",
    (lisp, kind, combine, all) => merge(lisp, kind, all, combine.callback(2)),
  ),
  defmacro(
    "map-let",
    [arg.any("KEYS"), map, bodyForms],
    "Run BODY with variables bound to values of MAP. Each of KEYS is a symbol, or (KEY VARIABLE [DEFAULT]).",
    (keys, source, body) =>
      formOf(["pcase-let", form(form(formOf(["map", ...plainItems(keys)]), source)), ...body]),
  ),
  ...defpattern(
    defun(
      expanderName("map"),
      [arg.any("ARGS").rest],
      "Expand the pattern for a map. Each of ARGS is a symbol, or (KEY PATTERN [DEFAULT]).",
      (specs) => formOf(["and", form("pred", "mapp"), ...specs.map(elementPattern)]),
    ),
  ),
];
