import { LispObject, LispString, outOfRange, spend, type TextProperties, type Value } from "@xelisp/data";
import type { Text } from "@xelisp/regexp";
import { Anchors } from "./anchors.js";
import { GapText, Part } from "./gap-text.js";
import { PropertyRuns, placed } from "./property-runs.js";

/** Copying this many characters counts as one step. */
const STEP_CHARACTERS = 64;

/**
 * A text with its properties and the positions in it, which its edits keep in step. They tell nobody, and run no
 * Lisp code. Positions lie between characters, and count from 1.
 */
export abstract class Contents extends LispObject {
  point = 1;
  /** The ends of the part that narrowing leaves. */
  min = 1;
  max = 1;
  isModified = false;
  readonly anchors = new Anchors();
  /** Undefined until some text has properties. */
  properties: PropertyRuns | undefined = undefined;
  /** How many changes the text has had. */
  changes = 0;
  propertyChanges = 0;
  /** No text before this has changed since it was last set. */
  changedFrom = 1;
  /** Likewise for the properties. */
  propertiesChangedFrom = 1;
  private text = new GapText();
  private part = new Part(this.text);

  get size(): number {
    return this.text.length;
  }

  /** False where no character is beyond Latin-1, as in most buffers. */
  get mayHaveWideCodes(): boolean {
    return this.text.isWide;
  }

  /** The accessible part, counted from 0, until the buffer is edited or narrowed. */
  get accessible(): Text {
    const { part } = this;
    part.offset = this.min - 1;
    part.length = this.max - this.min;
    return part;
  }

  codeAfter(position: number): number {
    return this.text.codeAt(position - 1);
  }

  clamp(position: number): number {
    return Math.max(this.min, Math.min(position, this.max));
  }

  /** The ends in order. Signals unless both are accessible. */
  region(first = this.min, second = this.max): [start: number, end: number] {
    this.check(first, second);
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

  substring(first = this.min, second = this.max): string {
    const start = Math.min(first, second);
    const end = Math.max(first, second);
    if (start < this.min || end > this.max) throw outOfRange(this, first, second);
    return this.text.slice(start - 1, end - 1);
  }

  /** Like `substring`, with the properties. */
  extract(first = this.min, second = this.max): LispString {
    const string = new LispString(this.substring(first, second));
    const start = Math.min(first, second);
    const spans = this.properties?.slice(start, Math.max(first, second), -start);
    if (spans?.length) string.spans = spans;
    return string;
  }

  /** Gives the text from `start` to `end` these properties, and no others. */
  setProperties(start: number, end: number, spans: readonly TextProperties[]): void {
    this.properties ??= new PropertyRuns();
    this.properties.replace(start, end, spans);
    this.isModified = true;
    this.propertyChanges++;
    this.propertiesChangedFrom = Math.min(this.propertiesChangedFrom, start);
  }

  narrow(start: number, end: number): void {
    this.min = start;
    this.max = end;
    this.point = this.clamp(this.point);
  }

  widen(): void {
    this.narrow(1, this.size + 1);
  }

  follow(positions: readonly number[]): () => number[] {
    const kept = positions.slice();
    for (let index = 0; index < kept.length; index++) kept[index] = Math.min(kept[index], this.size + 1);
    return this.anchors.follow(kept);
  }

  protected check(first: number, second: number): void {
    if (first !== this.clamp(first) || second !== this.clamp(second)) throw outOfRange(this, first, second);
  }

  protected add(
    text: string | LispString,
    start: number,
    beforeMarkers: boolean,
    inherited: Value = null,
  ): number {
    const units = typeof text === "string" ? text : text.text;
    if (units === "") return start;
    this.noteChange(start, units.length);
    const count = this.text.insert(start - 1, units);
    const end = start + count;
    this.anchors.insert(start, count, beforeMarkers);
    this.max += count;
    if (this.point >= start) this.point += count;
    const own = typeof text === "string" ? undefined : text.spans;
    if (own !== undefined) this.properties ??= new PropertyRuns();
    this.properties?.replace(start, start, placed(own ?? [], start, end, inherited), count);
    return end;
  }

  protected remove(start: number, end: number): void {
    if (start === end) return;
    this.noteChange(start, 0);
    this.text.delete(start - 1, end - 1);
    this.anchors.delete(start, end);
    this.properties?.replace(start, end, [], start - end);
    this.max -= end - start;
    if (this.point > start) this.point = Math.max(start, this.point - (end - start));
  }

  /** Puts as many other characters for those from `start` to `end`. */
  protected substitute(start: number, end: number, text: string): void {
    this.noteChange(start, text.length);
    this.text.delete(start - 1, end - 1);
    this.text.insert(start - 1, text);
  }

  /** Lets go of the text, without a thought for the positions in it. */
  protected discard(): void {
    this.text = new GapText();
    this.part = new Part(this.text);
    this.properties = undefined;
    this.widen();
  }

  private noteChange(position: number, size: number): void {
    spend(Math.ceil(size / STEP_CHARACTERS));
    this.isModified = true;
    this.changes++;
    if (position < this.changedFrom) this.changedFrom = position;
  }
}
