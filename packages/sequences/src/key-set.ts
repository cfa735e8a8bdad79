import { spend, type Value } from "@xelisp/data";
import { HashedKeys } from "./hashed-keys.js";
import { testOf } from "./matcher.js";
import type { TestOptions } from "./types.js";

/** Up to this many keys, comparing with each is quicker than building a table. */
const FEW = 12;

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
    this.hashed = HashedKeys.for(this.test);
    for (const key of this.keys) this.hashed?.add(key);
  }
}
