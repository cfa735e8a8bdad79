import {
  arrayItem,
  arrayLength,
  arrayToList,
  BitVector,
  Char,
  isArray,
  isList,
  type LispArray,
  LispError,
  LispObject,
  LispString,
  type Sequence,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg } from "@xelisp/interpreter";
import { toSequence } from "@xelisp/interpreter/library";
import { concatenate, fill, length } from "@xelisp/sequences";

/** An array of no dimensions, or of several. */
export class MultiArray extends LispObject {
  constructor(
    public dimensions: number[],
    /** In row-major order. */
    public items: Value[],
  ) {
    super();
  }

  get typeName(): string {
    return "array";
  }

  override components(): Value[] {
    return [this.dimensions, this.items];
  }

  /** The items in lists of lists, one level for each dimension after the first. */
  rows(): Value[] {
    let level = this.items;
    for (let axis = this.dimensions.length - 1; axis > 0; axis--) {
      const [below, size] = [level, this.dimensions[axis]];
      const count = product(this.dimensions.slice(0, axis));
      spend(count);
      level = Array.from({ length: count }, (_, row) =>
        arrayToList(below.slice(row * size, (row + 1) * size)),
      );
    }
    return level;
  }
}

export type AnyArray = LispArray | MultiArray;

/**
 * What an adjustable array has beyond a simple one's. A vector or string with a fill pointer is an ordinary one of just its
 * active items, so the printer and every sequence function take it as it is.
 */
export interface Extension {
  /** Undefined where there is none. */
  fillPointer: number | undefined;
  /** The items from the fill pointer on, last first. */
  spare: Value[];
}

export const extensions = new WeakMap<AnyArray, Extension>();

export function isAnyArray(value: Value): value is AnyArray {
  return isArray(value) || value instanceof MultiArray;
}

export const anyArray = arg.checked("arrayp", isAnyArray);

export function product(dimensions: readonly number[]): number {
  return dimensions.reduce((total, size) => total * size, 1);
}

export function dimensionsOf(array: AnyArray): number[] {
  if (array instanceof MultiArray) return array.dimensions;
  return [arrayLength(array) + (extensions.get(array)?.spare.length ?? 0)];
}

/** Undefined for subscripts that are out of bounds. */
export function rowMajorIndex(
  dimensions: readonly number[],
  subscripts: readonly Value[],
): number | undefined {
  if (subscripts.length !== dimensions.length)
    throw new LispError("program-error", [
      "Wrong number of subscripts for the rank",
      subscripts.length,
      dimensions.length,
    ]);
  let index = 0;
  for (let axis = 0; axis < dimensions.length; axis++) {
    const subscript = subscripts[axis];
    if (typeof subscript !== "number" && typeof subscript !== "bigint")
      throw wrongType("integerp", subscript);
    if (subscript < 0 || subscript >= dimensions[axis]) return undefined;
    index = index * dimensions[axis] + Number(subscript);
  }
  return index;
}

/** The caller checks the index, here and in `store`. */
export function itemAt(array: AnyArray, index: number): Value {
  if (array instanceof MultiArray) return array.items[index];
  const beyond = index - arrayLength(array);
  return beyond < 0 ? arrayItem(array, index) : (extensions.get(array)?.spare.at(-1 - beyond) ?? null);
}

export function checkItem(array: AnyArray, item: Value): Value {
  if (array instanceof LispString && !(item instanceof Char)) throw wrongType("characterp", item);
  if (array instanceof BitVector && item !== 0 && item !== 1) throw wrongType("bitp", item);
  return item;
}

export function store(array: AnyArray, index: number, item: Value): Value {
  if (array instanceof MultiArray) array.items[index] = item;
  else if (index < arrayLength(array)) fill(array, item, { start: index, end: index + 1 });
  else {
    const spare = extensions.get(array)?.spare ?? [];
    spare[spare.length - 1 - (index - arrayLength(array))] = checkItem(array, item);
  }
  return item;
}

/** The items of sequences that nest as `dimensions` say, in row-major order. */
export function flatten(contents: Value, dimensions: readonly number[]): Value[] {
  return dimensions.reduce(
    (level: Value[], size) =>
      level.flatMap((row) => {
        const items = concatenate("vector", [toSequence(row)]);
        if (items.length === size) return items;
        throw new LispError("invalid-argument", ["The contents do not fit the dimension", row, size]);
      }),
    [contents],
  );
}

/** What `#RANKa CONTENTS` reads as. */
export function readArray(contents: Value, rank = 1): Value {
  const dimensions: number[] = [];
  for (let first = contents; dimensions.length < rank; ) {
    spend(1);
    const row: Sequence = toSequence(first);
    dimensions.push(length(row));
    first = length(row) === 0 ? null : isList(row) ? (row?.car ?? null) : arrayItem(row, 0);
  }
  const items = flatten(contents, dimensions);
  return rank === 1 ? items : new MultiArray(dimensions, items);
}
