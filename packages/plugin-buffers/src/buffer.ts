import {
  LispError,
  LispObject,
  LispString,
  outOfRange,
  type PrintPart,
  spend,
  type Value,
} from "@xelisp/data";
import type { Editable, Place, SymbolCell } from "@xelisp/interpreter";
import type { Syntax, Text } from "@xelisp/regexp";
import { Marker } from "./marker.js";
import type { SyntaxTable } from "./syntax-table.js";
import { Anchors } from "./text/anchors.js";
import { GapText } from "./text/gap-text.js";

/** Copying this many characters counts as one step. */
const STEP_CHARACTERS = 64;

class Part implements Text {
  constructor(
    private readonly text: GapText,
    private readonly offset: number,
    readonly length: number,
  ) {}

  codeAt(index: number): number {
    return this.text.codeAt(index + this.offset);
  }

  slice(start: number, end: number): string {
    return this.text.slice(start + this.offset, end + this.offset);
  }
}

/** Positions lie between characters, and count from 1. */
export class TextBuffer extends LispObject implements Editable {
  point = 1;
  /** The ends of the part that narrowing leaves. */
  min = 1;
  max = 1;
  isLive = true;
  isModified = false;
  readonly anchors = new Anchors();
  readonly mark = new Marker();
  readonly locals = new Map<SymbolCell, Place>();
  private text = new GapText();

  constructor(
    public name: string,
    public syntaxTable: SyntaxTable,
    private readonly isReadOnly: (buffer: TextBuffer) => boolean,
  ) {
    super();
  }

  get typeName(): string {
    return "buffer";
  }

  override describe(): PrintPart[] {
    return [this.isLive ? new LispString(this.name) : "killed"];
  }

  get size(): number {
    return this.text.length;
  }

  get syntax(): Syntax {
    return this.syntaxTable.classOf;
  }

  /** The accessible part, counted from 0, for as long as it is not edited. */
  get accessible(): Text {
    return new Part(this.text, this.min - 1, this.max - this.min);
  }

  codeAfter(position: number): number {
    return this.text.codeAt(position - 1);
  }

  clamp(position: number): number {
    return Math.max(this.min, Math.min(position, this.max));
  }

  /** The ends in order. Signals unless both are accessible. */
  region(first = this.min, second = this.max): [start: number, end: number] {
    if (first !== this.clamp(first) || second !== this.clamp(second)) throw outOfRange(this, first, second);
    return first <= second ? [first, second] : [second, first];
  }

  /** The nearest position, from `from` towards `limit`, beyond which `passes` fails for a character. */
  skip(from: number, limit: number, passes: (code: number) => boolean): number {
    let position = from;
    while (position < limit && passes(this.codeAfter(position))) position++;
    if (limit < from) while (position > limit && passes(this.codeAfter(position - 1))) position--;
    spend(Math.abs(position - from));
    return position;
  }

  substring(first?: number, second?: number): string {
    const [start, end] = this.region(first, second);
    return this.text.slice(start - 1, end - 1);
  }

  /** Returns the end of the new text. Point goes there if it was at `position`. */
  insert(text: string, position = this.point, beforeMarkers = false): number {
    if (text === "") return position;
    this.beginChange(text.length);
    const count = this.text.insert(position - 1, text);
    this.anchors.insert(position, count, beforeMarkers);
    this.max += count;
    if (this.point >= position) this.point += count;
    return position + count;
  }

  delete(first: number, second: number): void {
    const [start, end] = this.region(first, second);
    if (start === end) return;
    this.beginChange(0);
    this.text.delete(start - 1, end - 1);
    this.anchors.delete(start, end);
    this.max -= end - start;
    if (this.point > start) this.point = Math.max(start, this.point - (end - start));
  }

  /** Inserting first keeps the markers at the end of the old text at the end of the new. */
  replace(first: number, second: number, text: string): void {
    const [start, end] = this.region(first, second);
    const after = this.insert(text, start);
    this.delete(after, after + end - start);
    this.point = after;
  }

  /** Changes characters one for one, so that no position moves. */
  overwrite(start: number, end: number, text: string): void {
    if (text === this.substring(start, end)) return;
    this.beginChange(text.length);
    this.text.delete(start - 1, end - 1);
    this.text.insert(start - 1, text);
  }

  narrow(start: number, end: number): void {
    this.min = start;
    this.max = end;
    this.point = this.clamp(this.point);
  }

  widen(): void {
    this.narrow(1, this.size + 1);
  }

  kill(): void {
    this.isLive = false;
    this.text = new GapText();
    this.locals.clear();
    this.widen();
  }

  markerAt(position: number): Value {
    return new Marker().moveTo(this.isLive ? this : undefined, position);
  }

  follow(positions: readonly number[]): () => number[] {
    const anchors = positions.map((position) =>
      position < 0 ? undefined : this.anchors.at(Math.min(position, this.size + 1), false),
    );
    return () => anchors.map((anchor) => (anchor === undefined ? -1 : this.anchors.positionOf(anchor)));
  }

  private beginChange(size: number): void {
    if (this.isReadOnly(this)) throw new LispError("buffer-read-only", [this]);
    spend(Math.ceil(size / STEP_CHARACTERS));
    this.isModified = true;
  }
}
