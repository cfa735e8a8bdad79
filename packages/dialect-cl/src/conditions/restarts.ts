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
import { form, formOf, quote, temporary } from "@xelisp/interpreter/library";

class Restart extends LispObject {
  constructor(
    readonly name: Value,
    readonly action: Value,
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

function find(restarts: readonly Restart[], designator: Value): Restart | undefined {
  return restarts.findLast((each) => each === designator || each.name === designator);
}

function invoke(lisp: Lisp, designator: Value, args: readonly Value[]): Value[] {
  const restart = find(lisp.state(active), designator);
  if (restart === undefined) throw new LispError("control-error", ["No such restart is active", designator]);
  return lisp.function(restart.action).values(args);
}

/** They are meant for a debugger, and are passed over. */
const OPTIONS = [":report", ":interactive", ":test"];

/** Each of `clauses` is (NAME LAMBDA-LIST [OPTION VALUE]... BODY...). */
export function restartCase(body: Value, clauses: readonly Value[]): Value {
  const [done, left, args] = ["done", "left", "args"].map(temporary);
  const parts = clauses.map((clause) => listToArray(clause));
  const actions = parts.map(([, parameters = null, ...forms]) => {
    while (forms.length > 1 && OPTIONS.some((name) => forms[0] === symbol(name))) forms.splice(0, 2);
    const rest = form("lambda", null, form("apply", formOf(["lambda", parameters, ...forms]), args));
    return form("lambda", form("&rest", args), form("return-from", left, rest));
  });
  const names = quote(arrayToList(parts.map(([name = null]) => name)));
  const scope = form("cl--with-restarts", names, formOf(["list", ...actions]), body);
  return form("block", done, form("funcall", form("block", left, form("return-from", done, scope))));
}

const items = arg.converted(listToArray);
const condition = arg.any("CONDITION").optional;

function invoker(name: string, isRequired: boolean): Definition {
  const doc = `Invoke the restart \`${name}'.${isRequired ? "" : " Return nil if there is none."}`;
  return defvalues(name, [arg.lisp, condition], doc, (lisp) =>
    isRequired || find(lisp.state(active), symbol(name)) ? invoke(lisp, symbol(name), []) : [null],
  );
}

function valueInvoker(name: string): Definition {
  const doc = `Invoke the restart \`${name}' with VALUE. Return nil if there is none.`;
  return defvalues(name, [arg.lisp, arg.any("VALUE"), condition], doc, (lisp, value) =>
    find(lisp.state(active), symbol(name)) ? invoke(lisp, symbol(name), [value]) : [null],
  );
}

export const restarts: readonly Definition[] = [
  defscope(
    "cl--with-restarts",
    [active, items("NAMES"), items("FUNCTIONS")],
    "Evaluate BODY with a restart for each of NAMES, which calls the same item of FUNCTIONS.",
    (all, names, actions) => {
      const { length } = all;
      for (let index = names.length - 1; index >= 0; index--)
        all.push(new Restart(names[index], actions[index] ?? null));
      return () => void all.splice(length);
    },
  ),
  defmacro(
    "restart-case",
    [arg.any("FORM"), arg.cons("CLAUSES").rest],
    "Evaluate FORM. Invoking the restart of a clause (NAME LAMBDA-LIST BODY...) ends it, with the values of that BODY.",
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
    [active, arg.any("NAME"), condition],
    "Return the innermost restart called NAME, or nil.",
    (all, name) => find(all, name) ?? null,
  ),
  defun("compute-restarts", [active, condition], "Return the active restarts, innermost first.", (all) =>
    arrayToList(all.toReversed()),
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
