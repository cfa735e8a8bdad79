import { isSymbol, LispString, symbol, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defpredicate,
  defproperty,
  defun,
  defvalues,
  reference,
} from "@xelisp/interpreter";
import { form, isCallTo, quote, temporary } from "@xelisp/interpreter/library";
import { formatter } from "../io/format/format.js";
import { output } from "../io/streams.js";

const SPECIAL_OPERATORS = ["if", "function", "tagbody", "go", "flet", "labels", "macrolet", "the"];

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
