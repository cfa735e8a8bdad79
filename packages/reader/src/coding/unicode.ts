import { NON_UNICODE_BASES, RAW_BYTE_BASE } from "@xelisp/data/internal";
import { ByteSink, type Codec, isRawByte, RAW_BYTE, TextSink } from "./codec.js";

const MAX_UNICODE = 0x10ffff;
/** GNU Emacs's codes above this stand for raw bytes. */
const MAX_CHARACTER = 0x3fff7f;
/** The least code that takes each number of bytes. GNU Emacs goes on to five. */
const LEAST_CODES = [0, 0, 0x80, 0x800, 0x10000, 0x200000];
const LONE_SURROGATE = /\p{Cs}/u;

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

/** The three units that stand in a string for a character beyond Unicode. */
export function nonUnicodeText(code: number): string {
  return String.fromCharCode(
    ...NON_UNICODE_BASES.map((base, index) => base + ((code >> (16 - 8 * index)) & 0xff)),
  );
}

/** The code of the character beyond Unicode whose three units start at `index`, if they do. */
export function nonUnicodeAt(text: string, index: number): number | undefined {
  let code = 0;
  for (const base of NON_UNICODE_BASES) {
    const byte = text.charCodeAt(index++) - base;
    if (!(byte >= 0 && byte <= 0xff)) return undefined;
    code = code * 256 + byte;
  }
  return code > MAX_UNICODE && code <= MAX_CHARACTER ? code : undefined;
}

/** How many bytes a sequence with this first byte has. It is 1 for a byte that starts none. */
function sequenceLength(lead: number): number {
  return lead < 0xc0 || lead > 0xf8 ? 1 : Math.clz32(~lead << 24);
}

/** How many bytes at the end of some UTF-8 are the start of a character that more bytes could finish. */
export function unfinishedLength(bytes: Uint8Array): number {
  for (let count = 1; count < LEAST_CODES.length - 1 && count <= bytes.length; count++) {
    const byte = bytes[bytes.length - count];
    if (byte >> 6 !== 2) return sequenceLength(byte) > count ? count : 0;
  }
  return 0;
}

function sequenceAt(bytes: Uint8Array, start: number, length: number): number | undefined {
  if (length === 1) return bytes[start] < 0x80 ? bytes[start] : undefined;
  let code = bytes[start] & (0x7f >> length);
  for (let at = start + 1; at < start + length; at++) {
    if (at === bytes.length || bytes[at] >> 6 !== 2) return undefined;
    code = (code << 6) | (bytes[at] & 0x3f);
  }
  return code < LEAST_CODES[length] || code > MAX_CHARACTER || isSurrogate(code) ? undefined : code;
}

function decodeEachSequence(bytes: Uint8Array): string {
  const text = new TextSink(bytes.length);
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes[at]);
    const code = sequenceAt(bytes, at, length);
    if (code === undefined) text.addCode(RAW_BYTE_BASE + bytes[at]);
    else if (code > MAX_UNICODE) text.add(nonUnicodeText(code));
    else text.addCode(code);
    at += code === undefined ? 1 : length;
  }
  return text.finish();
}

function encodeEachCharacter(text: string): Uint8Array | number {
  const bytes = new ByteSink(text.length);
  for (let at = 0; at < text.length; ) {
    const code = nonUnicodeAt(text, at) ?? text.codePointAt(at) ?? 0;
    at += code > MAX_UNICODE ? 3 : code > 0xffff ? 2 : 1;
    if (code < 0x80 || isRawByte(code)) bytes.addByte(code & 0xff);
    else if (isSurrogate(code)) return code;
    else {
      let length = LEAST_CODES.length - 1;
      while (code < LEAST_CODES[length]) length--;
      bytes.addByte(((0xff00 >> length) & 0xff) | (code >> (6 * (length - 1))));
      for (let shift = 6 * (length - 2); shift >= 0; shift -= 6)
        bytes.addByte(0x80 | ((code >> shift) & 0x3f));
    }
  }
  return bytes.finish();
}

/** UTF-8, with GNU Emacs's extension of it to the characters beyond Unicode. */
export const utf8: Codec = {
  decode(bytes) {
    try {
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      return decodeEachSequence(bytes);
    }
  },
  encode: (text) => (LONE_SURROGATE.test(text) ? encodeEachCharacter(text) : new TextEncoder().encode(text)),
};

/** UTF-16 or UTF-32, by the bytes of a unit. */
export function wideCodec(width: 2 | 4, isLittleEndian: boolean): Codec {
  const shifts = Array.from(
    { length: width },
    (_, index) => 8 * (isLittleEndian ? index : width - 1 - index),
  );

  function decode(bytes: Uint8Array): string {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const unitAt = (at: number): number => {
      if (at + width > bytes.length) return Infinity;
      return width === 2 ? view.getUint16(at, isLittleEndian) : view.getUint32(at, isLittleEndian);
    };
    const text = new TextSink(bytes.length);
    for (let at = 0; at < bytes.length; at += width) {
      const unit = unitAt(at);
      if (unit <= MAX_UNICODE && !isSurrogate(unit)) text.addCode(unit);
      else if (width === 2 && unit >> 10 === 0x36 && unitAt(at + 2) >> 10 === 0x37) {
        at += 2;
        text.add(String.fromCharCode(unit, unitAt(at)));
      } else for (const byte of bytes.subarray(at, at + width)) text.addCode(RAW_BYTE_BASE + byte);
    }
    return text.finish();
  }

  function encode(text: string): Uint8Array | number {
    const sink = new ByteSink(width * text.length);
    const addUnit = (unit: number): void => {
      for (const shift of shifts) sink.addByte((unit >> shift) & 0xff);
    };
    for (const character of text) {
      const code = character.codePointAt(0) ?? 0;
      if (isRawByte(code)) sink.addByte(code & 0xff);
      else if (isSurrogate(code)) return code;
      else if (width === 4) addUnit(code);
      else for (let unit = 0; unit < character.length; unit++) addUnit(character.charCodeAt(unit));
    }
    const bytes = sink.finish();
    // A raw byte from another encoding would put all that follows it out of step.
    const raw = RAW_BYTE.exec(text)?.[0];
    return raw === undefined || decode(bytes) === text ? bytes : raw.charCodeAt(0);
  }

  return { decode, encode };
}
