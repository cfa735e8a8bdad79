import { statSync, writeFileSync } from "node:fs";
import {
  arrayToList,
  BitVector,
  Char,
  Cons,
  Float,
  HashTable,
  LispString,
  LispSymbol,
  list,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";

/** Makes an argument. It throws in a dialect that has no such type. */
type Maker = (size: number, lisp: Lisp) => Value;

function range<T>(size: number, item: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < size; index++) items.push(item(index));
  return items;
}

const text = (unit: string, size: number) => new LispString(unit.repeat(Math.ceil(size / unit.length)));
const name = (index: number) => symbol(`s${index}`);

function filled(table: Value, size: number, put: (index: number) => void): Value {
  range(size, put);
  return table;
}

/** No string here may name a file outside the working directory: builtins are run on them. */
export const SMALL: Readonly<Record<string, Maker>> = {
  nil: () => null,
  t: () => t,
  one: () => 1,
  float: () => new Float(0.5),
  char: (_, lisp) => (lisp.notation.syntax === "gnu" ? 97 : Char.of(97)),
  symbol: () => symbol("sample"),
  type: () => symbol("vector"),
  "short-string": () => new LispString("b"),
  "short-list": () => list(1, 2),
  "always-nil": (_, lisp) => lisp.indirectFunction(symbol("sample-nil")) ?? null,
  "always-one": (_, lisp) => lisp.indirectFunction(symbol("sample-one")) ?? null,
};

export const LARGE: Readonly<Record<string, Maker>> = {
  count: (size) => size,
  "negative-count": (size) => -size,
  bignum: (size) => 7n ** BigInt(size * 4),
  letters: (size) => text("a", size),
  digits: (size) => text("1", size),
  words: (size) => text("Ab é😀\n", size),
  "json-text": (size) => new LispString(`[${text("[],", size)}1]`),
  "long-symbol": (size) => new LispSymbol(text("a", size).text),
  numbers: (size) => arrayToList(range(size, (index) => index + 32)),
  strings: (size) => arrayToList(range(size, (index) => new LispString(`s${index}`))),
  symbols: (size) => arrayToList(range(size, name)),
  alist: (size) => arrayToList(range(size, (index) => new Cons(name(index), index))),
  "list-of-large": (size) =>
    list(
      text("a", size),
      range(size, () => 1),
    ),
  vector: (size) => range(size, (index) => index + 32),
  bits: (size) => new BitVector(size),
  "hash-table": (size) =>
    new HashTable(
      "equal",
      range(size, (index) => [name(index), index]),
    ),
  "range-table"(size, lisp) {
    const table = lisp.call("make-range-table");
    return filled(table, size, (index) =>
      lisp.call("put-range-table", 2 * index, 2 * index + 1, index, table),
    );
  },
  "char-table"(size, lisp) {
    const table = lisp.call("make-char-table", symbol("generic"));
    return filled(table, size, (index) => lisp.call("put-char-table", Char.of(2 * index), index, table));
  },
  buffer(size, lisp) {
    const [current, buffer] = [
      lisp.call("current-buffer"),
      lisp.call("get-buffer-create", new LispString("other")),
    ];
    lisp.call("set-buffer", buffer);
    fillBuffer(lisp, "a", size);
    lisp.call("set-buffer", current);
    return buffer;
  },
  file(size) {
    if (statSync("large", { throwIfNoEntry: false })?.size !== size + 1)
      writeFileSync("large", `;${text("a", size)}`);
    return new LispString("large");
  },
};

/** The samples that belong to one interpreter, or that a builtin may have taken away. */
export const TIED = /^(always|buffer|file)/;

/** Gives the current buffer `size` characters on each side of point. */
export function fillBuffer(lisp: Lisp, unit: string, size: number): void {
  lisp.call("widen");
  lisp.call("erase-buffer");
  lisp.call("insert", text(unit, 2 * size));
  lisp.call("goto-char", size);
}
