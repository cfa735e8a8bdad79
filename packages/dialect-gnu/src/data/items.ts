import { LispObject, t, type Value } from "@xelisp/data";
import { RAW_BYTE_BASE } from "@xelisp/data/internal";

/** The items of strings are integers, with a raw byte as itself. Those of bool vectors are t and nil. */
export const items = {
  makeChar: (code: number): number =>
    code >> 7 === (RAW_BYTE_BASE + 0x80) >> 7 ? code - RAW_BYTE_BASE : code,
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
