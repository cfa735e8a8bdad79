import { BitVector, LispError, outOfRange, spendBulk, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import { object } from "../arguments.js";

const isBoolVector = (value: Value): value is BitVector => value instanceof BitVector;
const boolVector = arg.checked("bool-vector-p", isBoolVector);
const [first, second] = [boolVector("A"), boolVector("B")];

function commonLength(...vectors: (BitVector | undefined)[]): number {
  const lengths = vectors.flatMap((vector) => (vector === undefined ? [] : [vector.bits.length]));
  if (lengths.some((length) => length !== lengths[0]))
    throw new LispError(symbol("wrong-length-argument"), lengths);
  spendBulk(lengths[0]);
  return lengths[0];
}

function operation(name: string, result: string, combine: (a: number, b: number) => number): Definition {
  return defun(
    `bool-vector-${name}`,
    [first, second, boolVector("C").optional],
    `Return a bool vector that has t where ${result}.\nWith C, store it there, and return nil if that changes nothing.`,
    (a, b, given) => {
      const length = commonLength(a, b, given);
      const target = given ?? new BitVector(length);
      let isChanged = given === undefined;
      for (let index = 0; index < length; index++) {
        const bit = combine(a.bits[index], b.bits[index]);
        isChanged ||= bit !== target.bits[index];
        target.bits[index] = bit;
      }
      return isChanged ? target : null;
    },
  );
}

export const boolVectors: readonly Definition[] = [
  defpredicate("bool-vector-p", object, "Return t if OBJECT is a bool vector.", isBoolVector),
  defun(
    "bool-vector",
    [arg.boolean("OBJECTS").rest],
    "Return a new bool vector that has t for each of OBJECTS that is non-nil.",
    (flags) => new BitVector(flags.map(Number)),
  ),
  defun(
    "make-bool-vector",
    [arg.natural("LENGTH"), arg.boolean("INIT")],
    "Return a new bool vector of LENGTH items, all t if INIT is non-nil.",
    (length, isSet) => {
      const vector = new BitVector(length);
      spendBulk(length);
      if (isSet) vector.bits.fill(1);
      return vector;
    },
  ),
  operation("union", "A or B has", (a, b) => a | b),
  operation("intersection", "both A and B have", (a, b) => a & b),
  operation("exclusive-or", "just one of A and B has", (a, b) => a ^ b),
  operation("set-difference", "A has and B has not", (a, b) => a & ~b),
  defun(
    "bool-vector-not",
    [first, second.optional],
    "Return a bool vector that has t where A has nil. With B, store it there.",
    (a, given) => {
      const length = commonLength(a, given);
      const target = given ?? new BitVector(length);
      target.bits.set(a.bits.map((bit) => bit ^ 1));
      return target;
    },
  ),
  defpredicate("bool-vector-subsetp", [first, second], "Return t if B has t wherever A has.", (a, b) => {
    commonLength(a, b);
    return a.bits.every((bit, index) => bit <= b.bits[index]);
  }),
  defun("bool-vector-count-population", [first], "Return how many items of A are t.", ({ bits }) => {
    spendBulk(bits.length);
    return bits.reduce((sum, bit) => sum + bit, 0);
  }),
  defun(
    "bool-vector-count-consecutive",
    [first, arg.boolean("B"), arg.natural("I")],
    "Return how many items of A in a row, from index I, are B.",
    (a, isSet, start) => {
      if (start > a.bits.length) throw outOfRange(a, start);
      const other = a.bits.indexOf(isSet ? 0 : 1, start);
      const size = (other < 0 ? a.bits.length : other) - start;
      spendBulk(size);
      return size;
    },
  ),
];
