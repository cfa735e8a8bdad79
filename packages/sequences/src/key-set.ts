import {
  eq,
  eql,
  equal,
  equalp,
  HashTable,
  type HashTestName,
  LispString,
  LispSymbol,
  spend,
  type Value,
} from "@xelisp/data";
import { sameValue, testOf } from "./matcher.js";
import type { TestOptions } from "./types.js";

/** Up to this many keys, comparing with each is quicker than building a table. */
const FEW = 12;

/** Keys by hashing. Those that the engine can compare by itself are kept in its own sets, which are faster. */
class HashedKeys {
  private readonly atoms = new Set<unknown>();
  private readonly texts: Set<string> | undefined;
  private readonly others: HashTable;
  private readonly isLoose: boolean;

  constructor(test: HashTestName) {
    this.texts = test === "equal" ? new Set() : undefined;
    this.others = new HashTable(test);
    this.isLoose = test === "equalp";
  }

  add(key: Value): void {
    if (this.texts !== undefined && key instanceof LispString) this.texts.add(key.text);
    else if (this.isAtom(key)) this.atoms.add(key);
    else this.others.set(key, null);
  }

  has(key: Value): boolean {
    if (this.texts !== undefined && key instanceof LispString) return this.texts.has(key.text);
    return this.isAtom(key) ? this.atoms.has(key) : this.others.has(key);
  }

  private isAtom(key: Value): boolean {
    if (typeof key === "number" || typeof key === "bigint") return !this.isLoose;
    return typeof key !== "object" || key instanceof LispSymbol;
  }
}

/**
 * Keys to match against. A look-up is O(1) under the default test and under `eq`, `eql`, `equal` and
 * `equalp`, and O(n) under any other. The answers are the same either way.
 */
export class KeySet {
  private readonly test: (a: Value, b: Value) => boolean;
  private readonly keys: Value[] = [];
  private hashed: HashedKeys | undefined = undefined;

  constructor(options: TestOptions, keys: readonly Value[] = []) {
    this.test = testOf(options);
    spend(keys.length);
    for (let index = 0; index < keys.length; index++) this.add(keys[index]);
  }

  add(key: Value): void {
    if (this.hashed !== undefined) this.hashed.add(key);
    else if (this.keys.push(key) === FEW) this.startHashing();
  }

  /** Whether `test(key, member)` holds for a member, or `test(member, key)` if `key` goes `"second"`. */
  has(key: Value, place: "first" | "second"): boolean {
    const { keys, hashed, test } = this;
    if (hashed !== undefined) return hashed.has(key);
    spend(keys.length);
    for (const member of keys) {
      if (place === "first" ? test(key, member) : test(member, key)) return true;
    }
    return false;
  }

  private startHashing(): void {
    const name = hashedName(this.test);
    if (name === undefined) return;
    this.hashed = new HashedKeys(name);
    for (const key of this.keys) this.hashed.add(key);
  }
}

function hashedName(test: unknown): HashTestName | undefined {
  if (test === sameValue || test === eql) return "eql";
  if (test === equal) return "equal";
  if (test === equalp) return "equalp";
  return test === eq ? "eq" : undefined;
}
