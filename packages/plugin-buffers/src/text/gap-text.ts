import { LispString, reserve } from "@xelisp/data";

const MIN_GAP = 64;

/** Code points with a gap where the last edit was, so that the next one nearby moves few of them. */
export class GapText {
  length = 0;
  private codes = new Int32Array(0);
  private gapStart = 0;
  private gapSize = 0;

  codeAt(index: number): number {
    return this.codes[index < this.gapStart ? index : index + this.gapSize];
  }

  slice(start: number, end: number): string {
    const split = Math.max(start, Math.min(end, this.gapStart));
    return this.decode(start, split) + this.decode(split + this.gapSize, end + this.gapSize);
  }

  /** Returns the number of code points. */
  insert(index: number, text: string): number {
    this.moveGap(index);
    if (text.length > this.gapSize) this.grow(text.length);
    const { codes } = this;
    let end = index;
    for (let unit = 0; unit < text.length; unit++) {
      const code = text.codePointAt(unit) ?? 0;
      codes[end++] = code;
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

  private decode(start: number, end: number): string {
    return start === end ? "" : LispString.fromCodePoints(this.codes.subarray(start, end)).text;
  }

  private moveGap(index: number): void {
    const { codes, gapStart, gapSize } = this;
    if (index < gapStart) codes.copyWithin(index + gapSize, index, gapStart);
    else if (index > gapStart) codes.copyWithin(gapStart, gapStart + gapSize, index + gapSize);
    this.gapStart = index;
  }

  private grow(needed: number): void {
    const gapSize = needed + (this.length >>> 1) + MIN_GAP;
    reserve((this.length + gapSize) * Int32Array.BYTES_PER_ELEMENT);
    const codes = new Int32Array(this.length + gapSize);
    codes.set(this.codes.subarray(0, this.gapStart));
    codes.set(this.codes.subarray(this.gapStart + this.gapSize), this.gapStart + gapSize);
    this.codes = codes;
    this.gapSize = gapSize;
  }
}
