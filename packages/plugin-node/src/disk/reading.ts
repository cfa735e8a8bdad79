import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { LispError, reserve } from "@xelisp/data";

const CHUNK_BYTES = 2 ** 16;
/** No JavaScript string is longer. */
const MAX_BYTES = 2 ** 29 - 24;

export function withDescriptor<T>(path: string, flags: string | number, use: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes of a file from `start` up to `end`. No others are read, but for those that a pipe must skip. */
export function readBytes(path: string, start = 0, end = Infinity): Buffer {
  return withDescriptor(path, "r", (descriptor) => {
    const stats = fstatSync(descriptor);
    const canSeek = stats.isFile() || stats.isBlockDevice();
    const chunks: Buffer[] = [];
    for (let at = canSeek ? start : 0; at < end; ) {
      // The size is only a hint: a file may grow, and those of /proc claim to be empty.
      const expected = Math.min(end, stats.size) - at;
      if (at + Math.max(expected, 0) - start > MAX_BYTES)
        throw new LispError("file-error", ["Opening input file", "File is too large to read whole", path]);
      const length = expected > 0 ? expected : Math.min(end - at, CHUNK_BYTES);
      reserve(expected > 0 || !canSeek ? length : 0);
      const chunk = Buffer.allocUnsafe(length);
      const count = readSync(descriptor, chunk, 0, length, canSeek ? at : null);
      if (count === 0) break;
      const wanted = chunk.subarray(Math.max(start - at, 0), count);
      if (wanted.length > 0) chunks.push(count < length ? Buffer.from(wanted) : wanted);
      at += count;
    }
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  });
}

export function isPacked(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Importing zlib would slow down every start, and few programs need it. */
export function unpack(bytes: Uint8Array): Buffer {
  const zlib: typeof import("node:zlib") = createRequire(process.execPath)("node:zlib");
  return zlib.gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
}
