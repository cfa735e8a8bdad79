import { Cons, LispError, listToArray, spend, symbol, type Value } from "@xelisp/data";
import { defvar, form, type Lisp } from "@xelisp/interpreter";
import { functionGet } from "../../core/symbols/properties.js";

export const expansionEnvironment = defvar(
  "macroexpand-all-environment",
  null,
  "The local macros around the form that `macroexpand-all' is at, as an alist of (NAME . EXPANDER).",
);

/** An environment's entry under this key lists symbol macros, each as (NAME EXPANSION). */
const SYMBOL_MACROS = ":cl-symbol-macros";

export const MAX_EXPANSIONS = 10_000;

export function endless(): LispError {
  return new LispError("stack-overflow", ["Macros nest too deeply"]);
}

export function entryFor(key: Value, alist: Value): Cons | undefined {
  for (const entry of listToArray(alist)) if (entry instanceof Cons && entry.car === key) return entry;
  return undefined;
}

export function currentEnvironment(lisp: Lisp): Value {
  return lisp.cell(expansionEnvironment.name).get();
}

/** A symbol macro that stands for itself hides those further out. */
export function withSymbolMacro(environment: Value, name: Value, expansion: Value): Value {
  const key = symbol(SYMBOL_MACROS);
  const outer = entryFor(key, environment)?.cdr ?? null;
  return new Cons(new Cons(key, new Cons(form(name, expansion), outer)), environment);
}

/** Expands a macro call or a symbol macro once. Anything else comes back as it is. */
export function expandOnce(lisp: Lisp, code: Value, environment: Value): Value {
  if (environment === null) return lisp.expandOnce(code);
  if (code instanceof Cons) {
    const entry = entryFor(code.car, environment);
    if (entry === undefined) return lisp.expandOnce(code);
    return entry.cdr === null ? code : lisp.function(entry.cdr).call(listToArray(code.cdr));
  }
  const entry = entryFor(code, entryFor(symbol(SYMBOL_MACROS), environment)?.cdr ?? null);
  return entry?.cdr instanceof Cons ? entry.cdr.car : lisp.expandOnce(code);
}

export function expandFully(lisp: Lisp, code: Value, environment: Value): Value {
  let current = code;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    spend(1);
    const next = expandOnce(lisp, current, environment);
    if (next === current) return current;
    current = next;
  }
  throw endless();
}

/** Rewrites a call once by its function's compiler macro, if it has one. */
export function applyCompilerMacro(lisp: Lisp, call: Cons): Value {
  const expander = functionGet(lisp, call.car, symbol("compiler-macro"));
  return expander === null ? call : lisp.function(expander).call([call, ...listToArray(call.cdr)]);
}
