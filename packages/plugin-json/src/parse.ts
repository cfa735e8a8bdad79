import {
  arrayToList,
  Cons,
  Float,
  HashTable,
  integer,
  intern,
  LispError,
  LispString,
  reserve,
  spend,
  symbol,
  t,
  type Value,
} from "@xelisp/data";

export interface Constants {
  readonly nullObject: Value | undefined;
  readonly falseObject: Value | undefined;
}

interface Options extends Constants {
  readonly objectType: "hash-table" | "alist" | "plist" | undefined;
  readonly arrayType: "array" | "list" | undefined;
}

const ARRAY_BYTES = 32;
const SLOT_BYTES = 8;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

export function parse(text: string, options: Options): Value {
  reserve(2 * text.length);
  try {
    JSON.parse(text);
  } catch (error) {
    throw new LispError("json-parse-error", [error instanceof Error ? error.message : String(error)]);
  }
  // `JSON.parse` would round big integers, take 1.0 for 1, and move keys that are numerals to the front. So each
  // number becomes a string, and a first letter tells the two apart.
  const tagged = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') ? `"s${token.slice(1)}` : `"n${token}"`,
  );
  return toLisp(JSON.parse(tagged), options);
}

function toLisp(data: unknown, options: Options): Value {
  const { nullObject = symbol(":null"), falseObject = symbol(":false"), objectType, arrayType } = options;
  spend(1);
  if (typeof data === "string") {
    const text = data.slice(1);
    if (data.startsWith("s")) return new LispString(text);
    return /^-?\d+$/.test(text) ? integer(BigInt(text)) : new Float(Number(text));
  }
  if (typeof data !== "object" || data === null) return data === null ? nullObject : data ? t : falseObject;
  if (Array.isArray(data)) {
    reserve(ARRAY_BYTES + data.length * SLOT_BYTES);
    const items = data.map((item) => toLisp(item, options));
    return arrayType === "list" ? arrayToList(items) : items;
  }
  const entries = Object.entries(data).map(([key, value]) => [key.slice(1), toLisp(value, options)] as const);
  if (objectType === "alist") return arrayToList(entries.map(([key, value]) => new Cons(intern(key), value)));
  if (objectType === "plist")
    return arrayToList(entries.flatMap(([key, value]) => [intern(`:${key}`), value]));
  return new HashTable(
    "equal",
    entries.map(([key, value]) => [new LispString(key), value]),
  );
}
