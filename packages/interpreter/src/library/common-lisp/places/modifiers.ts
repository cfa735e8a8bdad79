import { isSymbol, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, type Lisp } from "../../../plugin/index.js";
import { form, isConstant, type LetClause, letStar, temporary } from "../../forms.js";
import { placeMacros } from "./macros.js";
import { isHarmless, keep, libraryPhrasing } from "./place.js";
import { resolvePlace, store } from "./resolve.js";

const place = arg.any("PLACE");

function modify(lisp: Lisp, target: Value, later: readonly Value[], update: (old: Value) => Value): Value {
  const { bindings, read, write } = resolvePlace(lisp, target, later);
  return letStar(bindings, [write(update(read))]);
}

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

function assignInParallel(lisp: Lisp, assignments: readonly LetClause[]): Value {
  const bindings: LetClause[] = [];
  const writes = assignments.map(([target, value]) => {
    const resolved = resolvePlace(lisp, target);
    const kept = keep(resolved, value);
    bindings.push(...resolved.bindings, kept.clause);
    return resolved.write(kept.value);
  });
  return letStar(bindings, [...writes, null]);
}

function shift(lisp: Lisp, targets: readonly Value[], incoming?: Value): Value {
  const places = targets.map((each) => resolvePlace(lisp, each));
  const olds = places.map((each) => keep(each, each.read));
  const last = keep(places[places.length - 1], incoming === undefined ? olds[0].value : incoming);
  const bindings: LetClause[] = [
    ...places.flatMap((each) => each.bindings),
    ...olds.map(({ clause }) => clause),
    last.clause,
  ];
  const writes = places.map((each, index) => each.write((olds[index + 1] ?? last).value));
  return letStar(bindings, [...writes, incoming === undefined ? null : olds[0].value]);
}

export const modifiers: readonly Definition[] = [
  ...placeMacros(libraryPhrasing, { assign: store, assignInParallel, modify, modifyAfter, shift }),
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
];
