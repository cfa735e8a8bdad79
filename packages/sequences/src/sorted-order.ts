import { spend, type Value } from "@xelisp/data";

type Less = (a: Value, b: Value) => boolean;

/** Indexes into an array of keys, in the order in which those keys belong. */
type Order = number[] | Int32Array;

/** A typed array takes half the room, but longer to make than a short sort takes. */
const LONG = 256;

/** Each key travels with its index, so that a merge reads its memory in order. */
interface Run {
  readonly keys: Value[];
  readonly indexes: Order;
}

/**
 * A merge sort that halves from the top, as XEmacs's does: a predicate that is not quite an order, of which
 * real programs have many, then gives the same result in both. It uses up `keys`.
 */
export function sortedOrder(keys: Value[], less: Less): Order {
  const sorted = runOf(keys);
  sortInto(runOf(keys.slice()), sorted, 0, keys.length, less);
  return sorted.indexes;
}

/** The order of keys that are sorted both before `middle` and from there on. */
export function mergedOrder(keys: Value[], middle: number, less: Less): Order {
  const merged = runOf(keys.slice());
  mergeInto(runOf(keys), merged, 0, middle, keys.length, less);
  return merged.indexes;
}

function runOf(keys: Value[]): Run {
  const indexes = keys.length < LONG ? new Array<number>(keys.length) : new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) indexes[index] = index;
  return { keys, indexes };
}

/** The two runs hold the same from `start` to `end`. Each level uses the other's target as its scratch. */
function sortInto(scratch: Run, target: Run, start: number, end: number, less: Less): void {
  const middle = (start + end) >>> 1;
  if (middle - start > 1) sortInto(target, scratch, start, middle, less);
  if (end - middle > 1) sortInto(target, scratch, middle, end, less);
  mergeInto(scratch, target, start, middle, end, less);
}

function mergeInto(source: Run, target: Run, start: number, middle: number, end: number, less: Less): void {
  const { keys, indexes } = source;
  const { keys: targetKeys, indexes: targetIndexes } = target;
  spend(end - start);
  for (let place = start, left = start, right = middle; place < end; place++) {
    const from = left === middle || (right < end && less(keys[right], keys[left])) ? right++ : left++;
    targetKeys[place] = keys[from];
    targetIndexes[place] = indexes[from];
  }
}
