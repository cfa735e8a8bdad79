import { BigEnds, DEFAULT_TYPE, type Ends, isInfinite } from "./ends.js";
import { type BigRangeTableJSON, checkSaved, type FromJSONOptions, parseSaved } from "./json.js";
import { type RangeEntry, Ranges, type RangeTableOptions } from "./ranges.js";
import { bigints } from "./tree/bigints.js";
import type { Axis, Bound } from "./tree/node.js";
import { Tree } from "./tree/tree.js";

/**
 * A `RangeTable` whose positions are bigints, of any size. The end of a range may also be `-Infinity` or
 * `Infinity`; since those are numbers, give `bigint | number` for `End` to use them.
 */
export class BigRangeTable<V, End extends bigint | number = bigint> extends Ranges<V, End | bigint, bigint> {
  constructor({ type = DEFAULT_TYPE, equals = Object.is }: RangeTableOptions<V> = {}) {
    // A table gives back an infinite end only if it was given one.
    super(
      new BigEnds(type) as Ends<Bound> as Ends<End | bigint>,
      new Tree(bigints as Axis<End | bigint>, equals),
    );
  }

  /** The table that `set` would make of each entry in turn. O(n) if they ascend, otherwise O(n log n). */
  static from<V, End extends bigint | number = bigint>(
    entries: Iterable<Readonly<RangeEntry<V, NoInfer<End> | bigint>>>,
    options?: RangeTableOptions<V>,
  ): BigRangeTable<V, End> {
    return new BigRangeTable<V, End>(options).load(entries);
  }

  /**
   * Opens the parsed text of `JSON.stringify(table)`, for either kind of table, and throws a `TypeError` for
   * anything else. O(n).
   */
  static fromJSON<V = unknown, End extends bigint | number = bigint>(
    json: unknown,
    options: FromJSONOptions<V> = {},
  ): BigRangeTable<V, End> {
    const { type, ranges } = parseSaved(json);
    const table = new BigRangeTable<V, End>({ type, equals: options.equals });
    const widen = (bound: Bound): End | bigint => (isInfinite(bound) ? (bound as End) : BigInt(bound));
    return table.load(checkSaved(ranges, table.ends, widen, options));
  }

  /** O(log n). */
  get(position: bigint): V | undefined {
    this.ends.checkPosition(position);
    return this.tree.get(position);
  }

  /** A new table of what lies in a window, with the ranges at its edges cut to fit. O(k log n). */
  slice(start: End | bigint, end: End | bigint): BigRangeTable<V, End> {
    return this.copyInto(new BigRangeTable<V, End>(this.options), start, end);
  }

  /** A table of its own, with the same options, ranges and values. O(n). */
  clone(): BigRangeTable<V, End> {
    return this.slice(this.tree.axis.least, this.tree.axis.greatest);
  }

  /** What `JSON.stringify` writes and `fromJSON` opens. The values are as they are. */
  toJSON(): BigRangeTableJSON<V> {
    const encode = (bound: Bound): string | null => (isInfinite(bound) ? null : String(bound));
    return {
      format: "range-table",
      version: 2,
      positions: "bigint",
      type: this.type,
      ranges: Array.from(this, ([start, end, value]) => [encode(start), encode(end), value]),
    };
  }
}
