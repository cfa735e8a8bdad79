import { LispString, type TextProperties } from "../string.js";

/** A string that is made with text properties, as the reader makes `#("text" 0 4 (face bold))`. */
export class PropertizedString extends LispString {
  declare spans: readonly TextProperties[];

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

const EMPTY = /* @__PURE__ */ new LispString("");

/** GNU Emacs has one empty string, and programs compare with it by `eq`. The result must not be changed. */
export function sharedIfEmpty(string: LispString): LispString {
  return string.isTextReady && string.text === "" && !string.isMultibyte ? EMPTY : string;
}
