import {
  arrayToList,
  BitVector,
  Char,
  Cons,
  isList,
  LispString,
  listLength,
  outOfRange,
  reserve,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, definePlugin, defun, type Plugin } from "../../plugin/index.js";
import { itemsOf } from "./items.js";

function length(sequence: Value): number {
  if (isList(sequence)) return listLength(sequence);
  if (Array.isArray(sequence) || sequence instanceof LispString) return sequence.length;
  if (sequence instanceof BitVector) return sequence.bits.length;
  throw wrongType("sequencep", sequence);
}

function codeOf(item: Value): number {
  if (item instanceof Char) return item.code;
  if (typeof item === "number" && item >= 0 && item <= 0x10ffff) return item;
  throw wrongType("characterp", item);
}

function aref(array: Value, index: number): Value {
  if (!(Array.isArray(array) || array instanceof LispString || array instanceof BitVector)) {
    throw wrongType("arrayp", array);
  }
  if (index < 0 || index >= length(array)) throw outOfRange(array, index);
  if (Array.isArray(array)) return array[index];
  return array instanceof BitVector ? array.bits[index] : Char.of(array.codeAt(index));
}

function aset(array: Value, index: number, item: Value): Value {
  aref(array, index);
  if (Array.isArray(array)) array[index] = item;
  else if (array instanceof LispString) array.setCodeAt(index, codeOf(item));
  else if (item !== 0 && item !== 1) throw wrongType("bitp", item);
  else if (array instanceof BitVector) array.bits[index] = item;
  return item;
}

function concat(sequences: Value[]): LispString {
  const texts = sequences.map((part) =>
    part instanceof LispString ? part.text : LispString.fromCodePoints(itemsOf(part).map(codeOf)).text,
  );
  return new LispString(texts.join(""));
}

function reverse(sequence: Value): Value {
  const items = itemsOf(sequence).reverse();
  if (isList(sequence)) return arrayToList(items);
  if (Array.isArray(sequence)) return items;
  return sequence instanceof BitVector ? new BitVector(sequence.bits.toReversed()) : concat([items]);
}

function nreverse(sequence: Value): Value {
  if (!isList(sequence)) {
    for (const [index, item] of itemsOf(sequence).reverse().entries()) aset(sequence, index, item);
    return sequence;
  }
  listLength(sequence);
  let reversed: Value = null;
  for (let tail: Value = sequence; tail instanceof Cons; ) {
    const cell: Cons = tail;
    tail = cell.cdr;
    cell.cdr = reversed;
    reversed = cell;
  }
  return reversed;
}

const array = arg.any("ARRAY");
const sequence = arg.any("SEQUENCE");
const index = arg.fixnum("INDEX");
const args = arg.any("ARGS").rest;

export const sequences: Plugin = definePlugin({
  name: "sequences",
  definitions: [
    defun("length", [sequence], "Return the number of items in SEQUENCE.", length, { primitive: "length" }),
    defun("aref", [array, index], "Return the item of ARRAY at INDEX.", aref, { primitive: "aref" }),
    defun("aset", [array, index, arg.any("NEWVAL")], "Store NEWVAL in ARRAY at INDEX.", aset, {
      primitive: "aset",
    }),
    defun("elt", [sequence, arg.fixnum("N")], "Return item N of SEQUENCE.", (items, at) =>
      aref(isList(items) ? itemsOf(items) : items, at),
    ),
    defun("vector", [args], "Return a new vector of ARGS.", (items) => items),
    defun(
      "make-vector",
      [arg.natural("LENGTH"), arg.any("OBJECT")],
      "Return a new vector that holds OBJECT, LENGTH times.",
      (size, item) => {
        reserve(size * 8);
        return new Array<Value>(size).fill(item);
      },
    ),
    defun("vconcat", [args], "Return a vector of the items of the sequences ARGS.", (parts) =>
      parts.flatMap(itemsOf),
    ),
    defun("concat", [args], "Return a string of the characters of the sequences ARGS.", concat),
    defun("reverse", [sequence], "Return a reversed copy of SEQUENCE.", reverse),
    defun("nreverse", [sequence], "Reverse SEQUENCE in place, and return the result.", nreverse),
    defun(
      "mapcar",
      [arg.key("FUNCTION"), sequence],
      "Call FUNCTION on each item of SEQUENCE, and list the results.",
      (call, items) => arrayToList(itemsOf(items).map((item) => call(item))),
    ),
    defun(
      "mapc",
      [arg.key("FUNCTION"), sequence],
      "Call FUNCTION on each item of SEQUENCE, and return SEQUENCE.",
      (call, items) => {
        for (const item of itemsOf(items)) call(item);
        return items;
      },
    ),
  ],
});
