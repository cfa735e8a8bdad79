import { LispError } from "../errors.js";
import { spend } from "../meter.js";
import { reserve } from "../reserve.js";

const BRANCH_BYTES = 64;
const SLOT_BYTES = 8;
/** `JSON.stringify` recurses, and overflows Node.js's stack at about twice this. */
const TREE_DEPTH = 2000;

/** A container whose copy exists but is not filled yet. Making it first is what lets a cycle be copied. */
export class Branch<From, To> {
  /** @param put Takes the copy of each child, in order. */
  constructor(
    readonly copy: To,
    readonly children: readonly From[],
    readonly put: (copy: To, index: number) => void,
  ) {}
}

interface Visit<From, To> {
  readonly branch: Branch<From, To>;
  done: number;
  /** The levels and the items of the copy, with shared parts counted at each use. */
  height: number;
  size: number;
}

/**
 * Copies a graph without recursion, keeping what is shared and what is circular. With `asTree`, refuses one
 * that cannot be written out in full: a circular, very deep or explosively shared one.
 */
export function rebuild<From, To>(
  root: From,
  expand: (node: From) => To | Branch<From, To>,
  asTree = false,
): To {
  const top = expand(root);
  if (!(top instanceof Branch)) return top;
  const visits = new Map<From, Visit<From, To>>();
  const path: Visit<From, To>[] = [];
  const enter = (node: From, branch: Branch<From, To>): Visit<From, To> => {
    reserve(BRANCH_BYTES + branch.children.length * SLOT_BYTES);
    const visit = { branch, done: 0, height: 1, size: branch.children.length };
    visits.set(node, visit);
    path.push(visit);
    return visit;
  };

  const whole = enter(root, top);
  while (path.length > 0) {
    spend(1);
    const parent = path[path.length - 1];
    const { children, put } = parent.branch;
    if (parent.done === children.length) {
      path.pop();
      if (path.length > 0) adopt(path[path.length - 1], parent, asTree);
      continue;
    }
    const child = children[parent.done];
    const known = typeof child === "object" ? visits.get(child) : undefined;
    if (known !== undefined) {
      adopt(parent, known, asTree);
      continue;
    }
    const copy = expand(child);
    if (copy instanceof Branch) enter(child, copy);
    else put(copy, parent.done++);
  }
  if (asTree) reserve(whole.size * SLOT_BYTES);
  return top.copy;
}

function adopt<From, To>(parent: Visit<From, To>, child: Visit<From, To>, asTree: boolean): void {
  if (asTree) {
    if (child.done < child.branch.children.length) throw notJson("Circular data");
    if (child.height >= TREE_DEPTH) throw notJson(`Data nested more than ${TREE_DEPTH} deep`);
    parent.height = Math.max(parent.height, child.height + 1);
    parent.size += child.size;
  }
  parent.branch.put(child.branch.copy, parent.done++);
}

export function notJson(what: string): LispError {
  return new LispError("invalid-argument", [`${what} cannot be JSON`]);
}
