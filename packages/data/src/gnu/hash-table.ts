import { HashTable } from "../hash-table.js";
import type { Value } from "../value.js";

/** A hash table that remembers the settings it was written with, so that it prints back with them. */
export class GnuHashTable extends HashTable {
  /** By name: `size`, `weakness`, `rehash-size`, `rehash-threshold`, `purecopy`. None has any effect. */
  readonly settings = new Map<string, Value>();
}
