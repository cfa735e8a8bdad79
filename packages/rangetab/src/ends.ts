/** Which of the two ends of a range belong to it. */
export type RangeType =
  "start-closed-end-open" | "start-closed-end-closed" | "start-open-end-open" | "start-open-end-closed";

export const DEFAULT_TYPE: RangeType = "start-closed-end-open";

export function isRangeType(name: unknown): name is RangeType {
  return typeof name === "string" && /^start-(closed|open)-end-(closed|open)$/.test(name);
}

/** Translates between a table's ranges and the half-open ones, `[low, high)`, that it stores. */
export class Ends {
  /** 1 where the start is open. */
  readonly startShift: number;
  /** 1 where the end is closed. */
  readonly endShift: number;

  constructor(readonly type: RangeType) {
    if (!isRangeType(type)) throw new RangeError(`Unknown range type: ${show(type)}`);
    this.startShift = Number(type.startsWith("start-open"));
    this.endShift = Number(type.endsWith("end-closed"));
  }

  low(start: number): number {
    return start + this.startShift;
  }

  high(end: number): number {
    return end + this.endShift;
  }

  start(low: number): number {
    return low - this.startShift;
  }

  end(high: number): number {
    return high - this.endShift;
  }
}

export function checkPosition(position: number): void {
  if (!Number.isSafeInteger(position)) throw new RangeError(`Not a safe integer: ${show(position)}`);
}

export function checkRange(start: number, end: number): void {
  checkPosition(start);
  checkPosition(end);
  if (start > end) throw new RangeError(`The start of a range is after its end: ${start} > ${end}`);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}
