import {
  Cons,
  eq,
  LispString,
  LispSymbol,
  outOfRange,
  spend,
  symbol,
  type TextProperties,
  type Value,
  wrongType,
} from "@xelisp/data";
import { changeSpans, replaceSpans, spanIndex } from "@xelisp/data/internal";
import type { Lisp } from "@xelisp/interpreter";
import type { TextBuffer, Workspace } from "@xelisp/plugin-buffers/model";
import { isBuffer } from "../arguments.js";

export function ownProperty(properties: Value, name: Value): Value | undefined {
  for (let tail = properties; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    spend(1);
    if (eq(tail.car, name)) return tail.cdr.car;
  }
  return undefined;
}

/** A property that the list lacks comes from the symbol that is its `category`. */
export function propertyOf(lisp: Lisp, properties: Value, name: Value): Value {
  if (properties === null) return null;
  const own = ownProperty(properties, name);
  if (own !== undefined) return own;
  const category = ownProperty(properties, symbol("category"));
  return (category instanceof LispSymbol ? lisp.cell(category).getProperty(name) : null) ?? null;
}

/** A string or a buffer, as something that has text properties. */
export class Carrier {
  readonly min: number;
  readonly max: number;

  constructor(readonly object: LispString | TextBuffer) {
    this.min = object instanceof LispString ? 0 : object.min;
    this.max = object instanceof LispString ? object.length : object.max;
  }

  /** Nil stands for the current buffer. */
  static of(all: Workspace, object: Value = null): Carrier {
    if (object === null) return new Carrier(all.current);
    if (object instanceof LispString || isBuffer(object)) return new Carrier(object);
    throw wrongType("buffer-or-string-p", object);
  }

  /** Signals unless both are positions in the text. */
  check(first: number, second = first): this {
    if (Math.min(first, second) < this.min || Math.max(first, second) > this.max)
      throw outOfRange(first, second);
    return this;
  }

  /** The properties of the character after `position`. */
  at(position: number): Value {
    const span = this.from(position);
    return span !== undefined && span.start <= position ? span.properties : null;
  }

  /** The nearest position in a direction at which the properties may change. It is infinite if there is none. */
  edge(position: number, direction: 1 | -1): number {
    spend(1);
    const span = direction > 0 ? this.from(position) : this.before(position);
    if (span === undefined) return direction * Infinity;
    if (direction > 0) return span.start > position ? span.start : span.end;
    return span.end < position ? span.end : span.start;
  }

  /** Gives each stretch from `first` to `second` what `edit` makes of its properties. Returns whether any changed. */
  change(all: Workspace, first: number, second: number, edit: (properties: Value) => Value): boolean {
    if (first === second) return false;
    this.check(first, second);
    let [start, end] = [Math.min(first, second), Math.max(first, second)];
    const isKept = (at: number): boolean => edit(this.at(at)) === this.at(at);
    // Stretches that stay as they are must not be cut in two.
    while (start < end && isKept(start)) start = this.edge(start, 1);
    if (start >= end) return false;
    while (isKept(end - 1)) end = this.edge(end, -1);
    const { object } = this;
    if (object instanceof LispString) {
      const { spans = [] } = object;
      object.spans = replaceSpans(spans, start, end, changeSpans(spans, start, end, edit));
      return true;
    }
    const { observer } = all.conventions;
    const [from, to] = [Math.min(first, second), Math.max(first, second)];
    observer.before(object, from, to);
    object.region(start, end);
    object.setProperties(
      start,
      end,
      changeSpans(object.properties?.slice(start, end) ?? [], start, end, edit),
    );
    observer.after?.(object, from, to, to - from);
    return true;
  }

  /** Makes one stretch of the text from `start` to `end`, all of which has `properties` already. */
  unite(start: number, end: number, properties: Value): void {
    const { object } = this;
    const whole = [{ start, end, properties }];
    if (object instanceof LispString) object.spans = replaceSpans(object.spans ?? [], start, end, whole);
    else object.setProperties(...object.region(start, end), whole);
  }

  private from(position: number): TextProperties | undefined {
    const { object } = this;
    if (!(object instanceof LispString)) return object.properties?.from(position);
    return object.spans?.at(spanIndex(object.spans, position));
  }

  private before(position: number): TextProperties | undefined {
    const { object } = this;
    if (!(object instanceof LispString)) return object.properties?.before(position);
    const { spans = [] } = object;
    const index = spanIndex(spans, position);
    return index < spans.length && spans[index].start < position ? spans[index] : spans[index - 1];
  }
}
