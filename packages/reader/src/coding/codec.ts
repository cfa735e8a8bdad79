import { RAW_BYTE_BASE } from "@xelisp/data/internal";

/** Turns the bytes of one encoding into text and back. Marks and line ends are not its business. */
export interface Codec {
  /** A byte that is part of no character becomes a raw byte. */
  decode(bytes: Uint8Array): string;
  /** The bytes, or the code of the first character that the encoding lacks. */
  encode(text: string): Uint8Array | number;
}

/** The characters of an encoding that has no shift states. */
export interface Charset {
  /** The character that is exactly these bytes, if there is one. */
  decode(bytes: Uint8Array): string | undefined;
  /** The bytes of one character, if it has any. */
  encode(character: string): ArrayLike<number> | undefined;
}

/** Finds a charset by its usual name, such as `cp437`. */
export type Charsets = (name: string) => Charset | undefined;

/** With the `u` flag, half of a pair is no match. */
export const RAW_BYTE = /[\udc00-\udcff]/u;

export function isRawByte(code: number): boolean {
  return code >= RAW_BYTE_BASE && code <= RAW_BYTE_BASE + 0xff;
}

export function rawByte(byte: number): string {
  return String.fromCharCode(RAW_BYTE_BASE + byte);
}

const CHUNK = 4096;

/** A character for each unit. For bytes, that is Latin-1. */
export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let start = 0; start < units.length; start += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + CHUNK));
  }
  return text;
}

/** Collects a text of at most `capacity` units. No encoding has more units than bytes. */
export class TextSink {
  private readonly units: Uint16Array;
  private length = 0;

  constructor(capacity: number) {
    this.units = new Uint16Array(capacity);
  }

  add(text: string): void {
    for (let unit = 0; unit < text.length; unit++) this.units[this.length++] = text.charCodeAt(unit);
  }

  addCode(code: number): void {
    if (code > 0xffff) this.add(String.fromCodePoint(code));
    else this.units[this.length++] = code;
  }

  finish(): string {
    return fromUnits(this.units.subarray(0, this.length));
  }
}

export class ByteSink {
  private bytes: Uint8Array;
  private length = 0;

  constructor(expected: number) {
    this.bytes = new Uint8Array(expected + 1);
  }

  addByte(byte: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = byte;
  }

  add(bytes: ArrayLike<number>): void {
    for (let index = 0; index < bytes.length; index++) this.addByte(bytes[index]);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

/** Remembers each answer, a missing one too. */
export function remembering<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, { value: V }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}
