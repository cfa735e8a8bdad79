import { Char, LispError, spendBulk } from "@xelisp/data";
import { checkLength } from "../length.js";

const NOT_A_BYTE = /[^\0-\xff]/u;
const NOT_BASE64 = /[^A-Za-z0-9+/=]/g;
/** Encodings may have been joined, each with its own padding. */
const ENCODING = /[^=]+={0,2}|=/g;

/** `bytes` has a character for each byte. Lines are broken after `lineLength` characters, if that is given. */
export function encodeBase64(bytes: string, lineLength?: number): string {
  spendBulk(bytes.length);
  const wide = NOT_A_BYTE.exec(bytes)?.[0].codePointAt(0);
  if (wide !== undefined) throw new LispError("invalid-argument", ["Character is not a byte", Char.of(wide)]);
  checkLength(bytes.length * 1.4);
  const text = btoa(bytes);
  return lineLength === undefined ? text : text.replace(new RegExp(`.{${lineLength}}(?=.)`, "g"), "$&\n");
}

/** Gives a character for each byte. Characters outside the alphabet are skipped. */
export function decodeBase64(text: string): string {
  spendBulk(text.length);
  return text.replace(NOT_BASE64, "").replace(ENCODING, (encoding) => {
    if (encoding.length % 4 !== 0) throw new LispError("conversion-error", ["Incomplete base64 data"]);
    return atob(encoding);
  });
}
