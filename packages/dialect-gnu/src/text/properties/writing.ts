import {
  arrayToList,
  Cons,
  eq,
  isKeyword,
  isList,
  LispError,
  list,
  listToArray,
  sliceString,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { mergeProperties, propertyItems } from "@xelisp/data/internal";
import { arg, type Definition, defpredicate, defun, defvar } from "@xelisp/interpreter";
import { workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../../core/errors/failure.js";
import { region } from "../arguments.js";
import { Carrier, ownProperty } from "./carrier.js";

const object = arg.any("OBJECT").optional;

/** A fresh property list. Anything but a list is one name, with nil. */
const properties = arg.converted((value): Value => {
  const items = isList(value) ? listToArray(value) : [value, null];
  if (items.length % 2 === 1) throw failure("Odd length text property list");
  return arrayToList(items);
})("PROPERTIES");

function without(names: readonly Value[]): (old: Value) => Value {
  return (old) => {
    const items = propertyItems(old);
    const kept = items.filter((_, index) => !names.some((name) => eq(name, items[index - (index % 2)])));
    return kept.length === items.length ? old : arrayToList(kept);
  };
}

function withFace(old: Value, face: Value, appends: boolean): Value {
  const name = symbol("face");
  const had = ownProperty(old, name);
  if (had === undefined || had === null || had === face) return mergeProperties(old, list(name, face));
  const faces = had instanceof Cons && !isKeyword(had.car) ? listToArray(had) : [had];
  return mergeProperties(old, list(name, arrayToList(appends ? [...faces, face] : [face, ...faces])));
}

export const writing: readonly Definition[] = [
  defvar(
    "text-property-default-nonsticky",
    () =>
      arrayToList(
        ["fill-space", "composition", "syntax-table", "display"].map((name) => new Cons(symbol(name), t)),
      ),
    "An alist of properties. Inserted text inherits one with t from neither side, and one with nil from both.",
  ),
  defun(
    "propertize",
    [workspace, arg.string("STRING"), arg.any("PROPERTIES").rest],
    "Return a copy of STRING, all of which has PROPERTIES: names and values in turn.",
    (all, string, items) => {
      if (items.length % 2 === 1)
        throw new LispError(symbol("wrong-number-of-arguments"), [symbol("propertize"), items.length + 1]);
      const copy = sliceString(string);
      const added = arrayToList(items.map((_, index) => items[items.length - 2 - index + 2 * (index % 2)]));
      const end = copy.length;
      if (copy.spans !== undefined)
        new Carrier(copy).change(all, 0, end, (old) => mergeProperties(old, added));
      else if (end > 0 && added !== null)
        copy.spans = [{ start: 0, end, properties: mergeProperties(null, added) }];
      return copy;
    },
  ),
  defun(
    "put-text-property",
    [...region, arg.any("PROPERTY"), arg.any("VALUE"), object],
    "Give PROPERTY the VALUE from START to END of OBJECT: a string or a buffer, by default the current one.",
    (all, start, end, name, value, target) => {
      const added = list(name, value);
      Carrier.of(all, target).change(all, start, end, (old) => mergeProperties(old, added));
      return null;
    },
  ),
  defpredicate(
    "add-text-properties",
    [...region, properties, object],
    "Like `put-text-property' for each of a property list. Return t if that changed anything.",
    (all, start, end, added, target) =>
      Carrier.of(all, target).change(all, start, end, (old) => mergeProperties(old, added)),
  ),
  defpredicate(
    "set-text-properties",
    [...region, properties, object],
    "Give the text from START to END of OBJECT exactly PROPERTIES. Return nil if there was nothing to do.",
    (all, start, end, given, target) => {
      const carrier = Carrier.of(all, target);
      const [from, to] = [Math.min(start, end), Math.max(start, end)];
      const hadAny = carrier.at(carrier.min) !== null || carrier.edge(carrier.min, 1) < Infinity;
      carrier.change(all, from, to, () => given);
      if (given !== null && from < to) carrier.unite(from, to, given);
      return from < to && (given !== null || hadAny);
    },
  ),
  defpredicate(
    "remove-text-properties",
    [...region, properties, object],
    "Take those that the property list PROPERTIES names from START to END of OBJECT. Return t if any was there.",
    (all, start, end, named, target) =>
      Carrier.of(all, target).change(
        all,
        start,
        end,
        without(propertyItems(named).filter((_, index) => index % 2 === 0)),
      ),
  ),
  defpredicate(
    "remove-list-of-text-properties",
    [...region, arg.list("LIST-OF-PROPERTIES"), object],
    "Like `remove-text-properties', given a list of names.",
    (all, start, end, names, target) =>
      Carrier.of(all, target).change(all, start, end, without(listToArray(names))),
  ),
  defun(
    "add-face-text-property",
    [...region, arg.any("FACE"), arg.boolean("APPENDP").optional, object],
    "Add FACE to the `face' property from START to END of OBJECT: in front, or with APPENDP at the end.",
    (all, start, end, face, appends = false, target) => {
      Carrier.of(all, target).change(all, start, end, (old) => withFace(old, face, appends));
      return null;
    },
  ),
];
