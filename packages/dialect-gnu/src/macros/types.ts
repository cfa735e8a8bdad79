import {
  Cons,
  compareNumbers,
  isNumber,
  LispError,
  LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { signedEql } from "@xelisp/data/internal";
import {
  arg,
  type Definition,
  deferror,
  defmacro,
  defpredicate,
  defproperty,
  defun,
  form,
  type Lisp,
} from "@xelisp/interpreter";
import { expandType, isConstant } from "@xelisp/interpreter/library";
import { formattedFailure } from "../core/errors/failure.js";
import { bodyForms } from "../core/forms.js";
import { isRecord } from "../data/records.js";
import { simplify } from "./common-lisp/lambda-lists.js";
import { items, lambda, nameOf, progn, propertyOf, quote } from "./forms.js";
import { once } from "./places/place.js";
import { isKindOf, structures } from "./structures/classes.js";

export const SATISFIES = "cl-deftype-satisfies";

const predicateNames = new WeakMap<LispSymbol, readonly LispSymbol[]>();

/** The function that tests for the type of this name, if there is one by now. */
function predicateOf(lisp: Lisp, type: LispSymbol): Value {
  const declared = propertyOf(lisp, type, SATISFIES);
  if (declared !== null) return declared;
  let candidates = predicateNames.get(type);
  if (candidates === undefined) {
    candidates = [symbol(`${type.name}p`), symbol(`${type.name}-p`), type];
    predicateNames.set(type, candidates);
  }
  for (const name of candidates) if (lisp.cell(name).definition !== undefined) return name;
  return null;
}

/** Whether a number is on the inner side of `bound`, which is a lower one for a `direction` of 1. */
function isWithin(value: Value, bound: Value | undefined, direction: 1 | -1): boolean {
  const limit = bound instanceof Cons ? bound.car : bound;
  if (limit === undefined || !isNumber(limit) || !isNumber(value)) return true;
  const order = compareNumbers(value, limit) * direction;
  return bound instanceof Cons ? order > 0 : order >= 0;
}

function hasType(lisp: Lisp, value: Value, specifier: Value): boolean {
  // A structure's own instances are what programs test most.
  if (isRecord(value) && isKindOf(lisp.state(structures), value.slots[0], specifier)) return true;
  const type = expandType(lisp, specifier);
  if (type === null || type === t) return type === t;
  if (type instanceof LispSymbol) {
    const predicate = predicateOf(lisp, type);
    if (predicate === null) throw formattedFailure(lisp, "Unknown type %S", type);
    return lisp.call(predicate, value) !== null;
  }
  return hasCompoundType(lisp, value, type);
}

function hasCompoundType(lisp: Lisp, value: Value, type: Value): boolean {
  const head = type instanceof Cons ? type.car : null;
  const args = type instanceof Cons ? listToArray(type.cdr) : [];
  const has = (part: Value): boolean => hasType(lisp, value, part);
  switch (nameOf(head)) {
    case "and":
      return args.every(has);
    case "or":
      return args.some(has);
    case "not":
      return !has(args[0] ?? null);
    case "eql":
    case "member":
    case "cl-member":
      return args.some((item) => signedEql(item, value));
    case "satisfies":
      return lisp.call(args[0] ?? null, value) !== null;
    case "integer":
    case "float":
    case "real":
    case "number":
      return has(head) && isWithin(value, args[0], 1) && isWithin(value, args[1], -1);
    default:
      throw formattedFailure(lisp, "Bad type spec: %s", type);
  }
}

/** The form that tests the value of `subject`, a variable or a constant: by predicates, where the type has them. */
export function typeTest(lisp: Lisp, subject: Value, specifier: Value): Value {
  const type = expandType(lisp, specifier);
  if (type === null || type === t) return type;
  if (type instanceof Cons && /^(?:and|or|not)$/.test(nameOf(type.car)))
    return form(type.car, ...listToArray(type.cdr).map((part) => typeTest(lisp, subject, part)));
  const predicate = type instanceof LispSymbol ? predicateOf(lisp, type) : null;
  return predicate instanceof LispSymbol ? form(predicate, subject) : form("cl-typep", subject, quote(type));
}

/** The form that evaluates `code`, signals unless its value is of `type`, and then gives `result` of that value. */
function checked(lisp: Lisp, code: Value, type: Value, label: Value, result: (value: Value) => Value): Value {
  const check = (value: Value): Value => {
    const refusal = form(
      "signal",
      form("quote", "wrong-type-argument"),
      form("list", label, value, quote(code)),
    );
    return progn([form("or", typeTest(lisp, value, type), refusal), result(value)]);
  };
  return code instanceof LispSymbol ? check(code) : once(code, check);
}

const type = arg.any("TYPE");

export const types: readonly Definition[] = [
  ...Object.entries({
    real: "numberp",
    character: "natnump",
    "base-char": "characterp",
    null: "null",
    atom: "atom",
  }).map(([name, predicate]) => defproperty(name, SATISFIES, () => symbol(predicate))),
  defpredicate(
    "cl-typep",
    [arg.lisp, arg.any("VAL"), type],
    "Return t if VAL is of TYPE: a name, a range such as (integer 0 9), (member ...), (satisfies PREDICATE),\n" +
      "or (and ...), (or ...) or (not ...) of types.",
    hasType,
  ),
  defmacro(
    "cl-deftype",
    [arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms],
    "Define NAME as the type that BODY returns. An optional parameter that is left out is `*'.",
    (name, list, body) => {
      const [parameters, ...forms] = simplify(name, list, body, { fallback: () => form("quote", "*") });
      return form("put", quote(name), form("quote", "cl-deftype-handler"), lambda(parameters, ...forms));
    },
  ),
  defmacro(
    "cl-check-type",
    [arg.lisp, arg.any("FORM"), type, arg.any("STRING").optional],
    "Signal `wrong-type-argument' unless the value of FORM is of TYPE, which STRING describes. Return nil.",
    (lisp, code, wanted, label) => checked(lisp, code, wanted, label ?? quote(wanted), () => null),
  ),
  defmacro(
    "cl-the",
    [arg.lisp, type, arg.any("FORM")],
    "Return the value of FORM, which must be of TYPE.",
    (lisp, wanted, code) => checked(lisp, code, wanted, quote(wanted), (value) => value),
  ),
  deferror("cl-assertion-failed", "Assertion failed"),
  defmacro(
    "cl-assert",
    [arg.any("FORM"), arg.boolean("SHOW-ARGS").optional, arg.any("STRING").optional, arg.any("ARGS").rest],
    "Signal an error unless FORM gives non-nil: the one that `error' makes of STRING and ARGS, if they are given.\n" +
      "With SHOW-ARGS, the values of FORM's arguments come before ARGS. Return nil.",
    (code, showsArguments, message = null, args) => {
      const shown =
        showsArguments && code instanceof Cons
          ? listToArray(code.cdr).filter((each) => !isConstant(each))
          : [];
      const refusal = form(
        "cl--assertion-failed",
        quote(code),
        message,
        form("list", ...shown),
        form("list", ...args),
      );
      return progn([form("or", code, refusal), null]);
    },
  ),
  defun(
    "cl--assertion-failed",
    [arg.cells, arg.any("FORM"), arg.any("STRING").optional, items("SARGS").optional, items("ARGS").optional],
    "Signal that FORM, whose arguments were SARGS, gave nil. STRING and ARGS are as for `cl-assert'.",
    (lisp, code, message = null, given, more) => {
      const [shown, args] = [given ?? [], more ?? []];
      if (message !== null) return lisp.call("error", message, ...shown, ...args);
      throw new LispError(symbol("cl-assertion-failed"), [code, ...shown]);
    },
  ),
];
