import { Cons, isSymbol, LispError, LispSymbol, listToArray, type Value, wrongType } from "@xelisp/data";
import type { Lisp } from "../../../plugin/index.js";
import { formOf, letStar, misuse } from "../../forms.js";
import { builtinExpander, builtinUpdater } from "./builtin-places.js";
import {
  type Expander,
  fromMethod,
  functionPlace,
  isHarmless,
  METHOD,
  type SetfPlace,
  stabilize,
  UPDATER,
  updatedBy,
  variablePlace,
} from "./place.js";

const MAX_EXPANSIONS = 1000;

/** How to store in a form that is no macro call. */
type Target =
  | { readonly variable: LispSymbol | null }
  | { readonly call: Cons; readonly updater: Value | string }
  | { readonly call: Cons; readonly expander: Expander };

function findTarget(lisp: Lisp, place: Value): Target {
  let current = place;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    const target = current instanceof Cons ? targetOfCall(lisp, current) : undefined;
    if (target !== undefined) return target;
    const expanded = lisp.expandOnce(current);
    if (expanded !== current) current = expanded;
    else if (isSymbol(current)) return { variable: current };
    else if (current instanceof Cons) current = followAlias(lisp, current);
    else throw wrongType("listp", current);
  }
  throw new LispError("stack-overflow", ["Place expands without end", place]);
}

function targetOfCall(lisp: Lisp, call: Cons): Target | undefined {
  if (!(call.car instanceof LispSymbol)) return undefined;
  const cell = lisp.cell(call.car);
  const method = cell.getProperty(METHOD) ?? null;
  if (method !== null) {
    return { call, expander: () => fromMethod(lisp.function(method).call(listToArray(call.cdr))) };
  }
  const declared = cell.getProperty(UPDATER);
  if (declared !== undefined) return { call, updater: declared };
  const description = lisp.describeFunction(call.car);
  // A program's macro is its own place, though it be called `point' or `mark'.
  if (description?.kind === "macro" && description.builtinName === undefined) return undefined;
  return builtinTarget(call, call.car.name) ?? builtinTarget(call, lisp.libraryName(call.car) ?? "");
}

function builtinTarget(call: Cons, name: string): Target | undefined {
  const updater = builtinUpdater(name);
  if (updater !== undefined) return { call, updater };
  const expander = builtinExpander(name);
  return expander && { call, expander };
}

function followAlias(lisp: Lisp, call: Cons): Cons {
  const definition = call.car instanceof LispSymbol ? lisp.cell(call.car).definition : undefined;
  if (definition instanceof LispSymbol) return new Cons(definition, call.cdr);
  throw call.car instanceof LispSymbol
    ? misuse(`No setf-method known for ${call.car.name}`)
    : misuse("Not a place", call);
}

function expand(lisp: Lisp, target: Target, later: readonly Value[] | undefined): SetfPlace {
  if ("variable" in target) return variablePlace(target.variable);
  const subforms = later && [...listToArray(target.call.cdr), ...later];
  const variablesStay = subforms?.every((item) => isHarmless(lisp, item)) ?? false;
  const expander = "updater" in target ? functionPlace(updatedBy(target.updater)) : target.expander;
  return expander(target.call, {
    lisp,
    resolve: (inner) => resolvePlace(lisp, inner, subforms),
    stabilize: (args) => stabilize(args, variablesStay),
  });
}

/**
 * Takes a place apart. `later` has the forms that will be evaluated between its subforms and the store, if
 * they are known: where they are harmless, variables need no copies.
 */
export function resolvePlace(lisp: Lisp, place: Value, later?: readonly Value[]): SetfPlace {
  return expand(lisp, findTarget(lisp, place), later);
}

/** The form that stores `value` in `place` and returns it. */
export function store(lisp: Lisp, place: Value, value: Value): Value {
  const target = findTarget(lisp, place);
  // An updater takes the subforms in the order in which they are written, so it needs no temporaries.
  if ("updater" in target) return formOf([target.updater, ...listToArray(target.call.cdr), value]);
  const { bindings, write } = expand(lisp, target, [value]);
  return letStar(bindings, [write(value)]);
}
