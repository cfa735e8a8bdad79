import { HashTable, spend, type Value } from "@xelisp/data";
import { Entries, type Entry, SIGNED_TESTS } from "@xelisp/data/internal";

let tableCount = 0;

/** An entry that is removed keeps its place, empty, for a later key. */
class Slots extends Entries {
  private free: Entry[] | undefined = undefined;

  override add(key: Value, value: Value): Entry {
    const entry = this.free?.pop();
    if (entry === undefined) return super.add(key, value);
    entry.key = key;
    entry.value = value;
    entry.isRemoved = false;
    return entry;
  }

  override after(entry?: Entry): Entry | undefined {
    let next = entry === undefined ? this.oldest : entry.newer;
    for (; next?.isRemoved; next = next.newer) spend(1);
    spend(1);
    return next;
  }

  override remove(entry: Entry): void {
    entry.key = entry.value = null;
    entry.next = undefined;
    entry.isRemoved = true;
    this.free ??= [];
    this.free.push(entry);
  }

  override clear(): void {
    this.free = undefined;
    super.clear();
  }
}

/**
 * A table as Emacs has it. It is `equal` only to itself, a walk sees the changes made during it, and a new key
 * takes the place in the order that was given up last.
 */
export class GnuHashTable extends HashTable {
  /** The most keys that it has had, which its reported size follows. */
  peak = 0;
  private readonly identity = tableCount++;

  override set(key: Value, value: Value): this {
    super.set(key, value);
    if (this.size > this.peak) this.peak = this.size;
    return this;
  }

  override snapshot(): IterableIterator<[Value, Value]> {
    return this.entries();
  }

  override components(): readonly Value[] {
    return [this.identity];
  }

  protected override createEntries(): Entries {
    return new Slots();
  }
}

/** A table with the test, the settings and the contents of any other. */
export function copyTable(source: HashTable): GnuHashTable {
  const table = new GnuHashTable(
    Object.values(SIGNED_TESTS).find(({ name }) => name === source.test.name) ?? source.test,
  );
  table.hints = source.hints;
  source.forEach((value, key) => void table.set(key, value));
  if (source instanceof GnuHashTable) table.peak = source.peak;
  return table;
}
