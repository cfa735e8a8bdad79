import { decode } from "@xelisp/reader";

/** What shows that a text may be other than UTF-8 with LF: a CR, an escape, a zero byte or a `coding:`. */
const SIGNS = ["\r", "\x1b", "\0"];
const OTHER_CODING = /coding:(?! *utf-8\b)/;

/**
 * The text that `decode` would give for all the chunks, as early as it can be known. Plain UTF-8 comes chunk by
 * chunk. From the first sign of anything else, the rest is decoded whole.
 */
export function* textsOf(chunks: Generator<Buffer, void>): Generator<string, void> {
  let held: Buffer = Buffer.alloc(0);
  let [lines, column] = [0, 0];
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    held = Buffer.concat([held, next.value]);
    const text = plainStart(held);
    if (text === undefined) break;
    held = held.subarray(Buffer.byteLength(text));
    const parts = text.split("\n");
    lines += parts.length - 1;
    column = (parts.length > 1 ? 0 : column) + [...parts[parts.length - 1]].length;
    yield text;
  }
  // Blanks stand for what has been given out, so that a fault has its true place.
  const blanks = "\n".repeat(lines) + " ".repeat(column);
  yield decode(Buffer.concat([Buffer.from(blanks), held, ...chunks])).slice(blanks.length);
}

/** The bytes as UTF-8, less a character that is cut off at the end. Undefined unless they are plain. */
function plainStart(bytes: Buffer): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes, { stream: true });
    return SIGNS.some((sign) => text.includes(sign)) || OTHER_CODING.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}
