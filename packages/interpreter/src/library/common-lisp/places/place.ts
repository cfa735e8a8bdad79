import { arrayToList, Cons, LispSymbol, type List, listToArray, spend, type Value } from "@xelisp/data";
import type { Lisp } from "../../../plugin/index.js";
import {
  evaluateOnce,
  form,
  formOf,
  isConstant,
  type LetClause,
  letStar,
  progn,
  temporary,
} from "../../forms.js";

/** How a dialect writes expansions. The library's refer to definitions, while GNU's programs take theirs apart. */
export interface Phrasing {
  /** What comes before the names that Common Lisp gave, such as `cl-` in `cl-incf`. */
  readonly prefix: string;
  form(...items: (Value | string)[]): List;
  progn(body: readonly Value[]): Value;
  /** Evaluates `value` once, ahead of the form that `use` makes from a stand-in for it. */
  once(value: Value, use: (known: Value) => Value): Value;
}

export const libraryPhrasing: Phrasing = { prefix: "", form, progn, once: evaluateOnce };

/** A generalized variable, taken apart so that its subforms are evaluated once and in order. */
export interface SetfPlace {
  /** To be made, in order, around any use of `read` and `write`. */
  readonly bindings: readonly LetClause[];
  readonly read: Value;
  /** The form that evaluates `value` once, stores it and returns it. */
  write(value: Value): Value;
  /** Whether it holds multiple values, as `(values A B)` does. */
  readonly isMultiple?: boolean;
}

/** A value on its way to or from a place, kept in a variable. */
export interface Kept {
  readonly clause: LetClause;
  /** The form that gives it again. */
  readonly value: Value;
}

/** Keeps as many of the values of `source` as `place` holds. */
export function keep(place: SetfPlace, source: Value): Kept {
  const variable = temporary("value");
  return place.isMultiple
    ? { clause: [variable, form("multiple-value-list", source)], value: form("values-list", variable) }
    : { clause: [variable, source], value: variable };
}

/** What an expander may ask for. */
export interface Expansion {
  readonly lisp: Lisp;
  /** Takes apart a place within the place. */
  resolve(place: Value): SetfPlace;
  /** Stand-ins for `args` that can be evaluated any number of times, and the bindings that they need. */
  stabilize(args: readonly Value[]): { bindings: LetClause[]; args: Value[] };
}

/** The property that holds a function from a place's argument forms to its five-part description. */
export const METHOD = "setf-method";
/** The property that names a function to call with a place's arguments and the new value. */
export const UPDATER = "setf-updater";

export type Expander = (call: Cons, expansion: Expansion) => SetfPlace;

/** Makes the form that stores `value` in a call with these arguments, and returns it. */
export type Writer = (args: readonly Value[], value: Value) => Value;

/** The expander for a place whose arguments are all evaluated. */
export function functionPlace(writer: Writer): Expander {
  return (call, { stabilize }) => {
    const { bindings, args } = stabilize(listToArray(call.cdr));
    return { bindings, read: formOf([call.car, ...args]), write: (value) => writer(args, value) };
  };
}

/** Stores by calling a function with the place's arguments and then the value. */
export function updatedBy(updater: Value | string): Writer {
  return (args, value) => formOf([updater, ...args, value]);
}

export function variablePlace(variable: LispSymbol | null): SetfPlace {
  return { bindings: [], read: variable, write: (value) => form("setq", variable, value) };
}

const HARMLESS_FUNCTIONS = /^(?:[-+*]|1[-+]|c[ad]{1,4}r|aref|nth|cons|length)$/;
const HARMLESS_DEPTH = 4;

/** Whether evaluating a form is sure to leave all variables as they are. */
export function isHarmless(lisp: Lisp, value: Value, depth = 0): boolean {
  spend(1);
  if (isConstant(value)) return true;
  if (depth === HARMLESS_DEPTH || isSymbolMacro(lisp, value)) return false;
  if (!(value instanceof Cons)) return true;
  return (
    value.car instanceof LispSymbol &&
    HARMLESS_FUNCTIONS.test(value.car.name) &&
    listToArray(value.cdr).every((item) => isHarmless(lisp, item, depth + 1))
  );
}

function isSymbolMacro(lisp: Lisp, value: Value): boolean {
  return value instanceof LispSymbol && lisp.expandOnce(value) !== value;
}

/** A variable stands for itself only if `variablesStay`: nothing may set it before the place is used. */
export function stabilize(
  args: readonly Value[],
  variablesStay: boolean,
): { bindings: LetClause[]; args: Value[] } {
  const bindings: LetClause[] = [];
  const standIns = args.map((item) => {
    if (isConstant(item) || (variablesStay && item instanceof LispSymbol)) return item;
    const standIn = temporary("argument");
    bindings.push([standIn, item]);
    return standIn;
  });
  return { bindings, args: standIns };
}

/** The place that a `setf-method` describes with its list of five values. */
export function fromMethod(method: Value): SetfPlace {
  const [temporaries = null, initials = null, stores = null, store = null, read = null] = listToArray(method);
  const values = listToArray(initials);
  const variables = listToArray(stores);
  return {
    bindings: listToArray(temporaries).map((variable, index) => [variable, values[index] ?? null]),
    read,
    isMultiple: variables.length !== 1,
    write: (value) =>
      variables.length === 1
        ? letStar([[variables[0], value]], [store])
        : form("multiple-value-bind", stores, value, store),
  };
}

/** The five values that describe a place to Lisp code. */
export function methodParts(
  bindings: readonly LetClause[],
  stores: Value[],
  store: Value,
  read: Value,
): Value[] {
  const temporaries = arrayToList(bindings.map(([variable]) => variable));
  const initials = arrayToList(bindings.map(([, initial]) => initial));
  return [temporaries, initials, arrayToList(stores), store, read];
}

export function toMethod({ bindings, read, write }: SetfPlace): Value[] {
  const store = temporary("store");
  return methodParts(bindings, [store], write(store), read);
}
