import { Cons } from "../cons.js";
import { eq } from "../equality.js";
import { arrayToList, guardWalk } from "../list.js";
import { spend, spendBulk } from "../meter.js";
import { reserve } from "../reserve.js";
import { LispString, type TextProperties } from "../string.js";
import type { Value } from "../value.js";

const SPAN_BYTES = 48;
const FEW = 16;
const ABSENT = "absent";

type Spans = readonly TextProperties[];

/** The index of the first span that ends after `position`. O(log n). */
export function spanIndex(spans: Spans, position: number, from = 0, to = spans.length): number {
  let low = from;
  for (let high = to; low < high; ) {
    const middle = (low + high) >>> 1;
    if (spans[middle].end <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The parts of `spans` from `start` up to `end`, moved by `shift`. */
export function sliceSpans(spans: Spans, start: number, end: number, shift = 0): TextProperties[] {
  const parts: TextProperties[] = [];
  for (let index = spanIndex(spans, start); index < spans.length && spans[index].start < end; index++) {
    const span = spans[index];
    const from = Math.max(span.start, start);
    const to = Math.min(span.end, end);
    if (from < to) parts.push({ start: from + shift, end: to + shift, properties: span.properties });
  }
  reserve(parts.length * SPAN_BYTES);
  return parts;
}

/** `spans`, with `middle` in place of all that lies from `start` up to `end`. */
export function replaceSpans(spans: Spans, start: number, end: number, middle: Spans): Spans {
  if (spans.length === 0) return middle.slice();
  const first = spanIndex(spans, start);
  const last = spanIndex(spans, end);
  spendBulk(spans.length);
  return spans
    .slice(0, first)
    .concat(
      sliceSpans(spans.slice(first, first + 1), 0, start),
      middle,
      sliceSpans(spans.slice(last, last + 1), end, Infinity),
      spans.slice(last + 1),
    );
}

/** The names and values of a property list, in turn. A last name with no value has nil. */
export function propertyItems(properties: Value): Value[] {
  const items: Value[] = [];
  for (let tail = properties; tail instanceof Cons; tail = tail.cdr)
    guardWalk(properties, tail, items.push(tail.car));
  if (items.length % 2 === 1) items.push(null);
  return items;
}

/** Undefined for a list that is long or odd, and so needs a closer look. */
function valueIn(properties: Value, name: Value): Value | typeof ABSENT | undefined {
  let tail = properties;
  for (
    let left = FEW;
    left > 0 && tail instanceof Cons && tail.cdr instanceof Cons;
    left--, tail = tail.cdr.cdr
  )
    if (tail.car === name) return tail.cdr.car;
  return tail === null ? ABSENT : undefined;
}

/** `properties` with those of `added`, each new one in front. It is the same list if nothing changes. */
export function mergeProperties(properties: Value, added: Value): Value {
  if (added instanceof Cons && added.cdr instanceof Cons && added.cdr.cdr === null) {
    const old = valueIn(properties, added.car);
    if (old === ABSENT) return new Cons(added.car, new Cons(added.cdr.car, properties));
    if (old === added.cdr.car) return properties;
  }
  const items = propertyItems(properties);
  const extra = propertyItems(added);
  let isChanged = false;
  for (let index = 0; index < extra.length; index += 2) {
    spendBulk(items.length);
    const at = items.findIndex((item, place) => place % 2 === 0 && eq(item, extra[index]));
    if (at >= 0 && eq(items[at + 1], extra[index + 1])) continue;
    isChanged = true;
    if (at < 0) items.unshift(extra[index], extra[index + 1]);
    else items[at + 1] = extra[index + 1];
  }
  return isChanged ? arrayToList(items) : properties;
}

/** Whether two property lists have the same names, in any order, and values that are `same`. */
export function sameProperties(first: Value, second: Value, same = eq): boolean {
  if (first === second) return true;
  const [ours, theirs] = [propertyItems(first), propertyItems(second)];
  spend(ours.length);
  const isShared = (name: Value, value: Value): boolean =>
    theirs.some((item, at) => at % 2 === 0 && eq(item, name) && same(value, theirs[at + 1]));
  return (
    ours.length === theirs.length && ours.every((item, at) => at % 2 === 1 || isShared(item, ours[at + 1]))
  );
}

/** Spans for the text from `start` up to `end`, with what `change` makes of the properties of each stretch. */
export function changeSpans(
  spans: Spans,
  start: number,
  end: number,
  change: (properties: Value) => Value,
): TextProperties[] {
  const result: TextProperties[] = [];
  let done = start;
  function advance(to: number, old: Value): void {
    const properties = to > done ? change(old) : null;
    if (properties !== null) result.push({ start: done, end: to, properties });
    done = to;
  }
  for (const span of sliceSpans(spans, start, end)) {
    advance(span.start, null);
    advance(span.end, span.properties);
  }
  advance(end, null);
  return result;
}

/** Gives the characters of `string` from `start` up to `end` the properties in `added`, besides their own. */
export function addProperties(string: LispString, start: number, end: number, added: Value): void {
  if (start >= end || added === null) return;
  const { spans = [] } = string;
  const middle = changeSpans(spans, start, end, (properties) => mergeProperties(properties, added));
  string.spans = replaceSpans(spans, start, end, middle);
}

/** GNU Emacs copies properties one by one, which turns their order round. */
function copied(spans: TextProperties[]): TextProperties[] {
  for (const span of spans) span.properties = mergeProperties(null, span.properties);
  return spans.filter(({ properties }) => properties !== null);
}

/** A new string of the characters from `start` up to `end`, with their properties. */
export function sliceString(string: LispString, start = 0, end = string.length): LispString {
  const part = string.substring(start, end);
  if (string.spans === undefined) return part;
  const spans = copied(sliceSpans(string.spans, start, end, -start));
  if (spans.length > 0) part.spans = spans;
  return part;
}

/** A new string of `parts` in turn, with their properties. */
export function joinStrings(parts: readonly (LispString | string)[]): LispString {
  let text = "";
  let hasSpans = false;
  for (const part of parts) {
    text += typeof part === "string" ? part : part.text;
    hasSpans ||= typeof part !== "string" && part.spans !== undefined;
  }
  const whole = new LispString(text);
  if (!hasSpans) return whole;
  let offset = 0;
  const spans = parts.flatMap((each) => {
    const { spans: own = [], length } = typeof each === "string" ? new LispString(each) : each;
    offset += length;
    return copied(sliceSpans(own, 0, length, offset - length));
  });
  if (spans.length > 0) whole.spans = spans;
  return whole;
}

/** Whether each character of one string has the properties of that of the other. Their texts are not compared. */
export function haveSameProperties(first: LispString, second: LispString, same = eq): boolean {
  const sides = [first.spans ?? [], second.spans ?? []];
  return sides.flat().every(({ start, end }) =>
    [start, end].every((position) => {
      const [ours, theirs] = sides.map(
        (spans) => sliceSpans(spans, position, position + 1)[0]?.properties ?? null,
      );
      return sameProperties(ours, theirs, same);
    }),
  );
}
