import {
  Cons,
  equal,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, deferror, defun, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { withoutAdvice } from "../advice/chain.js";
import { items, itemsOf, propertyOf } from "../forms.js";
import { generalizer, record } from "../structures/classes.js";
import { describeMethod } from "./combination.js";
import { genericDefiners, splitParameters } from "./define.js";
import { EXTENSIBLE, extensible, GENERIC } from "./extensible.js";
import { Cache, Generic } from "./generic.js";
import { builtInGeneralizer } from "./specializers.js";

/** The generic function of a name, which is made if there is none. One that was since redefined does not count. */
function ensureGeneric(lisp: Lisp, name: Value, mayReplace: boolean): Generic {
  if (!(name instanceof LispSymbol)) throw wrongType("symbolp", name);
  const cell = lisp.cell(name);
  const known = propertyOf(lisp, name, GENERIC);
  const definition = withoutAdvice(cell.definition ?? null);
  if (known instanceof Generic && definition !== null && (definition === known.dispatcher || !mayReplace))
    return known;
  if (definition instanceof LispSymbol && lisp.indirectFunction(name) !== undefined && !mayReplace)
    return ensureGeneric(lisp, definition, false);
  const generic = new Generic(lisp, name);
  if (propertyOf(lisp, name, EXTENSIBLE) !== null && definition !== null) generic.fallback = definition;
  else if (!mayReplace && definition !== null && !isCallTo(definition, "autoload"))
    throw formattedFailure(lisp, "%s is already defined as something else than a generic function", name);
  cell.setProperty(GENERIC, generic);
  return generic;
}

function defineGeneric(lisp: Lisp, name: Value, parameters: Value[], options: Value[]): Value {
  const generic = ensureGeneric(lisp, name, true);
  for (const [key, ...values] of options.map(itemsOf)) {
    if (key === symbol(":documentation") && values[0] instanceof LispString) generic.doc = values[0];
    if (key === symbol(":argument-precedence-order"))
      generic.precedence = values.map((each) => parameters.indexOf(each));
  }
  return generic.createDispatcher();
}

function defineMethod(
  lisp: Lisp,
  name: Value,
  qualifiers: Value,
  parameters: Value[],
  usesNext: boolean,
  body: Value,
): Value {
  const { required, contexts, others } = splitParameters(lisp, parameters);
  const specializers = [...required, ...contexts].map((parameter, index) => {
    const [subject, specializer = t] = itemsOf(parameter);
    return { source: index < required.length ? index : new Cons(subject, null), specializer };
  });
  const generic = ensureGeneric(lisp, name, false);
  const arity = { minArgs: required.length, maxArgs: others.length === 0 ? required.length : Infinity };
  generic.add({ qualifiers, specializers, usesNext, function: body, ...arity }, (specializer) =>
    listToArray(lisp.call("cl-generic-generalizers", specializer)),
  );
  lisp.call("defalias", generic.name, generic.createDispatcher());
  return name;
}

function cached(level: Value, key: Value): Value {
  return level instanceof Cache ? (level.entries.get(level.keyOf(key)) ?? null) : null;
}

const generic = arg.checked("cl-generic-p", (value) => value instanceof Generic)("GENERIC");
const args = arg.any("ARGS").rest;

function refusal(name: string, message: string, doc: string): Definition[] {
  const signal = defun(name, [generic, args], doc, (called, data) => {
    throw new LispError(symbol(name), [called.name, ...data]);
  });
  return [...extensible(signal), deferror(name, message, ["cl-no-method"])];
}

function outsideMethod(name: string, doc: string): Definition {
  return defun(name, [arg.cells, args], doc, (lisp) => {
    throw formattedFailure(lisp, "%s only allowed inside primary and around methods", symbol(name));
  });
}

export const generics: readonly Definition[] = [
  ...genericDefiners,
  defun(
    "cl-generic-define",
    [arg.lisp, arg.any("NAME"), items("ARGS"), items("OPTIONS")],
    "Return the function for the generic function NAME, which keeps its methods. See `cl-defgeneric'.",
    defineGeneric,
  ),
  defun(
    "cl-generic-define-method",
    [
      arg.lisp,
      arg.any("NAME"),
      arg.list("QUALIFIERS"),
      items("ARGS"),
      arg.boolean("USES-CNM"),
      arg.any("FUNCTION"),
    ],
    "Add FUNCTION as a method of NAME. With USES-CNM, its first argument is a function that calls the next method.",
    defineMethod,
  ),
  defun(
    "cl--generic-cached",
    [arg.any("CACHE"), arg.any("KEY")],
    "Return what a generic function's CACHE has for KEY: a function, a further cache, or nil.",
    cached,
  ),
  defun(
    "cl--generic-resolve",
    [arg.lisp, generic, args],
    "Return the function that GENERIC calls for ARGS, and cache it.",
    (_, called, keys) => called.resolve(keys),
  ),
  defun(
    "cl-generic-p",
    [arg.cells, arg.any("F")],
    "Return non-nil if the symbol F names a generic function.",
    (lisp, name) => propertyOf(lisp, name, GENERIC) ?? propertyOf(lisp, name, EXTENSIBLE),
  ),
  defun("cl--generic-name", [generic], "Return the name of GENERIC.", ({ name }) => name),
  defun(
    "cl-find-method",
    [arg.cells, arg.any("GENERIC"), arg.list("QUALIFIERS"), items("SPECIALIZERS")],
    "Return the method of the function named GENERIC that has QUALIFIERS and SPECIALIZERS, or nil.",
    (lisp, name, qualifiers, wanted) => {
      const known = propertyOf(lisp, name, GENERIC);
      const found = (known instanceof Generic ? known.methods : []).find(
        (each) =>
          equal(each.qualifiers, qualifiers) &&
          equal(
            each.specializers.map(({ specializer }) => specializer),
            wanted,
          ),
      );
      return found === undefined ? null : describeMethod(found);
    },
  ),
  deferror("cl-no-method", "No method"),
  ...refusal(
    "cl-no-applicable-method",
    "No applicable method",
    "Signal that GENERIC has no method for ARGS.",
  ),
  ...refusal(
    "cl-no-primary-method",
    "No primary method",
    "Signal that GENERIC has only qualified methods for ARGS.",
  ),
  ...refusal(
    "cl-no-next-method",
    "No next method",
    "Signal that a method of GENERIC, the first of ARGS, is the last.",
  ),
  outsideMethod(
    "cl-call-next-method",
    "Within a method, call the next one with ARGS, or else with the same arguments.",
  ),
  outsideMethod("cl-next-method-p", "Within a method, return t if there is a next one."),

  ...extensible(
    defun(
      "cl-generic-generalizers",
      [arg.cells, arg.any("SPECIALIZER")],
      "Return a list of the generalizers that dispatch on SPECIALIZER. A method of this adds a kind of specializer.",
      (lisp, specializer) => {
        const found = builtInGeneralizer(lisp, specializer);
        if (found === null) throw formattedFailure(lisp, "Unknown specializer %S", specializer);
        return form(found);
      },
    ),
  ),
  defun(
    "cl-generic-make-generalizer",
    [arg.any("NAME"), arg.fixnum("PRIORITY"), arg.any("TAGCODE-FUNCTION"), arg.any("SPECIALIZERS-FUNCTION")],
    "Return a kind of dispatch. TAGCODE-FUNCTION makes, from a variable, the form that gives its value's tag or nil.\n" +
      "SPECIALIZERS-FUNCTION lists what a tag fits. PRIORITY runs from 0, as for t, to 100, as for `eql'.",
    (...slots) => record(generalizer.name, ...slots),
  ),
  defun(
    "cl--generic-struct-tag",
    [arg.any("NAME"), args],
    "Return the form that gives the type of the record in NAME, or nil.",
    (name) => form("and", form("recordp", name), form("type-of", name)),
  ),
];
