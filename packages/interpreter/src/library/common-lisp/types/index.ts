import { Cons, listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, deferror, defmacro, defpredicate, defun } from "../../../plugin/index.js";
import { bodyForms, evaluateOnce, form, formOf, isCallTo, isConstant, quote } from "../../forms.js";
import { expandLambda } from "../lambda-lists/expand.js";
import { coerce } from "./coerce.js";
import { hasType, TYPE_EXPANDER, typeTest } from "./specifiers.js";

const objectAndType = [arg.lisp, arg.any("OBJECT"), arg.any("TYPE")] as const;

function signal(error: string, data: readonly Value[]): Value {
  return form("signal", form("quote", error), formOf(["list", ...data]));
}

export const typeDefinitions: readonly Definition[] = [
  defpredicate(
    "typep",
    objectAndType,
    "Return t if OBJECT is of TYPE.\n" +
      "A TYPE is a name that has a predicate NAMEp or NAME-p, or that `deftype' or `defstruct' defined; t or nil;\n" +
      "a range such as (integer 0 9) or (float (0.0) *); or a list that starts with and, or, not, member, eql,\n" +
      "satisfies, cons, mod, signed-byte or unsigned-byte.",
    hasType,
  ),
  defun(
    "coerce",
    objectAndType,
    "Return OBJECT as a value of TYPE: a kind of sequence, character, integer, float, rational or function.\n" +
      "An OBJECT that is of TYPE already is returned as it is.",
    coerce,
  ),
  defmacro(
    "deftype",
    [arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms],
    "Define the type NAME as the type that BODY returns. Optional parameters default to the symbol *.",
    (name, list, body) => {
      const expander = expandLambda(name, list, body, { block: true, fallback: () => form("quote", "*") });
      const install = form("put", quote(name), form("quote", TYPE_EXPANDER), form("function", expander));
      return form("progn", install, quote(name));
    },
  ),

  deferror("cl-assertion-failed", "Assertion failed"),
  defmacro(
    "assert",
    [arg.any("FORM"), arg.boolean("SHOW-ARGS").optional, arg.any("STRING").optional, arg.any("ARGS").rest],
    "Signal `cl-assertion-failed' if FORM gives nil. Otherwise return nil.\n" +
      "With SHOW-ARGS, the error has the values of FORM's arguments too. With STRING, call `error' with it,\n" +
      "those values and ARGS instead.",
    (test, showArgs, message = null, args) => {
      const shown =
        showArgs && test instanceof Cons ? listToArray(test.cdr).filter((item) => !isConstant(item)) : [];
      const failure =
        message === null
          ? signal("cl-assertion-failed", [quote(test), ...shown])
          : formOf(["error", message, ...shown, ...args]);
      return form("if", test, null, failure);
    },
  ),
  defmacro(
    "check-type",
    [arg.lisp, arg.any("PLACE"), arg.any("TYPE"), arg.any("STRING").optional],
    "Signal `wrong-type-argument' unless the value of PLACE is of TYPE, which STRING may describe. Return nil.",
    (lisp, place, type, description) =>
      evaluateOnce(place, (value) => {
        const failure = signal("wrong-type-argument", [description ?? quote(type), value, quote(place)]);
        return form("if", typeTest(lisp, value, type), null, failure);
      }),
  ),
  defmacro(
    "the",
    [arg.lisp, arg.any("TYPE"), arg.any("FORM")],
    "Return the value of FORM, and assert that it is of TYPE.",
    (lisp, type, value) => {
      if (isCallTo(type, "values")) return value;
      return evaluateOnce(value, (known) => {
        const failure = signal("cl-assertion-failed", [quote(form("typep", value, quote(type))), known]);
        return form("if", typeTest(lisp, known, type), known, failure);
      });
    },
  ),
];
