// A splay tree, whose nodes know their rank only relative to their parent's, so that one addition moves many.
// Each operation takes amortized O(log n), and less near the last one.

/** A place that follows the text around it. All the markers at one place share one. */
export class Anchor {
  parent: Anchor | undefined = undefined;
  left: Anchor | undefined = undefined;
  right: Anchor | undefined = undefined;
  /** The anchor that a deletion has made this one with. It is then in no tree. */
  mergedInto: Anchor | undefined = undefined;

  /** `offset` is the rank less the parent's, and so for a root the rank itself. */
  constructor(public offset: number) {}
}

export type Tree = Anchor | undefined;

function rotate(node: Anchor, parent: Anchor): void {
  const above = parent.parent;
  const inner = parent.left === node ? node.right : node.left;
  if (parent.left === node) {
    parent.left = inner;
    node.right = parent;
  } else {
    parent.right = inner;
    node.left = parent;
  }
  const { offset } = node;
  if (inner !== undefined) {
    inner.parent = parent;
    inner.offset += offset;
  }
  node.offset += parent.offset;
  node.parent = above;
  parent.offset = 0 - offset;
  parent.parent = node;
  if (above?.left === parent) above.left = node;
  else if (above !== undefined) above.right = node;
}

/** Makes `node` the root of its tree, and returns it. */
export function splay(node: Anchor): Anchor {
  for (let parent = node.parent; parent !== undefined; parent = node.parent) {
    const above = parent.parent;
    if (above !== undefined && (above.left === parent) === (parent.left === node)) {
      rotate(parent, above);
      rotate(node, parent);
    } else {
      rotate(node, parent);
      if (above !== undefined) rotate(node, above);
    }
  }
  return node;
}

/** Makes the root the anchor of this rank, or else one of the two that are next to it. */
export function seek(root: Anchor, rank: number): Anchor {
  let node = root;
  for (let left = rank - root.offset; left !== 0; left -= node.offset) {
    const child = left < 0 ? node.left : node.right;
    if (child === undefined) break;
    node = child;
  }
  return splay(node);
}

/** Makes the root the first anchor after `rank`, or the last of all if there is none. */
export function seekAfter(tree: Anchor, rank: number): Anchor {
  const root = seek(tree, rank);
  if (root.offset > rank || root.right === undefined) return root;
  let next = root.right;
  while (next.left !== undefined) next = next.left;
  return splay(next);
}

/** Parts the anchors up to `rank` from those after it. */
export function split(tree: Tree, rank: number): [Tree, Tree] {
  if (tree === undefined) return [undefined, undefined];
  const root = seek(tree, rank);
  const side = root.offset <= rank ? "right" : "left";
  const other = root[side];
  root[side] = undefined;
  if (other !== undefined) {
    other.parent = undefined;
    other.offset += root.offset;
  }
  return side === "right" ? [root, other] : [other, root];
}

/** Gives a lone `root` the anchors that come before it and after it. */
export function join(left: Tree, root: Anchor, right: Tree): Anchor {
  root.left = adopt(root, left);
  root.right = adopt(root, right);
  return root;
}

/** One tree of two, where all of `left` comes before `right`. */
export function concatenate(left: Tree, right: Tree): Tree {
  if (left === undefined) return right;
  const last = seek(left, Infinity);
  last.right = adopt(last, right);
  return last;
}

function adopt(root: Anchor, tree: Tree): Tree {
  if (tree !== undefined) {
    tree.parent = root;
    tree.offset -= root.offset;
  }
  return tree;
}

/** Takes a tree apart into lone anchors. */
export function scatter(tree: Tree): Anchor[] {
  const anchors = tree === undefined ? [] : [tree];
  for (const anchor of anchors) {
    for (const child of [anchor.left, anchor.right]) {
      if (child === undefined) continue;
      child.offset += anchor.offset;
      anchors.push(child);
    }
    anchor.parent = anchor.left = anchor.right = undefined;
  }
  return anchors;
}
