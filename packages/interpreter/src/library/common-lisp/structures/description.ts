import { isSymbol, LispString, LispSymbol, reserve, symbol, symbolName, type Value } from "@xelisp/data";
import { isNamed, itemsOf, misuse, pairs } from "../../forms.js";

export interface Slot {
  readonly name: LispSymbol;
  readonly initial: Value;
  readonly readOnly: boolean;
}

/** One position of an instance: a slot, the tag that tells the type, or room that is left unused. */
export type Field = Slot | "tag" | "unused";

/** What a `defstruct` form says. */
export interface Description {
  readonly name: LispSymbol;
  readonly parent: Description | undefined;
  /** Undefined where the form leaves the representation open. */
  readonly type: "list" | "vector" | undefined;
  readonly tag: LispSymbol;
  readonly fields: readonly Field[];
  readonly accessorPrefix: string;
  /** A constructor without parameters takes a keyword for each slot. */
  readonly constructors: readonly { readonly name: LispSymbol; readonly parameters?: Value }[];
  readonly copier: string | undefined;
  readonly predicate: string | undefined;
  readonly printFunction: Value;
}

type Options = Map<string, Value[][]>;

const FIELD_BYTES = 64;
const OPTION =
  /^:(?:conc-name|constructor|copier|predicate|include|print-function|type|named|initial-offset)$/;

export function isSlot(field: Field): field is Slot {
  return typeof field !== "string";
}

function asName(value: Value | undefined): LispSymbol {
  if (value instanceof LispSymbol) return value;
  throw misuse("Expected a name in defstruct", value ?? null);
}

function parseOptions(specs: readonly Value[]): Options {
  const options: Options = new Map();
  for (const spec of specs) {
    const [option, ...args] = itemsOf(spec);
    if (!(option instanceof LispSymbol && OPTION.test(option.name)))
      throw misuse("Unknown defstruct option", spec);
    options.set(option.name, [...(options.get(option.name) ?? []), args]);
  }
  return options;
}

function parseSlot(spec: Value): Slot {
  const [name, initial = null, ...options] = itemsOf(spec);
  const readOnly = pairs("defstruct", options).some(
    ([key, value]) => isNamed(key, ":read-only") && value !== null,
  );
  return { name: asName(name), initial, readOnly };
}

function inherit(parent: Description, overrides: readonly Value[]): Field[] {
  const fields = [...parent.fields];
  for (const slot of overrides.map(parseSlot)) {
    const index = fields.findIndex((field) => isSlot(field) && field.name === slot.name);
    if (index < 0) throw misuse("No such slot in the included structure", slot.name, parent.name);
    fields[index] = slot;
  }
  return fields;
}

function parseType([type]: Value[], parent: Description | undefined): Description["type"] {
  if (type === undefined) return parent?.type;
  const [name] = itemsOf(type);
  const kind = isNamed(name, "list") ? "list" : isNamed(name, "vector") ? "vector" : undefined;
  if (kind === undefined) throw misuse("Illegal :type specifier", type);
  if (parent !== undefined && parent.type !== kind) throw misuse(":type disagrees with :include", type);
  return kind;
}

function parseConstructors(name: LispSymbol, specs: readonly Value[][]): Description["constructors"] {
  const positional = specs.filter((args) => args.length > 1);
  const named = specs.filter((args) => args.length === 1).map(([each]) => each);
  const keyworded = named.length > 0 ? named.filter((each) => each !== null) : [symbol(`make-${name.name}`)];
  // The last definition of a name wins, so a positional constructor may take the default one's.
  return [
    ...keyworded.map((each) => ({ name: asName(each) })),
    ...positional.map(([each, parameters]) => ({ name: asName(each), parameters })),
  ];
}

/** The name that an option gives: `fallback` if it gives none, and undefined if it gives nil. */
function nameOption([value]: Value[], fallback: string | undefined): string | undefined {
  if (value === undefined) return fallback;
  if (value instanceof LispString) return value.text;
  if (isSymbol(value)) return value === null ? undefined : symbolName(value);
  throw misuse("Expected a name in defstruct", value);
}

export function parseStructure(
  head: Value,
  body: readonly Value[],
  known: (name: Value) => Description | undefined,
): Description {
  const [first, ...specs] = itemsOf(head);
  const name = asName(first);
  const options = parseOptions(specs);
  const option = (key: string): Value[] => options.get(key)?.at(-1) ?? [];

  const [parentName, ...overrides] = option(":include");
  const parent = parentName === undefined ? undefined : known(parentName);
  if (parentName !== undefined && parent === undefined) throw misuse("Not a structure name", parentName);
  const type = parseType(option(":type"), parent);

  const fields = parent === undefined ? [] : inherit(parent, overrides);
  if (type === undefined && parent === undefined) fields.push("tag");
  const [offset = 0] = option(":initial-offset");
  if (typeof offset !== "number" || offset < 0) throw misuse("Bad :initial-offset", offset);
  reserve(offset * FIELD_BYTES);
  for (let count = 0; count < offset; count++) fields.push("unused");
  if (options.has(":named") && !fields.includes("tag")) fields.push("tag");
  for (const slot of body.slice(body[0] instanceof LispString ? 1 : 0).map(parseSlot)) {
    if (fields.some((field) => isSlot(field) && field.name === slot.name))
      throw misuse("Duplicate slot", slot.name, name);
    fields.push(slot);
  }

  const bareConcName = options.has(":conc-name") && option(":conc-name").length === 0;
  return {
    name,
    parent,
    type,
    tag: type === undefined ? symbol(`cl-struct-${name.name}`) : name,
    fields,
    accessorPrefix: bareConcName ? "" : (nameOption(option(":conc-name"), `${name.name}-`) ?? ""),
    constructors: parseConstructors(name, options.get(":constructor") ?? []),
    copier: nameOption(option(":copier"), `copy-${name.name}`),
    predicate: fields.includes("tag") ? nameOption(option(":predicate"), `${name.name}-p`) : undefined,
    printFunction: option(":print-function")[0] ?? parent?.printFunction ?? null,
  };
}
