import type { Value } from "@xelisp/data";
import { decode } from "./coding/decode.js";
import type { ReadOptions } from "./options.js";
import { Parser } from "./parser.js";
import { Scanner } from "./scanner.js";

/** The one datum of a text. Throws a `ReadError` if there is none, or if more than comments follow it. */
export function read(source: string | Uint8Array, options: ReadOptions = {}): Value {
  const parser = parserOf(source, options);
  const datum = required(parser);
  parser.expectEnd();
  return datum;
}

/** The data of a file, in order. Each is read only when it is asked for. A first `#!` line is skipped. */
export function* readAll(source: string | Uint8Array, options: ReadOptions = {}): Generator<Value, void> {
  const parser = parserOf(source, options);
  parser.skipShebang();
  for (let datum = parser.next(); datum !== undefined; datum = parser.next()) yield datum;
}

/** The first datum at or after the index `start`, and the index just past it. */
export function readFrom(text: string, start = 0, options: ReadOptions = {}): { value: Value; end: number } {
  if (!Number.isInteger(start) || start < 0 || start > text.length) {
    throw new RangeError(`The start ${start} is not an index of the text`);
  }
  const parser = new Parser(new Scanner(text, start, true), options);
  return { value: required(parser), end: parser.scanner.index };
}

function parserOf(source: string | Uint8Array, options: ReadOptions): Parser {
  const text = typeof source === "string" ? source.replace(/^\ufeff/, "") : decode(source);
  return new Parser(new Scanner(text, 0, true), options);
}

function required(parser: Parser): Value {
  const datum = parser.next();
  if (datum === undefined) throw parser.scanner.unfinished("The text holds no datum");
  return datum;
}
