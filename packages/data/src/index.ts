export {
  add,
  bitLength,
  compareNumbers,
  divide,
  multiply,
  subtract,
  toFloat,
  toRational,
} from "./arithmetic.js";
export { arrayItem, arrayLength, isArray, type LispArray } from "./array.js";
export { BitVector } from "./bit-vector.js";
export { downcaseCode, foldCase, foldCode, invertCase, upcaseCode } from "./case.js";
export { Char, isCharCode } from "./char.js";
export { Cons } from "./cons.js";
export { eq, eql, equal, equalp } from "./equality.js";
export { LispError, outOfRange, wrongType } from "./errors.js";
export { GnuObject } from "./gnu/object.js";
export { NON_UNICODE_BASES, PropertizedString, RAW_BYTE_BASE } from "./gnu/string.js";
export { eqHash, eqlHash, equalHash, equalpHash } from "./hash.js";
export { HashTable, type HashTest, type HashTestName } from "./hash-table.js";
export { hashTableSyntax } from "./hash-table-syntax.js";
export { isValue } from "./is-value.js";
export { type FromJavaScriptOptions, fromJavaScript } from "./javascript/from-javascript.js";
export { type ToJavaScriptOptions, toJavaScript } from "./javascript/to-javascript.js";
export {
  arrayToList,
  car,
  cdr,
  endWalk,
  guardWalk,
  isList,
  ListBuilder,
  list,
  listLength,
  listToArray,
} from "./list.js";
export { type Meter, metered, reserve, spend } from "./meter.js";
export { checkIntegerSize, Float, gcd, integer, isInteger, isNumber, Ratio } from "./number.js";
export { LispObject, type ObjectSyntax, type PrintPart } from "./object.js";
export { LispString } from "./string.js";
export { intern, isKeyword, isSymbol, LispSymbol, symbol, symbolName, t } from "./symbol.js";
export type { Integer, LispNumber, List, Rational, Sequence, Value, Vector } from "./value.js";
