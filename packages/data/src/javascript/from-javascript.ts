import { BitVector } from "../bit-vector.js";
import { Char } from "../char.js";
import { Cons } from "../cons.js";
import { LispError } from "../errors.js";
import { HashTable } from "../hash-table.js";
import { arrayToList } from "../list.js";
import { Float, integer, Ratio } from "../number.js";
import { LispObject } from "../object.js";
import { reserve } from "../reserve.js";
import { LispString } from "../string.js";
import { intern, LispSymbol, symbol, t } from "../symbol.js";
import type { Value } from "../value.js";
import { checkOneWayOptions, type FromJavaScriptOptions } from "./options.js";
import { Branch, rebuild } from "./rebuild.js";

/** Is asked about each value that has no Lisp counterpart. Undefined leaves it an error. */
export type ForeignToLisp = (value: unknown) => Value | undefined;

const DEFAULT_KEYS = { alist: "symbol", plist: "keyword", "hash-table": "string" } as const;
const ITEM_BYTES = 8;

type Copy = Branch<unknown, Value>;
type PendingTable = [table: HashTable, keysAndValues: Value[]];

/**
 * Plain JavaScript as Lisp data. A safe integer becomes a fixnum and any other number a float; `true` is `t`;
 * a `Map` becomes an `equal` hash table; an object with `toJSON` stands for what that returns. Conses, symbols
 * and other Lisp objects stay as they are. Shared and circular parts stay so, at any depth. What has no Lisp
 * counterpart, such as a function or a promise, signals `invalid-argument`. O(n).
 */
export function fromJavaScript(value: unknown, options: FromJavaScriptOptions = {}): Value {
  // `array.map(fromJavaScript)` passes an index.
  if (typeof options !== "number") checkOneWayOptions(options);
  return convertFromJavaScript(value, options);
}

/** `fromJavaScript` for options that have been checked. */
export function convertFromJavaScript(
  value: unknown,
  options: FromJavaScriptOptions,
  foreign?: ForeignToLisp,
): Value {
  const conversion = new Conversion(options.exact ? withExactDefaults(options) : options, foreign);
  const result = rebuild(value, (item) => conversion.expand(item));
  conversion.fillTables();
  return result;
}

function withExactDefaults(options: FromJavaScriptOptions): FromJavaScriptOptions {
  const { arrays = "vector", objects = "hash-table", null: nothing = symbol(":null") } = options;
  return { ...options, arrays, objects, null: nothing };
}

class Conversion {
  private readonly tables: PendingTable[] = [];

  constructor(
    private readonly options: FromJavaScriptOptions,
    private readonly foreign: ForeignToLisp | undefined,
  ) {}

  expand(value: unknown): Value | Copy {
    const replacement = this.options.replace?.(value);
    if (replacement !== undefined) return replacement;
    const data = hasToJson(value) && !isLispData(value) && !isTypedArray(value) ? value.toJSON() : value;
    return isLispData(data) ? data : this.convert(data);
  }

  /** Comes last, because a key's hash is not settled until all that it contains is. */
  fillTables(): void {
    for (const [table, items] of this.tables) {
      for (let index = 0; index < items.length; index += 2) table.set(items[index], items[index + 1]);
      if (table.size * 2 < items.length) throw new LispError("invalid-argument", ["A Map has equal keys"]);
    }
  }

  private convert(value: unknown): Value | Copy {
    if (value === null || value === undefined) return this.options.null ?? null;
    if (typeof value === "boolean") return value ? t : (this.options.false ?? null);
    if (typeof value === "string") return new LispString(value);
    if (typeof value === "number") return this.number(value);
    if (typeof value === "bigint") return integer(value);
    if (Array.isArray(value) || isTypedArray(value)) return this.sequence(value);
    if (value instanceof Set) return this.sequence([...value]);
    if (value instanceof Map) return this.map(value);
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (typeof value === "object" && kind === "Object") return this.object(value);
    const standIn = this.foreign?.(value);
    if (standIn !== undefined) return standIn;
    throw new LispError("invalid-argument", [`No Lisp value for a JavaScript ${kind}`]);
  }

  private number(value: number): Value {
    if (Object.is(value, -0)) return this.options.exact ? new Float(value) : 0;
    return Number.isSafeInteger(value) ? value : new Float(value);
  }

  private sequence(items: ArrayLike<unknown>): Copy {
    reserve(items.length * ITEM_BYTES);
    const children = Array.from(items);
    if (this.options.arrays !== "vector") return listOf(children);
    const vector: Value[] = [];
    return new Branch<unknown, Value>(vector, children, (copy) => vector.push(copy));
  }

  private object(object: object): Copy {
    const { objects = "alist", keys = DEFAULT_KEYS[objects] } = this.options;
    const values = Object.values(object);
    const names = Object.keys(object).map((name) =>
      keys === "string" ? new LispString(name) : intern(keys === "keyword" ? `:${name}` : name),
    );
    if (objects === "hash-table") {
      const [table, items] = this.newTable();
      return new Branch<unknown, Value>(table, values, (copy, index) => items.push(names[index], copy));
    }
    if (objects === "plist") return listOf(values, names);
    const entries = names.map((name) => new Cons(name, null));
    return new Branch<unknown, Value>(arrayToList(entries), values, (copy, index) => {
      entries[index].cdr = copy;
    });
  }

  private map(map: Map<unknown, unknown>): Copy {
    const [table, items] = this.newTable();
    return new Branch<unknown, Value>(table, [...map].flat(), (copy) => items.push(copy));
  }

  private newTable(): PendingTable {
    const pending: PendingTable = [new HashTable("equal"), []];
    this.tables.push(pending);
    return pending;
  }
}

/** With `keys`, each child comes after its key. */
function listOf(children: readonly unknown[], keys?: readonly Value[]): Copy {
  const cells = new Array<Cons>(children.length);
  let list: Value = null;
  for (let index = children.length - 1; index >= 0; index--) {
    list = cells[index] = new Cons(null, list);
    if (keys !== undefined) list = new Cons(keys[index], list);
  }
  return new Branch<unknown, Value>(list, children, (copy, index) => {
    cells[index].car = copy;
  });
}

function isLispData(value: unknown): value is Exclude<Value, number | bigint | null | Value[]> {
  return (
    value instanceof Cons ||
    value instanceof LispSymbol ||
    value instanceof LispString ||
    value instanceof Float ||
    value instanceof Ratio ||
    value instanceof Char ||
    value instanceof BitVector ||
    value instanceof LispObject
  );
}

function isTypedArray(value: unknown): value is ArrayLike<unknown> {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return (
    typeof value === "object" && value !== null && "toJSON" in value && typeof value.toJSON === "function"
  );
}
