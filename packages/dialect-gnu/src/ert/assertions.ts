import {
  arrayToList,
  Cons,
  car,
  cdr,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  deferror,
  defineState,
  defmacro,
  defroutine,
  defun,
  defvar,
  form,
  type Lisp,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { conditionsOf, isCallTo, pairs, temporary } from "@xelisp/interpreter/library";
import { failure } from "../core/errors/failure.js";
import { bodyForms, formOf, quoted, textOf } from "../core/forms.js";

/** What is noted about a test while it runs. */
export interface Run {
  readonly test: Value;
  readonly assertions: Value[];
  /** The texts of the `ert-info` forms that were around an error. */
  readonly infos: Map<Value, Value>;
}

/** The tests that are running, the innermost last. */
export const runs = defineState((): Run[] => []);

/** The values in a macro call's keyword arguments, in the order of `names`. */
export function keywordValues(
  lisp: Lisp,
  items: readonly Value[],
  ...names: string[]
): (Value | undefined)[] {
  const given = pairs("ert", items);
  for (const [key] of given)
    if (!names.some((name) => symbol(name) === key))
      throw failure(`Keyword argument ${textOf(lisp, key)} not one of (${names.join(" ")})`);
  return names.map((name) => given.find(([key]) => key === symbol(name))?.[1]);
}

/** An error in a macro belongs to the test, so it is left to happen when the form is evaluated. */
function expanded(lisp: Lisp, subject: Value): Value {
  try {
    return lisp.call("macroexpand", subject, lisp.cell("macroexpand-all-environment").peek() ?? null);
  } catch (error) {
    if (error instanceof LispError) return form("signal", quoted(error.symbol), quoted(error.data));
    throw error;
  }
}

/** For a function call, the forms of its name, its function and its arguments. */
function partsOfCall(lisp: Lisp, subject: Value): Value[] | undefined {
  if (!(subject instanceof Cons)) return undefined;
  const head = subject.car;
  const isFunction =
    head instanceof LispSymbol
      ? (lisp.describeFunction(head)?.kind ?? "function") === "function"
      : isCallTo(head, "lambda");
  return isFunction ? [quoted(head), form("function", head), ...listToArray(subject.cdr)] : undefined;
}

/** A form that gives `[FORM VALUE]`, where a call in FORM has the values of its arguments. */
function outcomeOf(lisp: Lisp, written: Value, catches = false): Value {
  const subject = expanded(lisp, written);
  const parts = partsOfCall(lisp, subject);
  const outcome = parts
    ? formOf([catches ? "ert--attempt" : "ert--call", ...parts])
    : form("vector", quoted(subject), subject);
  if (!catches) return outcome;
  const error = temporary("error");
  return form("condition-case", error, outcome, form("error", form("vector", quoted(subject), null, error)));
}

function explanation(lisp: Lisp, subject: Value): (Value | string)[] {
  if (!(subject instanceof Cons)) return [];
  const aliases = new Set<LispSymbol>();
  for (let name: Value | undefined = subject.car; name instanceof LispSymbol && !aliases.has(name); ) {
    const explainer = lisp.cell(name).getProperty("ert-explainer");
    if (explainer) return [":explanation", lisp.call("apply", explainer, subject.cdr)];
    aliases.add(name);
    name = lisp.cell(name).definition;
  }
  return [];
}

function note(lisp: Lisp, items: readonly (Value | string)[]): Value {
  const description = formOf(items);
  lisp.state(runs).at(-1)?.assertions.push(description);
  return description;
}

const signal = (name: string, data: Value): LispError => new LispError(symbol(name), [data]);

function judge(lisp: Lisp, whole: Value, [subject, value, condition]: Value[]): Value {
  const skips = isCallTo(whole, "skip-unless") || isCallTo(whole, "skip-when");
  const wantsNil = isCallTo(whole, "should-not") || isCallTo(whole, "skip-when");
  const holds = condition === undefined && (value === null) === wantsNil;
  const result = condition === undefined ? [":value", value] : [":condition", condition];
  const why = holds || condition !== undefined ? [] : explanation(lisp, subject);
  const description = note(lisp, [whole, ":form", subject, ...result, ...why]);
  if (holds) return value;
  throw signal(skips ? "ert-test-skipped" : "ert-test-failed", description);
}

function faultOf(
  lisp: Lisp,
  condition: Value | undefined,
  type: Value,
  isExact: boolean,
): string | undefined {
  if (condition === undefined) return "did not signal an error";
  const types = type instanceof Cons ? listToArray(type) : [type];
  if (!conditionsOf(lisp, car(condition)).some((each) => types.includes(each)))
    return "the error signaled did not have the expected type";
  if (isExact && !types.includes(car(condition)))
    return "the error signaled was a subtype of the expected type";
  return undefined;
}

function judgeError(lisp: Lisp, whole: Value, outcome: Value[], type: Value, isExact: boolean): Value {
  const [subject, value, condition] = outcome;
  const fault = faultOf(lisp, condition, type, isExact);
  const result = condition === undefined ? [":value", value] : [":condition", condition];
  const why = fault === undefined ? [] : [":fail-reason", new LispString(fault)];
  const description = note(lisp, [whole, ":form", subject, ...result, ...why]);
  if (fault === undefined) return condition;
  throw signal("ert-test-failed", description);
}

function* attempt(lisp: Lisp, name: Value, callee: Value, args: Value[]): Routine {
  const subject = new Cons(name, arrayToList(args));
  try {
    return [subject, yield step.call(lisp.function(callee), args)];
  } catch (error) {
    if (!(error instanceof LispError && conditionsOf(lisp, error.symbol).includes(symbol("error"))))
      throw error;
    return [subject, null, new Cons(error.symbol, error.data)];
  }
}

function* withInfo(lisp: Lisp, prefix: Value, text: Value, action: Value): Routine {
  const cell = lisp.cell("ert--infos");
  const infos = new Cons(new Cons(prefix, text), cell.get());
  const unbind = cell.bind(infos);
  try {
    return yield step.call(lisp.function(action), []);
  } catch (error) {
    const noted = lisp.state(runs).at(-1)?.infos;
    if (error instanceof LispError && !noted?.has(error.data)) noted?.set(error.data, infos);
    throw error;
  } finally {
    unbind();
  }
}

function assertion(name: string, doc: string): Definition {
  return defmacro(name, [arg.lisp, arg.any("FORM")], doc, (lisp, subject) =>
    form("ert--judge", quoted(form(name, subject)), outcomeOf(lisp, subject, name.startsWith("skip"))),
  );
}

const calling = [arg.lisp, arg.any("NAME"), arg.any("FUNCTION"), arg.any("ARGS").rest] as const;
const judging = [arg.lisp, arg.any("ASSERTION"), arg.vector("OUTCOME")] as const;

export const assertions: readonly Definition[] = [
  deferror("ert-test-failed", "Test failed"),
  deferror("ert-test-skipped", "Test skipped"),
  assertion("should", "Return the value of FORM. If that is nil, the test fails."),
  assertion("should-not", "Return nil if FORM does. Otherwise the test fails."),
  assertion("skip-unless", "Skip the test if FORM returns nil or signals an error."),
  assertion("skip-when", "Skip the test unless FORM returns nil."),
  defmacro(
    "should-error",
    [arg.lisp, arg.any("FORM"), arg.any("KEYS").rest],
    `Return the error that FORM signals. If it signals none, the test fails.
KEYS may give :type, an error symbol or a list of them, and :exclude-subtypes to ask for exactly those.`,
    (lisp, subject, keys) => {
      const [type = quoted("error"), isExact = null] = keywordValues(
        lisp,
        keys,
        ":type",
        ":exclude-subtypes",
      );
      const whole = quoted(formOf(["should-error", subject, ...keys]));
      return form(
        "ert--judge-error",
        whole,
        outcomeOf(lisp, subject, true),
        type ?? quoted("error"),
        isExact,
      );
    },
  ),
  defroutine("ert--call", calling, "Return [CALL VALUE] for a call.", function* (lisp, name, callee, args) {
    return [new Cons(name, arrayToList(args)), yield step.call(lisp.function(callee), args)];
  }),
  defroutine("ert--attempt", calling, "Like `ert--call', or return [CALL nil ERROR].", attempt),
  defun("ert--judge", judging, "Fail or skip the test unless OUTCOME is what ASSERTION asks for.", judge),
  defun(
    "ert--judge-error",
    [...judging, arg.any("TYPE"), arg.boolean("EXACT")],
    "Fail the test unless OUTCOME is an error of TYPE.",
    judgeError,
  ),
  defun("ert-fail", [arg.any("DATA")], "End the test as failed, showing DATA.", (data) => {
    throw signal("ert-test-failed", data);
  }),
  defun("ert-skip", [arg.any("DATA")], "End the test as skipped, showing DATA.", (data) => {
    throw signal("ert-test-skipped", data);
  }),
  defun("ert-pass", [arg.lisp], "End the test as passed.", (lisp) => lisp.throw(symbol("ert--pass"), null)),
  defvar("ert--infos", null, "The (PREFIX . TEXT) of each `ert-info' in progress."),
  defmacro(
    "ert-info",
    [arg.lisp, arg.cons("SPEC"), bodyForms],
    "Evaluate BODY. SPEC is (TEXT [:prefix PREFIX]), and a failure in BODY shows TEXT, or what that returns.",
    (lisp, spec, forms) => {
      const [prefix = new LispString("Info: ")] = keywordValues(lisp, listToArray(cdr(spec)), ":prefix");
      return form("ert--with-info", prefix, spec.car, form("lambda", null, formOf(["progn", ...forms])));
    },
  ),
  defroutine(
    "ert--with-info",
    [arg.lisp, arg.any("PREFIX"), arg.any("TEXT"), arg.any("FUNCTION")],
    "Call FUNCTION for `ert-info'.",
    withInfo,
  ),
];
