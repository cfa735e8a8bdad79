import { LispError, type ToJavaScriptOptions, toJavaScript, type Value } from "@xelisp/data";
import { type PrintOptions, pretty, print } from "@xelisp/printer";
import { rangeTableSyntax } from "@xelisp/rangetab/lisp";
import { ChunkReader, ReadError, type ReadOptions } from "@xelisp/reader";
import { placed } from "./decoding.js";
import { chunksOf } from "./descriptors.js";
import { HELP } from "./help.js";
import { jsonFlag } from "./json-flags.js";
import { checkEncoding, oneOf, splitOption, UsageError } from "./options.js";
import { output } from "./output.js";
import { openInput } from "./paths.js";
import { textsOf } from "./stream-text.js";

interface Conversion {
  syntax: NonNullable<ReadOptions["syntax"]>;
  format: "lisp" | "json" | "pretty" | "help";
  file: string;
  encoding?: string;
  shapes?: ToJavaScriptOptions;
}

function parseConversion(args: readonly string[]): Conversion {
  const conversion: Conversion = { syntax: "xemacs", format: "lisp", file: "-" };
  const left = [...args];
  const files: string[] = [];
  for (let next = left.shift(); next !== undefined; next = left.shift()) {
    const [option, attached] = next === "--" ? [] : splitOption(next);
    if (option === "help" || option === "h") return { ...conversion, format: "help" };
    const shape = jsonFlag(option, attached, left);
    if (shape !== undefined) conversion.shapes = { ...conversion.shapes, ...shape };
    else if (option === "syntax")
      conversion.syntax = oneOf(option, attached ?? left.shift() ?? "", ["xemacs", "gnu", "cl"]);
    else if (option === "encoding") conversion.encoding = checkEncoding(attached ?? left.shift() ?? "");
    else if (option === "json" || option === "pretty") {
      if (attached !== undefined) throw new UsageError(`--${option} takes no value`);
      if (conversion.format !== "lisp") throw new UsageError("Give only one of --json and --pretty");
      conversion.format = option;
    } else if (option !== undefined) throw new UsageError(`Unknown option ${next}`);
    else files.push(...(next === "--" ? left.splice(0) : [next]));
  }
  if (files.length > 1) throw new UsageError("xelisp read takes one file");
  if (conversion.shapes !== undefined && conversion.format !== "json")
    throw new UsageError("The options that choose JSON's shapes need --json");
  return { ...conversion, file: files[0] ?? conversion.file };
}

/** `xelisp read`: writes each datum as soon as it has been read. */
export function convert(args: readonly string[]): void {
  const { syntax, format, shapes, encoding, file } = parseConversion(args);
  if (format === "help") return output.write(HELP);
  const options = { syntax, objects: syntax === "gnu" ? [] : [rangeTableSyntax], circle: true };
  const name = file === "-" ? "stdin" : file;
  const reader = new ChunkReader(options);
  let count = 0;
  function write(data: Iterable<Value>): void {
    for (const datum of data) {
      count++;
      output.write(`${format === "json" ? jsonOf(datum, shapes) : textOf(datum, format, options)}\n`);
    }
    output.flush();
  }
  try {
    for (const text of textsOf(chunksOf(openInput(file)), name, encoding)) write(reader.push(text));
    write(reader.end());
  } catch (error) {
    if (error instanceof ReadError) throw placed(error, name);
    if (error instanceof LispError)
      throw new Error(
        `${name}: Datum ${count} cannot be converted: ${error.message.replace(/: \.\.\.$/, "")}`,
      );
    throw error;
  }
}

function jsonOf(datum: Value, shapes: Conversion["shapes"]): string {
  return JSON.stringify(toJavaScript(datum, { ...shapes, json: true }));
}

function textOf(datum: Value, format: Conversion["format"], options: PrintOptions): string {
  const escaped = { ...options, escapeNewlines: true };
  if (format === "lisp") return print(datum, escaped);
  // A bare CR would be taken for part of a line's end when the text is read again.
  const text = pretty(datum, options);
  return text.includes("\r") ? pretty(datum, escaped) : text;
}
