import { eq, eql, equal, equalp, signedEql, signedEqual } from "./equality.js";
import { LispError } from "./errors.js";
import { eqHash, eqlHash, equalHash, equalpHash } from "./hash.js";
import { Entries, type Entry } from "./hash-entries.js";
import { spend, spendBulk } from "./meter.js";
import { Float, Ratio } from "./number.js";
import { LispObject, type PrintPart } from "./object.js";
import { reserve } from "./reserve.js";
import { LispString } from "./string.js";
import { intern, LispSymbol } from "./symbol.js";
import type { LispNumber, Value } from "./value.js";

/** How a table compares its keys. Keys that are `equal` must have the same `hash`. */
export interface HashTest {
  readonly name: string;
  equal(a: Value, b: Value): boolean;
  hash(key: Value): number;
}

export type HashTestName = "eq" | "eql" | "equal" | "equalp";

/** What Lisp says about a table's storage. It is kept to be reported and printed, and changes nothing. */
export interface HashTableHints {
  readonly size?: number;
  readonly rehashSize?: LispNumber;
  readonly rehashThreshold?: LispNumber;
  readonly weakness?: LispSymbol;
  readonly purecopy?: LispSymbol;
}

const EQ: HashTest = { name: "eq", equal: eq, hash: eqHash };
const EQL: HashTest = { name: "eql", equal: eql, hash: eqlHash };
const EQUAL: HashTest = { name: "equal", equal, hash: equalHash };
const EQUALP: HashTest = { name: "equalp", equal: equalp, hash: equalpHash };
export const STANDARD_TESTS: Readonly<Record<HashTestName, HashTest>> = {
  eq: EQ,
  eql: EQL,
  equal: EQUAL,
  equalp: EQUALP,
};

const SIGNED_EQL: HashTest = { name: "eql", equal: signedEql, hash: eqlHash };
const SIGNED_EQUAL: HashTest = { name: "equal", equal: signedEqual, hash: equalHash };
/** GNU Emacs's tests, to which `0.0` and `-0.0` are two keys. */
export const SIGNED_TESTS = { eq: EQ, eql: SIGNED_EQL, equal: SIGNED_EQUAL };

/** The built-in test that compares with this function, if there is one. */
export function knownHashTest(same: HashTest["equal"]): HashTest | undefined {
  return [EQ, EQL, EQUAL, EQUALP, SIGNED_EQL, SIGNED_EQUAL].find((each) => each.equal === same);
}

export function isHashTestName(name: string): name is HashTestName {
  return Object.hasOwn(STANDARD_TESTS, name);
}

const NO_HINTS: HashTableHints = {};
const TABLE_BYTES = 350;
const ENTRY_BYTES = 100;
/** V8 hashes a longer string by its length alone, as it does a bignum by its lowest bits. */
const LONGEST_TOKEN = 16_383;
/** What V8 allows a `Map`. */
const MAX_SIZE = 2 ** 24;

/** What stands for a key in the `Map`: the key itself, or a string's text. */
type Token = Value | string;

/**
 * A map whose keys are compared as Lisp compares them, in O(1) an operation. Like a `Map`, it keeps the order
 * of insertion and may be changed while it is iterated. A key must not change while it is in the table.
 */
export class HashTable extends LispObject implements Iterable<[Value, Value]> {
  readonly test: HashTest;
  hints: HashTableHints = NO_HINTS;
  private count = 0;
  private readonly byToken = new Map<Token, Entry>();
  private readonly order = this.createEntries();
  private byHash: Map<number, Entry> | undefined = undefined;

  constructor(test: HashTestName | HashTest = "eql", entries: Iterable<readonly [Value, Value]> = []) {
    super();
    reserve(TABLE_BYTES);
    if (typeof test === "string" && !isHashTestName(test)) {
      throw new LispError("invalid-constant", ["Invalid hash table test", intern(test)]);
    }
    this.test = typeof test === "string" ? STANDARD_TESTS[test] : test;
    for (const [key, value] of entries) this.set(key, value);
  }

  override get typeName(): string {
    return "hash-table";
  }

  get size(): number {
    return this.count;
  }

  /** The value of `key`, or undefined where there is none. */
  get(key: Value): Value | undefined {
    return this.find(key)?.value;
  }

  has(key: Value): boolean {
    return this.find(key) !== undefined;
  }

