import {
  Cons,
  Float,
  HashTable,
  isInteger,
  isKeyword,
  isList,
  isSymbol,
  LispString,
  type List,
  listToArray,
  reserve,
  spend,
  symbol,
  symbolName,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import type { Constants } from "./parse.js";

export function serialize(value: Value, constants: Constants): string {
  const { nullObject = symbol(":null"), falseObject = symbol(":false") } = constants;
  spend(1);
  if (value === nullObject) return "null";
  if (value === falseObject) return "false";
  if (value === t) return "true";
  if (isInteger(value)) return `${value}`;
  if (value instanceof Float && Number.isFinite(value.value))
    return `${value.value}`.replace(/^-?\d+$/, "$&.0");
  if (value instanceof LispString) return JSON.stringify(value.text);
  if (Array.isArray(value)) return `[${join(value.map((item) => serialize(item, constants)))}]`;
  if (!(value instanceof HashTable) && !isList(value)) throw wrongType("json-value-p", value);

  // As `assq` has it, the first of a repeated key counts.
  const members = new Map<string, string>();
  for (const [key, item] of value instanceof HashTable ? value : entriesOf(value)) {
    const name = nameOf(key);
    if (!members.has(name)) members.set(name, `${JSON.stringify(name)}:${serialize(item, constants)}`);
  }
  return `{${join([...members.values()])}}`;
}

function join(texts: readonly string[]): string {
  reserve(texts.reduce((size, text) => size + text.length, 0));
  return texts.join(",");
}

function entriesOf(list: List): [Value, Value][] {
  const items = listToArray(list);
  if (items.every((item) => item instanceof Cons)) return items.map((entry) => [entry.car, entry.cdr]);
  if (items.length % 2 !== 0) throw wrongType("json-value-p", list);
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}

function nameOf(key: Value): string {
  if (key instanceof LispString) return key.text;
  if (isSymbol(key)) return symbolName(key).slice(isKeyword(key) ? 1 : 0);
  throw wrongType("symbolp", key);
}
