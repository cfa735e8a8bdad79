import type { Node } from "./node.js";

const BUCKETS_PER_LEAF = 4;

/**
 * Finds the leaf for a position without going down the tree, for as long as that does not change. It divides the
 * tree's extent into equal buckets, and bisects the leaves of one: O(1) for even ranges, and O(log n) at worst.
 */
export class Directory<V> {
  private readonly leaves: Node<number, V>[];
  /** The low and the high of each leaf in turn. */
  private readonly extents: Float64Array;
  /** For each bucket, the first leaf that ends in it or after it. */
  private readonly firstLeaves: Int32Array;
  private readonly origin: number;
  private readonly scale: number;
  private readonly buckets: number;

  constructor(root: Node<number, V>, height: number) {
    let level = [root];
    for (let left = height; left > 0; left--) {
      level = level.flatMap((node) => Array.from({ length: node.size }, (_, index) => node.child(index)));
    }
    this.leaves = level;
    this.extents = Float64Array.from(level.flatMap((leaf) => [leaf.low(0), leaf.high(leaf.size - 1)]));
    // An infinite range goes in the first or the last bucket, and does not stretch them.
    const [first, last] = [level[0], level[level.length - 1]];
    this.origin = first.high(0);
    this.buckets = level.length * BUCKETS_PER_LEAF;
    this.scale = this.buckets / (last.low(last.size - 1) - this.origin);
    this.firstLeaves = new Int32Array(this.buckets + 2).fill(level.length - 1);
    for (let leaf = 0, bucket = 0; leaf < level.length; leaf++) {
      for (const end = this.bucketOf(this.extents[2 * leaf + 1]); bucket <= end; bucket++)
        this.firstLeaves[bucket] = leaf;
    }
  }

  get(position: number): V | undefined {
    const { extents, firstLeaves } = this;
    if (position < extents[0] || position >= extents[extents.length - 1]) return undefined;
    const bucket = this.bucketOf(position);
    let first = firstLeaves[bucket];
    for (let last = firstLeaves[bucket + 1]; first < last; ) {
      const middle = (first + last) >> 1;
      if (extents[2 * middle + 1] > position) last = middle;
      else first = middle + 1;
    }
    const leaf = this.leaves[first];
    const index = leaf.search(position, extents[2 * first], extents[2 * first + 1]);
    return leaf.reaches(index, position) ? leaf.value(index) : undefined;
  }

  private bucketOf(position: number): number {
    const bucket = (position - this.origin) * this.scale;
    return bucket < 0 ? 0 : bucket > this.buckets ? this.buckets : bucket | 0;
  }
}
