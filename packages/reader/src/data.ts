// What the full reader and the light one both do with a parser.
import type { Value } from "@xelisp/data";
import type { Parser } from "./parser.js";

export function onlyDatum(parser: Parser): Value {
  const { value } = nextDatum(parser);
  parser.expectEnd();
  return value;
}

export function* allData(parser: Parser): Generator<Value, void> {
  parser.skipShebang();
  for (let datum = parser.next(); datum !== undefined; datum = parser.next()) yield datum;
}

export function nextDatum(parser: Parser): { value: Value; end: number } {
  const value = parser.next();
  if (value === undefined) throw parser.scanner.unfinished("The text holds no datum");
  return { value, end: parser.scanner.index };
}

export function checkStart(text: string, start: number): void {
  if (!Number.isInteger(start) || start < 0 || start > text.length) {
    throw new RangeError(`The start ${start} is not an index of the text`);
  }
}

export function withoutMark(text: string): string {
  return text.replace(/^\ufeff/, "");
}
