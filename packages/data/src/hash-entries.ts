import { spend, spendBulk } from "./meter.js";
import type { Value } from "./value.js";

export interface Entry {
  key: Value;
  value: Value;
  /** The next entry whose key has the same hash. */
  next: Entry | undefined;
  older: Entry | undefined;
  newer: Entry | undefined;
  isRemoved: boolean;
}

/** A walk in progress. */
interface Snapshot {
  /** The entry that was given last, whose changes no longer matter. */
  current: Entry | undefined;
  /** How the entries that have changed were when the walk began. */
  originals: Map<Entry, Pick<Entry, "value" | "newer">> | undefined;
}

/** A hash table's entries in the order of their making. A walk can see them as they were, without a copy. */
export class Entries {
  protected oldest: Entry | undefined = undefined;
  private newest: Entry | undefined = undefined;
  private snapshots: Snapshot[] | undefined = undefined;

  add(key: Value, value: Value): Entry {
    const entry: Entry = {
      key,
      value,
      next: undefined,
      older: this.newest,
      newer: undefined,
      isRemoved: false,
    };
    this.link(this.newest, entry);
    this.newest = entry;
    return entry;
  }

  change(entry: Entry, value: Value): void {
    if (this.snapshots !== undefined) preserve(entry, this.snapshots);
    entry.value = value;
  }

  /** The first entry, or the one to visit after `entry`, which may have been removed since it was visited. */
  after(entry?: Entry): Entry | undefined {
    let known = entry;
    for (; known?.isRemoved; known = known.older) spend(1);
    return known === undefined ? this.oldest : known.newer;
  }

  remove(entry: Entry): void {
    const { older, newer } = entry;
    entry.isRemoved = true;
    this.link(older, newer);
    if (newer === undefined) this.newest = older;
    else newer.older = older;
  }

  clear(): void {
    let count = 0;
    for (let entry = this.oldest; entry !== undefined; entry = entry.newer, count++) entry.isRemoved = true;
    this.oldest = this.newest = undefined;
    spendBulk(count);
  }

  *snapshot(): Generator<[Value, Value], void> {
    const snapshot: Snapshot = { current: undefined, originals: undefined };
    this.snapshots = [...(this.snapshots ?? []), snapshot];
    try {
      for (let entry = this.oldest; entry !== undefined; ) {
        spend(1);
        const { value, newer }: Pick<Entry, "value" | "newer"> = snapshot.originals?.get(entry) ?? entry;
        snapshot.current = entry;
        yield [entry.key, value];
        entry = newer;
      }
    } finally {
      const others = this.snapshots.filter((other) => other !== snapshot);
      this.snapshots = others.length === 0 ? undefined : others;
    }
  }

  private link(older: Entry | undefined, newer: Entry | undefined): void {
    if (older === undefined) this.oldest = newer;
    else {
      if (this.snapshots !== undefined) preserve(older, this.snapshots);
      older.newer = newer;
    }
  }
}

function preserve(entry: Entry, snapshots: readonly Snapshot[]): void {
  for (const snapshot of snapshots) {
    if (entry === snapshot.current || snapshot.originals?.has(entry)) continue;
    snapshot.originals ??= new Map();
    snapshot.originals.set(entry, { value: entry.value, newer: entry.newer });
  }
}
