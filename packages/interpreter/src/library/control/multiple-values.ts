import { listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, defconst, defmacro, defvalues } from "../../plugin/index.js";
import { bindingList, bodyForms, form, formOf, letStar, temporary } from "../forms.js";

/** What every engine can pass on its stack. More usually work. */
const ARGUMENT_LIMIT = 2 ** 15;

const variables = arg.converted(listToArray)("SYMS");
const producer = arg.any("FORM");

/** Evaluates `values`, ahead of the forms that `use` makes from a variable for the list of its values. */
function withValues(values: Value, use: (list: Value) => Value[]): Value {
  const list = temporary("values");
  return letStar([[list, form("multiple-value-list", values)]], use(list));
}

export const multipleValues: readonly Definition[] = [
  defconst("multiple-values-limit", ARGUMENT_LIMIT, "A form may give any number of values less than this."),
  defconst("call-arguments-limit", ARGUMENT_LIMIT, "`apply' takes any number of arguments less than this."),
  defvalues(
    "values",
    [arg.any("ARGS").rest],
    "Return ARGS as multiple values. Most callers see only the first.",
    (values) => values,
  ),
  defvalues("values-list", [arg.any("LIST")], "Return the items of LIST as multiple values.", listToArray),
  defmacro(
    "multiple-value-bind",
    [variables, producer, bodyForms],
    "Evaluate BODY with SYMS bound to the values of FORM, or to nil where there are too few.",
    (names, values, body) =>
      withValues(values, (list) => [
        formOf(["let", bindingList(names.map((name, index) => [name, form("nth", index, list)])), ...body]),
      ]),
  ),
  defmacro(
    "multiple-value-setq",
    [variables, producer],
    "Set SYMS to the values of FORM, and return the first.",
    (names, values) =>
      withValues(values, (list) => [
        formOf(["setq", ...names.flatMap((name, index) => [name, form("nth", index, list)])]),
        form("car", list),
      ]),
  ),
  defmacro(
    "multiple-value-call",
    [arg.any("FUNCTION"), arg.any("FORMS").rest],
    "Call FUNCTION with all the values of all FORMS.",
    (callee, forms) =>
      form("apply", callee, formOf(["nconc", ...forms.map((each) => form("multiple-value-list", each))])),
  ),
  defmacro(
    "multiple-value-prog1",
    [arg.any("FIRST"), bodyForms],
    "Like `prog1', but return all the values of FIRST.",
    (first, body) => withValues(first, (list) => [...body, form("values-list", list)]),
  ),
  defmacro(
    "nth-value",
    [arg.any("N"), producer],
    "Return value N of FORM, counting from 0.",
    (index, values) => form("nth", index, form("multiple-value-list", values)),
  ),
];
