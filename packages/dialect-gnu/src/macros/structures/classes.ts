import {
  arrayToList,
  Cons,
  GnuObject,
  HashTable,
  type LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { defineState, type Lisp } from "@xelisp/interpreter";
import { formattedFailure } from "../../core/errors/failure.js";
import { isRecord } from "../../data/records.js";
import { nameOf, propertyOf } from "../forms.js";

export interface Slot {
  readonly name: Value;
  readonly initial: Value;
  readonly type: Value;
  /** Its other options, as an alist. */
  readonly options: Value;
}

/** A type that `cl-defstruct` defined. Programs see it as a record of type `cl-structure-class`. */
export interface Structure {
  readonly name: LispSymbol;
  readonly doc: Value;
  readonly parent: Structure | undefined;
  /** Undefined for a record. */
  readonly type: "list" | "vector" | undefined;
  /** One for each position of an instance, its tag's and those that are skipped too. */
  readonly slots: readonly Slot[];
}

export const CLASS = "cl--class";
export const TAG_SLOT = "cl-tag-slot";
export const SKIPPED_SLOT = "cl-skip-slot";

export function plainSlot(name: string): Slot {
  return { name: symbol(name), initial: null, type: t, options: null };
}

export function isField({ name }: Slot): boolean {
  return nameOf(name) !== TAG_SLOT && nameOf(name) !== SKIPPED_SLOT;
}

export function tagIndex({ slots }: Structure): number {
  return slots.findIndex(({ name }) => nameOf(name) === TAG_SLOT);
}

function builtIn(name: string, parent: Structure | undefined, slots: readonly string[]): Structure {
  const inherited = parent?.slots ?? [];
  return {
    name: symbol(name),
    doc: null,
    parent,
    type: undefined,
    slots: [...inherited, ...slots.map(plainSlot)],
  };
}

export const rootStructure = builtIn("cl-structure-object", undefined, [TAG_SLOT]);
export const anyClass = builtIn(CLASS, rootStructure, [
  "name",
  "docstring",
  "parents",
  "slots",
  "index-table",
]);
export const structureClass = builtIn("cl-structure-class", anyClass, [
  "tag",
  "type",
  "named",
  "print",
  "children-sym",
]);
export const slotDescriptor = builtIn("cl-slot-descriptor", rootStructure, [
  "name",
  "initform",
  "type",
  "props",
]);
export const generalizer = builtIn("cl--generic-generalizer", rootStructure, [
  "name",
  "priority",
  "tagcode-function",
  "specializers-function",
]);

/** The structures of one interpreter, by name. */
export const structures = defineState(
  () =>
    new Map<Value, Structure>(
      [rootStructure, anyClass, structureClass, slotDescriptor, generalizer].map((each) => [each.name, each]),
    ),
);

export function structureNamed(lisp: Lisp, name: Value): Structure {
  // The property tells the evaluator that an expansion rests on this definition.
  const found = propertyOf(lisp, name, CLASS) === null ? undefined : lisp.state(structures).get(name);
  if (found === undefined) throw formattedFailure(lisp, "%S is not a struct name", name);
  return found;
}

/** Whether `tag` names the structure `name`, or one that includes it. */
export function isKindOf(known: ReadonlyMap<Value, Structure>, tag: Value, name: Value): boolean {
  for (let each = known.get(tag); each !== undefined; each = each.parent) if (each.name === name) return true;
  return false;
}

export function record(...slots: Value[]): GnuObject {
  return new GnuObject("record", slots);
}

/** The name of a record's type, which its first slot has itself or in a class. */
export function typeOfRecord({ slots: [tag] }: GnuObject): Value {
  return isRecord(tag) && tag.slots.length > 1 ? tag.slots[1] : tag;
}

/** The record that describes a structure to programs. */
export function classOf(lisp: Lisp, structure: Structure): Value {
  const { name, doc, parent, type } = structure;
  const slots = structure.slots.slice(type === undefined ? 1 : 0);
  const indexes = new HashTable("eq");
  for (const slot of slots) indexes.set(slot.name, structure.slots.indexOf(slot));
  return record(
    structureClass.name,
    name,
    doc,
    parent === undefined ? null : new Cons(propertyOf(lisp, parent.name, CLASS), null),
    slots.map((slot) => record(slotDescriptor.name, slot.name, slot.initial, slot.type, slot.options)),
    indexes,
    name,
    type === undefined ? null : symbol(type),
    type !== undefined && tagIndex(structure) >= 0 ? t : null,
    type === undefined ? t : null,
    symbol(`cl-struct-${name.name}-tags`),
  );
}

/** A slot as `cl-struct-slot-info` gives it. */
export function slotInfo({ name, initial, type, options }: Slot): Value {
  const plist = listToArray(options).flatMap((option) =>
    option instanceof Cons ? [option.car, option.cdr] : [],
  );
  return arrayToList([name, initial, ...(type === t ? [] : [symbol(":type"), type]), ...plist]);
}
