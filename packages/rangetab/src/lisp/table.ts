import { LispObject, type PrintPart, symbol, type Value } from "@xelisp/data";
import { checkRange, DEFAULT_TYPE, Ends, type RangeType } from "../ends.js";
import { type RangeEntry, RangeTable } from "../range-table.js";
import { type Run, Tree } from "../tree/tree.js";

/**
 * A range table as a Lisp value. Ranges that touch are joined when their values are `eq`.
 *
 * In XEmacs 21.5, a range that is overwritten or removed exactly up to its end leaves a remnant there. That
 * holds no position, but it is printed and mapped over, so programs' results depend on it.
 */
export class LispRangeTable extends LispObject implements Iterable<RangeEntry<Value>> {
  private readonly ends: Ends;
  private readonly runs = new Tree<Value>((first, second) => this.isJoining && first === second);
  /** The values of the remnants at each position, latest first. */
  private remnants: Tree<Value[]> | undefined = undefined;
  private isJoining = false;

  constructor(
    type: RangeType = DEFAULT_TYPE,
    private readonly options: { readonly remnants?: boolean } = {},
  ) {
    super();
    this.ends = new Ends(type);
  }

  get typeName(): string {
    return "range-table";
  }

  get type(): RangeType {
    return this.ends.type;
  }

  /** The number of ranges that hold a position. */
  get size(): number {
    return this.runs.size;
  }

  get(position: number): Value | undefined {
    return this.runs.get(position);
  }

  /** Gives the range a value, or with undefined takes it away. Amortized O(log n). */
  put(start: number, end: number, value: Value | undefined): void {
    checkRange(start, end);
    const [low, high] = [this.ends.low(start), this.ends.high(end)];
    if (low >= high) return;
    const waiting = this.options.remnants === false ? undefined : this.updateRemnants(low, high, value);
    if (value === undefined) this.runs.erase(low, high);
    else if (waiting === undefined) {
      this.isJoining = true;
      this.runs.put(low, high, value);
      this.isJoining = false;
    } else {
      // A remnant stands between this range and the next.
      const before = this.runs.next(low - 1);
      this.runs.put(
        before !== undefined && before.low < low && before.value === value ? before.low : low,
        high,
        value,
      );
    }
  }

  clear(): void {
    this.runs.load([]);
    this.remnants = undefined;
  }

  clone(): LispRangeTable {
    const copy = new LispRangeTable(this.type, this.options);
    copy.runs.load(this.runs);
    if (this.remnants !== undefined) copy.remnantTree().load(this.remnants);
    return copy;
  }

  /** The same ranges and values in a plain table, which has no remnants. */
  toRangeTable(): RangeTable<Value> {
    return RangeTable.from(
      Array.from(this.runs, (run) => this.entry(run)),
      { type: this.type },
    );
  }

  /** In ascending order, remnants included. The table may change meanwhile; no position comes twice. */
  *[Symbol.iterator](): Generator<RangeEntry<Value>, void> {
    for (let from = -Infinity, remnantsFrom = from; ; ) {
      const run = this.runs.next(from);
      const remnants = this.remnants?.next(remnantsFrom);
      if (remnants !== undefined && (run === undefined || remnants.low <= run.low)) {
        for (const value of remnants.value)
          yield this.entry({ low: remnants.low, high: remnants.low, value });
        remnantsFrom = remnants.high;
      } else if (run !== undefined) {
        yield this.entry({ ...run, low: Math.max(run.low, from) });
        from = run.high;
        // What the caller has just done to this range may have left a remnant of it.
        const left = this.remnants?.get(from);
        if (left !== undefined && left !== (remnants?.low === from ? remnants.value : undefined))
          remnantsFrom = from + 1;
      } else return;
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
    return [symbol(this.type), ...[...this.toRangeTable()].flat()];
  }

  private entry({ low, high, value }: Run<Value>): RangeEntry<Value> {
    return [this.ends.start(low), this.ends.end(high), value];
  }

  private remnantTree(): Tree<Value[]> {
    this.remnants ??= new Tree(() => false);
    return this.remnants;
  }

  /** Returns the remnants at `high` that a new range meets, if any. It takes in the first if that has its value. */
  private updateRemnants(low: number, high: number, value: Value | undefined): Value[] | undefined {
    const last = this.runs.next(high - 1);
    const isNearOne = (this.remnants?.next(low)?.low ?? Infinity) <= high;
    if (isNearOne) this.remnants?.erase(low, high);
    const known = isNearOne ? this.remnants?.get(high) : undefined;
    const met = last?.high === high && last.low >= low ? [last.value, ...(known ?? [])] : known;
    if (met === undefined) return undefined;
    const left = met[0] === value ? met.slice(1) : met;
    if (left.length === 0) this.remnants?.erase(high, high + 1);
    else if (left !== known) this.remnantTree().put(high, high + 1, left);
    return met;
  }
}
