import { isRangeType, type RangeType } from "./ends.js";

/** A saved table. Every later release reads every version that was ever written. */
export interface RangeTableJSON<V> {
  readonly format: "range-table";
  readonly version: 1;
  readonly type: RangeType;
  /** In ascending order. None is empty, and none overlaps another. */
  readonly ranges: [start: number, end: number, value: V][];
}

/** Checks the shape of a saved table. What its positions mean is left to the caller. */
export function checkSaved(json: unknown): Pick<RangeTableJSON<unknown>, "type" | "ranges"> {
  const { format, version, type, ranges }: Partial<Record<string, unknown>> = Object(json);
  if (format !== "range-table") throw notSaved('expected an object whose "format" is "range-table"');
  if (version !== 1) throw notSaved(`this release reads version 1, not ${JSON.stringify(version)}`);
  if (!isRangeType(type)) throw notSaved(`unknown "type": ${JSON.stringify(type)}`);
  if (!Array.isArray(ranges)) throw notSaved('"ranges" is not an array');
  const wrong = ranges.findIndex((range) => !isEntry(range));
  if (wrong >= 0) throw notSaved(`range ${wrong} is not [start, end, value] with safe integers`);
  return { type, ranges };
}

export function notSaved(reason: string): TypeError {
  return new TypeError(`Cannot open a saved range table: ${reason}`);
}

function isEntry(range: unknown): boolean {
  return (
    Array.isArray(range) &&
    range.length === 3 &&
    Number.isSafeInteger(range[0]) &&
    Number.isSafeInteger(range[1])
  );
}
