import {
  LispObject,
  LispString,
  outOfRange,
  type PrintPart,
  spend,
  type TextProperties,
  type Value,
} from "@xelisp/data";
import type { Editable, Place, SymbolCell } from "@xelisp/interpreter";
import type { Syntax, Text } from "@xelisp/regexp";
import { Marker } from "./marker.js";
import type { SyntaxSource } from "./syntax/table.js";
import { Anchors } from "./text/anchors.js";
import { GapText, Part } from "./text/gap-text.js";
import { PropertyRuns, placed } from "./text/property-runs.js";

/** Copying this many characters counts as one step. */
const STEP_CHARACTERS = 64;

/** Is told of each change to a buffer's text. It may refuse one by throwing, and may run Lisp code. */
export interface ChangeObserver {
  before(buffer: TextBuffer, start: number, end: number): void;
  after?(buffer: TextBuffer, start: number, end: number, removed: number): void;
  /** The properties that text gets from its neighbours when it is inserted at `position`. */
  inherited?(buffer: TextBuffer, position: number): Value;
}

export interface InsertOptions {
  readonly beforeMarkers?: boolean;
  readonly inherits?: boolean;
}

function isEmpty(text: string | LispString): boolean {
  return (typeof text === "string" ? text : text.text) === "";
}

/** Positions lie between characters, and count from 1. */
export class TextBuffer extends LispObject implements Editable {
  point = 1;
  /** The ends of the part that narrowing leaves. */
  min = 1;
  max = 1;
  isLive = true;
  isModified = false;
  /** Whether killing it runs hooks, in a dialect that has them. */
  hasHooks = true;
  readonly anchors = new Anchors();
  readonly mark = new Marker();
  readonly locals = new Map<SymbolCell, Place>();
  isMultibyte = true;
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

  constructor(
    public name: string,
    public syntaxTable: SyntaxSource,
    private readonly observer: ChangeObserver,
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

  /** False where no character is beyond Latin-1, as in most buffers. */
  get mayHaveWideCodes(): boolean {
    return this.text.isWide;
  }

  get syntax(): Syntax {
    return this.syntaxTable.classOf;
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

  /** Returns the end of the new text. Point goes there if it was at `position`. */
  insert(text: string | LispString, position = this.point, options?: InsertOptions): number {
    if (isEmpty(text)) return position;
    const isAtPoint = position === this.point;
    this.observer.before(this, position, position);
    const start = isAtPoint ? this.point : this.clamp(position);
    const inherited = options?.inherits ? this.observer.inherited?.(this, start) : undefined;
    const end = this.add(text, start, options?.beforeMarkers ?? false, inherited);
    if (options?.inherits) this.properties?.join(start).join(end);
    this.observer.after?.(this, start, end, 0);
    return end;
  }

  delete(first: number, second: number): void {
    this.check(first, second);
    if (first === second) return;
    this.observer.before(this, Math.min(first, second), Math.max(first, second));
    const start = this.clamp(Math.min(first, second));
    const end = this.clamp(Math.max(first, second));
    this.remove(start, end);
    this.observer.after?.(this, start, start, end - start);
  }

  /**
   * Leaves point after the new text. Markers at the ends of the old text go to those of the new, and those within it
   * to the end, as in XEmacs, or to the start, as in GNU Emacs.
   */
  replace(first: number, second: number, text: string | LispString, inner: "start" | "end" = "end"): void {
    this.check(first, second);
    if (first !== second || !isEmpty(text))
      this.observer.before(this, Math.min(first, second), Math.max(first, second));
    // The observer may have changed the buffer.
    const start = this.clamp(Math.min(first, second));
    const end = this.clamp(Math.max(first, second));
    const after = inner === "end" ? this.add(text, start, false) : this.add(text, end, true) - (end - start);
    if (inner === "end") this.remove(after, after + end - start);
    else this.remove(start, end);
    this.point = after;
    this.observer.after?.(this, start, after, end - start);
  }

  /** Like `replace`, but point keeps its place outside the text, and from within goes to its start. Returns the length. */
  rewrite(start: number, end: number, text: string | LispString, inner?: "start" | "end"): number {
    const { point } = this;
    this.replace(start, end, text, inner);
    const { length } = typeof text === "string" ? new LispString(text) : text;
    this.point = this.clamp(point >= end ? point + length - (end - start) : Math.min(point, start));
    return length;
  }

  /** Changes characters one for one, so that no position and no property moves. */
  overwrite(start: number, end: number, text: string): void {
    if (text === this.substring(start, end)) return;
    this.observer.before(this, start, end);
    this.region(start, end);
    this.noteChange(start, text.length);
    this.text.delete(start - 1, end - 1);
    this.text.insert(start - 1, text);
    this.observer.after?.(this, start, end, end - start);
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

  kill(): void {
    this.isLive = false;
    this.text = new GapText();
    this.part = new Part(this.text);
    this.properties = undefined;
    this.locals.clear();
    this.widen();
  }

  markerAt(position: number): Value {
    return new Marker().moveTo(this.isLive ? this : undefined, position);
  }

  follow(positions: readonly number[]): () => number[] {
    const kept = positions.slice();
    for (let index = 0; index < kept.length; index++) kept[index] = Math.min(kept[index], this.size + 1);
    return this.anchors.follow(kept);
  }

  private check(first: number, second: number): void {
    if (first !== this.clamp(first) || second !== this.clamp(second)) throw outOfRange(this, first, second);
  }

  private add(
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

  private remove(start: number, end: number): void {
    if (start === end) return;
    this.noteChange(start, 0);
    this.text.delete(start - 1, end - 1);
    this.anchors.delete(start, end);
    this.properties?.replace(start, end, [], start - end);
    this.max -= end - start;
    if (this.point > start) this.point = Math.max(start, this.point - (end - start));
  }

  private noteChange(position: number, size: number): void {
    spend(Math.ceil(size / STEP_CHARACTERS));
    this.isModified = true;
    this.changes++;
    if (position < this.changedFrom) this.changedFrom = position;
  }
}
