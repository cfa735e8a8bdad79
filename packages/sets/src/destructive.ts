import type { List } from "@xelisp/data";
import type { MatchOptions } from "@xelisp/sequences";
import { consesOf, relink } from "@xelisp/sequences/internal";
import { Overlap } from "./overlap.js";

/** The items only in `first`, in order, then `second`. It reuses the conses of both, so use the result. */
export function nunion(first: List, second: List, options: MatchOptions = {}): List {
  const cells = consesOf(first);
  return relink(new Overlap(first, second, options).onlyInFirst(cells), second);
}

/** The items of `first` that match one of `second`, in order, in the conses that they had. */
export function nintersection(first: List, second: List, options: MatchOptions = {}): List {
  const cells = consesOf(first);
  return relink(new Overlap(first, second, options).inBoth(cells), null);
}

/** The items of `first` that match none of `second`, in order, in the conses that they had. */
export function ndifference(first: List, second: List, options: MatchOptions = {}): List {
  const cells = consesOf(first);
  return relink(new Overlap(first, second, options).onlyInFirst(cells), null);
}

/** The items in only one of the lists, in the order of `stable: false` and in the conses that they had. */
export function nexclusiveOr(first: List, second: List, options: MatchOptions = {}): List {
  const [firstCells, secondCells] = [consesOf(first), consesOf(second)];
  const overlap = new Overlap(first, second, options);
  const cells = overlap.onlyInFirst(firstCells).concat(overlap.onlyInSecond(secondCells));
  return relink(second === null ? cells : cells.reverse(), null);
}
