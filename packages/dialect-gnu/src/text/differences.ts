import { reserve, spend } from "@xelisp/data";

/** The part of an old text from `start` up to `end`, and that of a new one from `from` up to `to`. */
export interface Difference {
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

type Matches = (old: number, fresh: number) => boolean;

/** How many edits a search follows from each end of the texts. Its time grows as the square of this. */
const MAX_EDITS = 4096;
const UNREACHED = -1;

/**
 * The fewest deletions and insertions that make one text of another, last first. Where thousands are needed, a
 * difference may take in text that is the same.
 */
export function differences(oldLength: number, newLength: number, matches: Matches): Difference[] {
  const found: Difference[] = [];
  const pending: Difference[] = [{ start: 0, end: oldLength, from: 0, to: newLength }];
  for (let whole = pending.pop(); whole !== undefined; whole = pending.pop()) {
    const part = trimmed(whole, matches);
    const { start, end, from, to } = part;
    const middle = start === end || from === to ? undefined : midpoint(part, matches);
    if (middle !== undefined) {
      const [old, fresh] = middle;
      pending.push({ start, end: old, from, to: fresh }, { start: old, end, from: fresh, to });
    } else if (start < end || from < to) {
      const later = found.at(-1);
      if (later?.start === end) found[found.length - 1] = { ...later, start, from };
      else found.push(part);
    }
  }
  return found;
}

function trimmed(whole: Difference, matches: Matches): Difference {
  let { start, end, from, to } = whole;
  for (; start < end && from < to && matches(start, from); start++, from++) spend(1);
  for (; start < end && from < to && matches(end - 1, to - 1); end--, to--) spend(1);
  return { start, end, from, to };
}

/** How far some number of edits get into two texts from one end. A diagonal is the old index less the new. */
class Front {
  private readonly reached: Int32Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly maxEdits: number,
    private readonly matches: Matches,
  ) {
    reserve(8 * maxEdits);
    this.reached = new Int32Array(2 * maxEdits + 1).fill(UNREACHED);
    this.reached[maxEdits] = 0;
  }

  /** The furthest old index on a diagonal. */
  at(diagonal: number): number {
    return Math.abs(diagonal) > this.maxEdits ? UNREACHED : this.reached[diagonal + this.maxEdits];
  }

  /** Comes to a diagonal by one more edit, and follows it while the texts match. */
  advance(diagonal: number): number {
    const [left, above] = [this.at(diagonal - 1), this.at(diagonal + 1)];
    let old = this.at(diagonal);
    if (left !== UNREACHED && left < this.width) old = Math.max(old, left + 1);
    if (above - diagonal <= this.height) old = Math.max(old, above);
    spend(1);
    if (old === UNREACHED) return old;
    for (; old < this.width && old - diagonal < this.height && this.matches(old, old - diagonal); old++)
      spend(1);
    this.reached[diagonal + this.maxEdits] = old;
    return old;
  }
}

/** Myers's search from both ends, for a place in each text that a shortest way of editing passes through. */
function midpoint({ start, end, from, to }: Difference, matches: Matches): [number, number] | undefined {
  const [width, height] = [end - start, to - from];
  const most = Math.min(MAX_EDITS, Math.ceil((width + height) / 2));
  const ahead = new Front(width, height, most, (old, fresh) => matches(start + old, from + fresh));
  const behind = new Front(width, height, most, (old, fresh) => matches(end - 1 - old, to - 1 - fresh));
  for (let edits = 1; edits <= most; edits++) {
    for (let diagonal = edits; diagonal >= -edits; diagonal -= 2) {
      const old = ahead.advance(diagonal);
      if (old + behind.at(width - height - diagonal) >= width) return [start + old, from + old - diagonal];
    }
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      const old = behind.advance(diagonal);
      if (old + ahead.at(width - height - diagonal) >= width) return [end - old, to - old + diagonal];
    }
  }
  return undefined;
}
