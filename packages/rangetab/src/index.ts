export { BigRangeTable } from "./big-range-table.js";
export type { RangeType } from "./ends.js";
export type { BigRangeTableJSON, RangeTableJSON } from "./json.js";
export { RangeTable } from "./range-table.js";
export type { RangeEntry, RangeTableOptions } from "./ranges.js";
