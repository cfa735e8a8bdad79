import { type Axis, type Bound, Node } from "./node.js";

export const bigints: Axis<Bound> = {
  least: -Infinity,
  greatest: Infinity,
  before: (position) => (typeof position === "bigint" ? position - 1n : position),
  page<V>(count: number, capacity: number) {
    const bounds = new Array<Bound>(2 * count * capacity).fill(0n);
    const items = new Array<undefined>(count * capacity).fill(undefined);
    return Array.from(
      { length: count },
      (_, index) => new BigNode<V>(bounds, items, index * capacity, capacity),
    );
  },
};

class BigNode<V> extends Node<Bound, V> {
  /** @param bounds The low and the high of each slot in turn. */
  constructor(
    private readonly bounds: Bound[],
    items: undefined[],
    base: number,
    capacity: number,
  ) {
    super(items, base, capacity);
  }

  low(index: number): Bound {
    return this.bounds[2 * (this.base + index)];
  }

  high(index: number): Bound {
    return this.bounds[2 * (this.base + index) + 1];
  }

  search(position: Bound): number {
    return this.skip(0, position);
  }

  /** It bisects, since each bigint is a wait for memory of its own. */
  skip(index: number, position: Bound): number {
    let first = index;
    for (let last = this.size; first < last; ) {
      const middle = (first + last) >> 1;
      if (this.high(middle) > position) last = middle;
      else first = middle + 1;
    }
    return first;
  }

  reaches(index: number, position: Bound): boolean {
    return index < this.size && this.low(index) <= position;
  }

  startsBefore(index: number, position: Bound): boolean {
    return index < this.size && this.low(index) < position;
  }

  protected setBounds(slot: number, low: Bound, high: Bound): void {
    this.bounds[2 * slot] = low;
    this.bounds[2 * slot + 1] = high;
  }

  /** `copyWithin` is many times slower on a plain array. */
  protected moveBounds(target: number, start: number, end: number): void {
    const { bounds } = this;
    const shift = 2 * (target - start);
    if (shift > 0) for (let at = 2 * end - 1; at >= 2 * start; at--) bounds[at + shift] = bounds[at];
    else for (let at = 2 * start; at < 2 * end; at++) bounds[at + shift] = bounds[at];
  }
}
