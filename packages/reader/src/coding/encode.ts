import { LispError } from "@xelisp/data";
import type { Charsets } from "./codec.js";
import { codecOf } from "./codecs.js";
import { type Coding, codingName, UNDECIDED } from "./names.js";

const LINE_ENDS = { dos: "\r\n", mac: "\r" };

/**
 * The bytes of a text, with the coding's mark and line ends. A raw byte is written as itself. Signals
 * `conversion-error` for a character that the encoding lacks, and `invalid-argument` for an unknown encoding.
 */
export function encode(text: string, coding: Coding, charsets?: Charsets): Uint8Array {
  const { encoding, hasMark, lineEnd = "unix" } = coding;
  const codec = codecOf(encoding === UNDECIDED ? "utf-8" : encoding, charsets);
  if (codec === undefined)
    throw new LispError("invalid-argument", ["No such coding system", codingName(coding)]);
  const lines = lineEnd === "unix" ? text : text.replaceAll("\n", LINE_ENDS[lineEnd]);
  const bytes = codec.encode(hasMark ? `\ufeff${lines}` : lines);
  if (typeof bytes === "number")
    throw new LispError("conversion-error", [`A character does not fit in ${encoding}`, bytes]);
  return bytes;
}
