// The reader for pages. A bundle gets only the syntax that it imports, and no table of names or encodings.
import type { Value } from "@xelisp/data";
import { Chunks } from "./chunks.js";
import { allData, checkStart, nextDatum, onlyDatum, withoutMark } from "./data.js";
import type { Syntax } from "./grammars/index.js";
import type { ReadOptions as FullOptions } from "./options.js";
import { Parser } from "./parser.js";
import { Scanner } from "./scanner.js";

export { cl, gnu, type Syntax, xemacs } from "./grammars/index.js";
export type { Position } from "./options.js";
export { ReadError } from "./read-error.js";

export interface ReadOptions extends Omit<FullOptions, "syntax"> {
  /** This entry's `xemacs`, `gnu` or `cl`. */
  readonly syntax: Syntax;
}

/** The one datum of a text. Throws a `ReadError` if there is none, or if more than comments follow it. */
export function read(text: string, options: ReadOptions): Value {
  return onlyDatum(parserOf(checked(text), options));
}

/** The data of a text, in order. Each is read only when it is asked for. A first `#!` line is skipped. */
export function readAll(text: string, options: ReadOptions): Generator<Value, void> {
  return allData(parserOf(checked(text), options));
}

/** The first datum at or after the index `start`, and the index just past it. */
export function readFrom(text: string, start: number, options: ReadOptions): { value: Value; end: number } {
  checkStart(text, start);
  return nextDatum(parserOf(text, options, start));
}

/**
 * Reads data from text that arrives in pieces, cut anywhere. Text that is only incomplete waits for more;
 * text that is wrong throws a `ReadError`, after which the reader must not be used.
 */
export class ChunkReader extends Chunks {
  constructor(options: ReadOptions) {
    super(parserOf("", options, 0, false));
  }
}

function parserOf(text: string, options: ReadOptions, start = 0, final = true): Parser {
  if (typeof options?.syntax !== "object")
    throw new TypeError("Import xemacs, gnu or cl, and give it as the syntax");
  return new Parser(new Scanner(text, start, final), options.syntax.grammar(), options);
}

function checked(text: string): string {
  if (typeof text === "string") return withoutMark(text);
  throw new TypeError("The light reader takes only strings");
}
