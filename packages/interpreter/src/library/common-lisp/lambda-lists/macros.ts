import { arrayToList, Cons, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro } from "../../../plugin/index.js";
import { bindingList, bodyForms, form, formOf, isCallTo, misuse, quote } from "../../forms.js";
import { destructure, expandLambda, type LambdaOptions } from "./expand.js";

const FULL_LISTS =
  "ARGLIST may have defaults, supplied-p variables, &key, &aux and lists to destructure.\n" +
  "BODY is a `block' called NAME.";

function definer(simple: string, options: LambdaOptions, doc: string): Definition {
  return defmacro(
    `${simple}*`,
    [arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms],
    doc,
    (name, list, body) =>
      arrayToList([symbol(simple), name], expandLambda(name, list, body, { block: true, ...options }).cdr),
  );
}

/** The name and the lambda expression of a local function or macro, `(NAME ARGLIST BODY...)`. */
function localDefinition(definition: Value, options: LambdaOptions): { name: Value; lambda: Cons } {
  const [name, list, ...body] = definition instanceof Cons ? listToArray(definition) : [];
  if (list === undefined) throw misuse("Malformed local definition", definition);
  return { name, lambda: expandLambda(name, list, body, { block: true, ...options }) };
}

function lexicalDefiner(name: string, primitive: string, options: LambdaOptions, doc: string): Definition {
  return defmacro(name, [arg.converted(listToArray)("BINDINGS"), bodyForms], doc, (definitions, body) => {
    const expanded = definitions.map((definition) => localDefinition(definition, options));
    return formOf([
      primitive,
      arrayToList(expanded.map((each) => new Cons(each.name, each.lambda.cdr))),
      ...body,
    ]);
  });
}

export const lambdaListMacros: readonly Definition[] = [
  lexicalDefiner(
    "labels",
    "primitive-labels",
    {},
    "Evaluate BODY with each (NAME ARGLIST FORM...) of BINDINGS as a lexical function. They can call each other.",
  ),
  lexicalDefiner(
    "lexical-flet",
    "primitive-flet",
    {},
    "Like `labels', but the functions do not see themselves or each other.",
  ),
  lexicalDefiner(
    "macrolet",
    "primitive-macrolet",
    { macro: true },
    "Evaluate BODY with each (NAME ARGLIST FORM...) of BINDINGS as a macro.",
  ),
  definer("defun", {}, `Like \`defun', with a Common Lisp lambda list.\n${FULL_LISTS}`),
  definer("defsubst", {}, `Like \`defsubst', with a Common Lisp lambda list.\n${FULL_LISTS}`),
  definer(
    "defmacro",
    { macro: true },
    `Like \`defmacro', with a Common Lisp lambda list, which may have &whole, &body and &environment.\n${FULL_LISTS}`,
  ),
  defmacro(
    "function*",
    [arg.any("SYMBOL-OR-LAMBDA")],
    "Like `function', but a lambda expression may have a Common Lisp lambda list.",
    (designator) => {
      if (!isCallTo(designator, "lambda")) return form("function", designator);
      const [list = null, ...body] = listToArray(designator.cdr);
      return form("function", expandLambda(null, list, body));
    },
  ),
  defmacro(
    "destructuring-bind",
    [arg.any("ARGS"), arg.any("EXPR"), bodyForms],
    "Evaluate BODY with the variables of the lambda list ARGS bound to the parts of EXPR's value.",
    (pattern, value, body) => formOf(["let*", bindingList(destructure(pattern, value)), ...body]),
  ),
  defmacro(
    "flet",
    [arg.converted(listToArray)("FUNCTIONS"), bodyForms],
    "Evaluate BODY with each (NAME ARGLIST FORM...) of FUNCTIONS defined.\n" +
      "The definitions are dynamic: whatever BODY calls sees them too. `labels' makes lexical ones.",
    (definitions, body) => {
      const functions = definitions.map((definition) => localDefinition(definition, {}));
      const names = quote(arrayToList(functions.map(({ name }) => name)));
      const lambdas = formOf(["list", ...functions.map(({ lambda }) => form("function", lambda))]);
      return formOf(["with-function-definitions", names, lambdas, ...body]);
    },
  ),
];
