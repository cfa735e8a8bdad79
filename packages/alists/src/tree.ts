import { Cons, HashTable, LispError, type List, spend, type Value } from "@xelisp/data";
import { copy, type MatchOptions } from "@xelisp/sequences";
import { Matcher, testOf } from "@xelisp/sequences/internal";
import { assoc } from "./assoc.js";
import { enter, rebuild } from "./tree-walk.js";

export interface TreeOptions {
  /** Changes the tree's own conses. Otherwise the result is new as far as it differs, and shares the rest. */
  readonly inPlace?: boolean;
}

/** The tree with `replacement` for each subtree or leaf whose key matches `old`. Each cdr is a subtree. */
export function subst(
  tree: Value,
  old: Value,
  replacement: Value,
  options: MatchOptions & TreeOptions = {},
): Value {
  const matcher = new Matcher(old, options);
  return substIf(tree, (node) => matcher.matches(node), replacement, options);
}

/** `subst` for the subtrees and leaves that satisfy `predicate`. */
export function substIf(
  tree: Value,
  predicate: (node: Value) => boolean,
  replacement: Value,
  { inPlace }: TreeOptions = {},
): Value {
  return rebuild(tree, (node) => (predicate(node) ? replacement : undefined), inPlace ? store : share);
}

/** Many `subst`s at once: each subtree or leaf that has an entry in `alist` gives way to the entry's value. */
export function sublis(
  tree: Value,
  alist: List | readonly (Cons | readonly [Value, Value])[],
  options: MatchOptions & TreeOptions = {},
): Value {
  const { key, test, testNot, inPlace } = options;
  const comparison = { test, testNot };
  const replace = (node: Value): Value | undefined => {
    const entry = assoc(alist, key === undefined ? node : key(node), comparison);
    return entry instanceof Cons ? entry.cdr : entry?.[1];
  };
  return rebuild(tree, replace, inPlace ? store : share);
}

/** Whether two trees have conses in the same places, and leaves whose keys match. */
export function treeEqual(first: Value, second: Value, options: MatchOptions = {}): boolean {
  const test = testOf(options);
  const { key = (leaf: Value) => leaf } = options;
  const path: Cons[] = [];
  const pending: [Value, Value, depth: number][] = [[first, second, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    let [a, b] = next;
    path.length = next[2];
    for (; a instanceof Cons && b instanceof Cons; a = a.car, b = b.car) {
      spend(1);
      enter(first, path, a);
      pending.push([a.cdr, b.cdr, path.length]);
    }
    if (a instanceof Cons || b instanceof Cons || !test(key(a), key(b))) return false;
  }
  return true;
}

/** Vectors within vectors deeper than this are taken to be a cycle. */
const MAX_VECTOR_DEPTH = 10_000;

/** A copy of every cons of the tree, and with `vectors` of every vector too. Other leaves are shared. */
export function copyTree(tree: Value, { vectors }: { readonly vectors?: boolean } = {}): Value {
  const root = [tree];
  const pending: [Value[], depth: number][] = [[root, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [items, depth] = next;
    if (depth > MAX_VECTOR_DEPTH) throw new LispError("stack-overflow", ["Vectors are nested too deeply"]);
    const copyVector = (node: Value): Value | undefined => {
      if (!vectors || !Array.isArray(node)) return undefined;
      const copied = copy(node);
      pending.push([copied, depth + 1]);
      return copied;
    };
    for (let index = 0; index < items.length; index++)
      items[index] = rebuild(items[index], copyVector, fresh);
  }
  return root[0];
}

/**
 * `subst` in place, which also looks into vectors and the values of hash tables. It visits each of them once,
 * so the structure may be circular.
 */
export function substDeep(
  structure: Value,
  old: Value,
  replacement: Value,
  options: MatchOptions = {},
): Value {
  const matcher = new Matcher(old, options);
  const found = new Set<Value>();
  const visit = (node: Value): Value => {
    spend(1);
    if (matcher.matches(node)) return replacement;
    if (typeof node === "object") found.add(node);
    return node;
  };
  const result = visit(structure);
  for (const node of found) {
    if (node instanceof Cons) store(node, visit(node.car), visit(node.cdr));
    else if (Array.isArray(node)) for (const [index, item] of node.entries()) node[index] = visit(item);
    else if (node instanceof HashTable) for (const [key, value] of [...node]) node.set(key, visit(value));
  }
  return result;
}

function fresh(_: Cons, car: Value, cdr: Value): Cons {
  return new Cons(car, cdr);
}

function share(cell: Cons, car: Value, cdr: Value): Cons {
  return car === cell.car && cdr === cell.cdr ? cell : new Cons(car, cdr);
}

function store(cell: Cons, car: Value, cdr: Value): Cons {
  cell.car = car;
  cell.cdr = cdr;
  return cell;
}
