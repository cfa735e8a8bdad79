import { DEFAULT_TYPE, NumberEnds } from "./ends.js";
import {
  checkSaved,
  type FromJSONOptions,
  isUnbounded,
  notSaved,
  parseSaved,
  type RangeTableJSON,
} from "./json.js";
import { type RangeEntry, Ranges, type RangeTableOptions } from "./ranges.js";
import { numbers } from "./tree/numbers.js";
import { Tree } from "./tree/tree.js";

/**
 * A map from ranges of integers to values. Ranges never overlap: a new one splits or replaces what it covers,
 * and joins the ranges that it touches if their values are equal.
 *
 * A position is a safe integer, and the end of a range may also be `-Infinity` or `Infinity`. Anything else, or a
 * start after its end, is a `RangeError`. `undefined` stands for "no value" and cannot be stored. In the costs,
 * n is the size and k the number of ranges involved.
 */
export class RangeTable<V> extends Ranges<V, number> {
  constructor({ type = DEFAULT_TYPE, equals = Object.is }: RangeTableOptions<V> = {}) {
    super(new NumberEnds(type), new Tree(numbers, equals));
  }

  /** The table that `set` would make of each entry in turn. O(n) if they ascend, otherwise O(n log n). */
  static from<V>(entries: Iterable<Readonly<RangeEntry<V>>>, options?: RangeTableOptions<V>): RangeTable<V> {
    return new RangeTable(options).load(entries);
  }

  /** Opens the parsed text of `JSON.stringify(table)`, and throws a `TypeError` for anything else. O(n). */
  static fromJSON<V = unknown>(json: unknown, options: FromJSONOptions<V> = {}): RangeTable<V> {
    const { type, isBig, ranges } = parseSaved(json);
    if (isBig) throw notSaved("its positions are bigints, so use BigRangeTable.fromJSON");
    const table = new RangeTable({ type, equals: options.equals });
    return table.load(checkSaved(ranges, table.ends, Number, options));
  }

  /** O(log n). */
  get(position: number): V | undefined {
    this.ends.checkPosition(position);
    return this.tree.get(position);
  }

  /** A new table of what lies in a window, with the ranges at its edges cut to fit. O(k log n). */
  slice(start: number, end: number): RangeTable<V> {
    return this.copyInto(new RangeTable(this.options), start, end);
  }

  /** A table of its own, with the same options, ranges and values. O(n). */
  clone(): RangeTable<V> {
    return this.slice(-Infinity, Infinity);
  }

  /** What `JSON.stringify` writes and `fromJSON` opens. The values are as they are. */
  toJSON(): RangeTableJSON<V> {
    const { type } = this;
    const ranges = [...this];
    return ranges.some(isUnbounded)
      ? { format: "range-table", version: 2, positions: "number", type, ranges }
      : { format: "range-table", version: 1, type, ranges };
  }
}
