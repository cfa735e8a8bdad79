export { closedRangeTableSyntax, rangeTableSyntax } from "./lisp/syntax.js";
export { LispRangeTable } from "./lisp/table.js";
