import { reserve, spendBulk, type TextProperties, type Value } from "@xelisp/data";
import { changeSpans, mergeProperties, sliceSpans, spanIndex } from "@xelisp/data/internal";

const SPAN_BYTES = 48;

function moved({ start, end, properties }: TextProperties, distance: number): TextProperties {
  return { start: start + distance, end: end + distance, properties };
}

/** The properties of a string that now lies from `start` to `end`. */
export function placed(
  own: readonly TextProperties[],
  start: number,
  end: number,
  inherited: Value,
): TextProperties[] {
  const spans = sliceSpans(own, 0, end - start, start);
  if (inherited === null) return spans;
  // What is inherited wins. The first merge gives the names the order that they have in Emacs.
  return changeSpans(spans, start, end, (mine) =>
    mine === null ? inherited : mergeProperties(mergeProperties(inherited, mine), inherited),
  );
}

/**
 * The text properties of a buffer. The spans after the last edit are stored `lag` too far to the left, so an edit
 * renumbers only those between it and the last one.
 */
export class PropertyRuns {
  private spans: TextProperties[] = [];
  private firstLagging = 0;
  private lag = 0;

  /** The span that holds the character after `position`, or else the first one after it. */
  from(position: number): TextProperties | undefined {
    return this.at(this.indexOf(position));
  }

  /** The span that holds the character before `position`, or else the last one before it. */
  before(position: number): TextProperties | undefined {
    const index = this.indexOf(position);
    const span = this.at(index);
    return span !== undefined && span.start < position ? span : this.at(index - 1);
  }

  /** The parts from `start` up to `end`, moved by `shift`. */
  slice(start: number, end: number, shift = 0): TextProperties[] {
    const parts: TextProperties[] = [];
    for (let index = this.indexOf(start); ; index++) {
      const span = this.at(index);
      if (span === undefined || span.start >= end) break;
      const from = Math.max(span.start, start);
      const to = Math.min(span.end, end);
      if (from < to) parts.push({ start: from + shift, end: to + shift, properties: span.properties });
    }
    reserve(parts.length * SPAN_BYTES);
    return parts;
  }

  /** Puts `middle` for what lies from `start` up to `end`, and moves what follows by `growth`. */
  replace(start: number, end: number, middle: readonly TextProperties[], growth = 0): void {
    const first = this.indexOf(start);
    const last = this.indexOf(end);
    if (first === this.spans.length) {
      // Text is mostly built up at its end, where there is nothing to cut or to move.
      this.settle(first);
      for (const span of middle) this.spans.push(span);
      this.firstLagging = this.spans.length;
      return;
    }
    const cut = Math.min(last + 1, this.spans.length);
    this.settle(cut);
    const { spans } = this;
    const head = sliceSpans(spans.slice(first, first + 1), 0, start);
    const tail = sliceSpans(spans.slice(last, cut), end, Infinity, growth);
    // The two ends of a span that a deletion has shortened are one again.
    const isRejoined = first === last && head.length > 0 && head[0].end === tail[0]?.start;
    const parts = isRejoined ? [{ ...head[0], end: tail[0].end }] : [...head, ...middle, ...tail];
    spendBulk(spans.length - cut);
    if (parts.length < 1000) spans.splice(first, cut - first, ...parts);
    else this.spans = spans.slice(0, first).concat(parts, spans.slice(cut));
    this.firstLagging = first + parts.length;
    this.lag += growth;
  }

  /** Makes one span of two that meet at `position` and share their list. */
  join(position: number): this {
    const [left, right] = [this.before(position), this.from(position)];
    if (left?.end === position && right?.start === position && left.properties === right.properties)
      this.replace(left.start, right.end, [{ ...left, end: right.end }]);
    return this;
  }

  private at(index: number): TextProperties | undefined {
    if (index < 0 || index >= this.spans.length) return undefined;
    return index < this.firstLagging ? this.spans[index] : moved(this.spans[index], this.lag);
  }

  private indexOf(position: number): number {
    const { spans, firstLagging } = this;
    return firstLagging > 0 && position < spans[firstLagging - 1].end
      ? spanIndex(spans, position, 0, firstLagging)
      : spanIndex(spans, position - this.lag, firstLagging);
  }

  private settle(count: number): void {
    const { spans, firstLagging, lag } = this;
    this.firstLagging = count;
    if (lag === 0) return;
    spendBulk(Math.abs(count - firstLagging));
    for (let index = firstLagging; index < count; index++) spans[index] = moved(spans[index], lag);
    for (let index = count; index < firstLagging; index++) spans[index] = moved(spans[index], -lag);
  }
}
