import {
  arrayLength,
  Cons,
  car,
  GnuObject,
  isArray,
  isList,
  type LispArray,
  LispString,
  listLength,
  outOfRange,
  reserve,
  type Sequence,
  sliceString,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import {
  bounds,
  makeVector,
  nthcdr,
  optionsFor,
  pairedBounds,
  toSequence,
} from "@xelisp/interpreter/library";
import { copy, fill, type PairedBounds, replace } from "@xelisp/sequences";
import { itemAt, setItem } from "@xelisp/sequences/internal";
import { codeAt, isMultibyte, settleMultibyte } from "../../strings/characters.js";
import { sequence, toCount } from "../arguments.js";
import { items, TableObject } from "../items.js";

const SLOT_BYTES = 8;

/** What holds the item at `index`, which is checked. A record is indexed as the vector of its slots. */
function storageOf(target: Value, index: number): LispArray {
  const storage = target instanceof GnuObject ? target.slots : target;
  if (!isArray(storage)) throw wrongType("arrayp", target);
  if (index < 0 || index >= arrayLength(storage)) throw outOfRange(target, index);
  return storage;
}

function toIndex(index: Value): number {
  if (typeof index === "number") return index;
  throw wrongType("fixnump", index);
}

function aref(target: Value, position: Value): Value {
  const index = toIndex(position);
  if (target instanceof TableObject) return target.get(index);
  const storage = storageOf(target, index);
  return storage instanceof LispString ? codeAt(storage, index) : itemAt(storage, index, items);
}

/** A string of ASCII alone counts as unibyte, from when it is first given a code that could be a byte. */
function stored(target: Value, item: Value): Value {
  if (target instanceof LispString && typeof item === "number" && item >= 0x80 && item <= 0xff)
    settleMultibyte(target);
  return item;
}

/** Likewise when it is given the items of anything but a multibyte string. */
function replaceItems(target: Sequence, source: Sequence, part: PairedBounds): Sequence {
  if (target instanceof LispString && !(source instanceof LispString && isMultibyte(source)))
    settleMultibyte(target);
  return replace(target, source, { ...part, ...items });
}

function aset(target: Value, position: Value, item: Value): Value {
  const index = toIndex(position);
  if (target instanceof TableObject) target.set(index, item);
  else setItem(storageOf(target, index), index, stored(target, item), items);
  return item;
}

function elt(target: Value, index: Value): Value {
  if (isList(target)) return car(nthcdr(toCount(index), target));
  return aref(target instanceof TableObject ? target : toSequence(target), index);
}

function length(value: Value): number {
  if (value instanceof LispString) return value.length;
  if (isList(value)) return listLength(value);
  if (isArray(value)) return arrayLength(value);
  if (value instanceof GnuObject) return value.slots.length;
  if (value instanceof TableObject) return value.length;
  throw wrongType("sequencep", value);
}

/** The length, but a list is counted no further than one past `limit`. */
function lengthNear(value: Value, limit: number): number {
  if (!(value instanceof Cons)) return length(value);
  let size = 0;
  for (let tail: Value = value; size <= limit && tail instanceof Cons; tail = tail.cdr, size++) spend(1);
  return size;
}

function copySequence(source: Value): Value {
  if (source instanceof LispString) return sliceString(source);
  if (source instanceof TableObject) return source.copy();
  if (!(source instanceof GnuObject && source.type === "record")) return copy(toSequence(source));
  reserve(source.slots.length * SLOT_BYTES);
  return new GnuObject("record", source.slots.slice());
}

function fillArray(target: Value, item: Value): Value {
  if (target instanceof TableObject) target.fill(item);
  else if (isArray(target)) fill(target, stored(target, item), items);
  else throw wrongType("arrayp", target);
  return target;
}

const source = arg.any("SEQUENCE");
const place = [arg.any("ARRAY"), arg.any("INDEX")] as const;

function lengthTest(
  sign: string,
  relation: string,
  holds: (size: number, limit: number) => boolean,
): Definition {
  return defpredicate(
    `length${sign}`,
    [source, arg.fixnum("LENGTH")],
    `Return t if SEQUENCE has ${relation} LENGTH items. A list is counted no further than it must be.`,
    (value, limit) => holds(lengthNear(value, limit), limit),
  );
}

export const arrays: readonly Definition[] = [
  defun("aref", place, "Return the item of ARRAY, or of a record, at INDEX.", aref, {
    primitive: "aref",
    binary: aref,
  }),
  defalias("cl-svref", "aref"),
  defun(
    "aset",
    [...place, arg.any("NEWELT")],
    "Store NEWELT in ARRAY, or in a record, at INDEX. Return NEWELT.",
    aset,
    { primitive: "aset" },
  ),
  defun(
    "elt",
    [source, arg.any("N")],
    "Return item N of SEQUENCE, counting from 0. Past the end of a list it is nil.",
    elt,
    { binary: elt },
  ),
  defun("length", [source], "Return the number of items in SEQUENCE, or of slots in a record.", length),
  lengthTest("<", "fewer than", (size, limit) => size < limit),
  lengthTest("=", "exactly", (size, limit) => size === limit),
  lengthTest(">", "more than", (size, limit) => size > limit),
  defun(
    "make-vector",
    [arg.natural("LENGTH"), arg.any("INIT")],
    "Return a new vector that holds INIT, LENGTH times.",
    makeVector,
  ),
  defun(
    "copy-sequence",
    [source],
    "Return a new sequence or record with the items of SEQUENCE. A string keeps its properties.",
    copySequence,
  ),
  defalias("cl-copy-seq", "copy-sequence"),
  defun(
    "fillarray",
    [arg.any("ARRAY"), arg.any("ITEM")],
    "Store ITEM at every index of ARRAY, and return ARRAY.",
    fillArray,
  ),
  defun(
    "cl-fill",
    [sequence("SEQUENCE"), arg.any("ITEM"), arg.keywords(bounds)],
    "Store ITEM in SEQUENCE from START up to END, and return SEQUENCE.",
    (target, item, part) => fill(target, stored(target, item), optionsFor(target, part, items)),
  ),
  defun(
    "cl-replace",
    [sequence("SEQUENCE1"), sequence("SEQUENCE2"), arg.keywords(pairedBounds)],
    "Overwrite a part of SEQUENCE1 with a part of SEQUENCE2, as far as the shorter goes. Return SEQUENCE1.",
    replaceItems,
  ),
];
