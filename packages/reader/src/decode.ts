import { Locator } from "./locator.js";
import { type ReadError, readError } from "./read-error.js";

/** Emacs looks this far into a file, from each end, for its coding. */
const COOKIE_BYTES = 3000;
const FIRST_LINE_COOKIE = /^(?:#![^\n]*\n)?[^\n]*?-\*-(?:[^\n]*?[\s;])?coding:[ \t]*([\w.-]+?)(?=[\s;]|-\*-)/;
const LOCAL_VARIABLES_COOKIE = /\n;+[ \t]*Local Variables:[\s\S]*?\n;+[ \t]*coding:[ \t]*([\w.-]+)/i;
const LATIN_1 = "latin-1";
const ESCAPE = "\x1b";

/** Emacs's names for the encodings that `TextDecoder` calls something else. */
const LABELS: readonly (readonly [emacs: RegExp, label: string])[] = [
  [/^((mule-|prefer-)?utf-8.*|undecided|emacs-internal|us-ascii|unix|dos|mac)$/, "utf-8"],
  [/^((iso-)?latin-1|iso-8859-1|raw-text|binary|no-conversion)$/, LATIN_1],
  [/^(iso-)?latin-([234])$/, "iso-8859-$2"],
  [/^(iso-)?latin-5$/, "iso-8859-9"],
  [/^(iso-)?latin-[09]$/, "iso-8859-15"],
  [/^mac-roman$/, "macintosh"],
  [/^(japanese-shift-jis|cp932)$/, "shift_jis"],
  [/^(chinese-big5|cp950)$/, "big5"],
  [/^(chinese-(iso-8bit|gbk)|euc-china|cn-gb-2312|cp936)$/, "gbk"],
  [/^(korean-iso-8bit|euc-korea|cp949)$/, "euc-kr"],
  [/^(euc-japan|japanese-iso-8bit).*/, "euc-jp"],
  [/^(cyrillic-)?koi8$/, "koi8-r"],
  [/^(iso-2022-7bit|junet)$/, "iso-2022-jp"],
];

/**
 * The text of a file, in the `encoding` given by Emacs's name or the web's; or else in that of its byte-order
 * mark, or of its `coding:` line, or UTF-8. CRLF or CR line ends become LF if the file has no other kind, unless
 * the encoding's name rules that out. Throws a `ReadError` for bytes that are not valid in the encoding.
 */
export function decode(bytes: Uint8Array, encoding?: string): string {
  const declared = encoding ?? wideEncoding(bytes) ?? declaredEncoding(bytes);
  let text = decodeAs(labelOf(declared ?? "utf-8"), bytes);
  // ISO 2022 is valid ASCII too, and only its escapes give it away.
  const hasEscapes = text.includes(`${ESCAPE}$`) && text.includes(`${ESCAPE}(B`);
  if (declared === undefined && hasEscapes && text.length === bytes.length)
    text = decodeAs("iso-2022-jp", bytes);
  if (!text.includes("\r") || /-unix$|^(binary|no-conversion)$/.test(encoding ?? "")) return text;
  return /(?<!\r)\n/.test(text) ? text : text.replace(text.includes("\n") ? /\r\n/g : /\r/g, "\n");
}

/** By a byte-order mark, or by the zero bytes that ASCII has in UTF-16. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const start = latin1(bytes.subarray(0, 4));
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(start)) throw fault("The encoding UTF-32 is not supported", "");
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (/^(\xff\xfe|([^\0]\0){2})/.test(start)) return "utf-16le";
  return /^(\xfe\xff|(\0[^\0]){2})/.test(start) ? "utf-16be" : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const cookie =
    FIRST_LINE_COOKIE.exec(latin1(bytes.subarray(0, COOKIE_BYTES))) ??
    LOCAL_VARIABLES_COOKIE.exec(latin1(bytes.subarray(-COOKIE_BYTES)));
  return cookie?.[1];
}

function labelOf(encoding: string): string {
  const name = encoding.toLowerCase().replace(/-(unix|dos|mac)$/, "");
  const known = LABELS.find(([emacs]) => emacs.test(name));
  return known === undefined ? name : name.replace(...known);
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // To `TextDecoder`, Latin-1 means Windows-1252.
  if (encoding === LATIN_1) return latin1(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    // Plain ASCII, with no ISO 2022 escapes, means the same in any of them.
    if (bytes.every((byte) => byte < 0x80 && byte !== 0x1b)) return latin1(bytes);
    throw fault(`The encoding ${encoding} is not supported`, "");
  }
  try {
    // Node.js 20 takes Windows-1252 for Latin-1, except in a stream.
    return encoding === "utf-8"
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const advice = encoding === "utf-8" ? " (name another encoding in a `-*- coding: NAME -*-' line)" : "";
    throw fault(`Bytes that are not valid ${encoding.toUpperCase()}${advice}`, validStart(encoding, bytes));
  }
}

/** The text before the first wrong byte, found by bisection. */
function validStart(encoding: string, bytes: Uint8Array): string {
  let text = "";
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}

function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 4096));
  }
  return text;
}

function fault(reason: string, before: string): ReadError {
  return readError("invalid-read-syntax", reason, new Locator(before).locate(before.length));
}
