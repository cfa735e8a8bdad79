import {
  BitVector,
  Cons,
  isList,
  LispString,
  type List,
  reserve,
  type Sequence,
  spend,
  type Value,
} from "@xelisp/data";
import { endWalk, guardWalk } from "@xelisp/data/internal";
import { Cursor } from "./cursor.js";
import { fromItems, itemAt, kindOf, reserveItems, type SequenceKind } from "./items.js";
import { badBounds, checkedEnd, length } from "./length.js";
import type { AnySequence, Bounds, Item, ItemOptions, Like } from "./types.js";

/** The items of a sequence, or of a part of it, in a new array. */
export function itemsOf<S extends AnySequence>(sequence: S, bounds?: Bounds): Item<S>[];
export function itemsOf(sequence: Sequence, bounds: Bounds = {}): Value[] {
  const { start = 0, end } = bounds;
  const stop = checkedEnd(sequence, start, end);
  reserveItems(stop - start);
  if (Array.isArray(sequence)) return sequence.slice(start, stop);
  const items = new Array<Value>(stop - start);
  if (isList(sequence)) {
    let tail: Value = sequence;
    for (let index = -start; index < items.length && tail instanceof Cons; index++, tail = tail.cdr) {
      if (index >= 0) items[index] = tail.car;
    }
  } else
    for (let index = 0; index < items.length; index++) items[index] = itemAt(sequence, start + index, bounds);
  spend(items.length);
  return items;
}

/** A new sequence of the same kind and with the same items. */
export function copy<S extends AnySequence>(sequence: S): Like<S>;
export function copy(sequence: Sequence): Sequence {
  return isList(sequence) ? copyList(sequence) : subseq(sequence, 0);
}

export function copyList(list: List): List {
  if (list === null) return null;
  const head = new Cons(list.car, null);
  let last = head;
  let tail = list.cdr;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    guardWalk(list, tail, seen++);
    last = last.cdr = new Cons(tail.car, null);
  }
  endWalk(list, tail);
  return head;
}

/**
 * A new sequence of the items from `start` up to `end`. A negative index counts from the end. Unlike `slice`,
 * it signals `args-out-of-range` for a part that does not lie within the sequence.
 */
export function subseq<S extends AnySequence>(sequence: S, start: number, end?: number): Like<S>;
export function subseq(sequence: Sequence, start: number, end?: number): Sequence {
  if (start < 0 || (end !== undefined && end < 0)) {
    const size = length(sequence);
    const from = start < 0 ? start + size : start;
    const to = end !== undefined && end < 0 ? end + size : (end ?? size);
    if (from < 0 || from > to || to > size) throw badBounds(sequence, start, end);
    return subseq(sequence, from, to);
  }
  if (sequence instanceof LispString) {
    return sequence.substring(start, checkedEnd(sequence, start, end));
  }
  if (sequence instanceof BitVector) {
    return new BitVector(sequence.bits.subarray(start, checkedEnd(sequence, start, end)));
  }
  return fromItems(kindOf(sequence), itemsOf(sequence, { start, end }));
}

/** The type of each kind of sequence, for items of type `T`. */
interface Kinds<T> {
  list: List;
  vector: T[];
  string: LispString;
  "bit-vector": BitVector;
}

/**
 * A new sequence of the given kind, with the items of all the `sequences`. Signals `wrong-type-argument` for
 * an item that a string or bit vector cannot hold.
 */
export function concatenate<Kind extends "list" | "vector", S extends AnySequence>(
  kind: Kind,
  sequences: readonly S[],
): Kinds<Item<S>>[Kind];
export function concatenate<Kind extends SequenceKind, S extends Sequence | readonly Value[]>(
  kind: Kind,
  sequences: readonly S[],
  options?: ItemOptions,
): Kinds<Item<S>>[Kind];
export function concatenate(
  kind: SequenceKind,
  sequences: readonly Sequence[],
  options?: ItemOptions,
): Sequence {
  if (kind === "string") return concatenateText(sequences);
  const sizes = sequences.map(length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  reserveItems(total);
  const items = new Array<Value>(total);
  let filled = 0;
  for (let part = 0; part < sequences.length; part++) {
    const cursor = new Cursor(sequences[part], 0, options);
    for (let left = sizes[part]; left > 0; left--) items[filled++] = cursor.read();
  }
  return fromItems(kind, items, options);
}

/** At this price, `reserve` refuses any text that is too long for a JavaScript engine. */
const UNIT_BYTES = 4;
const LONG_TEXT = 2 ** 26;

function concatenateText(sequences: readonly Sequence[]): LispString {
  let text = "";
  for (let index = 0; index < sequences.length; index++) {
    const part = sequences[index];
    if (part === null) continue;
    const more = part instanceof LispString ? part.text : String(fromItems("string", itemsOf(part)));
    if (text.length + more.length > LONG_TEXT) reserve((text.length + more.length) * UNIT_BYTES);
    text += more;
  }
  return new LispString(text);
}
