/** An end of a range. An infinite one is a number, even among bigints. */
export type Bound = number | bigint;

/** A put adds at most two ranges, so a node that has room for that many can take any put. */
export const HEADROOM = 2;

/** All that a tree needs to know of its type of bound. */
export interface Axis<P extends Bound> {
  /** The two infinities. */
  readonly least: P;
  readonly greatest: P;
  before(position: P): P;
  /** Makes empty nodes that share their arrays. */
  page<V>(count: number, capacity: number): Node<P, V>[];
  /** Makes a faster way to look up, for as long as the tree does not change. */
  index?<V>(root: Node<P, V>, height: number): Index<P, V>;
}

export interface Index<P, V> {
  get(position: P): V | undefined;
}

/**
 * A sorted run of disjoint ranges `[low, high)`, each with an item. In a leaf the items are values. In a
 * branch they are nodes, and each range is exactly the extent of its node, so one search serves both.
 *
 * Each type of bound has a subclass that stores and compares it, even where the two would read alike: a
 * comparison that has once seen a bigint is slow for numbers ever after.
 */
export abstract class Node<P extends Bound, V> {
  size = 0;

  /** Takes `capacity` slots of `items`, from the one at `base`. */
  constructor(
    private readonly items: (V | Node<P, V> | undefined)[],
    protected readonly base: number,
    readonly capacity: number,
  ) {}

  abstract low(index: number): P;

  abstract high(index: number): P;

  /** The index of the first range that ends after `position`, or `size`. `[low, high)` is the node's extent. */
  abstract search(position: P, low: P, high: P): number;

  /** `search`, where the answer is known to be `index` or more. */
  abstract skip(index: number, position: P): number;

  /** Whether there is a range at `index` that starts no later than `position`. */
  abstract reaches(index: number, position: P): boolean;

  /** Whether there is a range at `index` that starts before `position`. */
  abstract startsBefore(index: number, position: P): boolean;

  protected abstract setBounds(slot: number, low: P, high: P): void;

  /** Copies the bounds of the slots from `start` up to `end`, to the slot `target` and on. */
  protected abstract moveBounds(target: number, start: number, end: number): void;

  get isFull(): boolean {
    return this.size + HEADROOM > this.capacity;
  }

  /** For a leaf only. */
  value(index: number): V {
    return this.items[this.base + index] as V;
  }

  /** For a branch only. */
  child(index: number): Node<P, V> {
    return this.items[this.base + index] as Node<P, V>;
  }

  write(index: number, low: P, high: P, item: V | Node<P, V>): void {
    this.setBounds(this.base + index, low, high);
    this.items[this.base + index] = item;
  }

  writeChild(index: number, child: Node<P, V>): void {
    this.write(index, child.low(0), child.high(child.size - 1), child);
  }

  /** Replaces the slots from `start` up to `end` with `count` slots, for the caller to write. */
  splice(start: number, end: number, count: number): void {
    const shift = count - (end - start);
    if (shift === 0) return;
    const { items } = this;
    const first = this.base + end;
    const limit = this.base + this.size;
    if (first < limit) this.moveBounds(first + shift, first, limit);
    if (shift > 0) {
      for (let slot = limit - 1; slot >= first; slot--) items[slot + shift] = items[slot];
    } else {
      for (let slot = first; slot < limit; slot++) items[slot + shift] = items[slot];
      for (let slot = limit + shift; slot < limit; slot++) items[slot] = undefined;
    }
    this.size += shift;
  }

  /** Moves the ranges of `source` from `start` up to `end` here, to `index`. */
  take(index: number, source: Node<P, V>, start: number, end: number): void {
    this.splice(index, index, end - start);
    for (let from = start, to = index; from < end; from++, to++)
      this.write(to, source.low(from), source.high(from), source.value(from));
    source.splice(start, end, 0);
  }
}
