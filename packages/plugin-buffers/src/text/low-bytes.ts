import { RAW_BYTE_BASE } from "@xelisp/data/internal";

/** A text as a unibyte buffer holds it: the low byte of each character. */
export function lowBytes(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (char) => {
    const byte = (char.codePointAt(0) ?? 0) & 0xff;
    return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
  });
}
