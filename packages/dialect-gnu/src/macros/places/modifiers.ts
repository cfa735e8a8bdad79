import { Cons, isSymbol, LispSymbol, listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { placeMacros, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { type Binding, bindingList, items, letStar, progn } from "../forms.js";
import { assign, once, phrasing, Site, type Store, withPlace } from "./place.js";

interface Access {
  readonly read: Value;
  readonly store: Store;
}

const place = arg.any("PLACE");

function modify(lisp: Lisp, target: Value, later: readonly Value[], update: (old: Value) => Value): Value {
  return withPlace(lisp, target, (read, store) => store(update(read)), later);
}

function modifyAfter(
  lisp: Lisp,
  first: Value,
  target: Value,
  later: readonly Value[],
  update: (first: Value, old: Value) => Value,
): Value {
  const site = new Site(lisp);
  const isOrderFree = isSymbol(target) || (site.isHarmless(first) && site.isHarmless(target));
  const change = (known: Value): Value => modify(lisp, target, later, (old) => update(known, old));
  return isOrderFree ? change(first) : once(first, change);
}

/** Evaluates the subforms of each place and then its value, if it has one, around what `body` makes. */
function withPlaces(
  lisp: Lisp,
  [first, ...others]: readonly (readonly [place: Value, value?: Value])[],
  body: (places: (Access & { readonly value: Value | undefined })[]) => Value,
): Value {
  if (first === undefined) return body([]);
  return withPlace(lisp, first[0], (read, store) => {
    const rest = (value?: Value): Value =>
      withPlaces(lisp, others, (more) => body([{ read, store, value }, ...more]));
    return first[1] === undefined ? rest() : once(first[1], rest);
  });
}

function assignInParallel(lisp: Lisp, assignments: readonly Binding[]): Value {
  return withPlaces(lisp, assignments, (places) =>
    progn([...places.map(({ store, value = null }) => store(value)), null]),
  );
}

function shift(lisp: Lisp, targets: readonly Value[], incoming?: Value): Value {
  return withPlaces(
    lisp,
    targets.map((target) => [target]),
    (places) => {
      const olds: Binding[] = places.map(({ read }) => [temporary("old"), read]);
      if (incoming !== undefined) olds.push([temporary("value"), incoming]);
      const stores = places.map(({ store }, index) => store(olds[(index + 1) % olds.length][0]));
      return letStar(olds, progn([...stores, incoming === undefined ? null : olds[0][0]]));
    },
  );
}

function letf(lisp: Lisp, specs: readonly Value[], body: readonly Value[]): Value {
  const parsed = specs.map((spec): [Value, Value?] => {
    const [target = null, value, ...extra] = listToArray(spec);
    if (extra.length > 0) throw formattedFailure(lisp, "A cl-letf binding has one value: %S", spec);
    return value === undefined ? [target] : [target, value];
  });
  return withPlaces(lisp, parsed, (places) => {
    const variables = places.filter(({ read }) => read instanceof LispSymbol);
    const others = places
      .filter((each) => !variables.includes(each))
      .map((each) => ({ ...each, old: temporary("old") }));
    const bound = variables.map(({ read, value }): Binding => [read, value === undefined ? read : value]);
    const stores = others.flatMap(({ store, value }) => (value === undefined ? [] : [store(value)]));
    const restores = others.map(({ store, old }) => store(old));
    const inner =
      others.length === 0 ? body : [form("unwind-protect", progn([...stores, ...body]), ...restores)];
    const saved = others.map(({ old, read }): Binding => [old, read]);
    return letStar(saved, form("let", bindingList(bound), ...inner));
  });
}

/** Takes a property out of a list in which it is not the first. */
function removeLaterProperty(plist: Value, tag: Value): Value {
  const tails = listToArray(plist);
  const index = tails.findIndex((item, at) => at % 2 === 0 && item === tag);
  let before = plist;
  for (let left = index - 1; left > 0 && before instanceof Cons; left--) before = before.cdr;
  if (index <= 0 || !(before instanceof Cons && before.cdr instanceof Cons)) return null;
  const removed = before.cdr;
  before.cdr = removed.cdr instanceof Cons ? removed.cdr.cdr : null;
  return removed;
}

export const modifiers: readonly Definition[] = [
  ...placeMacros(phrasing, { assign, assignInParallel, modify, modifyAfter, shift }),
  defmacro(
    "pop",
    [arg.lisp, place],
    "Take the first item off the list in PLACE, and return it.",
    (lisp, target) =>
      withPlace(
        lisp,
        target,
        (read, store) => {
          const take = (list: Value): Value =>
            form("car-safe", form("prog1", list, store(form("cdr", list))));
          return isSymbol(read) ? take(read) : once(read, take);
        },
        [],
      ),
  ),
  defun(
    "cl--remove-later-property",
    [arg.list("PLIST"), arg.any("TAG")],
    "Take TAG and its value out of PLIST, unless they come first. Return non-nil if they were there.",
    removeLaterProperty,
  ),
  defmacro(
    "cl-remf",
    [arg.lisp, place, arg.any("TAG")],
    "Remove the property TAG from the property list in PLACE. Return t if it was there.",
    (lisp, target, tag) =>
      withPlace(lisp, target, (read, store) =>
        once(tag, (known) => {
          const isFirst = form("and", read, form("eq", known, form("car", read)));
          const later = form("and", form("cl--remove-later-property", read, known), "t");
          return form("if", isFirst, form("progn", store(form("cddr", read)), "t"), later);
        }),
      ),
  ),
  defmacro(
    "cl-letf",
    [arg.lisp, items("BINDINGS"), bodyForms],
    "Like `let', for places: evaluate BODY with each (PLACE VALUE) of BINDINGS stored.\n" +
      "The old values come back however BODY ends. (PLACE) alone only saves and restores.",
    letf,
  ),
  defmacro(
    "cl-letf*",
    [arg.lisp, items("BINDINGS"), bodyForms],
    "Like `cl-letf', but each value sees the places before it.",
    (lisp, specs, body) =>
      specs.reduceRight((inner: Value, spec) => letf(lisp, [spec], [inner]), progn(body)),
  ),
];
