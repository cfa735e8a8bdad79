import { eql, equal, equalp, LispString, LispSymbol, reserve, type Value } from "@xelisp/data";
import { knownHashTest, signedEqual } from "@xelisp/data/internal";
import { sameValue } from "./matcher.js";

type Test = (a: Value, b: Value) => boolean;
type Hash = (key: Value) => number;

const FIRST_SLOTS = 64;

/** Keys by hashing. Those that the engine can compare by itself are kept in its own sets, which are faster. */
export class HashedKeys {
  private readonly atoms = new Set<unknown>();
  private readonly texts: Set<string> | undefined;
  private readonly others: Value[] = [];
  /** Open addressing, at most half full. A slot is a hash, and 1 + the index in `others` or 0 if it is empty. */
  private slots = new Int32Array(2 * FIRST_SLOTS);

  private constructor(
    private readonly test: Test,
    private readonly hash: Hash,
  ) {
    this.texts = test === equal || test === signedEqual ? new Set() : undefined;
  }

  /** Undefined for a test that has no known hash. */
  static for(test: Test): HashedKeys | undefined {
    const same = test === sameValue ? eql : test;
    const known = knownHashTest(same);
    return known && new HashedKeys(same, known.hash);
  }

  add(key: Value): void {
    if (this.texts !== undefined && key instanceof LispString) this.texts.add(key.text);
    else if (this.isAtom(key)) this.atoms.add(key);
    else this.addOther(key);
  }

  has(key: Value): boolean {
    if (this.texts !== undefined && key instanceof LispString) return this.texts.has(key.text);
    return this.isAtom(key) ? this.atoms.has(key) : this.slots[this.slotOf(key, this.hash(key)) + 1] !== 0;
  }

  private isAtom(key: Value): boolean {
    if (typeof key === "number" || typeof key === "bigint") return this.test !== equalp;
    return typeof key !== "object" || key instanceof LispSymbol;
  }

  private addOther(key: Value): void {
    const hash = this.hash(key);
    const slot = this.slotOf(key, hash);
    if (this.slots[slot + 1] !== 0) return;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.others.push(key);
    if (4 * this.others.length > this.slots.length) this.grow();
  }

  /** Where the key is, or else the empty slot where it would go. */
  private slotOf(key: Value, hash: number): number {
    const { slots, others, test } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const place = slots[slot + 1];
      if (place === 0 || (slots[slot] === hash && test(others[place - 1], key))) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    reserve(2 * old.byteLength);
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
