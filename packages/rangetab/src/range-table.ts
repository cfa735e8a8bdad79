import { checkPosition, checkRange, DEFAULT_TYPE, Ends, type RangeType } from "./ends.js";
import { checkSaved, notSaved, type RangeTableJSON } from "./json.js";
import { type Run, Tree } from "./tree/tree.js";

/** A range, with its ends as the table's type reads them, and its value. */
export type RangeEntry<V> = [start: number, end: number, value: V];

export interface RangeTableOptions<V> {
  /** Default: `"start-closed-end-open"`, as in `slice`. */
  readonly type?: RangeType;
  /** Ranges that touch become one, with the newer value, when this holds. Default: `Object.is`. */
  readonly equals?: (first: V, second: V) => boolean;
}

/**
 * A map from ranges of integers to values. Ranges never overlap: a new one splits or replaces what it covers,
 * and joins the ranges that it touches if their values are equal.
 *
 * A position that is not a safe integer, or a start after its end, is a `RangeError`. `undefined` stands for
 * "no value" and cannot be stored. In the costs, n is the size and k the number of ranges involved.
 */
export class RangeTable<V> implements Iterable<RangeEntry<V>> {
  private readonly ends: Ends;
  private readonly tree: Tree<V>;

  constructor({ type = DEFAULT_TYPE, equals = Object.is }: RangeTableOptions<V> = {}) {
    this.ends = new Ends(type);
    this.tree = new Tree(equals);
  }

  /** The table that `set` would make of each entry in turn. O(n) if they ascend, otherwise O(n log n). */
  static from<V>(entries: Iterable<Readonly<RangeEntry<V>>>, options?: RangeTableOptions<V>): RangeTable<V> {
    const table = new RangeTable(options);
    table.tree.load(toRuns(entries, table.ends));
    return table;
  }

  /**
   * Opens the parsed text of `JSON.stringify(table)`, and throws a `TypeError` for anything else. `revive`
   * checks or rebuilds each value; without it, they are taken to be of type `V`. O(n).
   */
  static fromJSON<V = unknown>(
    json: unknown,
    options: Pick<RangeTableOptions<V>, "equals"> & { readonly revive?: (value: unknown) => V } = {},
  ): RangeTable<V> {
    const { equals, revive = (value) => value as V } = options;
    const { type, ranges } = checkSaved(json);
    const ends = new Ends(type);
    const entries = ranges.map(([start, end, value], index): RangeEntry<V> => {
      const low = ends.low(start);
      if (low >= ends.high(end)) throw notSaved(`range ${index} is empty`);
      if (index > 0 && low < ends.high(ranges[index - 1][1]))
        throw notSaved(`range ${index} is out of order`);
      return [start, end, revive(value)];
    });
    return RangeTable.from(entries, { type, equals });
  }

  get type(): RangeType {
    return this.ends.type;
  }

  /** The number of ranges. O(1). */
  get size(): number {
    return this.tree.size;
  }

  /** O(log n). */
  get(position: number): V | undefined {
    checkPosition(position);
    return this.tree.get(position);
  }

  /** O(log n). */
  has(position: number): boolean {
    return this.get(position) !== undefined;
  }

  /** The whole range that contains `position`. O(log n). */
  entryAt(position: number): RangeEntry<V> | undefined {
    checkPosition(position);
    const run = this.tree.next(position);
    return run !== undefined && run.low <= position ? this.entry(run.low, run.high, run.value) : undefined;
  }

  /** Gives every position of the range this value. An empty range changes nothing. Amortized O(log n). */
  set(start: number, end: number, value: V): this {
    checkRange(start, end);
    checkValue(value);
    const low = this.ends.low(start);
    const high = this.ends.high(end);
    if (low < high) this.tree.put(low, high, value);
    return this;
  }

  /** Takes the value from every position of the range. Returns whether any had one. Amortized O(log n). */
  delete(start: number, end: number): boolean {
    checkRange(start, end);
    const low = this.ends.low(start);
    const high = this.ends.high(end);
    return low < high && this.tree.erase(low, high);
  }

  /** O(1). */
  clear(): void {
    this.tree.load([]);
  }

  /**
   * Replaces each part of the range, gaps included, with what `change` returns for it. `undefined` stands for
   * a gap both ways. Nothing has changed if `change` throws. O(k log n).
   */
  update(
    start: number,
    end: number,
    change: (value: V | undefined, start: number, end: number) => V | undefined,
  ): this {
    checkRange(start, end);
    const { ends } = this;
    const changes = [...this.parts(ends.low(start), ends.high(end))].map(({ low, high, value }) => ({
      low,
      high,
      value: change(value, ends.start(low), ends.end(high)),
    }));
    return this.apply(changes);
  }

