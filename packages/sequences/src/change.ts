import { LispString, type Sequence, spend, type Value } from "@xelisp/data";
import { itemsOf } from "./copy.js";
import { Cursor } from "./cursor.js";
import { checkedEnd } from "./length.js";
import type { AnySequence, Bounds, Item, PairedBounds, WritableSequence } from "./types.js";

const REWRITTEN_SHARE = 4;
/** One may stand for a raw byte, which the options may have a say in, or come to be beside its other half. */
const SURROGATE = /[\ud800-\udfff]/;
/** In a string of bytes, the options have a say in any of these. */
const NON_ASCII = /[^\0-\x7f]/;

/** Stores `item` at each place of a sequence, or of a part of it. Returns the sequence. */
export function fill<S extends WritableSequence>(sequence: S, item: Item<S>, bounds?: Bounds): S;
export function fill(sequence: Sequence, item: Value, bounds: Bounds = {}): Sequence {
  const { start = 0, end } = bounds;
  const stop = checkedEnd(sequence, start, end);
  if (Array.isArray(sequence)) {
    spend(stop - start);
    return sequence.fill(item, start, stop);
  }
  const cursor = new Cursor(sequence, start, bounds);
  for (let index = start; index < stop; index++) cursor.write(item);
  return sequence;
}

/**
 * Overwrites a part of `target` with a part of `source`, as far as the shorter goes. The two may overlap.
 * Returns `target`.
 */
export function replace<S extends WritableSequence, From extends AnySequence>(
  target: S,
  source: From & (Item<From> extends Item<S> | (S extends unknown[] ? never : Value) ? unknown : never),
  bounds?: PairedBounds,
): S;
export function replace(target: Sequence, source: Sequence, bounds: PairedBounds = {}): Sequence {
  const { start1 = 0, end1, start2 = 0, end2 } = bounds;
  const size = Math.min(checkedEnd(target, start1, end1) - start1, checkedEnd(source, start2, end2) - start2);
  // Where much of a string changes, making its text anew is quicker than setting each character.
  if (
    target instanceof LispString &&
    source instanceof LispString &&
    size * REWRITTEN_SHARE >= target.length
  ) {
    const part = size === source.length ? source.text : source.slice(start2, start2 + size);
    if (!(target.isMultibyte === false ? NON_ASCII : SURROGATE).test(part)) {
      target.text =
        size === target.length ? part : target.slice(0, start1) + part + target.slice(start1 + size);
      return target;
    }
  }
  const cursor = new Cursor(target, start1, bounds);
  for (const item of itemsOf(source, { ...bounds, start: start2, end: start2 + size })) cursor.write(item);
  return target;
}
