import { Cons, isKeyword, LispString, LispSymbol, listToArray, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, pairs, splitBody, temporary } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { bodyForms, formOf, quoted } from "../../core/forms.js";
import { type Binding, items, itemsOf, nameOf, progn } from "../../macros/forms.js";
import { Matcher } from "./matcher.js";
import { conjunction, statements } from "./steps.js";
import { defpattern, expanderName, expandPattern, isWildcard, PATTERN_EXPANDER, runsCode } from "./syntax.js";

type Clause = readonly [pattern: Value, body: (matcher: Matcher, subject: Value) => Value];

function clauseOf([pattern = null, ...body]: Value[]): Clause {
  return [pattern, (matcher) => matcher.bindAround(body)];
}

function dispatch(lisp: Lisp, code: Value, clauses: readonly Clause[]): Value {
  const subject = temporary("value");
  const temporaries: LispSymbol[] = [];
  const branches: Value[] = [];
  for (const [pattern, body] of clauses) {
    const matcher = new Matcher(lisp, temporaries, false, runsCode(pattern));
    matcher.match(pattern, subject);
    const test = conjunction(matcher.steps);
    branches.push(form(test, body(matcher, subject)));
    if (test === t) break;
  }
  return form("let", formOf([form(subject, code), ...temporaries]), formOf(["cond", ...branches]));
}

/** Takes the value of `code` apart by a pattern that it is known to match. */
function destructure(lisp: Lisp, [pattern, code]: Binding, use: (matcher: Matcher) => Value): Value {
  const subject = temporary("value");
  const temporaries: LispSymbol[] = [];
  const matcher = new Matcher(lisp, temporaries, true, runsCode(pattern));
  matcher.match(pattern, subject);
  return formOf([
    "let",
    formOf([form(subject, code), ...temporaries]),
    ...statements(matcher.steps),
    use(matcher),
  ]);
}

function isVariable(pattern: Value): boolean {
  return pattern instanceof LispSymbol && !isKeyword(pattern) && !isWildcard(pattern);
}

function bindingOf(spec: Value): Binding {
  const [pattern = null, code = null, ...extra] = itemsOf(spec);
  if (extra.length > 0) throw failure("`let' bindings can have only one value-form", ...itemsOf(spec));
  return [pattern, code];
}

const bindings = arg.converted((value) => listToArray(value).map(bindingOf))("BINDINGS");

function inSequence(lisp: Lisp, all: readonly Binding[], body: readonly Value[]): Value {
  return all.reduceRight<Value>(
    (inner, binding) =>
      isVariable(binding[0])
        ? form("let", form(form(...binding)), inner)
        : destructure(lisp, binding, (matcher) => matcher.bindAround([inner])),
    progn(body),
  );
}

/** Gives each pattern that is no variable a temporary to stand in its place, and matches it around `body`. */
function withStandIns(lisp: Lisp, patterns: readonly Value[], body: readonly Value[]): [Value[], Value] {
  const names = patterns.map((pattern) => (isVariable(pattern) ? pattern : temporary("value")));
  const matches = patterns.flatMap((pattern, index): Binding[] =>
    isVariable(pattern) ? [] : [[pattern, names[index]]],
  );
  return [names, inSequence(lisp, matches, body)];
}

function assignment({ variables }: Matcher): Value {
  return formOf(["setq", ...[...variables].flat()]);
}

