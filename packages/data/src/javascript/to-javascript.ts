import { BitVector } from "../bit-vector.js";
import { Char } from "../char.js";
import { Cons } from "../cons.js";
import { LispError } from "../errors.js";
import { HashTable } from "../hash-table.js";
import { guardWalk } from "../list.js";
import { Float, Ratio } from "../number.js";
import type { LispObject } from "../object.js";
import { LispString } from "../string.js";
import { isKeyword, isSymbol, LispSymbol, symbolName, t } from "../symbol.js";
import type { Value } from "../value.js";
import { Branch, notJson, rebuild } from "./rebuild.js";

export interface ToJavaScriptOptions {
  /**
   * Gives only what `JSON.stringify` writes in full. Big integers, ratios, infinities and NaN become strings.
   * Circular data, or data nested more than 2,000 deep, signals `invalid-argument`. Default: false.
   */
  readonly json?: boolean;
  /** What `nil` becomes: `null` (the default), `false` or `[]`. */
  readonly nil?: "null" | "false" | "array";
  /** What an integer beyond 2^53 becomes. `"number"` rounds it. Default: `"bigint"`, or `"string"` in JSON. */
  readonly bigIntegers?: "bigint" | "string" | "number";
  /**
   * What to do where two keys have one name: keep the whole as an `"array"` (the default, which loses
   * nothing), take the `"first"` as `assq` does, take the `"last"`, or signal an `"error"`.
   */
  readonly repeatedKeys?: "array" | "first" | "last" | "error";
  /** What a list of conses with symbols or strings for cars becomes. Default: `"object"`. */
  readonly alists?: "object" | "array";
  /** What a list of keywords and values in turn becomes. Default: `"object"`. */
  readonly plists?: "object" | "array";
  /** A dotted list's last cdr is the last item of its `"array"` (the default), or an `"error"`. */
  readonly dotted?: "array" | "error";
  /** Is asked first about each value other than a key. Its answer is used as it is, unless it is undefined. */
  readonly replace?: (value: Value) => unknown;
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
  const { replace, json } = options;
  const expand = (item: Value): unknown => {
    const replacement = replace?.(item);
    return replacement === undefined ? convert(item, options) : replacement;
  };
  return rebuild(value, expand, json);
}

function convert(value: Value, options: ToJavaScriptOptions): unknown {
  const { json, nil } = options;
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return convertBigInteger(value, options);
  if (value === null) return nil === "array" ? [] : nil === "false" ? false : null;
  if (value instanceof LispSymbol) return value === t ? true : value.name;
  if (value instanceof LispString || value instanceof Char) return value.toString();
  if (value instanceof Cons) return convertList(value, options);
  if (Array.isArray(value)) return arrayOf(value);
  if (value instanceof BitVector) return arrayOf(Array.from(value.bits));
  if (value instanceof Float) return json && !Number.isFinite(value.value) ? `${value.value}` : value.value;
  if (value instanceof Ratio) return json ? `${value.numerator}/${value.denominator}` : value;
  if (value instanceof HashTable) {
    const entries = [...value];
    return objectOf(entries, options) ?? arrayOf(entries);
  }
  return json ? describeObject(value) : value;
}

function convertBigInteger(value: bigint, { bigIntegers, json }: ToJavaScriptOptions): unknown {
  if (bigIntegers === "number" && Number.isFinite(Number(value))) return Number(value);
  return json || bigIntegers === "string" ? value.toString() : value;
}

function convertList(list: Cons, options: ToJavaScriptOptions): Copy {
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

function entriesOf(items: readonly Value[], { alists, plists }: ToJavaScriptOptions): Entry[] | undefined {
  if (alists !== "array" && items.every((item) => item instanceof Cons)) {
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
