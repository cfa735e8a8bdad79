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

const MEMBER_BYTES = 40;

/** Writes JSON. A dialect may write some things in its own way. */
export class Serializer {
  private readonly nullObject: Value;
  private readonly falseObject: Value;

  constructor({ nullObject = symbol(":null"), falseObject = symbol(":false") }: Constants) {
    this.nullObject = nullObject;
    this.falseObject = falseObject;
  }

  write(value: Value): string {
    spend(1);
    if (value === this.nullObject) return "null";
    if (value === this.falseObject) return "false";
    if (value === t) return "true";
    if (isInteger(value)) return counted(`${value}`);
    if (value instanceof Float && Number.isFinite(value.value)) {
      const digits = this.digits(value.value);
      return digits.includes(".") || digits.includes("e") ? digits : `${digits}.0`;
    }
    if (value instanceof LispString) return counted(this.string(value.text));
    if (Array.isArray(value)) return `[${join(value.map((item) => this.write(item)))}]`;
    if (!(value instanceof HashTable) && !isList(value)) throw wrongType("json-value-p", value);

    // As `assq` has it, the first of a repeated key counts.
    const members = new Map<string, string>();
    for (const [name, item] of this.members(value)) {
      reserve(MEMBER_BYTES + name.length);
      if (!members.has(name)) members.set(name, `${this.string(name)}:${this.write(item)}`);
    }
    return `{${join([...members.values()])}}`;
  }

  protected digits(value: number): string {
    return Object.is(value, -0) ? "-0" : `${value}`;
  }

  protected string(text: string): string {
    return JSON.stringify(text);
  }

  protected members(object: HashTable | List): Member[] {
    return object instanceof HashTable ? membersOfTable(object) : membersOfList(object);
  }
}

function counted(text: string): string {
  reserve(text.length);
  return text;
}

function join(texts: readonly string[]): string {
  reserve(texts.reduce((size, text) => size + text.length, 0));
  return texts.join(",");
}

export type Member = [name: string, value: Value];

function membersOfTable(table: HashTable): Member[] {
  return Array.from(table, ([key, value]) => [key instanceof LispString ? key.text : bareName(key), value]);
}

/** An alist's keys are taken as they are, so that any object comes back from one. A plist's lose their colon. */
function membersOfList(list: List): Member[] {
  const items = listToArray(list);
  if (items[0] instanceof Cons) {
    return items.map((entry) => {
      if (!(entry instanceof Cons)) throw wrongType("consp", entry);
      return [entry.car instanceof LispString ? entry.car.text : nameOf(entry.car), entry.cdr];
    });
  }
  if (items.length % 2 !== 0) throw wrongType("json-value-p", list);
  return Array.from({ length: items.length / 2 }, (_, index) => [
    bareName(items[2 * index]),
    items[2 * index + 1],
  ]);
}

function nameOf(key: Value): string {
  if (isSymbol(key)) return symbolName(key);
  throw wrongType("symbolp", key);
}

function bareName(key: Value): string {
  return nameOf(key).slice(isKeyword(key) ? 1 : 0);
}
