import { Locator } from "../locator.js";
import { type ReadError, readError } from "../read-error.js";
import { type Charsets, RAW_BYTE } from "./codec.js";
import { codecOf } from "./codecs.js";
import { cookieOf, markOf, unmarkedUtf16 } from "./declarations.js";
import { BINARY, type Coding, type LineEnd, parseCoding, UNDECIDED } from "./names.js";
import { utf8 } from "./unicode.js";

export interface DecodeOptions {
  /** Emacs's name or the web's. It holds whatever the file says. */
  readonly encoding?: string | undefined;
  /**
   * The encoding of a file that declares none and is not UTF-8. With one, a stray byte in a file whose
   * `encoding` was not given is kept as a raw byte, and is no error.
   */
  readonly fallback?: string | undefined;
  /** Is told in one line what had to be assumed, if anything. */
  readonly onAssumed?: ((notice: string) => void) | undefined;
}

export interface FileOptions extends DecodeOptions {
  readonly charsets?: Charsets | undefined;
  /** Refuse nothing: what cannot be decoded becomes raw bytes. */
  readonly keepsAll?: boolean;
}

export interface Decoded {
  readonly text: string;
  /** What would write the text as it was found. */
  readonly coding: Coding;
}

interface Attempt extends Decoded {
  readonly notice?: string;
}

/** The fallback of the interpreter and the command. It is Latin-1 with more letters, and any bytes are valid. */
export const USUAL_FALLBACK = "windows-1252";
const ESCAPE = "\x1b";

/**
 * The text of a file, in the `encoding` given by Emacs's name or the web's; or else in that of its byte-order
 * mark, or of its `coding:` line, or UTF-8, or the `fallback`. CRLF or CR line ends become LF if the file has no
 * other kind, unless the encoding's name rules that out. Throws a `ReadError` for bytes that are not valid.
 */
export function decode(bytes: Uint8Array, encoding?: string | DecodeOptions): string {
  return decodeFile(bytes, typeof encoding === "object" ? encoding : { encoding }).text;
}

/** Like `decode`, and tells what it found. */
export function decodeFile(bytes: Uint8Array, options: FileOptions): Decoded {
  const given = parseCoding(options.encoding ?? UNDECIDED);
  const isGiven = given.encoding !== UNDECIDED;
  const declared = isGiven ? given : declaredCoding(bytes);
  const attempt =
    declared.encoding === UNDECIDED ? guess(bytes, options) : decodeAs(bytes, declared, options);
  let { notice } = attempt;
  const stray = attempt.text.search(RAW_BYTE);
  if (stray >= 0) {
    const name = attempt.coding.encoding.toUpperCase();
    const before = attempt.text.slice(0, stray);
    if (!options.keepsAll && (isGiven || options.fallback === undefined)) {
      const advice =
        declared.encoding === UNDECIDED ? " (name another encoding in a `-*- coding: NAME -*-' line)" : "";
      throw fault(`Bytes that are not valid ${name}${advice}`, before);
    }
    const { line } = new Locator(before).locate(stray);
    if (!isGiven)
      notice ??= `Read as ${name}; the bytes that are not valid, from line ${line} on, are kept raw`;
  }
  if (notice !== undefined) options.onAssumed?.(notice);
  const lineEnd = given.lineEnd ?? declared.lineEnd ?? lineEndOf(attempt);
  const text =
    lineEnd === "unix" ? attempt.text : attempt.text.replace(lineEnd === "dos" ? /\r\n/g : /\r/g, "\n");
  return { text, coding: { ...attempt.coding, lineEnd } };
}

/** What the byte-order mark or the `coding:` line says. */
export function declaredCoding(bytes: Uint8Array): Coding {
  const mark = markOf(bytes);
  if (mark !== undefined) return { encoding: mark.encoding, hasMark: true, lineEnd: undefined };
  const cookie = parseCoding(cookieOf(bytes) ?? UNDECIDED);
  // A line that can be read as ASCII is not in these.
  return /^utf-(16|32)/.test(cookie.encoding) ? parseCoding(UNDECIDED) : cookie;
}

