import { charsets, isPacked, unpack } from "@xelisp/plugin-node/internal";
import { type DecodeOptions, ReadError } from "@xelisp/reader";
import { decodeFile, USUAL_FALLBACK } from "@xelisp/reader/internal";
import { output } from "./output.js";

export function placed({ line, column, reason, symbol }: ReadError, name: string): Error {
  return new Error(`${name}:${line}:${column}: ${reason} [${symbol?.name}]`);
}

/** The text of the script or the data that the command was given. */
export function decodeInput(bytes: Uint8Array, name: string, options: DecodeOptions): string {
  const onAssumed = (notice: string): void =>
    output.message(`${name}: ${notice} (--encoding NAME overrides that)`);
  try {
    const plain = isPacked(bytes) ? unpack(bytes) : bytes;
    return decodeFile(plain, { fallback: USUAL_FALLBACK, ...options, charsets, onAssumed }).text;
  } catch (error) {
    if (error instanceof ReadError) throw placed(error, name);
    throw error instanceof Error && "code" in error
      ? new Error(`Cannot read ${name}: ${error.message}`)
      : error;
  }
}
