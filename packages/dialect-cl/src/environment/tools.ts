import {
  arrayToList,
  Cons,
  isSymbol,
  LispString,
  type LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defproperty,
  defun,
  defvalues,
  defvar,
  type Lisp,
  reference,
} from "@xelisp/interpreter";
import { form, formOf, isCallTo, quote, temporary } from "@xelisp/interpreter/library";
import { formatter, show } from "../io/format/format.js";
import { output } from "../io/streams.js";

const SPECIAL_OPERATORS = ["if", "function", "tagbody", "go", "flet", "labels", "macrolet", "the"];

/** The definitions that `trace` has put aside, by name, and how many traced calls are in progress. */
const tracing = defineState(() => ({
  traced: new Map<LispSymbol | null, { readonly original: Value; readonly tracer: Value }>(),
  depth: 0,
}));

function callTraced(lisp: Lisp, name: Value, original: Value, args: Value): Value[] {
  const state = lisp.state(tracing);
  const toText = (value: Value): string => lisp.state(show)(value, true);
  const margin = `${"  ".repeat(state.depth + 1)}${state.depth}: `;
  function say(text: string): void {
    const [out, stream] = [lisp.state(output), lisp.cell("*trace-output*").get()];
    out.write(stream, `${out.column(stream) > 0 ? "\n" : ""}${margin}${text}\n`);
  }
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

function question(name: string, yes: string, no: string): Definition {
  return defpredicate(
    name,
    [arg.lisp, formatter, output, arg.text("CONTROL").optional, arg.any("ARGUMENTS").rest],
    `Ask on *query-io* until the answer is ${yes} or ${no}, and return t for ${yes}.`,
    (lisp, format, out, control = "", args) => {
      const stream = lisp.cell("*query-io*").get();
      for (;;) {
        out.write(stream, `${format(`~&${control}`, args, out.column(stream))} (${yes} or ${no}) `);
        const answer = String(lisp.call(reference("read-line"), stream))
          .trim()
          .toLowerCase();
        if (answer === yes || answer === no) return answer === yes;
      }
    },
  );
}

function expander(name: string): Definition {
  return defvalues(
    name,
    [arg.lisp, arg.any("FORM"), arg.any("ENVIRONMENT").optional],
    "Return the expansion of FORM, and then whether it was a macro call.",
    (lisp, code) => {
      // These are macros here, but special operators to a program that walks code.
      const next = (each: Value): Value => (isSpecial(each) ? each : lisp.expandOnce(each));
      let expansion = next(code);
      for (let last = code; name === "macroexpand" && expansion !== last; expansion = next(last))
        last = expansion;
      return [expansion, expansion === code ? null : t];
    },
  );
}

function isSpecial(code: Value): boolean {
  return SPECIAL_OPERATORS.some((name) => isCallTo(code, name));
}

/** What a primer uses to look at programs and to talk to their user. */
export const tools: readonly Definition[] = [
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
  question("y-or-n-p", "y", "n"),
  question("yes-or-no-p", "yes", "no"),
  expander("macroexpand"),
  expander("macroexpand-1"),
  defun(
    "macro-function",
    [arg.cells, arg.symbol("NAME"), arg.any("ENVIRONMENT").optional],
    "Return the function that expands a call of the macro NAME, given the call and an environment. Nil if it is no macro.",
    (lisp, name) => {
      const definition = lisp.indirectFunction(name);
      if (!isCallTo(definition, "macro") || isSpecial(form(name))) return null;
      const [call, environment] = ["form", "environment"].map(temporary);
      return form("lambda", form(call, environment), form("apply", quote(definition.cdr), form("cdr", call)));
    },
  ),
  defpredicate(
    "special-operator-p",
    [arg.cells, arg.symbol("NAME")],
    "Return t if the evaluator itself understands the forms that start with NAME.",
    (lisp, name) => isSpecial(form(name)) || lisp.describeFunction(name)?.kind === "special form",
  ),
  defvalues(
    "compile",
    [arg.lisp, arg.symbol("NAME"), arg.any("DEFINITION").optional],
    "Compile the function NAME now, or DEFINITION as its new one, and return NAME. If NAME is nil, return the function.",
    (lisp, name, definition) => {
      const made = isCallTo(definition, "lambda")
        ? lisp.evaluate(form("function", definition))[0]
        : definition;
      if (name !== null && made !== undefined) lisp.call(reference("fset"), name, made);
      const compiled = lisp.compile(made ?? name);
      return [name ?? compiled, null, null];
    },
  ),
  defun(
    "documentation",
    [arg.lisp, arg.any("NAME"), arg.any("TYPE").optional],
    "Return the documentation of the function NAME, or if TYPE is `variable', of the variable.",
    (lisp, name, type) =>
      type === symbol("variable") && isSymbol(name)
        ? (lisp.cell(name).getProperty("variable-documentation") ?? null)
        : lisp.call(reference("documentation"), name),
  ),
  defproperty("documentation", "setf-updater", () => reference("cl--set-documentation")),
  defun(
    "cl--set-documentation",
    [arg.cells, arg.symbol("NAME"), arg.symbol("TYPE"), arg.any("TEXT")],
    "Make TEXT what `documentation' gives.",
    (lisp, name, type, text) => {
      lisp
        .cell(name)
        .setProperty(`${type === symbol("variable") ? "variable" : "function"}-documentation`, text);
      return text;
    },
  ),
  defun("lisp-implementation-type", [], "Return the name of this Lisp.", () => new LispString("xelisp")),
];
