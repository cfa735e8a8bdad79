import { reserve, spendBulk } from "@xelisp/data";
import type { Text } from "@xelisp/regexp";

const MIN_GAP = 32;
/** V8 makes a typed array of up to this many bytes on its own heap, which is many times quicker. */
const SMALL = 64;
const NO_CODES = /* @__PURE__ */ new Uint8Array(0);
const CHUNK = 4096;
/** Up to this length, joining characters is quicker than making an array, and gives a flat string. */
const SHORT = 12;

/** A stretch of a text, counted from 0. */
export class Part implements Text {
  offset = 0;
  length = 0;

  constructor(private readonly text: GapText) {}

  codeAt(index: number): number {
    const { codes, gapStart, gapSize } = this.text;
    const place = index + this.offset;
    return codes[place < gapStart ? place : place + gapSize];
  }

  slice(start: number, end: number): string {
    return this.text.slice(start + this.offset, end + this.offset);
  }
}

/** Code points with a gap where the last edit was, so that the next one nearby moves few of them. */
export class GapText {
  length = 0;
  /** A byte each, until a character needs more. */
  codes: Uint8Array | Int32Array = NO_CODES;
  isWide = false;
  gapStart = 0;
  gapSize = 0;

  codeAt(index: number): number {
    return this.codes[index < this.gapStart ? index : index + this.gapSize];
  }

  slice(start: number, end: number): string {
    spendBulk(end - start);
    if (end - start <= SHORT && !this.isWide) {
      let text = "";
      for (let index = start; index < end; index++) text += String.fromCharCode(this.codeAt(index));
      return text;
    }
    const codes = new Array<number>(Math.min(CHUNK, end - start));
    let text = "";
    for (let from = start; from < end; from += CHUNK) {
      if (end - from < codes.length) codes.length = end - from;
      for (let index = 0; index < codes.length; index++) codes[index] = this.codeAt(from + index);
      text += this.isWide ? String.fromCodePoint(...codes) : String.fromCharCode(...codes);
    }
    return text;
  }

  /** Returns the number of code points. */
  insert(index: number, text: string): number {
    this.moveGap(index);
    if (text.length > this.gapSize) this.grow(text.length);
    const { codes } = this;
    let unit = 0;
    // Most text fits in bytes, and needs no closer look.
    for (; unit < text.length && text.charCodeAt(unit) <= 0xff; unit++)
      codes[index + unit] = text.charCodeAt(unit);
    let end = index + unit;
    for (; unit < text.length; unit++) {
      const code = text.codePointAt(unit) ?? 0;
      if (code > 0xff && !this.isWide) this.widen();
      this.codes[end++] = code;
      if (code > 0xffff) unit++;
    }
    this.gapStart = end;
    this.gapSize -= end - index;
    this.length += end - index;
    return end - index;
  }

  delete(start: number, end: number): void {
    this.moveGap(Math.max(start, Math.min(end, this.gapStart)));
    this.gapStart = start;
    this.gapSize += end - start;
    this.length -= end - start;
  }

  private widen(): void {
    reserve(this.codes.length * Int32Array.BYTES_PER_ELEMENT);
    this.codes = Int32Array.from(this.codes);
    this.isWide = true;
  }

  private moveGap(index: number): void {
    const { codes, gapStart, gapSize } = this;
    spendBulk(Math.abs(index - gapStart));
    if (index < gapStart) codes.copyWithin(index + gapSize, index, gapStart);
    else if (index > gapStart) codes.copyWithin(gapStart, gapStart + gapSize, index + gapSize);
    this.gapStart = index;
  }

  private grow(needed: number): void {
    const fits = this.length + needed <= SMALL;
    const gapSize = fits ? SMALL - this.length : needed + (this.length >>> 1) + MIN_GAP;
    reserve((this.length + gapSize) * this.codes.BYTES_PER_ELEMENT);
    const codes = new (this.isWide ? Int32Array : Uint8Array)(this.length + gapSize);
    if (this.length > 0) {
      codes.set(this.codes.subarray(0, this.gapStart));
      codes.set(this.codes.subarray(this.gapStart + this.gapSize), this.gapStart + gapSize);
    }
    this.codes = codes;
    this.gapSize = gapSize;
  }
}