  /**
   * Adds the ranges of `other`, which may be of another type, to this table. Where both have a value, the
   * other's wins unless `combine` is given; that may return `undefined` for a gap. Nothing has changed if
   * `combine` throws. O(k log n).
   */
  merge(other: RangeTable<V>, combine: (mine: V, theirs: V) => V | undefined = (_, theirs) => theirs): this {
    const changes: Run<V | undefined>[] = [];
    for (const theirs of other.runs(-Infinity, Infinity)) {
      checkRange(this.ends.start(theirs.low), this.ends.end(theirs.high));
      for (const { low, high, value } of this.parts(theirs.low, theirs.high)) {
        changes.push({ low, high, value: value === undefined ? theirs.value : combine(value, theirs.value) });
      }
    }
    return this.apply(changes);
  }

  /**
   * The ranges in ascending order: all of them, or those that overlap a window, whole. Either side of the
   * window may be left out. The table may change meanwhile: each step goes on from where the last range
   * ended, so no position comes twice. O(log n) a step.
   */
  entries(start?: number, end?: number): IterableIterator<RangeEntry<V>> {
    checkRange(start ?? Number.MIN_SAFE_INTEGER, end ?? Number.MAX_SAFE_INTEGER);
    const runs = this.runs(this.ends.low(start ?? -Infinity), this.ends.high(end ?? Infinity));
    return mapSome(runs, ({ low, high, value }) => this.entry(low, high, value));
  }

  [Symbol.iterator](): IterableIterator<RangeEntry<V>> {
    return this.entries();
  }

  /** The parts of a window that have no value, in ascending order. O(log n) for each range passed. */
  gaps(start: number, end: number): IterableIterator<[start: number, end: number]> {
    checkRange(start, end);
    const { ends } = this;
    return mapSome(this.parts(ends.low(start), ends.high(end)), ({ low, high, value }) =>
      value === undefined ? [ends.start(low), ends.end(high)] : undefined,
    );
  }

  /** A new table of what lies in a window, with the ranges at its edges cut to fit. O(k log n). */
  slice(start: number, end: number): RangeTable<V> {
    checkRange(start, end);
    const table = new RangeTable({ type: this.type, equals: this.tree.equals });
    const parts = this.parts(this.ends.low(start), this.ends.high(end));
    table.tree.load(
      mapSome(parts, ({ low, high, value }) => (value === undefined ? undefined : { low, high, value })),
    );
    return table;
  }

  /** A table of its own, with the same options, ranges and values. O(n). */
  clone(): RangeTable<V> {
    const table = new RangeTable({ type: this.type, equals: this.tree.equals });
    table.tree.load(this.tree);
    return table;
  }

  /** What `JSON.stringify` writes and `fromJSON` opens. The values are as they are. */
  toJSON(): RangeTableJSON<V> {
    return { format: "range-table", version: 1, type: this.type, ranges: [...this] };
  }

  private entry(low: number, high: number, value: V): RangeEntry<V> {
    return [this.ends.start(low), this.ends.end(high), value];
  }

  private *runs(low: number, high: number): Generator<Run<V>> {
    for (let from = low, done = -Infinity; from < high; done = from) {
      const run = this.tree.next(from);
      if (run === undefined || run.low >= high) return;
      yield run.low < done ? { ...run, low: done } : run;
      from = run.high;
    }
  }

  /** Cuts `[low, high)` into the ranges and the gaps that make it up. */
  private *parts(low: number, high: number): Generator<Run<V | undefined>> {
    for (let from = low; from < high; ) {
      const run = this.tree.next(from);
      const filled = run !== undefined && run.low <= from;
      const to = Math.min(high, filled ? run.high : (run?.low ?? high));
      yield { low: from, high: to, value: filled ? run.value : undefined };
      from = to;
    }
  }

  private apply(changes: readonly Run<V | undefined>[]): this {
    for (const { low, high, value } of changes) {
      if (value === undefined) this.tree.erase(low, high);
      else this.tree.put(low, high, value);
    }
    return this;
  }
}

function checkValue(value: unknown): void {
  if (value === undefined) throw new TypeError("A range table cannot hold undefined: use delete, or null");
}

function toRuns<V>(entries: Iterable<Readonly<RangeEntry<V>>>, ends: Ends): Iterable<Run<V>> {
  return mapSome(entries, ([start, end, value]) => {
    checkRange(start, end);
    checkValue(value);
    const run = { low: ends.low(start), high: ends.high(end), value };
    return run.low < run.high ? run : undefined;
  });
}

/** What `convert` makes of each item, leaving out `undefined`. */
function* mapSome<From, To>(items: Iterable<From>, convert: (item: From) => To | undefined): Generator<To> {
  for (const item of items) {
    const converted = convert(item);
    if (converted !== undefined) yield converted;
  }
}
