import { fstatSync, openSync, readFileSync } from "node:fs";
import { toJavaScript, type Value } from "@xelisp/data";
import { pretty, print } from "@xelisp/printer";
import { rangeTableSyntax } from "@xelisp/rangetab/lisp";
import { ChunkReader, decode, ReadError, type ReadOptions, readAll } from "@xelisp/reader";
import { chunksOf } from "./descriptors.js";
import { oneOf, UsageError } from "./options.js";
import { output } from "./output.js";

/** A larger file is streamed, as a pipe is. */
const MAX_WHOLE_BYTES = 2 ** 26;
/** What shows, in the first bytes of a stream, that it may not be UTF-8. */
const OTHER_ENCODING = /^\xff\xfe|^\xfe\xff|^.?\0|-\*-.*coding:(?! *utf-8\b)/;

interface Conversion {
  syntax: NonNullable<ReadOptions["syntax"]>;
  format: "lisp" | "json" | "pretty";
  file: string | undefined;
}

function parseConversion(args: readonly string[]): Conversion {
  const conversion: Conversion = { syntax: "xemacs", format: "lisp", file: undefined };
  const left = args.flatMap((each) => (each.startsWith("--syntax=") ? each.split(/=(.*)/, 2) : [each]));
  for (let next = left.shift(); next !== undefined; next = left.shift()) {
    if (next === "--syntax") conversion.syntax = oneOf("syntax", left.shift() ?? "", ["xemacs", "gnu", "cl"]);
    else if (next === "--json" || next === "--pretty") {
      if (conversion.format !== "lisp") throw new UsageError("Give only one of --json and --pretty");
      conversion.format = next === "--json" ? "json" : "pretty";
    } else if (/^-./.test(next)) throw new UsageError(`Unknown option ${next}`);
    else if (conversion.file !== undefined) throw new UsageError("xelisp read takes one file");
    else conversion.file = next;
  }
  return conversion;
}

/** `xelisp read`: writes each datum as soon as it has been read. */
export function convert(args: readonly string[]): void {
  const { syntax, format, file = "-" } = parseConversion(args);
  const options = { syntax, objects: syntax === "gnu" ? [] : [rangeTableSyntax] };
  try {
    for (const datum of dataOf(file === "-" ? 0 : openSync(file, "r"), options)) {
      const text =
        format === "json"
          ? JSON.stringify(toJavaScript(datum, { json: true }))
          : (format === "pretty" ? pretty : print)(datum, { ...options, circle: true });
      output.write(`${text}\n`);
    }
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw new Error(
      `${file === "-" ? "stdin" : file}:${error.line}:${error.column}: ${error.reason} [${error.symbol?.name}]`,
    );
  }
}

function* dataOf(descriptor: number, options: ReadOptions): Generator<Value, void> {
  const stats = fstatSync(descriptor);
  if (stats.isFile() && stats.size <= MAX_WHOLE_BYTES)
    return yield* readAll(readFileSync(descriptor), options);
  const reader = new ChunkReader(options);
  for (const text of textsOf(chunksOf(descriptor))) {
    yield* reader.push(text);
    output.flush();
  }
  yield* reader.end();
}

function* textsOf(chunks: Generator<Buffer, void>): Generator<string, void> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let hasCrlf: boolean | undefined;
  let held = "";
  let isFirst = true;
  for (const bytes of chunks) {
    if (isFirst && OTHER_ENCODING.test(bytes.toString("latin1", 0, 1000)))
      return yield decode(Buffer.concat([bytes, ...chunks]));
    isFirst = false;
    const text = held + decodeMore(decoder, bytes);
    // The first line's end tells what all are. A CR waits to see whether an LF follows.
    hasCrlf ??= text.includes("\n") ? text[text.indexOf("\n") - 1] === "\r" : undefined;
    held = text.endsWith("\r") ? "\r" : "";
    const ready = text.slice(0, text.length - held.length);
    yield hasCrlf ? ready.replaceAll("\r\n", "\n") : ready;
  }
  yield held + decodeMore(decoder, undefined);
}

function decodeMore(decoder: TextDecoder, bytes: Buffer | undefined): string {
  try {
    return decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    throw new Error("The input has bytes that are not valid UTF-8");
  }
}
