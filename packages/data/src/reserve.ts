import { LispError } from "./errors.js";
import { countBytes } from "./meter.js";

const ABSURD_BYTES = 2 ** 30;

/**
 * Counts `bytes` that are about to be allocated, and signals `out-of-memory` for more than 1 GiB at once.
 * Conses, strings and bit vectors count themselves; call this for arrays and for storage of your own.
 */
export function reserve(bytes: number): void {
  if (bytes > ABSURD_BYTES) throw new LispError("out-of-memory", ["Request is too large"]);
  countBytes(bytes);
}
