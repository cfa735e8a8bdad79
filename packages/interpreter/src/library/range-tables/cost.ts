import { reserve, spend } from "@xelisp/data";

// `@xelisp/rangetab` knows no meter, so its tables are counted here.

const TABLE_BYTES = 1500;
const RANGE_BYTES = 40;

export function reserveTable(ranges = 0): void {
  reserve(TABLE_BYTES + ranges * RANGE_BYTES);
}

/** Counts a change that may add a range, and that took away the ranges that it covered. */
export function countChange(sizeBefore: number, sizeAfter: number): void {
  reserve(RANGE_BYTES);
  spend(Math.max(0, sizeBefore - sizeAfter));
}
