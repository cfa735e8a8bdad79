import type { Ends, RangeType } from "./ends.js";
import type { Bound } from "./tree/node.js";
import type { Run, Tree } from "./tree/tree.js";

/** A range, with its ends as the table's type reads them, and its value. */
export type RangeEntry<V, P = number> = [start: P, end: P, value: V];

export interface RangeTableOptions<V> {
  /** Default: `"start-closed-end-open"`, as in `slice`. */
  readonly type?: RangeType;
  /** Ranges that touch become one, with the newer value, when this holds. Default: `Object.is`. */
  readonly equals?: (first: V, second: V) => boolean;
}

/** What `RangeTable` and `BigRangeTable` share. `P` is the type of an end, and `Position` that of a finite one. */
export abstract class Ranges<V, P extends Bound, Position extends P = P>
  implements Iterable<RangeEntry<V, P>>
{
  protected constructor(
    protected readonly ends: Ends<P>,
    protected readonly tree: Tree<P, V>,
  ) {}

  get type(): RangeType {
    return this.ends.type;
  }

  /** The number of ranges. O(1). */
  get size(): number {
    return this.tree.size;
  }

  /** Each class has its own, so that a look-up only ever meets one type of position. */
  abstract get(position: Position): V | undefined;

  /** O(log n). */
  has(position: Position): boolean {
    return this.get(position) !== undefined;
  }

  /** The whole range that contains `position`. O(log n). */
  entryAt(position: Position): RangeEntry<V, P> | undefined {
    this.ends.checkPosition(position);
    const run = this.tree.next(position);
    return run !== undefined && run.low <= position ? this.entry(run.low, run.high, run.value) : undefined;
  }

  /** Gives every position of the range this value. An empty range changes nothing. Amortized O(log n). */
  set(start: P, end: P, value: V): this {
    this.ends.checkRange(start, end);
    checkValue(value);
    const low = this.ends.low(start);
    const high = this.ends.high(end);
    if (low < high) this.tree.put(low, high, value);
    return this;
  }

  /** Takes the value from every position of the range. Returns whether any had one. Amortized O(log n). */
  delete(start: P, end: P): boolean {
    this.ends.checkRange(start, end);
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
  update(start: P, end: P, change: (value: V | undefined, start: P, end: P) => V | undefined): this {
    this.ends.checkRange(start, end);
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
  merge(
    other: Ranges<V, P, Position>,
    combine: (mine: V, theirs: V) => V | undefined = (_, theirs) => theirs,
  ): this {
    const changes: Run<P, V | undefined>[] = [];
    for (const theirs of other.tree) {
      this.ends.checkRange(this.ends.start(theirs.low), this.ends.end(theirs.high));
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
  entries(start?: P, end?: P): IterableIterator<RangeEntry<V, P>> {
    const from: P = start ?? this.tree.axis.least;
    const to: P = end ?? this.tree.axis.greatest;
    this.ends.checkRange(from, to);
    const runs = this.runs(this.ends.low(from), this.ends.high(to));
    return mapSome(runs, ({ low, high, value }) => this.entry(low, high, value));
  }

  [Symbol.iterator](): IterableIterator<RangeEntry<V, P>> {
    return this.entries();
  }

  /** The parts of a window that have no value, in ascending order. O(log n) for each range passed. */
  gaps(start: P, end: P): IterableIterator<[start: P, end: P]> {
    this.ends.checkRange(start, end);
    const { ends } = this;
    return mapSome(this.parts(ends.low(start), ends.high(end)), ({ low, high, value }) =>
      value === undefined ? [ends.start(low), ends.end(high)] : undefined,
    );
  }

  protected get options(): RangeTableOptions<V> {
    return { type: this.type, equals: this.tree.equals };
  }

  /** Replaces the contents. */
  protected load(entries: Iterable<Readonly<RangeEntry<V, P>>>): this {
    const { ends } = this;
    const runs = mapSome(entries, ([start, end, value]) => {
      ends.checkRange(start, end);
      checkValue(value);
      const run = { low: ends.low(start), high: ends.high(end), value };
      return run.low < run.high ? run : undefined;
    });
    this.tree.load(runs);
    return this;
  }

  protected copyInto<T extends Ranges<V, P, Position>>(table: T, start: P, end: P): T {
    this.ends.checkRange(start, end);
    const [from, to] = [this.ends.low(start), this.ends.high(end)];
    table.tree.load(
      mapSome(this.runs(from, to), ({ low, high, value }) => ({
        low: later(low, from),
        high: earlier(high, to),
        value,
      })),
    );
    return table;
  }

  private entry(low: P, high: P, value: V): RangeEntry<V, P> {
    return [this.ends.start(low), this.ends.end(high), value];
  }

  private *runs(low: P, high: P): Generator<Run<P, V>> {
    for (let from = low, done = this.tree.axis.least; from < high; done = from) {
      const run = this.tree.next(from);
      if (run === undefined || run.low >= high) return;
      yield run.low < done ? { ...run, low: done } : run;
      from = run.high;
    }
  }

  /** Cuts `[low, high)` into the ranges and the gaps that make it up. */
  private *parts(low: P, high: P): Generator<Run<P, V | undefined>> {
    for (let from = low; from < high; ) {
      const run = this.tree.next(from);
      const filled = run !== undefined && run.low <= from;
      const to = earlier(high, filled ? run.high : (run?.low ?? high));
      yield { low: from, high: to, value: filled ? run.value : undefined };
      from = to;
    }
  }

  private apply(changes: readonly Run<P, V | undefined>[]): this {
    for (const { low, high, value } of changes) {
      if (value === undefined) this.tree.erase(low, high);
      else this.tree.put(low, high, value);
    }
    return this;
  }
}

// `Math.min` and `Math.max` take no bigints.
function earlier<P extends Bound>(first: P, second: P): P {
  if (first < second) return first;
  return second;
}

function later<P extends Bound>(first: P, second: P): P {
  if (first > second) return first;
  return second;
}

function checkValue(value: unknown): void {
  if (value === undefined) throw new TypeError("A range table cannot hold undefined: use delete, or null");
}

/** What `convert` makes of each item, leaving out `undefined`. */
function* mapSome<From, To>(items: Iterable<From>, convert: (item: From) => To | undefined): Generator<To> {
  for (const item of items) {
    const converted = convert(item);
    if (converted !== undefined) yield converted;
  }
}
