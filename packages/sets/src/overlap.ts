import { isList, type Value, wrongType } from "@xelisp/data";
import { itemsOf, type MatchOptions, map } from "@xelisp/sequences";
import { KeySet } from "@xelisp/sequences/internal";
import type { Items } from "./types.js";

/**
 * Which items of two sets have a match in the other. It takes the items and their keys at once, so that a
 * callback which changes a set does no harm.
 */
export class Overlap {
  readonly first: Value[];
  readonly second: Value[];
  private readonly firstKeys: Value[];
  private readonly secondKeys: Value[];
  private readonly options: MatchOptions;

  constructor(first: Items, second: Items, options: MatchOptions) {
    this.first = membersOf(first);
    this.second = membersOf(second);
    this.options = options;
    // With nothing to compare, no key is wanted.
    const key = this.first.length > 0 && this.second.length > 0 ? options.key : undefined;
    this.firstKeys = key === undefined ? this.first : map(this.first, key);
    this.secondKeys = key === undefined ? this.second : map(this.second, key);
  }

  /** Of `things`, one for each item of the first set, those whose items have a match in the second. */
  inBoth<T>(things: readonly T[]): T[] {
    const others = new KeySet(this.options, this.secondKeys);
    return things.filter((_, index) => others.has(this.firstKeys[index], "first"));
  }

  /** Of `things`, one for each item of the first set, those whose items have no match in the second. */
  onlyInFirst<T>(things: readonly T[]): T[] {
    const others = new KeySet(this.options, this.secondKeys);
    return things.filter((_, index) => !others.has(this.firstKeys[index], "first"));
  }

  /** Of `things`, one for each item of the second set, those whose items have no match in the first. */
  onlyInSecond<T>(things: readonly T[]): T[] {
    const others = new KeySet(this.options, this.firstKeys);
    return things.filter((_, index) => !others.has(this.secondKeys[index], "second"));
  }

  firstIsSubset(): boolean {
    const others = new KeySet(this.options, this.secondKeys);
    return this.firstKeys.every((key) => others.has(key, "first"));
  }
}

function membersOf(set: Items): Value[] {
  if (isList(set) || Array.isArray(set)) return itemsOf(set);
  throw wrongType("listp", set);
}
