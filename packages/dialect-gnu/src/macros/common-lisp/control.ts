import { arrayToList, Cons, isList, isNumber, listToArray, t, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { type Binding, hidden, items, letStar, nameOf, progn, quote } from "../forms.js";
import { once } from "../places/place.js";
import { typeTest } from "../types.js";

function keyTest(subject: Value, head: Value): Value {
  const tests = (isList(head) ? listToArray(head) : [head]).map((key) =>
    form(isNumber(key) && typeof key !== "number" ? "eql" : "eq", subject, quote(key)),
  );
  return tests.length === 1 ? tests[0] : form("or", ...tests);
}

function dispatcher(name: string, by: "key" | "type", isExhaustive: boolean, doc: string): Definition {
  const expand = (lisp: Lisp, subject: Value, clauses: readonly Cons[]): Value => {
    const seen: Value[] = [];
    const branches: Value[] = clauses.map(({ car: head, cdr: body }) => {
      if (head === t || nameOf(head) === "otherwise") return new Cons(t, body ?? form(null));
      if (by === "key" && seen.includes(head))
        throw formattedFailure(lisp, "Duplicate key in case: %s", head);
      seen.push(...(by === "key" && isList(head) ? listToArray(head).reverse() : [head]));
      return new Cons(
        by === "key" ? keyTest(subject, head) : typeTest(lisp, subject, head),
        body ?? form(null),
      );
    });
    const refusal = form(
      "t",
      hidden("cl--no-clause", form("quote", name), subject, quote(arrayToList(seen))),
    );
    return form("cond", ...branches, ...(isExhaustive ? [refusal] : []));
  };
  return defmacro(name, [arg.lisp, arg.any("EXPR"), arg.cons("CLAUSES").rest], doc, (lisp, value, clauses) =>
    once(value, (subject) => expand(lisp, subject, clauses)),
  );
}

function inBlock(name: string, simple: string): Definition {
  return defmacro(
    name,
    [arg.any("SPEC"), bodyForms],
    `Like \`${simple}', in a block called nil.`,
    (spec, body) => hidden("block", null, form(simple, spec, ...body)),
  );
}

function overSymbols(variable: Value, obarray: Value, result: Value, body: readonly Value[]): Value {
  const visit = form("mapatoms", form("function", form("lambda", form(variable), ...body)), obarray);
  return hidden("block", null, visit, form("let", form(variable), result));
}

/** The form that evaluates `list` around what `body` makes from each variable paired with its item. */
function spread(
  variables: readonly Value[],
  list: Value,
  body: (pairs: Binding[], all: Value) => Value,
): Value {
  const all = temporary("values");
  return letStar(
    [[all, list]],
    body(
      variables.map((variable, index) => [variable, form("nth", index, all)]),
      all,
    ),
  );
}

const result = arg.any("RESULT").optional;

export const control: readonly Definition[] = [
  defmacro(
    "cl-block",
    [arg.symbol("NAME"), bodyForms],
    "Evaluate BODY. A `cl-return-from' NAME that is written inside it ends it.",
    (name, body) => hidden("block", name, ...body),
  ),
  defmacro(
    "cl-return-from",
    [arg.symbol("NAME"), result],
    "End the block called NAME, with RESULT.",
    (name, value = null) => hidden("return-from", name, value),
  ),
  defmacro("cl-return", [result], "End the block called nil, with RESULT.", (value = null) =>
    hidden("return-from", null, value),
  ),
  dispatcher(
    "cl-case",
    "key",
    false,
    "Evaluate the body of the first clause (KEYS BODY...) that has a key `eql' to the value of EXPR.\n" +
      "KEYS is a list or a single key, and is not evaluated. A clause for t or `otherwise' always applies.",
  ),
  dispatcher("cl-ecase", "key", true, "Like `cl-case', but signal an error if no clause applies."),
  dispatcher(
    "cl-typecase",
    "type",
    false,
    "Evaluate the body of the first clause (TYPE BODY...) whose type the value of EXPR has. See `cl-typep'.",
  ),
  dispatcher("cl-etypecase", "type", true, "Like `cl-typecase', but signal an error if no clause applies."),
  inBlock("cl-dolist", "dolist"),
  inBlock("cl-dotimes", "dotimes"),
  defmacro(
    "cl-do-symbols",
    [items("SPEC"), bodyForms],
    "Evaluate BODY with VAR bound to each symbol of OBARRAY; SPEC is (VAR [OBARRAY [RESULT]]).",
    ([variable = null, obarray = null, last = null], body) => overSymbols(variable, obarray, last, body),
  ),
  defmacro(
    "cl-do-all-symbols",
    [items("SPEC"), bodyForms],
    "Evaluate BODY with VAR bound to each interned symbol; SPEC is (VAR [RESULT]).",
    ([variable = null, last = null], body) => overSymbols(variable, null, last, body),
  ),
  defmacro(
    "cl-progv",
    [arg.any("SYMBOLS"), arg.any("VALUES"), bodyForms],
    "Evaluate BODY with the list SYMBOLS bound dynamically to the list VALUES, or to nil where it runs out.",
    (names, values, body) =>
      once(names, (known) =>
        hidden(
          "progv",
          known,
          form("append", values, form("make-list", form("length", known), null)),
          ...body,
        ),
      ),
  ),
  defmacro("cl-locally", [bodyForms], "Like `progn'.", (body) => form("progn", ...body)),
  defmacro(
    "cl-declare",
    [arg.any("SPECS").rest],
    "Give advice to a byte compiler. Evaluating it gives nil.",
    () => null,
  ),

  defalias("cl--block-wrapper", "identity"),
  defalias("cl--block-throw", "throw"),
  defalias("cl-values", "list"),
  defalias("cl-multiple-value-list", "identity"),
  defalias("cl-multiple-value-apply", "apply"),
  defalias("cl-multiple-value-call", "apply"),
  defalias("cl-nth-value", "nth"),
  defun(
    "cl-values-list",
    [arg.list("LIST")],
    "Return LIST, since multiple values are a list.",
    (values) => values,
  ),
  defmacro(
    "cl-multiple-value-bind",
    [items("VARS"), arg.any("FORM"), bodyForms],
    "Evaluate BODY with VARS bound to the items of the list that FORM gives.",
    (variables, list, body) => spread(variables, list, (pairs) => letStar(pairs, progn(body))),
  ),
  defmacro(
    "cl-multiple-value-setq",
    [items("VARS"), arg.any("FORM")],
    "Set VARS to the items of the list that FORM gives, and return the first.",
    (variables, list) =>
      spread(variables, list, (pairs, all) => progn([form("setq", ...pairs.flat()), form("car", all)])),
  ),
];
