import { Node, Page } from "./node.js";

const MOST_NODES_IN_A_PAGE = 64;

/**
 * Where a tree gets its nodes. Arrays of their own would cost each node more memory, and each look-up two more
 * waits for it.
 */
export class Pool<V> {
  private readonly free: Node<V>[] = [];
  private made = 0;

  constructor(readonly capacity: number) {}

  /** Whether most of the memory lies unused. */
  get isSparse(): boolean {
    return this.made > MOST_NODES_IN_A_PAGE && this.free.length > this.made * 0.75;
  }

  take(): Node<V> {
    return this.free.pop() ?? this.addPage();
  }

  /** Takes back an empty node. */
  release(node: Node<V>): void {
    this.free.push(node);
  }

  /** Returns one node of the new page, and keeps the rest. */
  private addPage(): Node<V> {
    const { capacity } = this;
    const count = Math.min(1 + (this.made >> 1), MOST_NODES_IN_A_PAGE);
    const page = new Page<V>(count * capacity);
    this.made += count;
    for (let index = count - 1; index > 0; index--)
      this.free.push(new Node(page, index * capacity, capacity));
    return new Node(page, 0, capacity);
  }
}
