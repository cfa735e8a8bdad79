import { HashTable, spend, type Value } from "@xelisp/data";

let tableCount = 0;

/** Where the keys lie, once one has been removed. Until then that is the order of their making. */
interface Slots {
  readonly keys: (Value | undefined)[];
  readonly indexes: HashTable;
  readonly free: number[];
}

/**
 * A table as Emacs has it. It is `equal` only to itself, a walk sees the changes made during it, and a new key
 * takes the place in the order that was given up last.
 */
export class GnuHashTable extends HashTable {
  /** The most keys that it has had, which its reported size follows. */
  peak = 0;
  private readonly identity = tableCount++;
  private slots: Slots | undefined = undefined;

  override set(key: Value, value: Value): this {
    const before = this.size;
    super.set(key, value);
    if (this.size === before) return this;
    if (before === this.peak) this.peak++;
    if (this.slots !== undefined) place(this.slots, key);
    return this;
  }

  override delete(key: Value): boolean {
    if (this.slots === undefined) {
      if (!this.has(key)) return false;
      this.slots = this.emptySlots();
      for (const [each] of super.entries()) place(this.slots, each);
    }
    const { keys, indexes, free } = this.slots;
    const index = indexes.get(key);
    if (typeof index !== "number") return false;
    keys[index] = undefined;
    free.push(index);
    indexes.delete(key);
    return super.delete(key);
  }

  override clear(): void {
    super.clear();
    this.slots = undefined;
  }

  override *entries(): IterableIterator<[Value, Value]> {
    let index = 0;
    for (const entry of super.entries()) {
      if (this.slots !== undefined) break;
      spend(1);
      index++;
      yield entry;
    }
    for (; this.slots !== undefined && index < this.slots.keys.length; index++) {
      const key = this.slots.keys[index];
      spend(1);
      if (key !== undefined) yield [key, this.get(key) ?? null];
    }
  }

  override snapshot(): IterableIterator<[Value, Value]> {
    return this.entries();
  }

  override components(): readonly Value[] {
    return [this.identity];
  }

  private emptySlots(): Slots {
    return { keys: [], indexes: new HashTable(this.test), free: [] };
  }
}

function place({ keys, indexes, free }: Slots, key: Value): void {
  const index = free.pop() ?? keys.length;
  keys[index] = key;
  indexes.set(key, index);
}

/** A table with the test, the settings and the contents of any other. */
export function copyTable(source: HashTable): GnuHashTable {
  const table = new GnuHashTable(source.test);
  table.hints = source.hints;
  for (const [key, value] of source) table.set(key, value);
  if (source instanceof GnuHashTable) table.peak = source.peak;
  return table;
}
