import { reserve } from "@xelisp/data";

const ANCHOR_BYTES = 56;

/** A place that follows the text around it. All the markers at one place share one. */
export class Anchor {
  /** Whether `rank` counts from the end of the text. */
  isAfterGap = false;
  /** The anchor that a deletion has made this one with. */
  mergedInto: Anchor | undefined = undefined;

  /** `rank` is twice the position, plus one if text inserted there goes before it. */
  constructor(public rank: number) {}
}

/**
 * The anchors of a text, in two stacks that meet where the last edit was. Those after it count from the end,
 * so an edit touches only the anchors that lie between it and the last one.
 */
export class Anchors {
  private readonly before: Anchor[] = [];
  private readonly after: Anchor[] = [];
  private endRank = 0;

  at(position: number, advances: boolean): Anchor {
    const rank = 2 * position + Number(advances);
    this.moveGap(rank);
    const last = this.before.at(-1);
    if (last?.rank === rank) return last;
    reserve(ANCHOR_BYTES);
    const anchor = new Anchor(rank);
    this.before.push(anchor);
    return anchor;
  }

  positionOf(anchor: Anchor): number {
    let root = anchor;
    while (root.mergedInto !== undefined) root = root.mergedInto;
    if (root !== anchor) anchor.mergedInto = root;
    return Math.floor(this.rankOf(root) / 2);
  }

  insert(position: number, count: number, beforeAll: boolean): void {
    this.moveGap(2 * position - Number(beforeAll));
    this.endRank += 2 * count;
  }

  delete(start: number, end: number): void {
    this.moveGap(2 * start - 1);
    const survivors: (Anchor | undefined)[] = [undefined, undefined];
    for (
      let next = this.after.at(-1);
      next !== undefined && this.rankOf(next) <= 2 * end + 1;
      next = this.after.at(-1)
    ) {
      this.after.pop();
      const side = this.rankOf(next) % 2;
      next.mergedInto = survivors[side];
      survivors[side] ??= Object.assign(next, { rank: 2 * start + side, isAfterGap: false });
    }
    for (const survivor of survivors) if (survivor !== undefined) this.before.push(survivor);
    this.endRank -= 2 * (end - start);
  }

  private rankOf(anchor: Anchor): number {
    return anchor.isAfterGap ? anchor.rank + this.endRank : anchor.rank;
  }

  /** Leaves the anchors up to `rank` before the gap, and the rest after it. */
  private moveGap(rank: number): void {
    const { before, after } = this;
    while (before.length > 0 && before[before.length - 1].rank > rank) this.cross(before, after);
    while (after.length > 0 && this.rankOf(after[after.length - 1]) <= rank) this.cross(after, before);
  }

  private cross(from: Anchor[], to: Anchor[]): void {
    const anchor = from[from.length - 1];
    from.pop();
    anchor.rank += anchor.isAfterGap ? this.endRank : -this.endRank;
    anchor.isAfterGap = !anchor.isAfterGap;
    to.push(anchor);
  }
}
