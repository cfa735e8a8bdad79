export { fill, replace } from "./change.js";
export { type CompareOptions, mismatch, search } from "./compare.js";
export { concatenate, copy, itemsOf, subseq } from "./copy.js";
export { nremoveDuplicates, removeDuplicates } from "./duplicates.js";
export { count, countIf, find, findIf, position, positionIf } from "./find.js";
export type { SequenceKind } from "./items.js";
export { length } from "./length.js";
export { forEach, map, mapInto, type ReduceOptions, reduce, someRow, zip } from "./map.js";
export type { Orderable } from "./natural-order.js";
export { nremove, nremoveIf, remove, removeIf } from "./remove.js";
export { nreverse, reverse } from "./reverse.js";
export { merge, type OrderOptions, sort } from "./sort.js";
export { nsubstitute, nsubstituteIf, substitute, substituteIf } from "./substitute.js";
export type {
  AnySequence,
  Bounds,
  CountedOptions,
  Item,
  ItemOptions,
  KeyedOptions,
  Like,
  MatchOptions,
  PairedBounds,
  ScanOptions,
  TestOptions,
  WritableSequence,
} from "./types.js";
