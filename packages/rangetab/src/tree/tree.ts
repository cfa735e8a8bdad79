import { refit } from "./balance.js";
import type { Axis, Bound, Index, Node } from "./node.js";
import { Pool } from "./pool.js";

const NODE_CAPACITY = 64;
/** Most tables stay tiny, and need no node of full size. */
const FIRST_CAPACITY = 4;
const RANGES_PER_READ = 16;

/** The positions from `low` up to, but not including, `high`, and their value. */
export interface Run<P, V> {
  readonly low: P;
  readonly high: P;
  readonly value: V;
}

/** A B-tree of disjoint half-open ranges, in which no two that touch have equal values. It checks nothing. */
export class Tree<P extends Bound, V> {
  size = 0;
  /** The number of levels above the leaves. */
  height = 0;
  root: Node<P, V>;
  private pool: Pool<P, V>;
  private index: Index<P, V> | undefined = undefined;
  private readsSinceChange = 0;
  /** The nodes that `descend` went through, from the leaf up, and the index that it found in each. */
  private readonly path: Node<P, V>[] = [];
  private readonly turns: number[] = [];

  constructor(
    readonly axis: Axis<P>,
    readonly equals: (first: V, second: V) => boolean,
    capacity = NODE_CAPACITY,
  ) {
    this.root = firstLeaf(axis);
    this.pool = new Pool(axis, capacity);
  }

  get(position: P): V | undefined {
    if (this.index !== undefined) return this.index.get(position);
    // By then the look-ups have cost about what an index does.
    if (this.height > 0 && ++this.readsSinceChange * RANGES_PER_READ > this.size)
      this.index = this.axis.index?.(this.root, this.height);
    const leaf = this.descend(position);
    return leaf.reaches(this.turns[0], position) ? leaf.value(this.turns[0]) : undefined;
  }

  /** The first range that ends after `position`. */
  next(position: P): Run<P, V> | undefined {
    const leaf = this.descend(position);
    const index = this.turns[0];
    return index < leaf.size
      ? { low: leaf.low(index), high: leaf.high(index), value: leaf.value(index) }
      : undefined;
  }

  /** Gives `[low, high)`, which is not empty, a value. Nothing has changed if `equals` throws. */
  put(low: P, high: P, value: V): void {
    const previous = this.axis.before(low);
    const leaf = this.descend(previous);
    const before = this.turns[0];
    const after = leaf.skip(before, high);
    const from = this.joins(leaf, before, previous, value) ? leaf.low(before) : low;
    if (after < leaf.size || this.isLast()) {
      const to = this.joins(leaf, after, high, value) ? leaf.high(after) : high;
      this.overwrite(leaf.skip(before, from), from, to, value);
    } else {
      const later = this.descend(high);
      const to = this.joins(later, this.turns[0], high, value) ? later.high(this.turns[0]) : high;
      this.erase(from, to);
      this.descend(from);
      this.overwrite(this.turns[0], from, to, value);
    }
  }

  /** Empties `[low, high)`, which is not empty, a leaf at a time. Returns whether it held anything. */
  erase(low: P, high: P): boolean {
    let erased = false;
    while (this.descend(low).startsBefore(this.turns[0], high)) {
      this.overwrite(this.turns[0], low, high, undefined);
      erased = true;
    }
    if (this.pool.isSparse) this.load([...this]);
    return erased;
  }

  /** Replaces the contents, in linear time for as long as each range comes after those before it. */
  load(runs: Iterable<Run<P, V>>): void {
    this.root = firstLeaf(this.axis);
    this.index = undefined;
    this.pool = new Pool(this.axis, this.pool.capacity);
    this.size = this.height = this.path.length = 0;
    for (const { low, high, value } of runs) this.put(low, high, value);
  }

  *[Symbol.iterator](): Generator<Run<P, V>> {
    for (let run = this.next(this.axis.least); run !== undefined; run = this.next(run.high)) yield run;
  }

  private get end(): P {
    return this.size === 0 ? this.axis.least : this.root.high(this.root.size - 1);
  }

  /** Whether the last descent kept to the right edge. */
  private isLast(): boolean {
    for (let height = 1; height <= this.height; height++) {
      if (this.turns[height] < this.path[height].size - 1) return false;
    }
    return true;
  }

  private joins(leaf: Node<P, V>, index: number, position: P, value: V): boolean {
    return leaf.reaches(index, position) && this.equals(leaf.value(index), value);
  }

  /** Finds the first range that ends after `position`, or else the end of the last leaf. */
  private descend(position: P): Node<P, V> {
    let node = this.root;
    let index = node.search(position, node.low(0), this.end);
    for (let height = this.height; height > 0; height--) {
      const turn = Math.min(index, node.size - 1);
      this.path[height] = node;
      this.turns[height] = turn;
      index = node.child(turn).search(position, node.low(turn), node.high(turn));
      node = node.child(turn);
    }
    this.path[0] = node;
    this.turns[0] = index;
    return node;
  }

  /**
   * Replaces what `[low, high)` covers in the leaf last descended to, where `first` is the first range that
   * ends after `low`. An undefined value leaves a gap.
   */
  private overwrite(first: number, low: P, high: P, value: V | undefined): void {
    const leaf = this.path[0];
    const last = leaf.skip(first, high);
    const head = leaf.startsBefore(first, low) ? 1 : 0;
    const tail = leaf.startsBefore(last, high);
    const count = head + (value === undefined ? 0 : 1);
    const headLow = head ? leaf.low(first) : low;
    const headValue = head ? leaf.value(first) : undefined;

    this.index = undefined;
    this.readsSinceChange = 0;
    leaf.splice(first, last, count);
    if (headValue !== undefined) leaf.write(first, headLow, low, headValue);
    if (value !== undefined) leaf.write(first + head, low, high, value);
    if (tail) leaf.write(first + count, high, leaf.high(first + count), leaf.value(first + count));
    this.size += count - (last - first);

    for (let height = 1; height <= this.height; height++) {
      if (!refit(this.path[height], this.turns[height], this.pool)) break;
    }
    this.settleRoot();
  }

  private settleRoot(): void {
    const { root, pool } = this;
    if (root.isFull) {
      this.root = pool.take();
      if (root.capacity < pool.capacity) {
        this.root.take(0, root, 0, root.size);
      } else {
        this.root.splice(0, 0, 1);
        this.root.writeChild(0, root);
        refit(this.root, 0, pool);
        this.height++;
      }
    } else if (this.height > 0 && root.size === 1) {
      this.root = root.child(0);
      this.height--;
      root.splice(0, 1, 0);
      pool.release(root);
    }
  }
}

function firstLeaf<P extends Bound, V>(axis: Axis<P>): Node<P, V> {
  return axis.page<V>(1, FIRST_CAPACITY)[0];
}