  /** A key that is there already keeps its place and its identity. */
  set(key: Value, value: Value): this {
    const token = this.tokenOf(key);
    const hash = token === undefined ? this.test.hash(key) : 0;
    const known = token === undefined ? this.findHashed(key, hash) : this.byToken.get(token);
    if (known !== undefined) {
      this.order.change(known, value);
      return this;
    }
    if (this.size >= MAX_SIZE) throw new LispError("out-of-memory", ["Hash table is full"]);
    reserve(ENTRY_BYTES);
    const entry = this.order.add(key, value);
    this.count++;
    if (token !== undefined) this.byToken.set(token, entry);
    else {
      this.byHash ??= new Map();
      entry.next = this.byHash.get(hash);
      this.byHash.set(hash, entry);
    }
    return this;
  }

  /** Returns whether the key was there. */
  delete(key: Value): boolean {
    const token = this.tokenOf(key);
    const hash = token === undefined ? this.test.hash(key) : 0;
    const entry = token === undefined ? this.findHashed(key, hash) : this.byToken.get(token);
    // A test that is written in Lisp may have removed it already.
    if (entry === undefined || entry.isRemoved) return false;
    if (token === undefined) this.unlink(entry, hash);
    else this.byToken.delete(token);
    this.order.remove(entry);
    this.count--;
    return true;
  }

  clear(): void {
    this.count = 0;
    this.byToken.clear();
    this.byHash = undefined;
    this.order.clear();
  }

  *keys(): IterableIterator<Value> {
    for (let entry = this.order.after(); entry; entry = this.order.after(entry)) yield entry.key;
  }

  *values(): IterableIterator<Value> {
    for (let entry = this.order.after(); entry; entry = this.order.after(entry)) yield entry.value;
  }

  *entries(): IterableIterator<[Value, Value]> {
    for (let entry = this.order.after(); entry; entry = this.order.after(entry))
      yield [entry.key, entry.value];
  }

  /** The keys and values as they are when the walk begins, whatever changes during it. O(1) an entry given. */
  snapshot(): IterableIterator<[Value, Value]> {
    return this.order.snapshot();
  }

  [Symbol.iterator](): IterableIterator<[Value, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, key: Value, table: this) => void): void {
    for (let entry = this.order.after(); entry; entry = this.order.after(entry))
      visit(entry.value, entry.key, this);
  }

  override describe(): PrintPart[] {
    return [`:test ${this.test.name} :size ${this.size}`];
  }

  override components(): readonly Value[] {
    return [intern(this.test.name), this.size];
  }

  override *pairWith(other: this): Iterable<readonly [Value, Value | undefined]> {
    for (const [key, value] of this) yield [value, other.get(key)];
  }

  /** What keeps the order of the keys. */
  protected createEntries(): Entries {
    return new Entries();
  }

  /** Undefined for a key that the engine's own comparison cannot find, and that must be hashed. */
  private tokenOf(key: Value): Token | undefined {
    const test = this.test;
    if (typeof key === "bigint") return undefined;
    if (test === EQ) return key;
    if (test === EQL || test === SIGNED_EQL)
      return key instanceof Float || key instanceof Ratio ? undefined : key;
    if (test !== EQUAL && test !== SIGNED_EQUAL) return undefined;
    if (key instanceof LispString) {
      const { text } = key;
      spendBulk(text.length);
      return text.length > LONGEST_TOKEN ? undefined : text;
    }
    return typeof key !== "object" || key instanceof LispSymbol ? key : undefined;
  }

  private find(key: Value): Entry | undefined {
    const token = this.tokenOf(key);
    return token === undefined ? this.findHashed(key, this.test.hash(key)) : this.byToken.get(token);
  }

  private findHashed(key: Value, hash: number): Entry | undefined {
    let entry = this.byHash?.get(hash);
    for (; entry !== undefined && !this.test.equal(entry.key, key); entry = entry.next) spend(1);
    return entry;
  }

  private unlink(entry: Entry, hash: number): void {
    let before = this.byHash?.get(hash);
    if (before === entry) {
      if (entry.next === undefined) this.byHash?.delete(hash);
      else this.byHash?.set(hash, entry.next);
      return;
    }
    while (before !== undefined && before.next !== entry) before = before.next;
    if (before !== undefined) before.next = entry.next;
  }
}
