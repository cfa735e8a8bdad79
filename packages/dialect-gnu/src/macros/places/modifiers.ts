import { Cons, isSymbol, LispSymbol, listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, pairs, temporary } from "@xelisp/interpreter/library";
import { type Binding, bindingList, bodyForms, failure, items, letStar, progn } from "../forms.js";
import { assign, once, Site, type Store, withPlace } from "./place.js";

interface Access {
  readonly read: Value;
  readonly store: Store;
}

const place = arg.any("PLACE");
const args = arg.any("ARGS").rest;

/** Stores in `target` what `update` makes from its old value and from the forms `later`. */
function modify(lisp: Lisp, target: Value, later: readonly Value[], update: (old: Value) => Value): Value {
  return withPlace(lisp, target, (read, store) => store(update(read)), later);
}

/** Like `modify`, for a macro that evaluates `first` ahead of the place. */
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

/** Gives each place the old value of the next, and the last one `incoming`, or else that of the first. */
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
    if (extra.length > 0) throw failure(lisp, "A cl-letf binding has one value: %S", spec);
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

function stepper(name: string, operator: "+" | "-", doc: string): Definition {
  return defmacro(name, [arg.lisp, place, arg.any("X").optional], doc, (lisp, target, amount = null) =>
    modify(lisp, target, [amount], (old) =>
      amount === null ? form(`1${operator}`, old) : form(operator, old, amount),
    ),
  );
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

function operatorOf(designator: Value): Value {
  return isCallTo(designator, "function") ? listToArray(designator)[1] : designator;
}

export const modifiers: readonly Definition[] = [
  defmacro(
    "setf",
    [arg.lisp, args],
    "Store each value in the place before it, in turn, and return the last value.\n" +
      "ARGS are PLACE VALUE PLACE VALUE..., where a place is a variable or a form such as (car X).",
    (lisp, all) => progn(pairs("setf", all).map(([target, value]) => assign(lisp, target, value))),
  ),
  defmacro(
    "cl-psetf",
    [arg.lisp, args],
    "Like `setf', but compute all values before storing any. Return nil.",
    (lisp, all) =>
      withPlaces(lisp, pairs("cl-psetf", all), (places) =>
        progn([...places.map(({ store, value = null }) => store(value)), null]),
      ),
  ),
  defalias("cl-psetq", "cl-psetf"),
  stepper("cl-incf", "+", "Add X, or 1, to the number in PLACE, and return the sum."),
  stepper("cl-decf", "-", "Subtract X, or 1, from the number in PLACE, and return the difference."),
  defmacro(
    "push",
    [arg.lisp, arg.any("NEWELT"), place],
    "Put NEWELT at the front of the list in PLACE, and return the longer list.",
    (lisp, item, target) => modifyAfter(lisp, item, target, [], (first, old) => form("cons", first, old)),
  ),
  defmacro(
    "cl-pushnew",
    [arg.lisp, arg.any("X"), place, arg.any("KEYS").rest],
    "Like `push', unless the list has X already. KEYS are as for `cl-adjoin'.",
    (lisp, item, target, keys) =>
      modifyAfter(lisp, item, target, keys, (first, old) => form("cl-adjoin", first, old, ...keys)),
  ),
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
  defmacro(
    "cl-callf",
    [arg.lisp, arg.any("FUNC"), place, args],
    "Store (FUNC PLACE ARGS...) in PLACE. FUNC is a name or a lambda expression, unquoted.",
    (lisp, operator, target, others) =>
      modify(lisp, target, others, (old) => form(operatorOf(operator), old, ...others)),
  ),
  defmacro(
    "cl-callf2",
    [arg.lisp, arg.any("FUNC"), arg.any("ARG1"), place, args],
    "Store (FUNC ARG1 PLACE ARGS...) in PLACE. FUNC is a name or a lambda expression, unquoted.",
    (lisp, operator, item, target, others) =>
      modifyAfter(lisp, item, target, others, (first, old) =>
        form(operatorOf(operator), first, old, ...others),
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
    "cl-shiftf",
    [arg.lisp, place, args],
    "Move each value one place to the left, and return the old value of PLACE.\n" +
      "ARGS are more places, and then a form whose value goes in the last of them.",
    (lisp, target, others) =>
      others.length === 0 ? target : shift(lisp, [target, ...others.slice(0, -1)], others.at(-1)),
  ),
  defmacro(
    "cl-rotatef",
    [arg.lisp, args],
    "Move the value of each place of ARGS to the one before it, and the first to the last. Return nil.",
    (lisp, targets) => shift(lisp, targets),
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
