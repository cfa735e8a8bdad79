import { LispObject, type LispString, t, type Value } from "@xelisp/data";
import { RAW_BYTE_BASE } from "@xelisp/data/internal";
import { isByteChar, isRawUnit, rawByteIn } from "../strings/characters.js";

/** In a string that is known to be unibyte, a code below 256 is a byte. A raw byte's own code makes it multibyte. */
function storeChar(item: Value, string: LispString): Value {
  if (typeof item !== "number") return item;
  if (item <= 0xff) return string.isMultibyte === false ? item + RAW_BYTE_BASE : item;
  if (isByteChar(item)) string.isMultibyte = true;
  return item;
}

/** The items of strings are integers, and those of bool vectors are t and nil. */
export const items = {
  makeChar: (code: number, string: LispString): number => (isRawUnit(code) ? rawByteIn(string, code) : code),
  storeChar,
  makeBit: (bit: number): Value => (bit === 0 ? null : t),
  clampsBounds: true,
};

/** An array that keeps its items in its own way, as a char table does. It checks its own indexes. */
export abstract class TableObject extends LispObject {
  abstract readonly length: number;
  abstract get(index: number): Value;
  abstract set(index: number, item: Value): void;
  abstract fill(item: Value): void;
  abstract copy(): TableObject;
}
