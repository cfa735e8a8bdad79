import { LispError } from "@xelisp/data";

/** Within what every JavaScript engine allows. */
export const MAX_LENGTH = 2 ** 28;

/** Signals `out-of-memory` unless a string may be this long. Ask before building it. */
export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new LispError("out-of-memory", ["String is too long"]);
}
