import {
  arrayLength,
  Cons,
  car,
  cdr,
  HashTable,
  isArray,
  isList,
  LispError,
  type List,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, deferror, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { quoted } from "../../core/forms.js";
import { copyTable } from "../../data/hash-tables/table.js";
import { extensible, hasMethods } from "../../macros/generics/extensible.js";
import { defplace, once } from "../../macros/places/place.js";
import { elementsOf } from "../seq/sequences.js";
import {
  entriesOf,
  isIndex,
  isMap,
  isPlainMap,
  isPlist,
  noMethod,
  type PlainMap,
  type Test,
  tailAt,
} from "./maps.js";

const map = arg.any("MAP");
const key = arg.any("KEY");
const value = arg.any("VALUE");
const test = arg.test("TESTFN").optional;
const fallback = arg.any("DEFAULT").optional;

function lookUp(lisp: Lisp, source: Value, wanted: Value, matches: Test): Value | undefined {
  if (source instanceof HashTable) return source.get(wanted);
  if (isList(source)) {
    const tail = tailAt(source, wanted, matches);
    if (tail === null) return undefined;
    return isPlist(source) ? car(tail.cdr) : cdr(tail.car);
  }
  if (isArray(source))
    return isIndex(wanted, arrayLength(source)) ? lisp.call("aref", source, wanted) : undefined;
  if (hasMethods(lisp, "map-do"))
    return entriesOf(lisp, source).find(([each]) => (matches ?? signedEqual)(each, wanted))?.[1];
  throw formattedFailure(lisp, "Unsupported map type `%S': %S", lisp.call("type-of", source), source);
}

/** Returns false for an alist that lacks the key, which cannot be given it in place. */
function putInPlace(lisp: Lisp, target: PlainMap, at: Value, item: Value, matches: Test): boolean {
  if (target instanceof HashTable) target.set(at, item);
  else if (!isList(target)) lisp.call("aset", target, at, item);
  else {
    const tail = tailAt(target, at, matches);
    if (!isPlist(target)) {
      if (tail === null) return false;
      lisp.call("setcdr", tail.car, item);
    } else if (tail === null) lisp.call("nconc", target, form(at, item));
    else lisp.call("setcar", tail.cdr, item);
  }
  return true;
}

/** An alist loses the first entry for the key, and a plist all of them. */
function withoutKey(list: List, unwanted: Value): Value {
  const isFlat = isPlist(list);
  const head = new Cons(null, list);
  let before = head;
  for (let tail = tailAt(list, unwanted, undefined); tail !== null; ) {
    while (before.cdr !== tail && before.cdr instanceof Cons) before = before.cdr;
    before.cdr = isFlat ? cdr(tail.cdr) : tail.cdr;
    tail = isFlat && before.cdr instanceof Cons ? tailAt(before.cdr, unwanted, undefined) : null;
  }
  return head.cdr;
}

const generics: readonly Definition[] = [
  defun(
    "map-elt",
    [arg.lisp, map, key, fallback, test],
    "Return the value of KEY in MAP, or else DEFAULT. TESTFN is by default `equal' for an alist and `eq' for a plist.",
    (lisp, source, wanted, otherwise = null, matches) => {
      const found = lookUp(lisp, source, wanted, matches);
      return found === undefined ? otherwise : found;
    },
  ),
  defun(
    "map-contains-key",
    [arg.lisp, map, key, test],
    "Return non-nil if MAP has KEY.",
    (lisp, source, wanted, matches) => {
      if (source instanceof Cons && isPlist(source)) return tailAt(source, wanted, matches);
      return lookUp(lisp, source, wanted, matches) === undefined ? null : t;
    },
  ),
  defun(
    "map-put!",
    [arg.lisp, map, key, value, test],
    "Change MAP so that KEY has VALUE, and return VALUE. Signal `map-not-inplace' where that takes a new map.",
    (lisp, target, at, item, matches) => {
      if (isMap(target) && putInPlace(lisp, target, at, item, matches)) return item;
      throw new LispError(symbol("map-not-inplace"), [target]);
    },
  ),
  defun(
    "map-insert",
    [arg.lisp, map, key, value],
    "Return a new map like MAP, in which KEY has VALUE. An array grows as far as it must.",
    (lisp, source, at, item) => {
      if (isPlist(source)) return new Cons(at, new Cons(item, source));
      if (isList(source)) return new Cons(new Cons(at, item), source);
      const size = Array.isArray(source) && typeof at === "number" ? at + 1 - source.length : 0;
      const copy =
        size > 0
          ? lisp.call("vconcat", source, lisp.call("make-vector", size, null))
          : lisp.call("map-copy", source);
      lisp.call("map-put!", copy, at, item);
      return copy;
    },
  ),
  defun(
    "map-delete",
    [arg.lisp, map, key],
    "Take KEY out of MAP, and return the map, which for a list must be kept. In an array, its value becomes nil.",
    (lisp, target, unwanted) => {
      if (!isMap(target)) throw noMethod("map-delete", target, unwanted);
      if (isList(target)) return withoutKey(target, unwanted);
      if (target instanceof HashTable) target.delete(unwanted);
      else if (isIndex(unwanted, arrayLength(target))) lisp.call("aset", target, unwanted, null);
      return target;
    },
  ),
  defun("map-copy", [arg.lisp, map], "Return a new map with the keys and values of MAP.", (lisp, source) => {
    if (!isMap(source)) throw noMethod("map-copy", source);
    if (source instanceof HashTable) return copyTable(source);
    return lisp.call(isList(source) && !isPlist(source) ? "copy-alist" : "copy-sequence", source);
  }),
];

export const access: readonly Definition[] = [
  ...extensible(...generics),
  deferror("map-not-inplace", "Cannot modify map in-place"),
  defun(
    "map-nested-elt",
    [arg.lisp, map, arg.any("KEYS"), fallback],
    "Look each of the sequence KEYS up in what the one before gave, starting from MAP. In place of nil, return DEFAULT.",
    (lisp, source, path, otherwise = null) =>
      elementsOf(lisp, path).reduce<Value>(
        (inner, each) => (lisp.call("mapp", inner) === null ? null : lisp.call("map-elt", inner, each)),
        source,
      ) ?? otherwise,
  ),
  defun(
    "map--put",
    [arg.lisp, map, key, value, arg.any("TESTFN").optional],
    "Give KEY the VALUE in MAP and return MAP, or where that cannot be, return a new map.",
    (lisp, target, at, item, predicate = null) => {
      if (isPlainMap(lisp, target, "map-put!")) {
        const matches = predicate === null ? undefined : lisp.function(predicate).test(2);
        return putInPlace(lisp, target, at, item, matches) ? target : new Cons(new Cons(at, item), target);
      }
      const args = [target, at, item].map(quoted);
      const change = form("progn", form("map-put!", ...args, quoted(predicate)), args[0]);
      return lisp.evaluate(
        form("condition-case", null, change, form("map-not-inplace", form("map-insert", ...args))),
      )[0];
    },
  ),
  defplace("map-elt", ([place = null, ...rest], use, site) =>
    site.within(place, (read, store) =>
      site.stable(rest, (known) =>
        use(form("map-elt", read, ...known), (code) =>
          once(code, (item) => {
            const changed = temporary("map");
            return form(
              "let",
              form(form(changed, form("map--put", read, known[0] ?? null, item, ...known.slice(2)))),
              form("or", form("eq", changed, read), store(changed)),
              item,
            );
          }),
        ),
      ),
    ),
  ),
  defmacro(
    "map-put",
    [map, key, value, arg.any("TESTFN").optional],
    "Give KEY the VALUE in the place MAP, as `setf' of `map-elt' does.",
    (place, at, item, matches = null) => form("setf", form("map-elt", place, at, null, matches), item),
  ),
];
