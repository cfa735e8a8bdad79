import { isSymbol, LispString, spend, spendBulk, symbolName, t, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { codings } from "@xelisp/interpreter/library";
import { type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { BINARY, codecOf, encode, UNDECIDED, utf8 } from "@xelisp/reader/internal";
import { liveBuffer, region } from "../../text/arguments.js";
import { byteText, multibyte, RAW_BYTE } from "../characters.js";
import { codingOf } from "./coding-systems.js";
import { unibyte, utf8Bytes } from "./strings.js";

const RAW = [BINARY, "raw-text"];
const NEEDS_CODING = /[^\0-\x7f]|\r/;

const lastUsed = defvar(
  "last-coding-system-used",
  null,
  "The coding system of the last encoding or decoding.",
);

/** A character that the encoding lacks becomes a space, or in ASCII a question mark. */
export function encodeText(lisp: Lisp, text: string, system: Value): Uint8Array {
  const given = codingOf(lisp, system);
  const coding = [...RAW, UNDECIDED].includes(given.encoding) ? { ...given, encoding: "utf-8" } : given;
  const { charsets } = lisp.state(codings);
  const codec = codecOf(coding.encoding, charsets);
  spendBulk(8 * text.length);
  if (codec === undefined || codec === utf8 || typeof codec.encode(text) !== "number")
    return encode(text, coding, charsets);
  spend(text.length);
  const filler = coding.encoding === "us-ascii" ? "?" : " ";
  return encode(
    text.replace(/[^\0-\x7f]/gu, (char) => (typeof codec.encode(char) === "number" ? filler : char)),
    coding,
    charsets,
  );
}

/** One bare newline makes the line ends those of Unix. */
function lineEndOf(text: string): string {
  if (!text.includes("\r") || /(?<!\r)\n/.test(text)) return "unix";
  return text.includes("\n") ? "dos" : "mac";
}

/** Whether `text` is its own bytes, as most text is in the usual coding system. */
function staysAsItIs(lisp: Lisp, text: string, system: Value): boolean {
  const { encoding, hasMark, lineEnd = "unix" } = codingOf(lisp, system);
  return encoding === "utf-8" && !hasMark && lineEnd === "unix" && !NEEDS_CODING.test(text);
}

function decodeText(lisp: Lisp, text: string, system: Value): LispString {
  if (staysAsItIs(lisp, text, system)) return multibyte(text);
  const { encoding, hasMark, lineEnd } = codingOf(lisp, system);
  function decodeRun(run: string): string {
    const bytes = utf8Bytes(run);
    const isSwapped = hasMark && encoding === "utf-16" && bytes[0] === 0xff && bytes[1] === 0xfe;
    const guessed = encoding === UNDECIDED && (RAW_BYTE.test(utf8.decode(bytes)) ? "iso-8859-1" : "utf-8");
    return (
      codecOf(isSwapped ? "utf-16le" : guessed || encoding, lisp.state(codings).charsets)?.decode(bytes) ??
      run
    );
  }

  const isRaw = RAW.includes(encoding) || (encoding === UNDECIDED && text.includes("\0"));
  let decoded = isRaw ? text : text.replace(/[\0-\x7f\udc80-\udcff]+/gu, decodeRun);
  if (/^utf-(16|32)/.test(encoding))
    decoded = decoded.replace(/[\udc00-\udc7f]/gu, (stray) => byteText(stray.charCodeAt(0) & 0x7f));
  if (hasMark || (isSymbol(system) && symbolName(system).includes("-auto")))
    decoded = decoded.replace(/^\ufeff/, "");
  const ends = lineEnd ?? lineEndOf(decoded);
  if (ends !== "unix") decoded = decoded.replaceAll(ends === "dos" ? "\r\n" : "\r", "\n");
  return isRaw ? new LispString(decoded) : multibyte(decoded);
}

/** A unibyte buffer gets the UTF-8 of what was decoded, so that nothing is lost. */
function heldBy(buffer: TextBuffer, string: LispString): LispString {
  return buffer.isMultibyte ? string : unibyte(utf8Bytes(string.text));
}

/** Puts `text` after point in `buffer`, and returns its length. */
function insertInto(buffer: TextBuffer, text: LispString): number {
  const { point } = buffer;
  buffer.insert(heldBy(buffer, text));
  buffer.point = buffer.clamp(point);
  return text.length;
}

function conversions(
  verb: string,
  result: string,
  convert: (lisp: Lisp, text: string, system: Value) => LispString,
): Definition[] {
  function run(lisp: Lisp, text: string, system: Value): LispString {
    const converted = system === null ? new LispString(text) : convert(lisp, text, system);
    lisp.cell(lastUsed.name).set(system);
    return converted;
  }

  const system = arg.any("CODING-SYSTEM");
  return [
    defun(
      `${verb}-coding-string`,
      [arg.lisp, arg.text("STRING"), system, arg.any("NOCOPY").optional, arg.any("BUFFER").optional],
      `Return ${result}. With BUFFER, put that after its point, and return the length.`,
      (lisp, text, name, _mayShare, buffer = null) =>
        buffer === null || buffer === t
          ? run(lisp, text, name)
          : insertInto(liveBuffer(lisp.state(workspace), buffer), run(lisp, text, name)),
    ),
    defun(
      `${verb}-coding-region`,
      [arg.lisp, ...region, system, arg.any("DESTINATION").optional],
      `Replace the text from START to END as by \`${verb}-coding-string', and return its new length.
A DESTINATION of t returns the new text instead, and a buffer gets it after its point.`,
      (lisp, all, first, second, name, destination = null) => {
        const { current } = all;
        const [start, end] = current.region(first, second);
        const converted = run(lisp, current.substring(start, end), name);
        if (destination === t) return converted;
        if (destination !== null) return insertInto(liveBuffer(all, destination), converted);
        current.rewrite(start, end, heldBy(current, converted), "start");
        return converted.length;
      },
    ),
  ];
}

export const coding: readonly Definition[] = [
  lastUsed,
  ...conversions(
    "encode",
    "the bytes of STRING in CODING-SYSTEM, as a unibyte string",
    (lisp, text, system) =>
      staysAsItIs(lisp, text, system) ? new LispString(text) : unibyte(encodeText(lisp, text, system)),
  ),
  ...conversions("decode", "the text whose bytes in CODING-SYSTEM are STRING", decodeText),
];
