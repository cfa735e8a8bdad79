import {
  arrayToList,
  LispError,
  LispObject,
  listToArray,
  type PrintPart,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defscope,
  defun,
  defvalues,
  type Lisp,
} from "@xelisp/interpreter";
import { form, formOf, pairs, quote, temporary } from "@xelisp/interpreter/library";

class Restart extends LispObject {
  constructor(
    readonly name: Value,
    readonly action: Value,
    /** Tells whether the restart applies to a condition. With nil, it always does. */
    readonly test: Value,
  ) {
    super();
  }

  get typeName(): string {
    return "restart";
  }

  override describe(): PrintPart[] {
    return [this.name];
  }
}

/** Innermost last. */
const active = defineState((): Restart[] => []);

function applies(lisp: Lisp, { test }: Restart, condition: Value): boolean {
  return test === null || lisp.call(test, condition) !== null;
}

function find(lisp: Lisp, designator: Value, condition: Value = null): Restart | undefined {
  return lisp
    .state(active)
    .findLast((each) => (each === designator || each.name === designator) && applies(lisp, each, condition));
}

/** A restart that is given itself, not by its name, is not tested again. */
function invoke(lisp: Lisp, designator: Value, args: readonly Value[], condition: Value = null): Value[] {
  const restart = lisp.state(active).find((each) => each === designator) ?? find(lisp, designator, condition);
  if (restart === undefined) throw new LispError("control-error", ["No such restart is active", designator]);
  return lisp.function(restart.action).values(args);
}

/** Each of `restarts` has a name, and the forms for its function and its test. */
function withRestarts(restarts: readonly (readonly [Value, Value, Value])[], body: readonly Value[]): Value {
  const specs = restarts.map(([name, action, test]) => form("list", quote(name), action, test));
  return formOf(["cl--with-restarts", formOf(["list", ...specs]), ...body]);
}

/** The others are meant for a debugger, and are passed over. */
const OPTIONS = [":test", ":report", ":interactive"];

/** Each of `clauses` is (NAME LAMBDA-LIST [OPTION VALUE]... BODY...). */
export function restartCase(body: Value, clauses: readonly Value[]): Value {
  const [done, left, args] = ["done", "left", "args"].map(temporary);
  const restarts = clauses.map((clause): [Value, Value, Value] => {
    const [name = null, parameters = null, ...forms] = listToArray(clause);
    let test: Value = null;
    while (forms.length > 1 && OPTIONS.some((option) => forms[0] === symbol(option))) {
      const [option, value] = forms.splice(0, 2);
      if (option === symbol(":test")) test = formOf([symbol("function"), value]);
    }
    const rest = form("lambda", null, form("apply", formOf(["lambda", parameters, ...forms]), args));
    return [name, form("lambda", form("&rest", args), form("return-from", left, rest)), test];
  });
  const scope = withRestarts(restarts, [body]);
  return form("block", done, form("funcall", form("block", left, form("return-from", done, scope))));
}

function boundRestart(binding: Value): [Value, Value, Value] {
  const [name = null, action, ...options] = listToArray(binding);
  if (action === undefined) throw new LispError("program-error", ["A restart needs a function", binding]);
  const test = pairs("restart-bind", options).find(([option]) => option === symbol(":test-function"));
  return [name, action, test?.[1] ?? null];
}

const items = arg.converted(listToArray);
const condition = arg.any("CONDITION").optional;

function invoker(name: string, isRequired: boolean): Definition {
  const doc = `Invoke the restart \`${name}'.${isRequired ? "" : " Return nil if there is none."}`;
  return defvalues(name, [arg.lisp, condition], doc, (lisp, cause) => {
    if (isRequired) return invoke(lisp, symbol(name), [], cause);
    const restart = find(lisp, symbol(name), cause);
    return restart ? invoke(lisp, restart, []) : [null];
  });
}

function valueInvoker(name: string): Definition {
  const doc = `Invoke the restart \`${name}' with VALUE. Return nil if there is none.`;
  return defvalues(name, [arg.lisp, arg.any("VALUE"), condition], doc, (lisp, value, cause) => {
    const restart = find(lisp, symbol(name), cause);
    return restart ? invoke(lisp, restart, [value]) : [null];
  });
}

export const restarts: readonly Definition[] = [
  defscope(
    "cl--with-restarts",
    [active, items("RESTARTS")],
    "Evaluate BODY with RESTARTS, each (NAME FUNCTION TEST).",
    (all, specs) => {
      const made = specs.map((spec) => {
        const [name = null, action = null, test = null] = listToArray(spec);
        return new Restart(name, action, test);
      });
      const { length } = all;
      for (const restart of made.reverse()) all.push(restart);
      return () => void all.splice(length);
    },
  ),
  defmacro(
    "restart-bind",
    [items("BINDINGS"), arg.any("BODY").rest],
    "Evaluate BODY with a restart for each (NAME FUNCTION [:test-function TEST]) of BINDINGS. Invoking one only calls FUNCTION.",
    (bindings, body) => withRestarts(bindings.map(boundRestart), body),
  ),
  defmacro(
    "restart-case",
    [arg.any("FORM"), arg.cons("CLAUSES").rest],
    "Evaluate FORM. Invoking the restart of a clause (NAME LAMBDA-LIST BODY...) ends it, with the values of that BODY.\nBODY may start with :test FUNCTION, which tells whether the restart applies to a condition.",
    restartCase,
  ),
  defmacro(
    "with-simple-restart",
    [arg.cons("SPEC"), arg.any("BODY").rest],
    "With SPEC (NAME DESCRIPTION...), evaluate BODY. Invoking the restart NAME ends it, with the values nil and t.",
    ({ car: name }, body) =>
      restartCase(formOf(["progn", ...body]), [form(name, null, form("values", null, t))]),
  ),
  defvalues(
    "invoke-restart",
    [arg.lisp, arg.any("RESTART"), arg.any("ARGUMENTS").rest],
    "Call RESTART, or the innermost restart of that name, with ARGUMENTS.",
    invoke,
  ),
  defun(
    "find-restart",
    [arg.lisp, arg.any("NAME"), condition],
    "Return the innermost restart called NAME that applies to CONDITION, or nil.",
    (lisp, name, cause) => find(lisp, name, cause) ?? null,
  ),
  defun(
    "compute-restarts",
    [arg.lisp, condition],
    "Return the active restarts that apply to CONDITION, innermost first.",
    (lisp, cause = null) =>
      arrayToList(
        lisp
          .state(active)
          .toReversed()
          .filter((restart) => applies(lisp, restart, cause)),
      ),
  ),
  defun(
    "restart-name",
    [arg.checked("restart-p", (value) => value instanceof Restart)("RESTART")],
    "Return the name of RESTART.",
    ({ name }) => name,
  ),
  invoker("abort", true),
  invoker("muffle-warning", true),
  invoker("continue", false),
  valueInvoker("use-value"),
  valueInvoker("store-value"),
];
