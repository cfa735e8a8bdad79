import {
  arrayItem,
  arrayLength,
  BitVector,
  Char,
  Cons,
  isArray,
  isList,
  type LispArray,
  outOfRange,
  reserve,
  type Sequence,
  type Value,
  wrongType,
} from "@xelisp/data";
import { concatenate, copy, fill, length, replace, subseq } from "@xelisp/sequences";
import { setItem } from "@xelisp/sequences/internal";
import { arg, type Definition, defalias, defconst, defun } from "../../plugin/index.js";
import {
  bounds,
  kind,
  makers,
  newLength,
  optionsFor,
  pairedBounds,
  sequence,
  toSequence,
} from "../arguments.js";
import { nthcdr } from "../lists/tails.js";

const SLOT_BYTES = 8;
/** `reserve` refuses more than a gigabyte at once. */
const BIT_VECTOR_LIMIT = 2 ** 30 + 1;
const VECTOR_LIMIT = 2 ** 30 / SLOT_BYTES + 1;
/** An engine makes a longer array sparse, and slow, unless it grows to its size. */
const MAX_PREALLOCATED = 2 ** 24;

const place = [arg.any("ARRAY"), arg.any("INDEX")] as const;
const items = sequence("SEQUENCE");
const parts = sequence("ARGS").rest;
const position = arg.converted(toIndex);
const bit = arg.checked("bitp", (value): value is 0 | 1 => value === 0 || value === 1);

function toIndex(value: Value): number {
  if (typeof value === "number") return value;
  if (value instanceof Char) return value.code;
  if (typeof value === "bigint") return Number(value);
  throw wrongType("integer-or-char-p", value);
}

function aref(target: Value, index: Value): Value {
  if (!isArray(target)) throw wrongType("arrayp", target);
  return arrayItem(target, checkIndex(target, toIndex(index)));
}

function aset(target: Value, index: Value, item: Value): Value {
  if (!isArray(target)) throw wrongType("arrayp", target);
  setItem(target, checkIndex(target, toIndex(index)), item);
  return item;
}

function checkIndex(target: LispArray, index: number): number {
  if (index < 0 || index >= arrayLength(target))
    throw outOfRange(target, Number.isSafeInteger(index) ? index : BigInt(index));
  return index;
}

function elt(target: Sequence, index: number): Value {
  if (!isList(target)) return arrayItem(target, checkIndex(target, index));
  if (index < 0) throw wrongType("natnump", index);
  const tail = nthcdr(index, target);
  if (tail instanceof Cons) return tail.car;
  throw tail === null ? outOfRange(target, index) : wrongType("listp", tail);
}

export function makeVector(size: number, item: Value): Value[] {
  reserve(size * SLOT_BYTES);
  const vector = new Array<Value>(Math.min(size, MAX_PREALLOCATED)).fill(item);
  return vector.length === size ? vector : vector.concat(makeVector(size - vector.length, item));
}

export const access: readonly Definition[] = [
  defconst("array-rank-limit", 2, "Every array has fewer dimensions than this: one."),
  defconst("array-dimension-limit", VECTOR_LIMIT, "Every vector has fewer items than this."),
  defconst("array-total-size-limit", VECTOR_LIMIT, "Every vector has fewer items than this."),
  defconst("bit-vector-total-size-limit", BIT_VECTOR_LIMIT, "Every bit vector has fewer bits than this."),
  defun("length", [arg.any("SEQUENCE")], "Return the number of items in SEQUENCE.", (value) =>
    length(toSequence(value)),
  ),
  defun("aref", place, "Return the item of ARRAY at INDEX.", aref, { primitive: "aref" }),
  defalias("svref", "aref"),
  defun("aset", [...place, arg.any("NEWVAL")], "Store NEWVAL in ARRAY at INDEX, and return NEWVAL.", aset, {
    primitive: "aset",
  }),
  defun("elt", [items, position("N")], "Return item N of SEQUENCE, counting from 0.", elt),
  defun("vector", [arg.any("ARGS").rest], "Return a new vector of ARGS.", (values) => {
    reserve((values.length + 2) * SLOT_BYTES);
    return values;
  }),
  defun(
    "make-vector",
    [newLength("LENGTH"), arg.any("OBJECT")],
    "Return a new vector that holds OBJECT, LENGTH times.",
    makeVector,
  ),
  defun(
    "bit-vector",
    [bit("ARGS").rest],
    "Return a new bit vector of ARGS, each 0 or 1.",
    (bits) => new BitVector(bits),
  ),
  defun(
    "make-bit-vector",
    [newLength("LENGTH"), bit("BIT")],
    "Return a new bit vector that holds BIT, LENGTH times.",
    (size, value) => {
      const vector = new BitVector(size);
      vector.bits.fill(value);
      return vector;
    },
  ),
  defun("vconcat", [parts, makers], "Return a new vector of the items of the sequences ARGS.", (all, make) =>
    concatenate("vector", all, make),
  ),
  defun("bvconcat", [parts], "Return a new bit vector of the items of the sequences ARGS.", (all) =>
    concatenate("bit-vector", all),
  ),
  defun(
    "concatenate",
    [kind("TYPE"), sequence("SEQUENCES").rest, makers],
    "Return a new sequence of the items of SEQUENCES. TYPE is `list', `vector', `string' or `bit-vector'.",
    (type, all, make) => concatenate(type, all, make),
  ),
  defun("copy-sequence", [items], "Return a new sequence with the same items as SEQUENCE.", (source) =>
    copy(source),
  ),
  defalias("copy-seq", "copy-sequence"),
  defun(
    "subseq",
    [items, arg.fixnum("START"), arg.fixnum("END").optional],
    "Return a new sequence of the items of SEQUENCE from START up to END. A negative index counts from the end.",
    (source, start, end) => subseq(source, start, end),
  ),
  defalias("substring", "subseq"),
  defun(
    "fill",
    [items, arg.any("ITEM"), arg.keywords(bounds), makers],
    "Store ITEM in SEQUENCE from START up to END, and return SEQUENCE.",
    (target, item, part, make) => fill(target, item, optionsFor(target, part, make)),
  ),
  defalias("fillarray", "fill"),
  defun(
    "replace",
    [sequence("SEQUENCE1"), sequence("SEQUENCE2"), arg.keywords(pairedBounds), makers],
    "Overwrite a part of SEQUENCE1 with a part of SEQUENCE2, as far as the shorter goes. Return SEQUENCE1.",
    (target, source, part, make) => replace(target, source, { ...part, ...make }),
  ),
];
