import { type Ends, isInfinite, isRangeType, type RangeType } from "./ends.js";
import type { RangeEntry } from "./ranges.js";
import type { Bound } from "./tree/node.js";

/** A saved `RangeTable`. Every later release reads every version that was ever written. */
export interface RangeTableJSON<V> {
  readonly format: "range-table";
  /** 2 only where an end is infinite. `JSON.stringify` writes that as `null`. */
  readonly version: 1 | 2;
  /** Version 2 has this. */
  readonly positions?: "number";
  readonly type: RangeType;
  /** In ascending order. None is empty, and none overlaps another. */
  readonly ranges: [start: number, end: number, value: V][];
}

/** A saved `BigRangeTable`. */
export interface BigRangeTableJSON<V> {
  readonly format: "range-table";
  readonly version: 2;
  readonly positions: "bigint";
  readonly type: RangeType;
  /** Ends are in decimal, or `null` where they are infinite. */
  readonly ranges: [start: string | null, end: string | null, value: V][];
}

export interface FromJSONOptions<V> {
  readonly equals?: (first: V, second: V) => boolean;
  /** Checks or rebuilds each value. Without it, they are taken to be of type `V`. */
  readonly revive?: (value: unknown) => V;
}

interface Saved {
  readonly type: RangeType;
  readonly isBig: boolean;
  readonly ranges: RangeEntry<unknown, Bound>[];
}

/** Checks the shape of a saved table of any version, and decodes its ends. */
export function parseSaved(json: unknown): Saved {
  const { format, version, positions, type, ranges }: Partial<Record<string, unknown>> = Object(json);
  if (format !== "range-table") throw notSaved('expected an object whose "format" is "range-table"');
  if (version !== 1 && version !== 2)
    throw notSaved(`this release reads versions 1 and 2, not ${JSON.stringify(version)}`);
  if (version === 2 && positions !== "number" && positions !== "bigint")
    throw notSaved(`unknown "positions": ${JSON.stringify(positions)}`);
  if (!isRangeType(type)) throw notSaved(`unknown "type": ${JSON.stringify(type)}`);
  if (!Array.isArray(ranges)) throw notSaved('"ranges" is not an array');

  const isBig = version === 2 && positions === "bigint";
  const decode = (bound: unknown, infinity: number): Bound | undefined => {
    if (bound === null || bound === infinity) return version === 1 ? undefined : infinity;
    if (isBig) return typeof bound === "string" && /^-?\d+$/.test(bound) ? BigInt(bound) : undefined;
    // `Ends` has the last word on 2^53, which can be the finite end of an infinite range.
    return typeof bound === "number" && Number.isInteger(bound) && Math.abs(bound) <= 2 ** 53
      ? bound
      : undefined;
  };
  const parse = (range: unknown, index: number): RangeEntry<unknown, Bound> => {
    const items: unknown[] = Array.isArray(range) && range.length === 3 ? range : [];
    const [start, end] = [decode(items[0], -Infinity), decode(items[1], Infinity)];
    if (start !== undefined && end !== undefined) return [start, end, items[2]];
    throw notSaved(
      `range ${index} is not [start, end, value] with ${isBig ? "decimal strings" : "safe integers"}`,
    );
  };
  return { type, isBig, ranges: Array.from(ranges, parse) };
}

/** Checks that `toJSON` could have written these ranges, and revives their values. */
export function checkSaved<V, P extends Bound>(
  ranges: readonly RangeEntry<unknown, Bound>[],
  ends: Ends<P>,
  convert: (bound: Bound) => P,
  { revive = (value) => value as V }: FromJSONOptions<V>,
): RangeEntry<V, P>[] {
  let reached: Bound = -Infinity;
  return ranges.map(([savedStart, savedEnd, value], index) => {
    const [start, end] = [convert(savedStart), convert(savedEnd)];
    if (ends.low(start) >= ends.high(end)) throw notSaved(`range ${index} is empty`);
    if (ends.low(start) < reached) throw notSaved(`range ${index} is out of order`);
    reached = ends.high(end);
    try {
      ends.checkRange(start, end);
    } catch {
      throw notSaved(`range ${index} is not [start, end, value] with safe integers`);
    }
    return [start, end, revive(value)];
  });
}

export function isUnbounded([start, end]: RangeEntry<unknown, Bound>): boolean {
  return isInfinite(start) || isInfinite(end);
}

export function notSaved(reason: string): TypeError {
  return new TypeError(`Cannot open a saved range table: ${reason}`);
}
