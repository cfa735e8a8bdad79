import { readSync } from "node:fs";

/** Memory costs time when it is first touched, so all reads share this. */
let buffer = Buffer.allocUnsafeSlow(2 ** 21);

/** Some bytes of a file, or as many of them as it has. They last until the next call. */
export function readPart(descriptor: number, start: number, end: number): Buffer {
  if (end - start > buffer.length) buffer = Buffer.allocUnsafeSlow(end - start);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, end - start, start));
}