const macros: readonly Definition[] = [
  defmacro(
    "pcase",
    [arg.lisp, arg.any("EXP"), items("CASES").rest],
    `Run the body of the first of CASES, each (PATTERN BODY...), that the value of EXP matches. A pattern is _, a
variable, a constant, a backquote, or a form of pred, app, guard, let, and, or, cl-type, cl-struct, rx, seq or map.`,
    (lisp, code, cases) => dispatch(lisp, code, cases.map(clauseOf)),
  ),
  defmacro(
    "pcase-exhaustive",
    [arg.lisp, arg.any("EXP"), items("CASES").rest],
    "Like `pcase', but signal an error if none of CASES matches.",
    (lisp, code, cases) =>
      dispatch(lisp, code, [
        ...cases.map(clauseOf),
        [t, (_, subject) => form("error", new LispString("No clause matching `%S'"), subject)],
      ]),
  ),
  defmacro(
    "pcase-let*",
    [arg.lisp, bindings, bodyForms],
    "Like `let*', where each of BINDINGS is (PATTERN EXP), and the value is taken to match.",
    inSequence,
  ),
  defmacro(
    "pcase-let",
    [arg.lisp, bindings, bodyForms],
    "Like `let', where each of BINDINGS is (PATTERN EXP), and the value is taken to match.",
    (lisp, all, body) => {
      if (all.length < 2) return inSequence(lisp, all, body);
      const [names, inner] = withStandIns(
        lisp,
        all.map(([pattern]) => pattern),
        body,
      );
      return form("let", formOf(all.map(([, code], index) => form(names[index], code))), inner);
    },
  ),
  defmacro(
    "pcase-dolist",
    [arg.lisp, arg.cons("SPEC"), bodyForms],
    "Like `dolist', where SPEC is (PATTERN LIST), and each item is taken to match.",
    (lisp, spec, body) => {
      const [[name], inner] = withStandIns(lisp, [spec.car], body);
      return form("dolist", new Cons(name, spec.cdr), inner);
    },
  ),
  defmacro(
    "pcase-lambda",
    [arg.lisp, items("LAMBDA-LIST"), bodyForms],
    "Like `lambda', where each parameter may be a pattern that its argument is taken to match.",
    (lisp, parameters, body) => {
      const { header, code } = splitBody(body);
      const [names, inner] = withStandIns(lisp, parameters, code);
      return form("function", formOf(["lambda", formOf(names), ...header, inner]));
    },
  ),
  defmacro(
    "pcase-setq",
    [arg.lisp, arg.any("PAT"), arg.any("VAL"), arg.any("ARGS").rest],
    "Set the variables of the pattern PAT to the parts of VAL, and so on for each further pair.",
    (lisp, pattern, code, rest) =>
      progn(
        pairs("pcase-setq", [pattern, code, ...rest]).map((binding) =>
          isVariable(binding[0]) ? form("setq", ...binding) : destructure(lisp, binding, assignment),
        ),
      ),
  ),
];

export const pcase: readonly Definition[] = [
  ...macros,
  defmacro(
    "pcase-defmacro",
    [arg.symbol("NAME"), arg.list("ARGS"), bodyForms],
    "Define a kind of pattern: (NAME ARGS...) stands for the pattern that BODY returns.",
    (name, parameters, body) => {
      const expander = symbol(expanderName(nameOf(name)));
      return form(
        "eval-and-compile",
        formOf(["defun", expander, parameters, ...body.filter((each) => !isCallTo(each, "declare"))]),
        form("put", quoted(name), quoted(PATTERN_EXPANDER), form("function", expander)),
      );
    },
  ),
  defun(
    "pcase-compile-patterns",
    [arg.lisp, arg.any("EXP"), items("CASES")],
    `Return code that matches EXP against CASES, each (PATTERN . CODEGEN). CODEGEN makes a case's body. It gets a
list of (VARIABLE VALUE), and the number of times that it is called, which is 1.`,
    (lisp, code, cases) =>
      dispatch(
        lisp,
        code,
        cases.map((each): Clause => {
          const body = ({ variables }: Matcher): Value =>
            lisp.call(lisp.call("cdr", each), formOf(Array.from(variables, (pair) => form(...pair))), 1);
          return [lisp.call("car", each), body];
        }),
      ),
  ),
  defun(
    "pcase--macroexpand",
    [arg.lisp, arg.any("PATTERN")],
    "Expand PATTERN until its head is no pattern macro.",
    expandPattern,
  ),
  defmacro(
    "pcase--flip",
    [arg.any("FUN"), arg.any("ARG1"), arg.any("ARG2")],
    "Call FUN with ARG2 and ARG1, so that a pattern's value can be the first argument.",
    (callee, first, second) => form(callee, second, first),
  ),
  ...defpattern(
    defun(expanderName("cl-type"), [arg.any("TYPE")], "Expand the pattern for a value of TYPE.", (type) =>
      form("pred", form("cl-typep", "_", quoted(type))),
    ),
  ),
  ...defpattern(
    defun(
      expanderName("cl-struct"),
      [arg.symbol("TYPE"), arg.any("FIELDS").rest],
      "Expand the pattern for a structure of TYPE. Each of FIELDS is a slot's name, or (NAME PATTERN).",
      (type, fields) =>
        formOf([
          "and",
          form("cl-type", type),
          ...fields
            .map(itemsOf)
            .map(([slot, pattern = slot]) =>
              form("app", form("cl-struct-slot-value", quoted(type), quoted(slot)), pattern),
            ),
        ]),
    ),
  ),
];
