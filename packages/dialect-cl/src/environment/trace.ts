import { arrayToList, Cons, type LispSymbol, listToArray, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defun,
  defvalues,
  defvar,
  type Lisp,
  reference,
} from "@xelisp/interpreter";
import { form, formOf, quote, temporary } from "@xelisp/interpreter/library";
import { show } from "../io/format/format.js";
import { output } from "../io/streams.js";

/** The definitions that `trace` has put aside, by name, and how many traced calls are in progress. */
const tracing = defineState(() => ({
  traced: new Map<LispSymbol | null, { readonly original: Value; readonly tracer: Value }>(),
  depth: 0,
}));

function callTraced(lisp: Lisp, name: Value, original: Value, args: Value): Value[] {
  const state = lisp.state(tracing);
  const toText = (value: Value): string => lisp.state(show)(value, true);
  const margin = `${"  ".repeat(state.depth + 1)}${state.depth}: `;
  const say = (text: string): void =>
    lisp.state(output).writeOwnLine(lisp.cell("*trace-output*").get(), margin + text);
  say(toText(new Cons(name, args)));
  state.depth++;
  try {
    const values = lisp.function(original).values(listToArray(args));
    say([toText(name), "returned", ...values.map(toText)].join(" "));
    return values;
  } finally {
    state.depth--;
  }
}

function untrace(lisp: Lisp, name: LispSymbol | null): void {
  const { traced } = lisp.state(tracing);
  const [cell, entry] = [lisp.cell(name), traced.get(name)];
  // A function that has been defined anew keeps its new definition.
  if (entry !== undefined && cell.definition === entry.tracer) cell.definition = entry.original;
  traced.delete(name);
}

function trace(lisp: Lisp, name: LispSymbol | null): void {
  untrace(lisp, name);
  const [original, args] = [lisp.call(reference("symbol-function"), name), temporary("args")];
  const tracer = form(
    "lambda",
    form("&rest", args),
    form("cl--call-traced", quote(name), quote(original), args),
  );
  lisp.cell(name).definition = tracer;
  lisp.state(tracing).traced.set(name, { original, tracer });
}

function setTraced(lisp: Lisp, names: (LispSymbol | null)[], isTraced: boolean): Value {
  const all = [...lisp.state(tracing).traced.keys()];
  for (const name of isTraced || names.length > 0 ? names : all) (isTraced ? trace : untrace)(lisp, name);
  return isTraced ? arrayToList(names.length > 0 ? names : all) : t;
}

function tracer(name: string, doc: string, isTraced: boolean): Definition {
  return defmacro(name, [arg.symbol("NAMES").rest], doc, (names) =>
    formOf(["cl--set-traced", isTraced ? t : null, ...names.map(quote)]),
  );
}

export const traceFunctions: readonly Definition[] = [
  defvar("*trace-output*", null, "Where `trace' writes. Nil stands for *standard-output*."),
  tracer("trace", "Have each call of the functions NAMES print its arguments and values.", true),
  tracer("untrace", "Undo `trace' for NAMES, or for all functions.", false),
  defun(
    "cl--set-traced",
    [arg.lisp, arg.boolean("TRACED"), arg.symbol("NAMES").rest],
    "Do the work of `trace' or `untrace'.",
    (lisp, isTraced, names) => setTraced(lisp, names, isTraced),
  ),
  defvalues(
    "cl--call-traced",
    [arg.lisp, arg.any("NAME"), arg.any("FUNCTION"), arg.any("ARGS")],
    "Call FUNCTION, and print the call.",
    callTraced,
  ),
];
