import type { Axis, Bound, Node } from "./node.js";

const MOST_NODES_IN_A_PAGE = 64;

/**
 * Where a tree gets its nodes. Arrays of their own would cost each node more memory, and each look-up two more
 * waits for it.
 */
export class Pool<P extends Bound, V> {
  private readonly free: Node<P, V>[] = [];
  private made = 0;

  constructor(
    private readonly axis: Axis<P>,
    readonly capacity: number,
  ) {}

  /** Whether most of the memory lies unused. */
  get isSparse(): boolean {
    return this.made > MOST_NODES_IN_A_PAGE && this.free.length > this.made * 0.75;
  }

  take(): Node<P, V> {
    return this.free.pop() ?? this.addPage();
  }

  /** Takes back an empty node. */
  release(node: Node<P, V>): void {
    this.free.push(node);
  }

  /** Returns one node of the new page, and keeps the rest. */
  private addPage(): Node<P, V> {
    const count = Math.min(1 + (this.made >> 1), MOST_NODES_IN_A_PAGE);
    const [first, ...rest] = this.axis.page<V>(count, this.capacity);
    this.made += count;
    this.free.push(...rest.reverse());
    return first;
  }
}
