import type { Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, type Lisp } from "../../../plugin/index.js";
import { type LetClause, pairs } from "../../forms.js";
import type { Phrasing } from "./place.js";

/** What the macros need of a way to take places apart: Common Lisp's setf methods, or GNU's expanders. */
export interface PlaceOperations {
  assign(lisp: Lisp, place: Value, value: Value): Value;
  /** Evaluates all the subforms and values, in order, and only then stores. The form gives nil. */
  assignInParallel(lisp: Lisp, assignments: readonly LetClause[]): Value;
  /** Stores in `place` what `update` makes from its old value and from the forms `later`. */
  modify(lisp: Lisp, place: Value, later: readonly Value[], update: (old: Value) => Value): Value;
  /** Like `modify`, for a macro that evaluates `first` ahead of the place. */
  modifyAfter(
    lisp: Lisp,
    first: Value,
    place: Value,
    later: readonly Value[],
    update: (first: Value, old: Value) => Value,
  ): Value;
  /**
   * Gives each of `places`, which are at least one, the old value of the next. The last gets `incoming`, and the form
   * gives the old value of the first. Without `incoming` the last gets that value, and the form gives nil.
   */
  shift(lisp: Lisp, places: readonly Value[], incoming?: Value): Value;
}

const place = arg.any("PLACE");
const args = arg.any("ARGS").rest;

/** `setf`, and the macros of its family that every dialect expands alike. */
export function placeMacros(
  { form, progn, prefix }: Phrasing,
  { assign, assignInParallel, modify, modifyAfter, shift }: PlaceOperations,
): Definition[] {
  const stepper = (name: string, operator: "+" | "-", doc: string): Definition =>
    defmacro(prefix + name, [arg.lisp, place, arg.any("X").optional], doc, (lisp, target, amount = null) =>
      modify(lisp, target, [amount], (old) =>
        amount === null ? form(`1${operator}`, old) : form(operator, old, amount),
      ),
    );

  return [
    defmacro(
      "setf",
      [arg.lisp, args],
      "Store each value in the place before it, in turn, and return the last value.\n" +
        "ARGS are PLACE VALUE PLACE VALUE..., where a place is a variable or a form such as (car X).",
      (lisp, items) => progn(pairs("setf", items).map(([target, value]) => assign(lisp, target, value))),
    ),
    defmacro(
      `${prefix}psetf`,
      [arg.lisp, args],
      "Like `setf', but compute all the values before storing any. Return nil.",
      (lisp, items) => assignInParallel(lisp, pairs(`${prefix}psetf`, items)),
    ),
    defalias(`${prefix}psetq`, `${prefix}psetf`),

    stepper("incf", "+", "Add X, or 1, to the number in PLACE, and return the sum."),
    stepper("decf", "-", "Subtract X, or 1, from the number in PLACE, and return the difference."),
    defmacro(
      "push",
      [arg.lisp, arg.any("NEWELT"), place],
      "Put NEWELT at the front of the list in PLACE, and return the longer list.",
      (lisp, item, target) => modifyAfter(lisp, item, target, [], (first, old) => form("cons", first, old)),
    ),
    defmacro(
      `${prefix}pushnew`,
      [arg.lisp, arg.any("NEWELT"), place, arg.any("KEYS").rest],
      `Like \`push', unless the list has NEWELT already. KEYS are as for \`${prefix}adjoin'.`,
      (lisp, item, target, keys) =>
        modifyAfter(lisp, item, target, keys, (first, old) => form(`${prefix}adjoin`, first, old, ...keys)),
    ),
    defmacro(
      `${prefix}callf`,
      [arg.lisp, arg.any("FUNC"), place, args],
      "Store (FUNC PLACE ARGS...) in PLACE. FUNC is a name or a lambda expression, unquoted.",
      (lisp, operator, target, others) =>
        modify(lisp, target, others, (old) => form(operator, old, ...others)),
    ),
    defmacro(
      `${prefix}callf2`,
      [arg.lisp, arg.any("FUNC"), arg.any("ARG1"), place, args],
      "Store (FUNC ARG1 PLACE ARGS...) in PLACE. FUNC is a name or a lambda expression, unquoted.",
      (lisp, operator, item, target, others) =>
        modifyAfter(lisp, item, target, others, (first, old) => form(operator, first, old, ...others)),
    ),

    defmacro(
      `${prefix}shiftf`,
      [arg.lisp, place, args],
      "Move each value one place to the left, and return the old value of PLACE.\n" +
        "ARGS are more places, and then a form whose value goes in the last of them.",
      (lisp, target, others) =>
        others.length === 0 ? target : shift(lisp, [target, ...others.slice(0, -1)], others.at(-1)),
    ),
    defmacro(
      `${prefix}rotatef`,
      [arg.lisp, arg.any("PLACES").rest],
      "Move each value of PLACES one place to the left, and the first to the last place. Return nil.",
      (lisp, targets) => (targets.length === 0 ? null : shift(lisp, targets)),
    ),
  ];
}
