import {
  arrayToList,
  BitVector,
  Char,
  isList,
  type LispArray,
  LispString,
  reserve,
  type Sequence,
  type Value,
  wrongType,
} from "@xelisp/data";
import { RAW_BYTE_BASE } from "@xelisp/data/internal";
import type { ItemOptions } from "./types.js";

/** The four kinds of sequence, by their Lisp names. A plain array is a vector. */
export type SequenceKind = "list" | "vector" | "string" | "bit-vector";

const SLOT_BYTES = 8;
const MAX_CODE = 0x10ffff;

export function kindOf(sequence: Sequence): SequenceKind {
  if (isList(sequence)) return "list";
  if (Array.isArray(sequence)) return "vector";
  return sequence instanceof LispString ? "string" : "bit-vector";
}

/** A sequence of `items`, which a vector takes over. */
export function fromItems(kind: SequenceKind, items: Value[], options?: ItemOptions): Sequence {
  if (kind === "vector") return items;
  if (kind === "list") return arrayToList(items);
  return kind === "string"
    ? LispString.fromCodePoints(items.map(toCode))
    : new BitVector(items.map((item) => toBit(item, options)));
}

/** Counts the room for an array of `size` items, and refuses an absurd size. */
export function reserveItems(size: number): void {
  reserve(size * SLOT_BYTES);
}

/** The item of an array, a string or a bit vector. The index is the caller's to check. */
export function itemAt(array: LispArray, index: number, options?: ItemOptions): Value {
  if (Array.isArray(array)) return array[index];
  if (array instanceof LispString) {
    const code = array.codeAt(index);
    return options?.makeChar === undefined ? Char.of(code) : options.makeChar(code, array);
  }
  return options?.makeBit === undefined ? array.bits[index] : options.makeBit(array.bits[index]);
}

/**
 * Stores an item in an array, a string or a bit vector. The index is the caller's to check. Signals
 * `wrong-type-argument` for an item that a string or bit vector cannot hold.
 */
export function setItem(array: LispArray, index: number, item: Value, options?: ItemOptions): void {
  if (Array.isArray(array)) array[index] = item;
  else if (array instanceof LispString) {
    const code = toCode(item);
    array.setCodeAt(
      index,
      code < 0x80 || !options?.storeChar ? code : toCode(options.storeChar(item, array)),
    );
  } else array.bits[index] = toBit(item, options);
}

export function toCode(item: Value): number {
  if (item instanceof Char) return item.code;
  if (typeof item === "number" && Number.isInteger(item) && item >= 0 && item <= MAX_CODE) return item;
  // GNU's code for a raw byte, which `makeChar` may have given.
  if (typeof item === "number" && item >= 0x3fff80 && item <= 0x3fffff) return RAW_BYTE_BASE + (item & 0xff);
  throw wrongType("characterp", item);
}

function toBit(item: Value, options?: ItemOptions): number {
  if (options?.makeBit !== undefined) return item === options.makeBit(0) ? 0 : 1;
  if (item === 0 || item === 1) return item;
  throw wrongType("bitp", item);
}
