import { Cons, LispError, spend, type Value } from "@xelisp/data";

/**
 * Rebuilds a tree from its leaves up, at any depth. `replace` sees each node from the top down, and gives what
 * takes its place, or undefined to look inside it. `join` makes the result for a cons from those of its parts.
 */
export function rebuild(
  tree: Value,
  replace: (node: Value) => Value | undefined,
  join: (cell: Cons, car: Value, cdr: Value) => Value,
): Value {
  const path: Cons[] = [];
  /** For each cons of `path`, the result for its car, once there is one. */
  const cars: (Value | undefined)[] = [];
  for (let node = tree; ; ) {
    spend(1);
    const replacement = replace(node);
    if (replacement === undefined && node instanceof Cons) {
      enter(tree, path, node);
      cars.push(undefined);
      node = node.car;
      continue;
    }
    let result = replacement === undefined ? node : replacement;
    let top = path.length - 1;
    for (let car = cars.at(top); car !== undefined; car = cars.at(--top)) {
      result = join(path[top], car, result);
      path.pop();
      cars.pop();
    }
    if (top < 0) return result;
    cars[top] = result;
    node = path[top].cdr;
  }
}

/**
 * Adds a cons to the path from the root. A walk that goes round repeats its path, so it soon meets the cons
 * that lies at the last power of two.
 */
export function enter(tree: Value, path: Cons[], cell: Cons): void {
  const depth = path.length;
  if (depth > 0 && path[(1 << (31 - Math.clz32(depth))) - 1] === cell) {
    throw new LispError("circular-list", [tree]);
  }
  path.push(cell);
}
