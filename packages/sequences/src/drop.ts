import {
  type Cons,
  isList,
  type LispArray,
  type List,
  ListBuilder,
  type Sequence,
  type Value,
} from "@xelisp/data";
import { itemsOf } from "./copy.js";
import { expectCons } from "./cursor.js";
import { fromItems, kindOf } from "./items.js";

/**
 * A sequence without the items at the rising `indexes`. A list is copied up to the last of them, and shares
 * the rest.
 */
export function without(sequence: Sequence, indexes: readonly number[]): Value {
  if (!isList(sequence)) return arrayWithout(sequence, indexes);
  const kept = new ListBuilder();
  let tail: Value = sequence;
  for (let index = 0, next = 0; next < indexes.length; index++) {
    const cell = expectCons(sequence, tail);
    if (index === indexes[next]) next++;
    else kept.add(cell.car);
    tail = cell.cdr;
  }
  return kept.finish(tail);
}

/** Like `without`, but splices conses out of a list, and returns any sequence that loses nothing as it is. */
export function spliceOut(sequence: Sequence, indexes: readonly number[]): Value {
  if (indexes.length === 0) return sequence;
  if (!isList(sequence)) return arrayWithout(sequence, indexes);
  let head: Value = sequence;
  let before: List = null;
  let tail: Value = sequence;
  for (let index = 0, next = 0; next < indexes.length; index++) {
    const cell: Cons = expectCons(sequence, tail);
    tail = cell.cdr;
    if (index !== indexes[next]) {
      before = cell;
      continue;
    }
    next++;
    if (before === null) head = tail;
    else before.cdr = tail;
  }
  return head;
}

function arrayWithout(array: LispArray, indexes: readonly number[]): Sequence {
  const items = itemsOf(array);
  let kept = 0;
  for (let index = 0, next = 0; index < items.length; index++) {
    if (next < indexes.length && index === indexes[next]) next++;
    else items[kept++] = items[index];
  }
  items.length = kept;
  return fromItems(kindOf(array), items);
}
