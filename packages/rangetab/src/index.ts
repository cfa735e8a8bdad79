export type { RangeType } from "./ends.js";
export type { RangeTableJSON } from "./json.js";
export { type RangeEntry, RangeTable, type RangeTableOptions } from "./range-table.js";
