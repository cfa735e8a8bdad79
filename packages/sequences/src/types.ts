import type { BitVector, Char, LispString, List, Sequence, Value } from "@xelisp/data";

/** A plain array of anything, or a Lisp list, vector, string or bit vector. */
export type AnySequence = readonly unknown[] | Sequence;

/** The type of the items of the sequence `S`. */
export type Item<S> = S extends readonly unknown[]
  ? S[number]
  : S extends LispString
    ? Char
    : S extends BitVector
      ? number
      : Value;

/** Another sequence of the kind of `S`, with the same type of items. */
export type Like<S> = S extends readonly (infer T)[] ? T[] : S extends List ? List : S;

/** A sequence whose items can be replaced: anything but a read-only array. */
export type WritableSequence = unknown[] | Sequence;

export interface TestOptions<K = Value> {
  /**
   * Whether two keys match. The default is `eql`, which compares JavaScript values as `includes` does.
   * What is looked for, or what comes first, is always the first argument.
   */
  readonly test?: (a: K, b: K) => boolean;
  /** Whether two keys do not match. Giving it together with `test` is an error. */
  readonly testNot?: (a: K, b: K) => boolean;
}

export interface MatchOptions<T = Value, K = T> extends TestOptions<NoInfer<K>> {
  /** What to compare in place of each item. Write it before `test`, so that TypeScript infers its type. */
  readonly key?: (item: T) => K;
}

export interface KeyedOptions<T, K> extends MatchOptions<T, K> {
  readonly key: (item: T) => K;
}

/** What stands for the items of strings and bit vectors. The types here describe the defaults. */
export interface ItemOptions {
  /** Makes the item for the code of a character of `string`. The default is `Char.of`. */
  readonly makeChar?: (code: number, string: LispString) => Value;
  /** Makes what `string` is to hold for an item beyond ASCII. The default is the item. */
  readonly storeChar?: (item: Value, string: LispString) => Value;
  /** Makes the item for a bit. Any item but that for 0 is then stored as 1. By default the items are 0 and 1. */
  readonly makeBit?: (bit: number) => Value;
}

/** A part of a sequence. One that does not lie within it signals `args-out-of-range`. */
export interface Bounds extends ItemOptions {
  /** The first index. The default is 0. */
  readonly start?: number;
  /** The index after the last. The default is the length. */
  readonly end?: number;
}

export interface ScanOptions extends Bounds {
  /** Goes from the end of the part towards its start. */
  readonly fromEnd?: boolean;
}

export interface CountedOptions extends ScanOptions {
  /** Acts on no more than this many matches: the first, or the last with `fromEnd`. */
  readonly count?: number;
}

/** A part of each of two sequences. */
export interface PairedBounds extends ItemOptions {
  readonly start1?: number;
  readonly end1?: number;
  readonly start2?: number;
  readonly end2?: number;
}

export type Predicate<T = Value> = (item: T) => boolean;
