import { LispString } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { decodeBase64, encodeBase64 } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { byteText } from "../characters.js";

const LINE_LENGTH = 76;

function encode(text: string, lineLength?: number): string {
  const bytes = text.replace(/[\udc80-\udcff]/gu, (raw) => String.fromCharCode(raw.charCodeAt(0) & 0xff));
  if (/[^\0-\xff]/.test(bytes)) throw failure("Multibyte character in data for base64 encoding");
  return encodeBase64(bytes, lineLength);
}

/** The URL variant has two other digits, and may lack its padding. */
function fromUrlVariant(text: string): string {
  const usual = text.replace(/[-_+/]/g, (digit) => (digit === "-" ? "+" : digit === "_" ? "/" : "!"));
  return usual.padEnd(4 * Math.ceil(usual.length / 4), "=");
}

function decode(text: string, isForUrls = false, ignoresInvalid = false): LispString {
  const dense = text.replace(ignoresInvalid ? /[^\w+/=-]/g : /[ \t\n\f\r]/g, "");
  const digits = isForUrls ? fromUrlVariant(dense) : dense;
  if (digits.replace(/[a-z\d+/]{2}(?:==|[a-z\d+/][a-z\d+/=])/gi, "") !== "" || digits.length % 4 !== 0)
    throw failure("Invalid base64 data");
  return new LispString(decodeBase64(digits).replace(/[\x80-\xff]/g, (byte) => byteText(byte.charCodeAt(0))));
}

const string = arg.text("STRING");

export const base64: readonly Definition[] = [
  defun(
    "base64-encode-string",
    [string, arg.boolean("NO-LINE-BREAK").optional],
    "Return the bytes of STRING in base64, in lines of 76 characters unless NO-LINE-BREAK is non-nil.",
    (text, isOneLine) => new LispString(encode(text, isOneLine ? undefined : LINE_LENGTH)),
  ),
  defun(
    "base64url-encode-string",
    [string, arg.boolean("NO-PAD").optional],
    "Return the bytes of STRING in the base64 of URLs. NO-PAD leaves out the equals signs at its end.",
    (text, isBare) =>
      new LispString(
        encode(text)
          .replaceAll("+", "-")
          .replaceAll("/", "_")
          .replaceAll("=", isBare ? "" : "="),
      ),
  ),
  defun(
    "base64-decode-string",
    [string, arg.boolean("BASE64URL").optional, arg.boolean("IGNORE-INVALID").optional],
    "Return the bytes that STRING stands for in base64, or in that of URLs. IGNORE-INVALID skips stray characters.",
    decode,
  ),
];
