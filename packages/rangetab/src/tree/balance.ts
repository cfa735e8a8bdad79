import { type Bound, HEADROOM, type Node } from "./node.js";
import type { Pool } from "./pool.js";

/** Sharing among this many siblings, not splitting in two, keeps nodes well filled in any order of puts. */
const SIBLINGS = 3;
/** The part of a node that sharing fills at most, so that it is not soon needed again. */
const FILL = 0.94;

/**
 * Brings a branch up to date with a child that has changed, and the child's size within bounds. Returns whether
 * the branch's own size or extent may have changed.
 */
export function refit<P extends Bound, V>(branch: Node<P, V>, index: number, pool: Pool<P, V>): boolean {
  const child = branch.child(index);
  if (!child.isFull && child.size >= child.capacity / 4) {
    branch.writeChild(index, child);
    return index === 0 || index === branch.size - 1;
  }
  const start = Math.max(Math.min(index - 1, branch.size - SIBLINGS), 0);
  share(branch, start, Math.min(start + SIBLINGS, branch.size), pool);
  return true;
}

/** Spreads the ranges of the children from `start` up to `end` evenly, over as many nodes as they need. */
function share<P extends Bound, V>(branch: Node<P, V>, start: number, end: number, pool: Pool<P, V>): void {
  const nodes: Node<P, V>[] = [];
  let total = 0;
  for (let index = start; index < end; index++) {
    nodes.push(branch.child(index));
    total += branch.child(index).size;
  }
  const count = Math.ceil(total / Math.floor((pool.capacity - HEADROOM) * FILL));
  while (nodes.length < count) nodes.push(pool.take());

  // Going right, each node draws what it lacks from those after it. Going left, from those before it.
  const quota = (index: number): number => (index < count ? Math.floor((total + index) / count) : 0);
  for (let index = nodes.length - 1; index > 0; index--) {
    const node = nodes[index];
    for (let other = index - 1; other >= 0 && node.size < quota(index); other--) {
      const { size } = nodes[other];
      node.take(0, nodes[other], Math.max(size - (quota(index) - node.size), 0), size);
    }
  }
  for (let index = 0; index < nodes.length - 1; index++) {
    const node = nodes[index];
    for (let other = index + 1; other < nodes.length && node.size < quota(index); other++) {
      node.take(node.size, nodes[other], 0, Math.min(quota(index) - node.size, nodes[other].size));
    }
  }

  branch.splice(start, end, count);
  for (let index = 0; index < nodes.length; index++) {
    if (index < count) branch.writeChild(start + index, nodes[index]);
    else pool.release(nodes[index]);
  }
}
