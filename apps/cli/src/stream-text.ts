import { parseCoding } from "@xelisp/reader/internal";
import { decodeInput } from "./decoding.js";

/** What shows that a text may be other than UTF-8 with LF: a CR, an escape, a zero byte or a `coding:`. */
const SIGNS = ["\r", "\x1b", "\0"];
const OTHER_CODING = /coding( system)?[ \t]*:(?! *utf-8(-unix)?[\s;])/i;

/**
 * The text that `decodeInput` would give for all the chunks, as early as it can be known. Plain UTF-8 comes chunk by
 * chunk. From the first sign of anything else, the rest is decoded whole.
 */
export function* textsOf(
  chunks: Generator<Buffer, void>,
  name: string,
  encoding?: string,
): Generator<string, void> {
  let held: Buffer = Buffer.alloc(0);
  let [lines, column] = [0, 0];
  let isAscii = true;
  if (encoding !== undefined && parseCoding(encoding).encoding !== "utf-8")
    return yield decodeInput(Buffer.concat([...chunks]), name, { encoding });
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    held = Buffer.concat([held, next.value]);
    const text = plainStart(held);
    if (text === undefined) break;
    held = held.subarray(Buffer.byteLength(text));
    isAscii &&= Buffer.byteLength(text) === text.length;
    const parts = text.split("\n");
    lines += parts.length - 1;
    column = (parts.length > 1 ? 0 : column) + [...parts[parts.length - 1]].length;
    yield text;
  }
  // Blanks stand for what has been given out, so that a fault has its true place.
  const blanks = "\n".repeat(lines) + " ".repeat(column);
  const rest = Buffer.concat([Buffer.from(blanks), held, ...chunks]);
  // What has been given out as UTF-8 cannot be taken back.
  yield decodeInput(rest, name, isAscii ? { encoding } : { encoding, fallback: "utf-8" }).slice(
    blanks.length,
  );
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
