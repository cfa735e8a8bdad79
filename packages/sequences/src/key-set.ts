import {
  eq,
  eql,
  equal,
  equalp,
  HashTable,
  type HashTestName,
  LispSymbol,
  spend,
  type Value,
} from "@xelisp/data";
import { sameValue, testOf } from "./matcher.js";
import type { TestOptions } from "./types.js";

/** Up to this many keys, comparing with each is quicker than building a table. */
const FEW = 12;
/** A plain array may hold `undefined`, which a Lisp table cannot. */
const UNDEFINED = /* @__PURE__ */ new LispSymbol("undefined");

/**
 * Keys to match against. A look-up is O(1) under the default test and under `eq`, `eql`, `equal` and
 * `equalp`, and O(n) under any other. The answers are the same either way.
 */
export class KeySet {
  private readonly test: (a: Value, b: Value) => boolean;
  private readonly keys: Value[] = [];
  private table: HashTable | undefined = undefined;

  constructor(options: TestOptions, keys: readonly Value[] = []) {
    this.test = testOf(options);
    for (const key of keys) this.add(key);
  }

  add(key: Value): void {
    spend(1);
    if (this.table !== undefined) this.table.set(storable(key), null);
    else if (this.keys.push(key) === FEW) this.startHashing();
  }

  /** Whether `test(key, member)` holds for a member, or `test(member, key)` if `key` goes `"second"`. */
  has(key: Value, place: "first" | "second"): boolean {
    const { keys, table, test } = this;
    spend(table === undefined ? keys.length : 1);
    if (table !== undefined) return table.has(storable(key));
    for (const member of keys) {
      if (place === "first" ? test(key, member) : test(member, key)) return true;
    }
    return false;
  }

  private startHashing(): void {
    const name = hashedName(this.test);
    if (name === undefined) return;
    this.table = new HashTable(name);
    for (const key of this.keys) this.add(key);
  }
}

function hashedName(test: unknown): HashTestName | undefined {
  if (test === sameValue || test === eql) return "eql";
  if (test === equal) return "equal";
  if (test === equalp) return "equalp";
  return test === eq ? "eq" : undefined;
}

function storable(key: Value | undefined): Value {
  return key === undefined ? UNDEFINED : key;
}
