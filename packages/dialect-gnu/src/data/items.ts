import { LispObject, type LispString, t, type Value } from "@xelisp/data";
import { isRawUnit, rawByteIn } from "../strings/characters.js";

/** The items of strings are integers, and those of bool vectors are t and nil. */
export const items = {
  makeChar: (code: number, string: LispString): number => (isRawUnit(code) ? rawByteIn(string, code) : code),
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