function decodeAs(bytes: Uint8Array, coding: Coding, options: FileOptions): Attempt {
  const isUnicode = /^utf-(8|(16|32)([bl]e)?)$/.test(coding.encoding);
  // A name that promises a mark leaves the order of bytes to it.
  const family = coding.hasMark ? coding.encoding.replace(/[bl]e$/, "") : coding.encoding;
  const mark = isUnicode ? markOf(bytes, family) : undefined;
  let encoding = mark?.encoding ?? coding.encoding;
  if (encoding === "utf-16") encoding = bytes[0] !== 0 && bytes[1] === 0 ? "utf-16le" : "utf-16be";
  const codec = codecOf(encoding, options.charsets);
  if (codec === undefined) return unsupported(bytes, encoding, options);
  return {
    text: codec.decode(bytes.subarray(mark?.length)),
    coding: { encoding, hasMark: mark !== undefined, lineEnd: undefined },
  };
}

function unsupported(bytes: Uint8Array, encoding: string, options: FileOptions): Attempt {
  const reason = `The encoding ${encoding} is not supported`;
  // Plain ASCII, with no ISO 2022 escapes, means the same in any of them.
  if (bytes.every((byte) => byte < 0x80 && byte !== 0x1b))
    return decodeAs(bytes, parseCoding("us-ascii"), options);
  if (!options.keepsAll) throw fault(reason, "");
  return assume(bytes, BINARY, reason, options);
}

function assume(bytes: Uint8Array, name: string, reason: string, options: FileOptions): Attempt {
  const attempt = decodeAs(bytes, parseCoding(name), options);
  return { ...attempt, notice: `${reason}; read as ${attempt.coding.encoding}` };
}

function guess(bytes: Uint8Array, options: FileOptions): Attempt {
  const wide = unmarkedUtf16(bytes);
  if (wide !== undefined) return assume(bytes, wide, "No byte-order mark", options);
  const text = utf8.decode(bytes);
  const plain = { text, coding: parseCoding("utf-8") };
  const { fallback } = options;
  if (!RAW_BYTE.test(text)) return (text.length === bytes.length && escaped(bytes, text, options)) || plain;
  if (fallback === undefined || parseCoding(fallback).encoding === "utf-8") return plain;
  const reason = "Not UTF-8, and no encoding is declared";
  if (!/^(windows-1252|iso-8859-1)$/.test(parseCoding(fallback).encoding))
    return assume(bytes, fallback, reason, options);
  if (options.keepsAll && bytes.includes(0)) return decodeAs(bytes, parseCoding(BINARY), options);
  return isMostlyValid(text) ? plain : assume(bytes, fallback, reason, options);
}

/** ISO 2022 is valid ASCII too, and only its escapes give it away. */
function escaped(bytes: Uint8Array, text: string, options: FileOptions): Attempt | undefined {
  if (!text.includes(`${ESCAPE}(B`) || !["$", ","].some((next) => text.includes(ESCAPE + next)))
    return undefined;
  const isJapanese = text.split(ESCAPE).every((part, index) => index === 0 || /^(\$[@B]|\([BIJ])/.test(part));
  const attempt = decodeAs(bytes, parseCoding(isJapanese ? "iso-2022-jp" : "iso-2022-7bit"), options);
  return options.keepsAll && RAW_BYTE.test(attempt.text) ? undefined : attempt;
}

/** Western text is hardly ever valid UTF-8 by chance, so such a file is UTF-8 with some damage. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (const [character] of text.matchAll(/[^\0-\x7f]/gu)) balance += RAW_BYTE.test(character) ? -1 : 1;
  return balance >= 0;
}

function lineEndOf({ text, coding }: Decoded): LineEnd {
  if (coding.encoding === BINARY || !text.includes("\r") || /(?<!\r)\n/.test(text)) return "unix";
  return text.includes("\n") ? "dos" : "mac";
}

function fault(reason: string, before: string): ReadError {
  return readError("invalid-read-syntax", reason, new Locator(before).locate(before.length));
}
