import { readSync } from "node:fs";
import { LispError, spend } from "@xelisp/data";
import type { Stream } from "@xelisp/interpreter";
import { codeOf, onFile } from "./errors.js";

const CHUNK_BYTES = 16_384;
const RETRY_MILLISECONDS = 10;
/** What a wait counts for, so that a limit or an interruption is noticed. */
const STEPS_PER_WAIT = 1000;

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  spend(STEPS_PER_WAIT);
}

/** The process's standard input, as UTF-8. */
export class StandardInput implements Stream {
  private decoder: TextDecoder | undefined = undefined;
  private unread = "";

  constructor(private readonly beforeWaiting: () => void) {}

  take(): string | undefined {
    const { unread } = this;
    this.unread = "";
    if (unread !== "") return unread;
    this.beforeWaiting();
    const bytes = onFile("Reading", "standard input", readChunk);
    this.decoder ??= new TextDecoder("utf-8", { fatal: true });
    try {
      const text = this.decoder.decode(bytes, { stream: bytes.length > 0 });
      return bytes.length === 0 ? undefined : text;
    } catch {
      throw new LispError("conversion-error", ["Standard input is not valid UTF-8"]);
    }
  }

  giveBack(text: string): void {
    this.unread = text + this.unread;
  }
}

/** Empty at the end. */
function readChunk(): Uint8Array {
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
