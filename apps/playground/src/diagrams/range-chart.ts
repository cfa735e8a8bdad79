import type { Value } from "@xelisp/data";
import type { LispRangeTable } from "@xelisp/rangetab/lisp";

const MAX_BARS = 16;

export interface Bar {
  readonly start: number;
  readonly end: number;
  readonly label: string;
}

export interface RangeChart {
  readonly name: string;
  /** The first ranges. */
  readonly bars: readonly Bar[];
  readonly size: number;
  readonly startClosed: boolean;
  readonly endClosed: boolean;
}

export function rangeChart(name: string, table: LispRangeTable, label: (value: Value) => string): RangeChart {
  const ranges = table.toRangeTable();
  const bars: Bar[] = [];
  for (const [start, end, value] of ranges) {
    if (bars.push({ start, end, label: label(value) }) === MAX_BARS) break;
  }
  return {
    name,
    bars,
    size: ranges.size,
    startClosed: table.type.startsWith("start-closed"),
    endClosed: table.type.endsWith("end-closed"),
  };
}
