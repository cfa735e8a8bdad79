import {
  arrayToList,
  Cons,
  car,
  cdr,
  GnuObject,
  LispError,
  listToArray,
  outOfRange,
  reserve,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defproperty, defun, form } from "@xelisp/interpreter";
import { formattedFailure } from "../../core/errors/failure.js";
import { isRecord } from "../../data/records.js";
import { refuseKeyword } from "../common-lisp/lambda-lists.js";
import { nameOf } from "../forms.js";
import { defplace, defsetter } from "../places/place.js";
import { SATISFIES } from "../types.js";
import {
  CLASS,
  classOf,
  isField,
  isKindOf,
  type Slot,
  type Structure,
  structures,
  tagIndex,
} from "./classes.js";
import type { Names } from "./parse.js";

type Known = ReadonlyMap<Value, Structure>;

function tailAt(list: Value, index: number): Value {
  let tail = list;
  for (let left = index; left > 0; left--) tail = cdr(tail);
  return tail;
}

/** The test for instances. Without a tag, anything of the right representation passes. */
function instanceTest(structure: Structure): (known: Known, value: Value) => boolean {
  const { name, type, slots } = structure;
  const index = tagIndex(structure);
  const fits = (known: Known, tag: Value): boolean => tag === name || isKindOf(known, tag, name);
  if (type === undefined) return (known, value) => isRecord(value) && fits(known, value.slots[0]);
  if (index < 0) return () => true;
  if (type === "vector")
    return (known, value) =>
      Array.isArray(value) && value.length >= slots.length && fits(known, value[index]);
  return (known, value) => {
    let tail = value;
    for (let left = index; left > 0 && tail instanceof Cons; left--) tail = tail.cdr;
    return tail instanceof Cons && fits(known, tail.car);
  };
}

/** The items of a record or a vector, which must reach to `index`. */
function itemsTo(value: Value, index: number): Value[] {
  const items = isRecord(value) ? value.slots : value;
  if (!Array.isArray(items)) throw wrongType("arrayp", value);
  if (index >= items.length) throw outOfRange(value, index);
  return items;
}

/** What reads and what sets the item at a position of a structure's instances. */
export function slotAccess(structure: Structure, index: number) {
  const isInstance = instanceTest(structure);
  const check = (known: Known, value: Value): void => {
    if (!isInstance(known, value))
      throw new LispError(symbol("wrong-type-argument"), [structure.name, value]);
  };
  return {
    get(known: Known, value: Value): Value {
      check(known, value);
      return structure.type === "list" ? car(tailAt(value, index)) : itemsTo(value, index)[index];
    },
    set(known: Known, value: Value, item: Value): Value {
      check(known, value);
      if (structure.type !== "list") itemsTo(value, index)[index] = item;
      else {
        const tail = tailAt(value, index);
        if (!(tail instanceof Cons)) throw wrongType("consp", tail);
        tail.car = item;
      }
      return item;
    },
  };
}

function accessors(structure: Structure, name: string, slot: Slot, index: number): Definition[] {
  const { get, set } = slotAccess(structure, index);
  const isDirect = structure.type !== "list" && tagIndex(structure) <= 0;
  const field = {
    tag: tagIndex(structure) === 0 ? structure.name : undefined,
    size: structure.slots.length,
    index,
    record: structure.type === undefined,
  };
  const speedups = isDirect ? { primitive: field } : {};
  const instance = arg.any("CL-X");
  const subject = `the ${nameOf(slot.name)} of CL-X, a ${structure.name.name}`;
  const reader = defun(name, [structures, instance], `Return ${subject}.`, get, speedups);
  const isReadOnly = listToArray(slot.options).some(
    (option) => nameOf(car(option)) === ":read-only" && cdr(option) !== null,
  );
  if (isReadOnly) {
    return [
      reader,
      defplace(name, (args, use, { lisp }) =>
        use(form(name, ...args), () => {
          throw formattedFailure(lisp, "%s is a read-only slot", symbol(name));
        }),
      ),
    ];
  }
  const setter = `cl--set-${name}`;
  return [
    reader,
    defun(setter, [structures, instance, arg.any("VALUE")], `Make VALUE ${subject}.`, set, speedups),
    defsetter(name, setter),
  ];
}

/** All of a structure but its constructors. The functions are builtins, which compiled code calls fastest. */
export function structureDefinitions(
  structure: Structure,
  { prefix, predicate, copier }: Names,
): Definition[] {
  const { name } = structure.name;
  const definitions = structure.slots.flatMap((slot, index) =>
    isField(slot) ? accessors(structure, prefix + nameOf(slot.name), slot, index) : [],
  );
  definitions.push(defproperty(name, CLASS, (lisp) => classOf(lisp, structure)));
  if (copier !== undefined) definitions.push(defalias(copier, "copy-sequence"));
  if (tagIndex(structure) < 0) return definitions;
  const test = predicate ?? `cl--struct-${name}-p`;
  return [
    ...definitions,
    defpredicate(
      test,
      [structures, arg.any("CL-X")],
      `Return t if CL-X is a ${name}.`,
      instanceTest(structure),
    ),
    defproperty(name, SATISFIES, () => symbol(test)),
  ];
}

/** The constructor that takes keywords, for a structure whose positions start with the values `defaults`. */
export function keywordConstructor(
  name: string,
  structure: Structure,
  defaults: readonly Value[],
): Definition {
  const keywords: (Value | undefined)[] = structure.slots.map((slot) =>
    isField(slot) ? symbol(`:${nameOf(slot.name)}`) : undefined,
  );
  const allowed = arrayToList(keywords.filter((each) => each !== undefined));
  const doc = `Return a ${structure.name.name}. ARGS are keywords that name its slots, each with a value.`;
  return defun(name, [arg.cells, arg.any("ARGS").rest], doc, (lisp, args) => {
    reserve(8 * defaults.length);
    const items = defaults.slice();
    // Going backwards lets the first value for a keyword win.
    for (let at = (args.length - 1) & ~1; at >= 0; at -= 2) {
      const index = keywords.indexOf(args[at]);
      if (index >= 0) items[index] = args[at + 1] ?? null;
      else refuseKeyword(lisp, args[at], allowed, args);
    }
    return structure.type === undefined
      ? new GnuObject("record", items)
      : structure.type === "list"
        ? arrayToList(items)
        : items;
  });
}
