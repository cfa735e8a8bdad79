import {
  arrayToList,
  Cons,
  car,
  cdr,
  LispError,
  listToArray,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, defpredicate, defun, type Lisp } from "../../../plugin/index.js";
import { METHOD, UPDATER } from "../places/place.js";
import { TYPE_EXPANDER, TYPE_PREDICATE } from "../types/specifiers.js";
import { type Description, isSlot, type Slot } from "./description.js";
import {
  asVectors,
  definedStructures,
  type Makers,
  type StructureRepresentation,
  structures,
} from "./registry.js";

/** The operations on instances. `get` and `set` answer undefined for anything else. */
interface Layout {
  make(fields: Value[]): Value;
  is(value: Value): boolean;
  get(value: Value, index: number): Value | undefined;
  set(value: Value, index: number, item: Value): Value | undefined;
  fields(value: Value): Value[] | undefined;
  /** Whether an instance is a plain vector that starts with its tag. */
  readonly isTaggedVector: boolean;
}

/** The function that makes an instance from all its fields. */
export function makerName({ name }: Description): string {
  return `cl--make-${name.name}`;
}

function arrayLayout(
  { name, fields, tag, constructors }: Description,
  makers: Makers,
  representation: StructureRepresentation,
  printFunction: Value,
): Layout {
  const { wrapper, unwrap } = representation;
  const type = {
    name,
    slotNames: fields.map((field) => (isSlot(field) ? field.name : undefined)),
    keywordConstructor: constructors.find(({ parameters }) => parameters === undefined)?.name,
    printFunction,
  };
  const [tagIndex, size] = [fields.indexOf("tag"), fields.length];
  const open = (value: Value): Value[] | undefined => {
    const items = unwrap(value);
    if (items === undefined || items.length < size) return undefined;
    return tagIndex < 0 || items[tagIndex] === tag || makers.has(items[tagIndex]) ? items : undefined;
  };
  return {
    make: wrapper(type),
    is: (value) => open(value) !== undefined,
    get: (value, index) => open(value)?.[index],
    set(value, index, item) {
      const items = open(value);
      if (items === undefined) return undefined;
      items[index] = item;
      return item;
    },
    fields: open,
    isTaggedVector: representation === asVectors && tagIndex === 0,
  };
}

function listLayout({ fields }: Description, makers: Makers): Layout {
  const tagIndex = fields.indexOf("tag");
  const tailAt = (value: Value, index: number): Value => {
    let tail = value;
    for (let left = index; left > 0; left--) tail = cdr(tail);
    return tail;
  };
  const is = (value: Value): boolean => {
    let tail = value;
    for (let left = tagIndex; left > 0 && tail instanceof Cons; left--) tail = tail.cdr;
    return tagIndex < 0 || (tail instanceof Cons && makers.has(tail.car));
  };
  return {
    make: (items) => arrayToList(items),
    is,
    get: (value, index) => (is(value) ? car(tailAt(value, index)) : undefined),
    set(value, index, item) {
      if (!is(value)) return undefined;
      const tail = tailAt(value, index);
      if (!(tail instanceof Cons)) throw wrongType("consp", tail);
      tail.car = item;
      return item;
    },
    fields: listToArray,
    isTaggedVector: false,
  };
}

function defineAccessor(
  lisp: Lisp,
  description: Description,
  layout: Layout,
  slot: Slot,
  index: number,
): void {
  const [type, instance] = [description.name.name, arg.any("INSTANCE")];
  const accessor = description.accessorPrefix + slot.name.name;
  const updater = `cl--set-${accessor}`;
  const checked = (result: Value | undefined): Value => {
    if (result === undefined) throw new LispError("error", [`${accessor} accessing a non-${type}`]);
    return result;
  };
  const subject = `the ${slot.name.name} of INSTANCE, a ${type}`;
  const primitive = layout.isTaggedVector
    ? { tag: description.tag, size: description.fields.length, index }
    : undefined;
  const get = (value: Value): Value => checked(layout.get(value, index));
  const set = (value: Value, item: Value): Value => {
    if (slot.readOnly) throw new LispError("error", [`${accessor} is a read-only slot`]);
    return checked(layout.set(value, index, item));
  };
  lisp.define(defun(accessor, [instance], `Return ${subject}.`, get, { primitive }));
  lisp.define(
    defun(
      updater,
      [instance, arg.any("VALUE")],
      `Make VALUE ${subject}.`,
      set,
      slot.readOnly ? {} : { primitive },
    ),
  );
  forget(lisp, accessor, METHOD);
  lisp.cell(accessor).setProperty(UPDATER, symbol(updater));
}

function forget(lisp: Lisp, name: string, property: string): void {
  const cell = lisp.cell(name);
  if (cell.getProperty(property) !== undefined) cell.setProperty(property, null);
}

function register(lisp: Lisp, description: Description, makers: Makers, { make }: Layout): void {
  const defined = lisp.state(definedStructures);
  defined.set(description.name, { description, makers });
  for (let type: Description | undefined = description; type !== undefined; type = type.parent) {
    defined.get(type.name)?.makers.set(description.tag, make);
  }
}

/** Defines all of a structure but its constructors. The functions are builtins, which compiled code calls fastest. */
export function defineStructure(lisp: Lisp, description: Description, printFunction: Value): void {
  const { type, fields, copier, predicate, parent } = description;
  const name = description.name.name;
  const makers: Makers = lisp.state(definedStructures).get(description.name)?.makers ?? new Map();
  const representation = type === undefined ? lisp.state(structures).representation : asVectors;
  const layout =
    type === "list"
      ? listLayout(description, makers)
      : arrayLayout(description, makers, representation, printFunction);
  register(lisp, description, makers, layout);

  lisp.define(
    defun(makerName(description), [arg.any("FIELDS").rest], `Return a ${name} of FIELDS.`, layout.make),
  );
  for (const [index, field] of fields.entries()) {
    if (!isSlot(field)) continue;
    // An accessor that the included structure has already must go on accepting that structure.
    const isInherited = parent?.accessorPrefix === description.accessorPrefix && index < parent.fields.length;
    if (!isInherited) defineAccessor(lisp, description, layout, field, index);
  }
  if (copier !== undefined) {
    lisp.define(
      defun(copier, [arg.any("INSTANCE")], `Return a shallow copy of INSTANCE, a ${name}.`, (value) => {
        const items = layout.fields(value);
        if (items === undefined) throw wrongType(`${name}-p`, value);
        // The instance may be of a type that includes this one.
        return (makers.get(items[fields.indexOf("tag")]) ?? layout.make)([...items]);
      }),
    );
  }
  if (fields.includes("tag")) {
    const test = predicate ?? `cl--${name}-p`;
    lisp.define(defpredicate(test, [arg.any("OBJECT")], `Return t if OBJECT is a ${name}.`, layout.is));
    forget(lisp, name, TYPE_EXPANDER);
    lisp.cell(description.name).setProperty(TYPE_PREDICATE, symbol(test));
  }
}
