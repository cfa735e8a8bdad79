// For the other @xelisp packages. Programs have no need of these, and no promise about them.

export { bitLength } from "./arithmetic.js";
export { downcaseCode, foldCase, foldCode, invertCase, upcaseCode } from "./case.js";
export { detach, detachFrom } from "./detach.js";
export { sameText, signedEql, signedEqual } from "./equality.js";
export {
  changeSpans,
  mergeProperties,
  propertyItems,
  replaceSpans,
  sameProperties,
  sliceSpans,
  spanIndex,
} from "./gnu/properties.js";
export { NON_UNICODE_BASES, RAW_BYTE_BASE, sharedIfEmpty } from "./gnu/string.js";
export { Entries, type Entry } from "./hash-entries.js";
export { knownHashTest, SIGNED_TESTS, STANDARD_TESTS } from "./hash-table.js";
export { hashTableSyntax } from "./hash-table-syntax.js";
export { type Converter, createConverter, type ForeignValues } from "./javascript/converter.js";
export { checkConvertOptions, SHAPE_CHOICES } from "./javascript/options.js";
export { endWalk, guardWalk } from "./list.js";
export { settle, tally } from "./meter.js";
export { checkIntegerSize, fractionOf, gcd } from "./number.js";
export { NO_BYTE, RAW_BYTE } from "./string.js";
