import type { Bound } from "./tree/node.js";

/** Which of the two ends of a range belong to it. */
export type RangeType =
  "start-closed-end-open" | "start-closed-end-closed" | "start-open-end-open" | "start-open-end-closed";

export const DEFAULT_TYPE: RangeType = "start-closed-end-open";

export function isRangeType(name: unknown): name is RangeType {
  return typeof name === "string" && /^start-(closed|open)-end-(closed|open)$/.test(name);
}

/** Checks a table's ranges, and translates between them and the half-open ones, `[low, high)`, that it stores. */
export abstract class Ends<P extends Bound> {
  /** 1 where the start is open. */
  readonly startShift: number;
  /** 1 where the end is closed. */
  readonly endShift: number;

  constructor(readonly type: RangeType) {
    if (!isRangeType(type)) throw new RangeError(`Unknown range type: ${show(type)}`);
    this.startShift = Number(type.startsWith("start-open"));
    this.endShift = Number(type.endsWith("end-closed"));
  }

  abstract checkPosition(position: Bound): void;

  abstract checkRange(start: P, end: P): void;

  protected abstract shift(bound: P, by: number): P;

  low(start: P): P {
    return this.shift(start, this.startShift);
  }

  high(end: P): P {
    return this.shift(end, this.endShift);
  }

  start(low: P): P {
    return this.shift(low, -this.startShift);
  }

  end(high: P): P {
    return this.shift(high, -this.endShift);
  }
}

const UNSAFE = 2 ** 53;

export class NumberEnds extends Ends<number> {
  checkPosition(position: number): void {
    if (!Number.isSafeInteger(position)) throw new RangeError(`Not a safe integer: ${show(position)}`);
  }

  checkRange(start: number, end: number): void {
    if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end)) this.checkUnbounded(start, end);
    if (start > end) throw backwards(start, end);
  }

  protected shift(bound: number, by: number): number {
    return bound + by;
  }

  private checkUnbounded(start: number, end: number): void {
    // Cutting an infinite range at the last safe integer leaves these, which must be taken back.
    if (start === UNSAFE && end === Infinity && this.startShift === 0) return;
    if (start === -Infinity && end === -UNSAFE && this.endShift === 1) return;
    if (!isInfinite(start)) this.checkPosition(start);
    if (!isInfinite(end)) this.checkPosition(end);
  }
}

export class BigEnds extends Ends<Bound> {
  checkPosition(position: Bound): void {
    if (typeof position !== "bigint") throw new RangeError(`Not a bigint: ${show(position)}`);
  }

  checkRange(start: Bound, end: Bound): void {
    if (!isInfinite(start)) this.checkPosition(start);
    if (!isInfinite(end)) this.checkPosition(end);
    if (start > end) throw backwards(start, end);
  }

  protected shift(bound: Bound, by: number): Bound {
    return by !== 0 && typeof bound === "bigint" ? bound + BigInt(by) : bound;
  }
}

export function isInfinite(bound: unknown): boolean {
  return bound === Infinity || bound === -Infinity;
}

function backwards(start: Bound, end: Bound): RangeError {
  return new RangeError(`The start of a range is after its end: ${start} > ${end}`);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}
