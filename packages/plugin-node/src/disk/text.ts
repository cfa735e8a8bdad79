import { statSync } from "node:fs";
import { LispError } from "@xelisp/data";
import {
  BINARY,
  COOKIE_REACH,
  type Coding,
  codingName,
  cookieOf,
  type Decoded,
  declaredCoding,
  decodeFile,
  encode,
  type FileOptions,
  parseCoding,
  UNDECIDED,
  unfinishedLength,
  utf8,
} from "@xelisp/reader/internal";
import { attempt } from "../errors.js";
import { charsets } from "./charsets.js";
import { readBytes } from "./reading.js";
import { isStream, writeWhole } from "./writing.js";

/** What writing must know of how a text was read, beyond its coding. */
export interface Origin {
  readonly coding: Coding;
  /** What its `coding:` line said, which need not be how it was read. */
  readonly cookie: string | undefined;
  /** Kept where encoding the text gives other bytes, as when an encoding has two spellings of a character. */
  readonly original: { readonly text: string; readonly bytes: Uint8Array } | undefined;
}

export interface TextRange {
  readonly start?: number | undefined;
  readonly end?: number | undefined;
}

/** Reads a file, or a part of it. No bytes are refused, and `writeText` gives all of them back. */
export function readText(
  path: string,
  range: TextRange,
  options: FileOptions,
): { text: string; origin: Origin } {
  const { start = 0, end = Infinity } = range;
  const bytes = readBytes(path, start, end);
  const isPart = start > 0 || start + bytes.length === end;
  const encoding = options.encoding ?? (isPart ? encodingOfPart(path, bytes) : undefined);
  const decoded = decodeFile(bytes, { ...options, encoding, charsets, keepsAll: true });
  const { text, coding } = decoded;
  const original = isExact(decoded, bytes) ? undefined : { text, bytes };
  return { text, origin: { coding, cookie: cookieOf(text), original } };
}

/** A part may lack the file's declaration, and may be cut in the middle of a character. */
function encodingOfPart(path: string, bytes: Uint8Array): string | undefined {
  const declared = codingOnDisk(path);
  if (declared !== undefined) return codingName(declared);
  const first = bytes.subarray(0, 4).findIndex((byte) => byte >> 6 !== 2);
  const whole = bytes.subarray(first < 0 ? 3 : first, bytes.length - unfinishedLength(bytes));
  return whole.length < bytes.length && !/\p{Cs}/u.test(utf8.decode(whole)) ? "utf-8" : undefined;
}

function isExact({ text, coding }: Decoded, bytes: Uint8Array): boolean {
  if (coding.lineEnd === "unix" && ["utf-8", BINARY].includes(coding.encoding)) return true;
  try {
    return Buffer.compare(encode(text, coding, charsets), bytes) === 0;
  } catch (error) {
    if (error instanceof LispError && error.symbol?.name === "conversion-error") return false;
    throw error;
  }
}

function sizeOf(path: string): number {
  return attempt(() => (isStream(path) ? 0 : statSync(path).size)) ?? 0;
}

/** What the file declares at its start or its end, without a mark. */
function codingOnDisk(path: string): Coding | undefined {
  const size = sizeOf(path);
  if (size === 0) return undefined;
  const tail = Math.max(COOKIE_REACH, size - COOKIE_REACH);
  const ends = attempt(() => Buffer.concat([readBytes(path, 0, COOKIE_REACH), readBytes(path, tail, size)]));
  const coding = ends && declaredCoding(ends);
  return coding?.encoding === UNDECIDED ? undefined : coding && { ...coding, hasMark: false };
}

export interface WriteOptions {
  readonly appends?: boolean;
  /** The coding that was asked for. It holds whatever the text says. */
  readonly given?: Coding | undefined;
  /** The coding of the buffer that the text is from. */
  readonly usual?: Coding | undefined;
  readonly origin?: Origin | undefined;
}

/** What the first leaves open, the second decides. */
export function merged(first: Coding | undefined, second: Coding): Coding {
  if (first === undefined) return second;
  return { ...(first.encoding === UNDECIDED ? second : first), lineEnd: first.lineEnd ?? second.lineEnd };
}

/** What a text's own `coding:` line asks for, unless the buffer was read with that line in it. */
function codingInText(text: string, { origin, usual }: WriteOptions): Coding | undefined {
  const cookie = cookieOf(text);
  if (cookie === undefined || (cookie === origin?.cookie && usual !== undefined)) return undefined;
  const coding = parseCoding(cookie);
  // ASCII is right in an encoding that is not known, too.
  return /^[\0-\x7f]*$/.test(text) && attempt(() => encode("", coding, charsets)) === undefined
    ? undefined
    : coding;
}

/** Signals before anything is written if the coding cannot hold the text. */
export function writeText(path: string, text: string, options: WriteOptions): void {
  const { appends = false, given, usual, origin } = options;
  const follows = appends && sizeOf(path) > 0;
  // Bytes that were read literally are not text in the file's encoding.
  const declared = follows ? usual?.encoding !== BINARY && codingOnDisk(path) : codingInText(text, options);
  const chosen = merged(given, merged(declared || undefined, usual ?? parseCoding("utf-8")));
  const coding = follows ? { ...chosen, hasMark: false } : chosen;
  const isAsRead = origin?.original?.text === text && codingName(origin.coding) === codingName(coding);
  writeWhole(path, isAsRead ? origin.original.bytes : encode(text, coding, charsets), appends);
}
