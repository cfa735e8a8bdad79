import { BitVector, Char, isList, LispString, listToArray, type Value, wrongType } from "@xelisp/data";

/** The items of any sequence, in a fresh array. */
export function itemsOf(sequence: Value): Value[] {
  if (isList(sequence)) return listToArray(sequence);
  if (Array.isArray(sequence)) return sequence.slice();
  if (sequence instanceof BitVector) return Array.from(sequence.bits);
  if (!(sequence instanceof LispString)) throw wrongType("sequencep", sequence);
  return Array.from({ length: sequence.length }, (_, index) => Char.of(sequence.codeAt(index)));
}
