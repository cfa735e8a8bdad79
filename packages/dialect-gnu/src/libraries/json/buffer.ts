import { LispError, type LispString, type Value } from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";
import { toCount } from "../../data/arguments.js";
import { toLispString } from "../../strings/characters.js";

/** Something that reads from a text, and knows how far it has come. */
interface Reading {
  readonly index: number;
}

const FIRST_WINDOW = 1024;
/** No token is told from another by more characters than these after it. */
const LOOKAHEAD = 16;

function point(lisp: Lisp): number {
  return toCount(lisp.call("point"));
}

export function textBetween(lisp: Lisp, start: Value, end: Value): LispString {
  return toLispString(lisp.call("buffer-substring-no-properties", start, end));
}

/**
 * Reads from point, and moves it past what was read. The text is taken in growing windows, so that many small values
 * in a long buffer take linear time. A reading that runs Lisp code can be tried only once, and so `needsAll`.
 */
export function readAtPoint<R extends Reading>(
  lisp: Lisp,
  open: (text: LispString, start: number) => R,
  read: (reading: R) => Value,
  needsAll = false,
): Value {
  const [start, end] = [point(lisp), toCount(lisp.call("point-max"))];
  for (let size = needsAll ? end : FIRST_WINDOW; ; size *= 8) {
    const text = textBetween(lisp, start, Math.min(start + size, end));
    const reading = open(text, start);
    const isSure = (): boolean => start + size >= end || reading.index + LOOKAHEAD < text.text.length;
    try {
      const value = read(reading);
      if (!isSure()) continue;
      lisp.call("goto-char", start + text.fromTextIndex(reading.index));
      return value;
    } catch (error) {
      if (isSure() || !(error instanceof LispError)) throw error;
    }
  }
}
