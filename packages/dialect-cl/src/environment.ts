import { arrayToList, Cons, LispString, LispSymbol, listToArray, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defun,
  defvalues,
  defvar,
  form,
  type Lisp,
  streams,
} from "@xelisp/interpreter";
import { show } from "./condition.js";
import { formatter } from "./format/format.js";
import { inherited } from "./names.js";

/** The definitions that `trace` has put aside, and how many traced calls are in progress. */
const tracing = defineState(() => ({ originals: new Map<LispSymbol | null, Value>(), depth: 0 }));

function callTraced(lisp: Lisp, name: Value, original: Value, args: Value): Value[] {
  const state = lisp.state(tracing);
  const toText = (value: Value): string => lisp.state(show)(value, true);
  const margin = `${"  ".repeat(state.depth + 1)}${state.depth}: `;
  const say = (text: string): Value =>
    lisp.call("format", t, new LispString("~&~a~%"), new LispString(margin + text));
  say(toText(new Cons(name, args)));
  state.depth++;
  try {
    const values = lisp.function(original).values(listToArray(args));
    say(
      [name, "returned", ...values].map((part) => (typeof part === "string" ? part : toText(part))).join(" "),
    );
    return values;
  } finally {
    state.depth--;
  }
}

function setTraced(lisp: Lisp, names: (LispSymbol | null)[], isTraced: boolean): Value {
  const { originals } = lisp.state(tracing);
  for (const name of isTraced || names.length > 0 ? names : [...originals.keys()]) {
    const original = originals.get(name) ?? lisp.call("symbol-function", name);
    const args = new LispSymbol("args");
    const tracer = form(
      "lambda",
      form("&rest", args),
      form("cl--call-traced", form("quote", name), form("quote", original), args),
    );
    lisp.cell(name).definition = isTraced ? tracer : original;
    if (isTraced) originals.set(name, original);
    else originals.delete(name);
  }
  return isTraced ? arrayToList([...originals.keys()]) : t;
}

function tracer(name: string, doc: string, isTraced: boolean): Definition {
  return defmacro(name, [arg.symbol("NAMES").rest], doc, (names) =>
    form("cl--set-traced", isTraced ? t : null, ...names.map((each) => form("quote", each))),
  );
}

function question(name: string, yes: string, no: string): Definition {
  const parameters = [
    arg.lisp,
    formatter,
    streams,
    arg.text("CONTROL").optional,
    arg.any("ARGUMENTS").rest,
  ] as const;
  return defpredicate(
    name,
    parameters,
    `Ask until the answer is ${yes} or ${no}, and return t for ${yes}.`,
    (lisp, format, all, control = "", args) => {
      for (;;) {
        all.write(t, `${format(control, args)} (${yes} or ${no}) `);
        const answer = String(lisp.call("read-line", t)).trim().toLowerCase();
        if (answer === yes || answer === no) return answer === yes;
      }
    },
  );
}

function expander(name: string): Definition[] {
  return [
    inherited(name),
    defvalues(
      name,
      [arg.lisp, arg.any("FORM"), arg.any("ENVIRONMENT").optional],
      "Return the expansion of FORM, and then whether it was a macro call.",
      (lisp, code) => {
        const expansion = lisp.call(`cl--${name}`, code);
        return [expansion, expansion === code ? null : t];
      },
    ),
  ];
}

/** What a primer uses to look at programs and to talk to their user. */
export const environment: readonly Definition[] = [
  ...["*query-io*", "*terminal-io*", "*error-output*"].map((name) =>
    defvar(name, t, "Stands for the host's input and output."),
  ),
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
  defmacro(
    "time",
    [arg.any("FORM")],
    "Return the values of FORM, and give the host a message of how long it took.",
    (code) => {
      const start = new LispSymbol("start");
      const report = form(
        "message",
        new LispString("Evaluation took %.3f seconds"),
        form("-", form("float-time"), start),
      );
      return form("let", form(form(start, form("float-time"))), form("multiple-value-prog1", code, report));
    },
  ),
  defun(
    "warn",
    [arg.lisp, formatter, arg.text("CONTROL"), arg.any("ARGUMENTS").rest],
    "Give the host a warning, made as by `format'. Return nil.",
    (lisp, format, control, args) => {
      lisp.host.message(`WARNING: ${format(control, args)}`);
      return null;
    },
  ),
  question("y-or-n-p", "y", "n"),
  question("yes-or-no-p", "yes", "no"),
  ...expander("macroexpand"),
  ...expander("macroexpand-1"),
];
