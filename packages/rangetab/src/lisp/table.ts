import { eq, LispObject, type PrintPart, symbol, type Value } from "@xelisp/data";
import { DEFAULT_TYPE, NumberEnds, type RangeType } from "../ends.js";
import { RangeTable } from "../range-table.js";
import type { RangeEntry } from "../ranges.js";
import { numbers } from "../tree/numbers.js";
import { Tree } from "../tree/tree.js";

/** A range table as a Lisp value. Ranges that touch are joined when their values are `eq`. */
export class LispRangeTable extends LispObject implements Iterable<RangeEntry<Value>> {
  private readonly ends: NumberEnds;
  private readonly runs = new Tree<number, Value>(numbers, eq);

  /** @param _options Has no effect, and is there for programs that pass it. */
  constructor(type: RangeType = DEFAULT_TYPE, _options?: { readonly remnants?: boolean }) {
    super();
    this.ends = new NumberEnds(type);
  }

  get typeName(): string {
    return "range-table";
  }

  get type(): RangeType {
    return this.ends.type;
  }

  /** The number of ranges. */
  get size(): number {
    return this.runs.size;
  }

  get(position: number): Value | undefined {
    return this.runs.get(position);
  }

  /** Gives the range a value, or with undefined takes it away. Amortized O(log n). */
  put(start: number, end: number, value: Value | undefined): void {
    this.ends.checkPosition(start);
    this.ends.checkPosition(end);
    this.ends.checkRange(start, end);
    const [low, high] = [this.ends.low(start), this.ends.high(end)];
    if (low >= high) return;
    if (value === undefined) this.runs.erase(low, high);
    else this.runs.put(low, high, value);
  }

  clear(): void {
    this.runs.load([]);
  }

  clone(): LispRangeTable {
    const copy = new LispRangeTable(this.type);
    copy.runs.load(this.runs);
    return copy;
  }

  /** The same ranges and values in a plain table. */
  toRangeTable(): RangeTable<Value> {
    return RangeTable.from(this, { type: this.type });
  }

  /** In ascending order. The table may change meanwhile; no position comes twice. */
  *[Symbol.iterator](): Generator<RangeEntry<Value>, void> {
    const { ends, runs } = this;
    for (let from = -Infinity, run = runs.next(from); run !== undefined; run = runs.next(from)) {
      yield [ends.start(Math.max(run.low, from)), ends.end(run.high), run.value];
      from = run.high;
    }
  }

  /** XEmacs ends the text with an address, which programs look for in order to cut it off. */
  override describe(): PrintPart[] {
    const [open, close] = [this.ends.startShift ? "(" : "[", this.ends.endShift ? "]" : ")"];
    const entries = [...this].flatMap(([start, end, value]) => [
      " ",
      `${open}${start} ${end}${close} `,
      value,
    ]);
    return [...entries.slice(1), " 0x0"];
  }

  override components(): Value[] {
    return [symbol(this.type), ...[...this].flat()];
  }
}
