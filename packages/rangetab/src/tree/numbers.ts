import { Directory } from "./directory.js";
import { type Axis, Node } from "./node.js";

export const numbers: Axis<number> = {
  least: -Infinity,
  greatest: Infinity,
  before: (position) => position - 1,
  page<V>(count: number, capacity: number) {
    const bounds = new Float64Array(2 * count * capacity);
    const items = new Array<undefined>(count * capacity).fill(undefined);
    const nodes: NumberNode<V>[] = [];
    while (nodes.length < count) nodes.push(new NumberNode(bounds, items, nodes.length * capacity, capacity));
    return nodes;
  },
  index: (root, height) => new Directory(root, height),
};

class NumberNode<V> extends Node<number, V> {
  /** @param bounds The low and the high of each slot in turn. */
  constructor(
    private readonly bounds: Float64Array,
    items: undefined[],
    base: number,
    capacity: number,
  ) {
    super(items, base, capacity);
  }

  low(index: number): number {
    return this.bounds[2 * (this.base + index)];
  }

  high(index: number): number {
    return this.bounds[2 * (this.base + index) + 1];
  }

  /**
   * The extent tells where to start looking: a good guess reads one line of memory, where bisection waits for
   * several. For an infinite extent the guess is 0.
   */
  search(position: number, low: number, high: number): number {
    if (position < low) return 0;
    if (position >= high) return this.size;
    let index = Math.min((((position - low) / (high - low)) * this.size) | 0, this.size - 1);
    while (index > 0 && this.high(index - 1) > position) index--;
    return this.skip(index, position);
  }

  skip(index: number, position: number): number {
    let found = index;
    while (found < this.size && this.high(found) <= position) found++;
    return found;
  }

  reaches(index: number, position: number): boolean {
    return index < this.size && this.low(index) <= position;
  }

  startsBefore(index: number, position: number): boolean {
    return index < this.size && this.low(index) < position;
  }

  protected setBounds(slot: number, low: number, high: number): void {
    this.bounds[2 * slot] = low;
    this.bounds[2 * slot + 1] = high;
  }

  protected moveBounds(target: number, start: number, end: number): void {
    this.bounds.copyWithin(2 * target, 2 * start, 2 * end);
  }
}
