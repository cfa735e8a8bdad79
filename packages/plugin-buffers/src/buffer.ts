import { LispString, type PrintPart, type Value } from "@xelisp/data";
import type { Editable, Place, SymbolCell } from "@xelisp/interpreter";
import type { Syntax } from "@xelisp/regexp";
import { Marker } from "./marker.js";
import type { SyntaxSource } from "./syntax/table.js";
import { Contents } from "./text/contents.js";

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

/** A text as Lisp has it: with a name, variables and a syntax, and an observer that is told of each edit. */
export class TextBuffer extends Contents implements Editable {
  isLive = true;
  /** Whether killing it runs hooks, in a dialect that has them. */
  hasHooks = true;
  readonly mark = new Marker();
  readonly locals = new Map<SymbolCell, Place>();
  isMultibyte = true;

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

  get syntax(): Syntax {
    return this.syntaxTable.classOf;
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
    this.substitute(start, end, text);
    this.observer.after?.(this, start, end, end - start);
  }

  /** Exchanges two stretches, of which the first is the earlier. Point and markers go with their text, or else stay. */
  transpose(start1: number, end1: number, start2: number, end2: number, movesMarkers: boolean): void {
    this.observer.before(this, start1, end2);
    this.check(start1, end2);
    const shifts = [
      { from: start2, to: end2, by: start1 - start2 },
      { from: end1, to: start2, by: end2 - start2 - (end1 - start1) },
      { from: start1, to: end1, by: end2 - end1 },
    ];
    const spans = shifts.flatMap(({ from, to, by }) => this.properties?.slice(from, to, by) ?? []);
    this.substitute(start1, end2, shifts.map(({ from, to }) => this.substring(from, to)).join(""));
    if (spans.length > 0) this.setProperties(start1, end2, spans);
    if (movesMarkers) {
      const move = (at: number): number =>
        at + (shifts.find(({ from, to }) => from <= at && at < to)?.by ?? 0);
      this.anchors.permute(start1, end2, move);
      this.point = move(this.point);
    }
    this.observer.after?.(this, start1, end2, end2 - start1);
  }

  kill(): void {
    this.isLive = false;
    this.locals.clear();
    this.discard();
  }

  markerAt(position: number): Value {
    return new Marker().moveTo(this.isLive ? this : undefined, position);
  }
}
