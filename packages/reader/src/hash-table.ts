import {
  GnuHashTable,
  HashTable,
  type HashTestName,
  LispError,
  LispSymbol,
  listToArray,
  symbolName,
  isSymbol,
  isKeyword,
  type Value,
} from "@xelisp/data";
import { syntaxError } from "./read-error.js";

const TESTS: readonly HashTestName[] = ["eq", "eql", "equal", "equalp"];
const SETTINGS = ["test", "data", "size", "weakness", "type", "rehash-size", "rehash-threshold"];

/** `#s(hash-table test equal data (a 1))`, or the same with keywords. */
export function xemacsHashTable(items: readonly Value[]): HashTable {
  const settings = settingsOf(items);
  for (const name of settings.keys()) {
    if (!SETTINGS.includes(name)) throw syntaxError(`Unknown hash table setting ${name}`);
  }
  if (new Set(items.filter((_, index) => index % 2 === 0).map(isKeyword)).size > 1) {
    throw syntaxError("Keywords and plain names are mixed in a hash table");
  }
  return fill(new HashTable(testOf(settings)), settings);
}

export function gnuHashTable(items: readonly Value[]): HashTable {
  const settings = settingsOf(items);
  const table = new GnuHashTable(testOf(settings));
  for (const [name, value] of settings) {
    if (name !== "test" && name !== "data") table.settings.set(name, value);
  }
  return fill(table, settings);
}

function settingsOf(items: readonly Value[]): Map<string, Value> {
  if (items.length % 2 !== 0) throw syntaxError("A hash table setting has no value");
  const settings = new Map<string, Value>();
  for (let index = items.length - 2; index >= 0; index -= 2) {
    const name = items[index];
    if (!(name instanceof LispSymbol)) throw syntaxError("A hash table setting must be named by a symbol");
    settings.set(name.name.replace(/^:/, ""), items[index + 1]);
  }
  return settings;
}

function testOf(settings: Map<string, Value>): HashTestName {
  const name = settings.get("test") ?? null;
  const test = name === null ? "eql" : TESTS.find((known) => isSymbol(name) && symbolName(name) === known);
  if (test === undefined) throw new LispError("invalid-constant", ["Unknown hash table test", name]);
  return test;
}

function fill(table: HashTable, settings: Map<string, Value>): HashTable {
  const data = settings.get("data") ?? null;
  const items = listToArray(data);
  if (items.length % 2 !== 0) {
    throw new LispError("structure-formation-error", ["A key in a hash table has no value", data]);
  }
  for (let index = 0; index < items.length; index += 2) table.set(items[index], items[index + 1]);
  return table;
}
