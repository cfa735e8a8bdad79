import { eq, reserve, spend, type TextProperties, type Value, wrongType } from "@xelisp/data";
import { replaceSpans, sliceSpans, spanIndex } from "@xelisp/data/internal";
import { TableObject } from "../data/items.js";
import { MAX_CHAR } from "./characters.js";

const TABLE_BYTES = 200;

export interface Run {
  readonly start: number;
  end: number;
  readonly value: Value;
}

function addRun(runs: Run[], run: Run): void {
  spend(1);
  const last = runs.at(-1);
  if (last !== undefined && eq(last.value, run.value)) last.end = run.end;
  else runs.push(run);
}

/** A value for every character. Where that is nil, the default's holds, and then the parent's. */
export class CharTable extends TableObject {
  /** Rises with each change to any table, so that what was worked out from one can be kept until then. */
  static changes = 0;
  extras: Value[] = [];
  readonly length = MAX_CHAR;
  /** In order, without those whose value is nil. The value of each is in its `properties`. */
  private ranges: readonly TextProperties[] = [];
  private inherited: CharTable | undefined = undefined;
  private fallback: Value = null;

  constructor(
    readonly subtype: Value,
    initial: Value = null,
  ) {
    super();
    reserve(TABLE_BYTES);
    this.fallback = initial;
    this.setRange(0, MAX_CHAR, initial);
  }

  get typeName(): string {
    return "char-table";
  }

  get parent(): CharTable | undefined {
    return this.inherited;
  }

  set parent(parent: CharTable | undefined) {
    CharTable.changes++;
    this.inherited = parent;
  }

  get defaultValue(): Value {
    return this.fallback;
  }

  set defaultValue(value: Value) {
    CharTable.changes++;
    this.fallback = value;
  }

  get(code: number): Value {
    if (code < 0 || code > MAX_CHAR) throw wrongType("characterp", code);
    const range = this.ranges.at(spanIndex(this.ranges, code));
    if (range !== undefined && range.start <= code) return range.properties;
    return this.fallback ?? this.inherited?.get(code) ?? null;
  }

  /** Each longest run of characters, from `start` up to `end`, that the table itself gives one value. */
  runs(start = 0, end = MAX_CHAR + 1): Run[] {
    const runs: Run[] = [];
    let done = start;
    const reach = (to: number, value: Value): void => {
      if (to > done) addRun(runs, { start: done, end: to, value });
      done = to;
    };
    for (const range of sliceSpans(this.ranges, start, end)) {
      reach(range.start, null);
      reach(range.end, range.properties);
    }
    reach(end, null);
    return runs;
  }

  /** Like `runs`, with the default's and the parent's values where the table has none. */
  inheritedRuns(start?: number, end?: number): Run[] {
    const runs: Run[] = [];
    for (const { start: from, end: to, value } of this.runs(start, end)) {
      const own = { start: from, end: to, value: value ?? this.fallback };
      for (const run of own.value === null && this.inherited ? this.inherited.inheritedRuns(from, to) : [own])
        addRun(runs, run);
    }
    return runs;
  }

  override components(): readonly Value[] {
    const contents = this.runs().flatMap(({ end, value }) => [end, value]);
    return [this.subtype, this.fallback, this.inherited ?? null, this.extras, contents];
  }

  /** Both ends are included. */
  setRange(first: number, last: number, value: Value): void {
    if (first > last) return;
    CharTable.changes++;
    const middle = value === null ? [] : [{ start: first, end: last + 1, properties: value }];
    this.ranges = replaceSpans(this.ranges, first, last + 1, middle);
  }

  set(code: number, value: Value): void {
    if (code < 0 || code > MAX_CHAR) throw wrongType("characterp", code);
    this.setRange(code, code, value);
  }

  fill(value: Value): void {
    this.setRange(0, MAX_CHAR, value);
    this.defaultValue = value;
  }

  copy(): CharTable {
    const { ranges, inherited, fallback, extras } = this;
    return Object.assign(new CharTable(this.subtype), { ranges, inherited, fallback, extras: [...extras] });
  }
}
