import { isSymbol, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, type Lisp } from "../../../plugin/index.js";
import { form, formOf, isConstant, type LetClause, letStar, pairs, progn, temporary } from "../../forms.js";
import { isHarmless, keep, type SetfPlace } from "./place.js";
import { resolvePlace, store } from "./resolve.js";

const place = arg.any("PLACE");
const args = arg.any("ARGS").rest;

/** Stores in `target` what `update` makes from its old value and from the forms `later`. */
function modify(lisp: Lisp, target: Value, later: readonly Value[], update: (old: Value) => Value): Value {
  const { bindings, read, write } = resolvePlace(lisp, target, later);
  return letStar(bindings, [write(update(read))]);
}

/** Like `modify`, for a macro that evaluates `first` ahead of the place. */
function modifyAfter(
  lisp: Lisp,
  first: Value,
  target: Value,
  later: readonly Value[],
  update: (first: Value, old: Value) => Value,
): Value {
  const { bindings, read, write } = resolvePlace(lisp, target, later);
  const orderIsFree =
    isConstant(first) ||
    (isSymbol(read) && bindings.length === 0) ||
    [first, ...bindings.map(([, initial]) => initial)].every((item) => isHarmless(lisp, item));
  if (orderIsFree) return letStar(bindings, [write(update(first, read))]);
  const known = temporary("item");
  return letStar([[known, first], ...bindings], [write(update(known, read))]);
}

function stepper(name: string, operator: "+" | "-", doc: string): Definition {
  return defmacro(name, [arg.lisp, place, arg.any("X").optional], doc, (lisp, target, amount = null) =>
    modify(lisp, target, [amount], (old) =>
      amount === null ? form(`1${operator}`, old) : form(operator, old, amount),
    ),
  );
}

/** Evaluates all the subforms and values, in order, and only then stores. */
function storeInParallel(lisp: Lisp, assignments: readonly LetClause[]): Value {
  const bindings: LetClause[] = [];
  const writes = assignments.map(([target, value]) => {
    const resolved = resolvePlace(lisp, target);
    const kept = keep(resolved, value);
    bindings.push(...resolved.bindings, kept.clause);
    return resolved.write(kept.value);
  });
  return letStar(bindings, [...writes, null]);
}

/** Gives each place the old value of the next, and the last one what `last` makes of the first's. */
function shift(
  places: readonly SetfPlace[],
  last: (first: Value) => Value,
  result: (first: Value) => Value,
): Value {
  const olds = places.map((each) => keep(each, each.read));
  const incoming = keep(places[places.length - 1], last(olds[0].value));
  const bindings: LetClause[] = [
    ...places.flatMap((each) => each.bindings),
    ...olds.map(({ clause }) => clause),
    incoming.clause,
  ];
  const writes = places.map((each, index) => each.write((olds[index + 1] ?? incoming).value));
  return letStar(bindings, [...writes, result(olds[0].value)]);
}

export const modifiers: readonly Definition[] = [
  defmacro(
    "setf",
    [arg.lisp, args],
    "Store each value in the place before it, in turn, and return the last value.\n" +
      "ARGS are PLACE VALUE PLACE VALUE..., where a place is a variable or a form such as (car X).",
    (lisp, items) => progn(pairs("setf", items).map(([target, value]) => store(lisp, target, value))),
  ),
  defmacro(
    "psetf",
    [arg.lisp, args],
    "Like `setf', but compute all the values before storing any. Return nil.",
    (lisp, items) => storeInParallel(lisp, pairs("psetf", items)),
  ),
  defalias("psetq", "psetf"),

  stepper("incf", "+", "Add X, or 1, to the number in PLACE, and return the sum."),
  stepper("decf", "-", "Subtract X, or 1, from the number in PLACE, and return the difference."),
  defmacro(
    "push",
    [arg.lisp, arg.any("NEWELT"), place],
    "Put NEWELT at the front of the list in PLACE, and return the longer list.",
    (lisp, item, target) => modifyAfter(lisp, item, target, [], (first, old) => form("cons", first, old)),
  ),
  defmacro(
    "pushnew",
    [arg.lisp, arg.any("NEWELT"), place, arg.any("KEYS").rest],
    "Like `push', unless the list has NEWELT already. KEYS are as for `adjoin'.",
    (lisp, item, target, keys) =>
      modifyAfter(lisp, item, target, keys, (first, old) => formOf(["adjoin", first, old, ...keys])),
  ),
  defmacro(
    "pop",
    [arg.lisp, place],
    "Take the first item off the list in PLACE, and return it.",
    (lisp, target) => {
      const { bindings, read, write } = resolvePlace(lisp, target, []);
      if (isSymbol(read))
        return letStar(bindings, [form("prog1", form("car", read), write(form("cdr", read)))]);
      const list = temporary("list");
      return letStar(
        [...bindings, [list, read]],
        [form("prog1", form("car", list), write(form("cdr", list)))],
      );
    },
  ),
  defmacro(
    "callf",
    [arg.lisp, arg.any("FUNC"), place, args],
    "Store (FUNC PLACE ARGS...) in PLACE. FUNC is a name or a lambda expression, unquoted.",
    (lisp, operator, target, others) =>
      modify(lisp, target, others, (old) => formOf([operator, old, ...others])),
  ),
  defmacro(
    "callf2",
    [arg.lisp, arg.any("FUNC"), arg.any("ARG1"), place, args],
    "Store (FUNC ARG1 PLACE ARGS...) in PLACE. FUNC is a name or a lambda expression, unquoted.",
    (lisp, operator, item, target, others) =>
      modifyAfter(lisp, item, target, others, (first, old) => formOf([operator, first, old, ...others])),
  ),
  defmacro(
    "remf",
    [arg.lisp, place, arg.any("TAG")],
    "Remove the property TAG from the property list in PLACE. Return t if it was there.",
    (lisp, target, tag) => {
      const { bindings, read, write } = resolvePlace(lisp, target, [tag]);
      const known = temporary("tag");
      const remove = form("progn", write(form("plist-remprop", read, known)), "t");
      return letStar([...bindings, [known, tag]], [form("if", form("plist-member", read, known), remove)]);
    },
  ),

  defmacro(
    "shiftf",
    [arg.lisp, place, args],
    "Move each value one place to the left, and return the old value of PLACE.\n" +
      "ARGS are more places, and then a form whose value goes in the last of them.",
    (lisp, target, others) => {
      const incoming = others.pop();
      if (incoming === undefined) return target;
      const places = [target, ...others].map((each) => resolvePlace(lisp, each));
      return shift(
        places,
        () => incoming,
        (first) => first,
      );
    },
  ),
  defmacro(
    "rotatef",
    [arg.lisp, arg.any("PLACES").rest],
    "Move each value of PLACES one place to the left, and the first to the last place. Return nil.",
    (lisp, targets) => {
      if (targets.length === 0) return null;
      const places = targets.map((each) => resolvePlace(lisp, each));
      return shift(
        places,
        (first) => first,
        () => null,
      );
    },
  ),
];
