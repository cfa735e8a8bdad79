import { readSync } from "node:fs";

const CHUNK_BYTES = 65_536;
const RETRY_MILLISECONDS = 2;

export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** Another process that shares a pipe or a terminal may have made it non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** The bytes as they arrive. */
export function* chunksOf(descriptor: number): Generator<Buffer, void> {
  for (;;) {
    const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
    const count = whenReady(() => readSync(descriptor, bytes));
    if (count === 0) return;
    yield bytes.subarray(0, count);
  }
}
