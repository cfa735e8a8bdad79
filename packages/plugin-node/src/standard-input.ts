import { readSync } from "node:fs";
import { reserve, spend } from "@xelisp/data";
import type { Stream } from "@xelisp/interpreter";
import { unfinishedLength, utf8 } from "@xelisp/reader/internal";
import { codeOf, onFile } from "./errors.js";

const CHUNK_BYTES = 16_384;
const RETRY_MILLISECONDS = 10;
/** What a wait counts for, so that a limit or an interruption is noticed. */
const STEPS_PER_WAIT = 1000;

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  spend(STEPS_PER_WAIT);
}

/** The process's standard input, as UTF-8. Bytes that are not valid are kept raw. */
export class StandardInput implements Stream {
  /** The start of a character whose end has not come. Undefined before any text. */
  private held: Uint8Array | undefined = undefined;
  private unread = "";

  constructor(private readonly beforeWaiting: () => void) {}

  take(): string | undefined {
    const { unread } = this;
    this.unread = "";
    if (unread !== "") return unread;
    this.beforeWaiting();
    const chunk = onFile("Reading", "standard input", readChunk);
    const bytes = Buffer.concat([this.held ?? Buffer.alloc(0), chunk]);
    if (bytes.length === 0) return undefined;
    const end = bytes.length - (chunk.length === 0 ? 0 : unfinishedLength(bytes));
    const text = utf8.decode(bytes.subarray(0, end));
    const isFirst = this.held === undefined;
    this.held = bytes.subarray(end);
    return isFirst ? text.replace(/^\ufeff/, "") : text;
  }

  giveBack(text: string): void {
    this.unread = text + this.unread;
  }
}

/** Empty at the end. */
function readChunk(): Uint8Array {
  reserve(CHUNK_BYTES);
  const bytes = new Uint8Array(CHUNK_BYTES);
  for (;;) {
    try {
      return bytes.subarray(0, readSync(0, bytes));
    } catch (error) {
      // Windows reports the end of a pipe as an error, and whoever shares the input may have made it non-blocking.
      if (codeOf(error) === "EOF") return bytes.subarray(0, 0);
      if (codeOf(error) !== "EAGAIN") throw error;
      pause(RETRY_MILLISECONDS);
    }
  }
}
