import { BitVector } from "../bit-vector.js";
import { Char } from "../char.js";
import { Cons } from "../cons.js";
import { LispError } from "../errors.js";
import { GnuObject } from "../gnu/object.js";
import { HashTable } from "../hash-table.js";
import { guardWalk } from "../list.js";
import { Float, Ratio } from "../number.js";
import type { LispObject } from "../object.js";
import { LispString } from "../string.js";
import { isKeyword, isSymbol, LispSymbol, symbol, symbolName, t } from "../symbol.js";
import type { Value } from "../value.js";
import { checkOneWayOptions, type ToJavaScriptOptions } from "./options.js";
import { Branch, notJson, rebuild } from "./rebuild.js";

/**
 * Is asked about each cons, before that is taken for a list or for an alist's entry, and about each object
 * but a hash table. It may be asked twice. Undefined leaves the value to the usual rules.
 */
export type ForeignToJavaScript = (value: Cons | LispObject) => unknown;

/** The options, with the defaults that `exact` and `lists` imply. */
interface Settings extends ToJavaScriptOptions {
  readonly foreign: ForeignToJavaScript | undefined;
}

type Entry = readonly [key: Value, value: Value];
type Copy = Branch<Value, unknown>;

/**
 * Lisp data as plain JavaScript. An alist, a keyword plist or a hash table becomes an object, with no colon
 * in its keys; other lists and vectors become arrays; symbols and characters become strings, and `t` is
 * `true`. Ratios and other objects stay as they are. Shared and circular parts stay so, at any depth, but a
 * list that has no end signals `circular-list`. O(n).
 */
export function toJavaScript(value: Value, options: ToJavaScriptOptions = {}): unknown {
  // `array.map(toJavaScript)` passes an index.
  if (typeof options !== "number") checkOneWayOptions(options);
  return convertToJavaScript(value, options);
}

/** `toJavaScript` for options that have been checked. */
export function convertToJavaScript(
  value: Value,
  options: ToJavaScriptOptions,
  foreign?: ForeignToJavaScript,
): unknown {
  const settings = settingsOf(options, foreign);
  const expand = (item: Value): unknown => {
    const replacement = settings.replace?.(item);
    return replacement === undefined ? convert(item, settings) : replacement;
  };
  return rebuild(value, expand, settings.json);
}

function settingsOf(options: ToJavaScriptOptions, foreign: Settings["foreign"]): Settings {
  const { exact } = options;
  const lists = options.lists === "array" ? "array" : undefined;
  return {
    ...options,
    foreign,
    alists: options.alists ?? lists,
    plists: options.plists ?? lists,
    nil: options.nil ?? (exact ? "false" : lists),
    false: options.false ?? (exact ? symbol(":false") : undefined),
    null: options.null ?? (exact ? symbol(":null") : undefined),
  };
}

function convert(value: Value, options: Settings): unknown {
  const { json, nil } = options;
  if (value === null) return nil === "array" ? [] : nil === "false" ? false : null;
  if (value === options.false) return false;
  if (value === options.null) return null;
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return convertBigInteger(value, options);
  if (value instanceof LispSymbol) return value === t ? true : value.name;
  if (value instanceof LispString || value instanceof Char) return value.toString();
  if (value instanceof Cons) return options.foreign?.(value) ?? convertList(value, options);
  if (Array.isArray(value)) return arrayOf(value);
  if (value instanceof BitVector) return arrayOf(Array.from(value.bits));
  if (value instanceof Float) return json && !Number.isFinite(value.value) ? `${value.value}` : value.value;
  if (value instanceof Ratio) return json ? `${value.numerator}/${value.denominator}` : value;
  if (value instanceof HashTable) {
    const entries = [...value];
    return objectOf(entries, options) ?? arrayOf(entries);
  }
  return options.foreign?.(value) ?? convertObject(value, options);
}

function convertObject(object: LispObject, { json, records = "keep" }: Settings): unknown {
  if (records !== "keep" && object instanceof GnuObject && object.type === "record")
    return records === "array" ? arrayOf(object.slots) : recordOf(object.slots);
  return json ? describeObject(object) : object;
}

function recordOf(typeAndSlots: readonly Value[]): Copy {
  const record: { type: unknown; slots: unknown[] } = { type: null, slots: [] };
  return new Branch<Value, unknown>(record, typeAndSlots, (copy, index) => {
    if (index === 0) record.type = copy;
    else record.slots.push(copy);
  });
}

function convertBigInteger(value: bigint, { bigIntegers, json }: ToJavaScriptOptions): unknown {
  if (bigIntegers === "number" && Number.isFinite(Number(value))) return Number(value);
  return json || bigIntegers === "string" ? value.toString() : value;
}

function convertList(list: Cons, options: Settings): Copy {
  const items: Value[] = [];
  let tail: Value = list;
  for (; tail instanceof Cons; tail = tail.cdr) guardWalk(list, tail, items.push(tail.car));
  if (tail !== null) {
    if (options.dotted === "error") throw new LispError("malformed-list", [list]);
    items.push(tail);
    return arrayOf(items);
  }
  const entries = entriesOf(items, options);
  return (entries && objectOf(entries, options)) ?? arrayOf(items);
}

function entriesOf(items: readonly Value[], { alists, plists, foreign }: Settings): Entry[] | undefined {
  const isEntry = (item: Value): item is Cons => item instanceof Cons && foreign?.(item) === undefined;
  if (alists !== "array" && items.every(isEntry)) {
    return items.map((item) => [item.car, item.cdr]);
  }
  if (plists === "array" || items.length % 2 !== 0) return undefined;
  const entries: Entry[] = [];
  for (let index = 0; index < items.length; index += 2) {
    if (!isKeyword(items[index])) return undefined;
    entries.push([items[index], items[index + 1]]);
  }
  return entries;
}

/** Undefined where the keys do not suit an object. */
function objectOf(entries: readonly Entry[], options: ToJavaScriptOptions): Copy | undefined {
  const { repeatedKeys = "array" } = options;
  const fields = new Map<string, Value>();
  let repeated: Value | undefined;
  for (const [key, value] of entries) {
    const name = nameOf(key);
    if (name === undefined) return undefined;
    const taken = fields.has(name);
    if (taken) repeated = key;
    if (!taken || repeatedKeys === "last") fields.set(name, value);
  }
  if (repeated !== undefined) {
    if (repeatedKeys === "error") throw new LispError("invalid-argument", ["Repeated key", repeated]);
    if (repeatedKeys === "array") return undefined;
  }
  const names = [...fields.keys()];
  const object: Record<string, unknown> = {};
  return new Branch<Value, unknown>(object, [...fields.values()], (copy, index) =>
    setField(object, names[index], copy),
  );
}

function nameOf(key: Value): string | undefined {
  if (key instanceof LispString) return key.text;
  return isSymbol(key) ? symbolName(key).slice(isKeyword(key) ? 1 : 0) : undefined;
}

function setField(object: Record<string, unknown>, name: string, value: unknown): void {
  // Assigning to an inherited name, such as `__proto__`, need not make a property.
  if (!(name in object)) object[name] = value;
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

function arrayOf(items: readonly Value[]): Copy {
  const array: unknown[] = [];
  return new Branch<Value, unknown>(array, items, (copy) => array.push(copy));
}

function describeObject(object: LispObject): Copy {
  const components = object.components?.();
  if (components === undefined) throw notJson(`An object of type ${object.typeName}`);
  const fields: unknown[] = [];
  return new Branch<Value, unknown>({ [object.typeName]: fields }, components, (copy) => fields.push(copy));
}
