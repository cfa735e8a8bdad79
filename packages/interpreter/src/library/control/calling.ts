import {
  Cons,
  isList,
  isSymbol,
  LispError,
  LispSymbol,
  listToArray,
  spend,
  symbol,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defroutine,
  defun,
  defvalues,
  type Lisp,
  type Routine,
  type Step,
  step,
} from "../../plugin/index.js";
import { form, formOf, isCallTo, quote, temporary } from "../forms.js";

const MAX_EXPANSIONS = 10_000;

/** `environment` is an alist of local macros, each with its expander, or with nil to hide a global one. */
function expandOnce(lisp: Lisp, code: Value, environment: Value): Value {
  if (!(code instanceof Cons && isSymbol(code.car))) return lisp.expandOnce(code);
  const entry = listToArray(environment).find((each) => each instanceof Cons && each.car === code.car);
  if (!(entry instanceof Cons)) return lisp.expandOnce(code);
  return entry.cdr === null ? code : lisp.function(entry.cdr).call(listToArray(code.cdr));
}

function expandFully(lisp: Lisp, code: Value, environment: Value = null): Value {
  let current = code;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    spend(1);
    const next = expandOnce(lisp, current, environment);
    if (next === current) return current;
    current = next;
  }
  throw new LispError("stack-overflow", ["Macros nest too deeply"]);
}

/** A function of any arguments, whose body `bodyFor` makes from the variable that holds them. */
function variadic(bodyFor: (args: Value) => Value): Value {
  const args = temporary("args");
  return form("lambda", form(symbol("&rest"), args), bodyFor(args));
}

/** A routine whose only step is its last. */
// biome-ignore lint/correctness/useYield: a routine returns the step whose values are its own.
function* lastly(last: Step): Routine<Step> {
  return last;
}

export function spread(items: Value[]): Value[] {
  const more = items.pop() ?? null;
  if (!isList(more)) throw new LispError("malformed-list", [more]);
  return items.concat(listToArray(more));
}

function compile(lisp: Lisp, designator: Value): Value {
  const definition = lisp.indirectFunction(designator) ?? designator;
  const isMacro = isCallTo(definition, "macro");
  const compiled = lisp.compile(isMacro ? definition.cdr : designator);
  const result = isMacro ? new Cons(definition.car, compiled) : compiled;
  if (designator instanceof LispSymbol && lisp.cell(designator).definition === definition)
    lisp.cell(designator).definition = result;
  return result;
}

const callee = arg.function("FUNCTION");
const args = arg.any("ARGS").rest;
const expansion = [arg.lisp, arg.any("FORM"), arg.any("ENVIRONMENT").optional] as const;

export const calling: readonly Definition[] = [
  defvalues("funcall", [callee, args], "Call FUNCTION with ARGS.", (target, items) => target.values(items), {
    primitive: "funcall",
    routine: (target, items) => lastly(step.call(target, items)),
  }),
  defvalues(
    "apply",
    [callee, args],
    "Call FUNCTION with ARGS, of which the last is a list of further arguments.",
    (target, items) => target.values(spread(items)),
    { primitive: "apply", routine: (target, items) => lastly(step.call(target, spread(items))) },
  ),
  defroutine("eval", [arg.any("FORM")], "Evaluate FORM, with no lexical variables in sight.", (code) =>
    lastly(step.evaluate(code)),
  ),
  defun(
    "byte-compile",
    [arg.lisp, arg.any("FORM")],
    "Compile the function FORM to JavaScript now, and return it. A symbol's function or macro is replaced by that.",
    compile,
  ),
  defun(
    "macroexpand",
    expansion,
    "Expand FORM until it is no macro call. ENVIRONMENT is an alist of (NAME . EXPANDER) that comes first.",
    expandFully,
  ),
  defun(
    "macroexpand-1",
    expansion,
    "Like `macroexpand', but expand FORM only once.",
    (lisp, code, environment = null) => expandOnce(lisp, code, environment),
  ),
  defalias("macroexpand-internal", "macroexpand"),
  defun("identity", [arg.any("ARGUMENT")], "Return ARGUMENT.", (value) => value),
  defun("ignore", [arg.any("IGNORE").rest], "Take any arguments, and return nil.", () => null),
  defun(
    "constantly",
    [arg.any("VALUE"), arg.any("MORE-VALUES").rest],
    "Return a function that takes any arguments, and returns VALUE and MORE-VALUES.",
    (value, more) => variadic(() => formOf(["values", quote(value), ...more.map(quote)])),
  ),
  defun(
    "complement",
    [arg.any("FUNCTION"), arg.any("DOCUMENTATION").optional],
    "Return a function that gives t where FUNCTION gives nil, and nil otherwise.",
    (target) => variadic((rest) => form("not", form("apply", quote(target), rest))),
  ),
  defun(
    "apply-partially",
    [arg.any("FUNCTION"), args],
    "Return a function that calls FUNCTION with ARGS and then its own arguments.",
    (target, first) => variadic((rest) => formOf(["apply", quote(target), ...first.map(quote), rest])),
  ),
];
