import {
  arrayToList,
  Cons,
  LispString,
  LispSymbol,
  reserve,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";
import { formattedFailure } from "../../core/errors/failure.js";
import { itemsOf, nameOf } from "../forms.js";
import {
  isField,
  plainSlot,
  rootStructure,
  SKIPPED_SLOT,
  type Slot,
  type Structure,
  structureNamed,
  TAG_SLOT,
  tagIndex,
} from "./classes.js";

/** The functions of a structure. */
export interface Names {
  readonly prefix: string;
  readonly predicate?: string | undefined;
  readonly copier?: string | undefined;
}

/** One without `parameters` takes a keyword for each slot. */
export interface Constructor {
  readonly name: LispSymbol;
  readonly parameters?: Value;
  readonly doc?: Value;
}

const SLOT_BYTES = 64;
const OPTION =
  /^:(?:conc-name|constructor|copier|predicate|include|print-function|type|named|initial-offset|noinline)$/;

function asName(value: Value): LispSymbol {
  if (value instanceof LispSymbol) return value;
  throw wrongType("symbolp", value);
}

function parseSlot(spec: Value): Slot {
  const [name, initial = null, ...plist] = itemsOf(spec);
  const options = plist.flatMap((key, index) =>
    index % 2 === 0 ? [new Cons(key, plist[index + 1] ?? null)] : [],
  );
  const type = options.find(({ car }) => nameOf(car) === ":type");
  return {
    name: asName(name),
    initial,
    type: type ? type.cdr : t,
    options: arrayToList(options.filter((each) => each !== type)),
  };
}

function inherit(lisp: Lisp, parent: Structure, overrides: readonly Value[]): Slot[] {
  const slots = [...parent.slots];
  for (const slot of overrides.map(parseSlot)) {
    const index = slots.findIndex(({ name }) => name === slot.name);
    if (index < 0) throw formattedFailure(lisp, "No slot %s in included struct %s", slot.name, parent.name);
    slots[index] = slot;
  }
  return slots;
}

function parseConstructors(name: LispSymbol, specs: readonly Value[][]): Constructor[] {
  const positional = specs
    .filter((args) => args.length > 1)
    .map(([each, parameters, doc]) => ({ name: asName(each), parameters, doc }));
  const [keyworded = symbol(`make-${name.name}`)] = specs.findLast((args) => args.length === 1) ?? [];
  const isWanted = keyworded !== null && !positional.some((each) => each.name === keyworded);
  return isWanted ? [{ name: asName(keyworded) }, ...positional] : positional;
}

/** What the arguments of `cl-defstruct` say. */
export function parseStructure(
  lisp: Lisp,
  head: Value,
  body: readonly Value[],
): { structure: Structure; names: Names; constructors: Constructor[] } {
  const [first, ...specs] = itemsOf(head);
  const name = asName(first);
  const all = specs.map(itemsOf);
  for (const [key] of all)
    if (!OPTION.test(nameOf(key))) throw formattedFailure(lisp, "Structure option %s unrecognized", key);
  const every = (key: string): Value[][] =>
    all.filter(([each]) => nameOf(each) === key).map((spec) => spec.slice(1));
  const option = (key: string): Value[] => every(key).at(-1) ?? [];
  const named = (key: string, fallback: string): string | undefined => {
    const [value] = option(key);
    if (value === undefined || value === null) return value === null ? undefined : fallback;
    return value instanceof LispString ? value.text : asName(value).name;
  };

  const [parentName = null, ...overrides] = option(":include");
  const included = parentName === null ? undefined : structureNamed(lisp, parentName);
  const [given = null] = option(":type");
  const kind = nameOf(given);
  if (given !== null && kind !== "list" && kind !== "vector")
    throw formattedFailure(lisp, "Invalid :type specifier: %s", given);
  const type = kind === "list" || kind === "vector" ? kind : included?.type;
  if (included !== undefined && included.type !== type)
    throw formattedFailure(lisp, ":type disagrees with :include for %s", name);
  const parent = included ?? (type === undefined ? rootStructure : undefined);

  const slots = parent === undefined ? [] : inherit(lisp, parent, overrides);
  const [offset = 0] = option(":initial-offset");
  if (typeof offset !== "number" || offset < 0) throw wrongType("wholenump", offset);
  reserve(offset * SLOT_BYTES);
  for (let count = 0; count < offset; count++) slots.push(plainSlot(SKIPPED_SLOT));
  if (every(":named").length > 0 && parent === undefined) slots.push(plainSlot(TAG_SLOT));
  const doc = body[0] instanceof LispString ? body[0] : null;
  for (const slot of body.slice(doc === null ? 0 : 1).map(parseSlot)) {
    if (isField(slot) && slots.some((other) => other.name === slot.name))
      throw formattedFailure(lisp, "Duplicate slots named %s in %s", slot.name, name);
    slots.push(slot);
  }
  const structure = { name, doc, parent, type, slots };
  const names = {
    prefix: named(":conc-name", `${name.name}-`) ?? "",
    predicate: tagIndex(structure) < 0 ? undefined : named(":predicate", `${name.name}-p`),
    copier: named(":copier", `copy-${name.name}`),
  };
  return { structure, names, constructors: parseConstructors(name, every(":constructor")) };
}
