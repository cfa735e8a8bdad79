import { LispString } from "../string.js";
import type { Value } from "../value.js";

/** The properties of the code points from `start` up to `end`. */
export interface TextProperties {
  readonly start: number;
  readonly end: number;
  properties: Value;
}

/** A string with text properties, `#("text" 0 4 (face bold))`. As in GNU Emacs, `equal` ignores them. */
export class PropertizedString extends LispString {
  readonly spans: readonly TextProperties[];

  constructor(text: string, spans: readonly TextProperties[]) {
    super(text);
    this.spans = spans;
  }
}

/**
 * A string of GNU Emacs can hold raw bytes, 128 to 255, which are not characters. Each is kept as the lone
 * surrogate of this code plus the byte, which no well-formed text contains.
 */
export const RAW_BYTE_BASE = 0xdc00;

/**
 * GNU Emacs has characters beyond Unicode too. In a string each is kept as three lone surrogates, of these
 * codes plus a byte of its own, from the highest down.
 */
export const NON_UNICODE_BASES: readonly number[] = [0xdd00, 0xde00, 0xdf00];
