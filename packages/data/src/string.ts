import { detachFrom } from "./detach.js";
import { countBytes, spendBulk } from "./meter.js";
import type { Value } from "./value.js";

const WRAPPER_BYTES = 48;
const SURROGATE = /[\ud800-\udfff]/;
const HIGH_SURROGATE = /[\ud800-\udbff]/;
export const RAW_BYTE = /[\udc80-\udcff]/u;
/** A character that only a multibyte string can hold. */
export const NO_BYTE = /[^\0-\x7f\udc80-\udcff]/u;
const DECODE_CHUNK = 4096;
/** Up to this length, a loop is done before a `RegExp` has started. */
const SHORT = 16;

/** Up to this length code points are kept in a plain array, which is many times quicker to make than a typed one. */
const FEW_POINTS = 1024;

type Points = number[] | Int32Array;

/** For the code points of a string, the indexes of those that take two UTF-16 units. */
const widePlaces = /* @__PURE__ */ new WeakMap<Points, number[]>();

/** The properties of the code points from `start` up to `end`. */
export interface TextProperties {
  readonly start: number;
  readonly end: number;
  properties: Value;
}

/** A mutable string, indexed by code point. Indexes are the caller's to check. */
export class LispString {
  /**
   * The text properties, in order and without overlaps. Strings may share them, so replace the array to change it.
   * A string that never had any has no such field. As in GNU Emacs, `equal` ignores them.
   */
  declare spans?: readonly TextProperties[] | undefined;
  /**
   * Whether GNU Emacs would call the string multibyte. True holds even if it has only ASCII and raw bytes, false spares
   * a search for other characters, and without either the text decides. Each change to the text keeps this right.
   */
  declare isMultibyte?: boolean | undefined;
  /** Undefined while `points` has changes that it lacks. */
  private units: string | undefined;
  /** Undefined until an index is needed; null when indexes into `units` are indexes of code points. */
  private points: Points | null | undefined;

  constructor(text: string) {
    this.units = text;
    this.points = undefined;
    countBytes(WRAPPER_BYTES + text.length);
  }

  static fromCodePoints(codes: ArrayLike<number>): LispString {
    return new LispString(decode(codes, 0, codes.length));
  }

  /** The contents as a JavaScript string. O(n) after a `setCodeAt`, otherwise O(1). */
  get text(): string {
    return this.units ?? this.buildText();
  }

  set text(text: string) {
    countBytes(text.length);
    this.units = text;
    this.points = undefined;
    if (this.isMultibyte === false) this.isMultibyte = undefined;
  }

  /** Whether `text` costs nothing. It is false from a `setCodeAt` until `text` is next asked for. */
  get isTextReady(): boolean {
    return this.units !== undefined;
  }

  /** The number of code points. */
  get length(): number {
    if (this.points === null && this.units !== undefined) return this.units.length;
    return (this.index() ?? this.text).length;
  }

  codeAt(index: number): number {
    if (this.points === null && this.units !== undefined) return this.units.charCodeAt(index);
    const points = this.index();
    return points === null ? this.text.charCodeAt(index) : points[index];
  }

  setCodeAt(index: number, code: number): void {
    this.points ??= encode(this.text);
    const old = this.points[index];
    if ((code | old) >= 0x80) {
      if (code > 0xffff || old > 0xffff) widePlaces.delete(this.points);
      if (!(isByte(code) && isByte(old))) this.isMultibyte = true;
    }
    this.points[index] = code;
    this.units = undefined;
  }

  /** The text from code point `start` up to `end`. */
  slice(start: number, end?: number): string {
    const points = this.index();
    if (points !== null) return decode(points, start, Math.min(end ?? Infinity, points.length));
    const { text } = this;
    return detachFrom(text, text.slice(start, end));
  }

  /** Like `slice`, as a new string without properties. */
  substring(start: number, end?: number): LispString {
    const part = new LispString(this.slice(start, end));
    // What has no wide character has none in any part, which spares the part a search for one.
    if (this.points === null) part.points = null;
    if (this.isMultibyte !== undefined) part.isMultibyte = this.isMultibyte;
    return part;
  }

  /** The index into `text` of the code point at `index`. O(log n) after the first call. */
  toTextIndex(index: number): number {
    return index + countWhile(this.wide(), (place) => place < index);
  }

  /** The inverse of `toTextIndex`. */
  fromTextIndex(unit: number): number {
    return unit - countWhile(this.wide(), (place, earlier) => place + earlier < unit);
  }

  toString(): string {
    return this.text;
  }

  private buildText(): string {
    this.units = decode(this.points ?? [], 0, this.length);
    return this.units;
  }

  private index(): Points | null {
    if (this.points === undefined) this.points = hasSurrogate(this.text) ? this.indexSurrogates() : null;
    return this.points;
  }

  /** A text with raw bytes is told now whether it is multibyte, since its parts could not tell. */
  private indexSurrogates(): Points | null {
    const { text } = this;
    spendBulk(2 * text.length);
    if (RAW_BYTE.test(text)) this.isMultibyte ??= NO_BYTE.test(text);
    return HIGH_SURROGATE.test(text) ? encode(text) : null;
  }

  private wide(): readonly number[] {
    const points = this.index();
    if (points === null) return [];
    let places = widePlaces.get(points);
    if (places === undefined) {
      spendBulk(points.length);
      places = [];
      for (let index = 0; index < points.length; index++) if (points[index] > 0xffff) places.push(index);
      widePlaces.set(points, places);
    }
    return places;
  }
}

/** Whether a code is ASCII or stands for a raw byte: see `RAW_BYTE_BASE`. */
function isByte(code: number): boolean {
  return code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
}

/** How many of the first `places` pass a test that, once failed, fails for all the rest. */
function countWhile(places: readonly number[], passes: (place: number, index: number) => boolean): number {
  let low = 0;
  for (let high = places.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (passes(places[middle], middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function encode(text: string): Points {
  countBytes(text.length * Int32Array.BYTES_PER_ELEMENT);
  const points = text.length <= FEW_POINTS ? new Array<number>(text.length) : new Int32Array(text.length);
  let length = 0;
  for (let unit = 0; unit < text.length; unit++) {
    const code = text.codePointAt(unit) ?? 0;
    points[length++] = code;
    if (code > 0xffff) unit++;
  }
  return length === points.length ? points : points.slice(0, length);
}

function hasSurrogate(text: string): boolean {
  spendBulk(text.length);
  if (text.length > SHORT) return SURROGATE.test(text);
  for (let unit = 0; unit < text.length; unit++) if ((text.charCodeAt(unit) & 0xf800) === 0xd800) return true;
  return false;
}

function decode(points: ArrayLike<number>, start: number, end: number): string {
  spendBulk(end - start);
  let text = "";
  for (let from = start; from < end; from += DECODE_CHUNK) {
    const chunk = new Array<number>(Math.min(DECODE_CHUNK, end - from));
    let all = 0;
    for (let index = 0; index < chunk.length; index++) {
      chunk[index] = points[from + index];
      all |= chunk[index];
    }
    text += all > 0xffff ? String.fromCodePoint(...chunk) : String.fromCharCode(...chunk);
  }
  return text;
}
