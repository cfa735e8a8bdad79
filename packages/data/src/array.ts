import { BitVector } from "./bit-vector.js";
import { Char } from "./char.js";
import { LispString } from "./string.js";
import type { Value, Vector } from "./value.js";

export type LispArray = Vector | LispString | BitVector;

export function isArray(value: unknown): value is LispArray {
  return Array.isArray(value) || value instanceof LispString || value instanceof BitVector;
}

export function arrayLength(array: LispArray): number {
  return array instanceof BitVector ? array.bits.length : array.length;
}

export function arrayItem(array: LispArray, index: number): Value {
  if (array instanceof LispString) return Char.of(array.codeAt(index));
  return array instanceof BitVector ? array.bits[index] : array[index];
}
