import type { Value } from "@xelisp/data";
import { Chunks } from "./chunks.js";
import { decode } from "./coding/decode.js";
import { allData, checkStart, nextDatum, onlyDatum, withoutMark } from "./data.js";
import { grammarOf } from "./grammars/index.js";
import type { ReadOptions } from "./options.js";
import { Parser } from "./parser.js";
import { Scanner } from "./scanner.js";
import { codeNamed } from "./unicode/names.js";

/** The one datum of a text. Throws a `ReadError` if there is none, or if more than comments follow it. */
export function read(source: string | Uint8Array, options: ReadOptions = {}): Value {
  return onlyDatum(parserOf(textOf(source), options));
}

/** The data of a file, in order. Each is read only when it is asked for. A first `#!` line is skipped. */
export function* readAll(source: string | Uint8Array, options: ReadOptions = {}): Generator<Value, void> {
  yield* allData(parserOf(textOf(source), options));
}

/** The first datum at or after the index `start`, and the index just past it. */
export function readFrom(text: string, start = 0, options: ReadOptions = {}): { value: Value; end: number } {
  checkStart(text, start);
  return nextDatum(parserOf(text, options, start));
}

/**
 * Reads data from text that arrives in pieces, cut anywhere. Text that is only incomplete waits for more;
 * text that is wrong throws a `ReadError`, after which the reader must not be used.
 */
export class ChunkReader extends Chunks {
  constructor(options: ReadOptions = {}) {
    super(parserOf("", options, 0, false));
  }
}

function parserOf(text: string, options: ReadOptions, start = 0, final = true): Parser {
  return new Parser(new Scanner(text, start, final, codeNamed), grammarOf(options.syntax), options);
}

function textOf(source: string | Uint8Array): string {
  return typeof source === "string" ? withoutMark(source) : decode(source);
}
