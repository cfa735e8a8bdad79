/** Slots that many nodes share. */
export class Page<V> {
  /** The low and the high of each slot in turn. */
  readonly bounds: Float64Array;
  readonly items: (V | Node<V> | undefined)[];

  constructor(slots: number) {
    this.bounds = new Float64Array(2 * slots);
    this.items = new Array(slots).fill(undefined);
  }
}

/** A put adds at most two ranges, so a node that has room for that many can take any put. */
export const HEADROOM = 2;

/**
 * A sorted run of disjoint ranges `[low, high)`, each with an item. In a leaf the items are values. In a
 * branch they are nodes, and each range is exactly the extent of its node, so one search serves both.
 */
export class Node<V> {
  size = 0;
  private readonly bounds: Float64Array;
  private readonly items: Page<V>["items"];

  /** Takes `capacity` slots of `page`, from the one at `base`. */
  constructor(
    page: Page<V>,
    private readonly base: number,
    readonly capacity: number,
  ) {
    this.bounds = page.bounds;
    this.items = page.items;
  }

  get isFull(): boolean {
    return this.size + HEADROOM > this.capacity;
  }

  low(index: number): number {
    return this.bounds[2 * (this.base + index)];
  }

  high(index: number): number {
    return this.bounds[2 * (this.base + index) + 1];
  }

  /** For a leaf only. */
  value(index: number): V {
    return this.items[this.base + index] as V;
  }

  /** For a branch only. */
  child(index: number): Node<V> {
    return this.items[this.base + index] as Node<V>;
  }

  /**
   * The index of the first range that ends after `position`, or `size`. The node's extent, `[low, high)`,
   * tells where to start looking: a good guess reads one line of memory, where bisection waits for several.
   */
  search(position: number, low: number, high: number): number {
    if (position < low) return 0;
    if (position >= high) return this.size;
    let index = Math.min((((position - low) / (high - low)) * this.size) | 0, this.size - 1);
    while (index > 0 && this.high(index - 1) > position) index--;
    return this.skip(index, position);
  }

  /** `search`, where the answer is known to be `index` or more. */
  skip(index: number, position: number): number {
    let found = index;
    while (found < this.size && this.high(found) <= position) found++;
    return found;
  }

  /** Whether there is a range at `index` that starts no later than `position`. */
  reaches(index: number, position: number): boolean {
    return index < this.size && this.low(index) <= position;
  }

  write(index: number, low: number, high: number, item: V | Node<V>): void {
    const slot = this.base + index;
    this.bounds[2 * slot] = low;
    this.bounds[2 * slot + 1] = high;
    this.items[slot] = item;
  }

  writeChild(index: number, child: Node<V>): void {
    this.write(index, child.low(0), child.high(child.size - 1), child);
  }

  /** Replaces the slots from `start` up to `end` with `count` slots, for the caller to write. */
  splice(start: number, end: number, count: number): void {
    const shift = count - (end - start);
    if (shift === 0) return;
    const { items } = this;
    const first = this.base + end;
    const limit = this.base + this.size;
    if (first < limit) this.bounds.copyWithin(2 * (first + shift), 2 * first, 2 * limit);
    if (shift > 0) {
      for (let slot = limit - 1; slot >= first; slot--) items[slot + shift] = items[slot];
    } else {
      for (let slot = first; slot < limit; slot++) items[slot + shift] = items[slot];
      for (let slot = limit + shift; slot < limit; slot++) items[slot] = undefined;
    }
    this.size += shift;
  }

  /** Moves the ranges of `source` from `start` up to `end` here, to `index`. */
  take(index: number, source: Node<V>, start: number, end: number): void {
    this.splice(index, index, end - start);
    const [from, to] = [source.base + start, this.base + index];
    for (let slot = 0; slot < 2 * (end - start); slot++)
      this.bounds[2 * to + slot] = source.bounds[2 * from + slot];
    for (let slot = 0; slot < end - start; slot++) this.items[to + slot] = source.items[from + slot];
    source.splice(start, end, 0);
  }
}
