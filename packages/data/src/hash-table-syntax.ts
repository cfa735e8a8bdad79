import { LispError } from "./errors.js";
import { HashTable, isHashTestName } from "./hash-table.js";
import { arrayToList, listToArray } from "./list.js";
import { isNumber } from "./number.js";
import type { ObjectSyntax, PrintPart } from "./object.js";
import { intern, LispSymbol, symbol } from "./symbol.js";
import type { LispNumber, List, Value } from "./value.js";

const FIELDS = ["test", "size", "rehash-size", "rehash-threshold", "weakness", "type", "purecopy", "data"];

function fieldsOf(contents: List): Map<string, Value> {
  const items = listToArray(contents);
  if (items.length % 2 !== 0) {
    throw new LispError("invalid-read-syntax", ["Structures must have alternating keyword/value pairs"]);
  }
  const fields = new Map<string, Value>();
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index];
    const name = key instanceof LispSymbol ? key.name.replace(/^:/, "") : "";
    if (!FIELDS.includes(name))
      throw new LispError("invalid-read-syntax", ["Unrecognized structure keyword", key]);
    if (fields.has(name)) throw new LispError("invalid-read-syntax", ["Structure keyword already seen", key]);
    fields.set(name, items[index + 1]);
  }
  return fields;
}

function read(contents: List): HashTable {
  const fields = fieldsOf(contents);
  function field<T extends Value>(name: string, accepts: (value: Value) => value is T): T | undefined {
    const value = fields.get(name) ?? undefined;
    if (value === undefined || accepts(value)) return value;
    throw new LispError("invalid-constant", [`Invalid hash table ${name}`, value]);
  }

  const test = field("test", isName)?.name ?? "eql";
  if (!isHashTestName(test))
    throw new LispError("invalid-constant", ["Invalid hash table test", symbol(test)]);
  const table = new HashTable(test);
  table.hints = {
    size: field("size", (value): value is number => typeof value === "number" && value >= 0),
    rehashSize: field<LispNumber>("rehash-size", isNumber),
    rehashThreshold: field<LispNumber>("rehash-threshold", isNumber),
    weakness: field("weakness", isName) ?? field("type", isName),
    purecopy: field("purecopy", isName),
  };

  const data = fields.get("data") ?? null;
  const items = listToArray(data);
  if (items.length % 2 !== 0) {
    throw new LispError("structure-formation-error", [
      "Hash table data must have alternating key/value pairs",
      data,
    ]);
  }
  for (let index = 0; index < items.length; index += 2) table.set(items[index], items[index + 1]);
  return table;
}

function isName(value: Value): value is LispSymbol {
  return value instanceof LispSymbol;
}

function print(table: HashTable, { readably }: { readonly readably: boolean }): PrintPart[] | undefined {
  if (!readably) return undefined;
  const { size, rehashSize, rehashThreshold, weakness, purecopy } = table.hints;
  const data: Value[] = [];
  for (const [key, value] of table) data.push(key, value);
  const fields: [string, Value | undefined][] = [
    ["size", size],
    ["test", intern(table.test.name)],
    ["weakness", weakness],
    ["rehash-size", rehashSize],
    ["rehash-threshold", rehashThreshold],
    ["purecopy", purecopy],
    ["data", arrayToList(data) ?? undefined],
  ];
  return fields.flatMap(([name, value]) => (value === undefined ? [] : [name, value]));
}

/**
 * `#s(hash-table test equal data (KEY VALUE ...))`, for the reader and the printer. It reads XEmacs's and GNU
 * Emacs's spellings, and prints one that both read.
 */
export const hashTableSyntax: ObjectSyntax<HashTable> = {
  name: "hash-table",
  is: (value) => value instanceof HashTable,
  read,
  print,
};
