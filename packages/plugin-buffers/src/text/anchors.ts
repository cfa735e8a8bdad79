import { reserve, spend } from "@xelisp/data";
import {
  Anchor,
  concatenate,
  join,
  scatter,
  seek,
  seekAfter,
  splay,
  split,
  type Tree,
} from "./anchor-tree.js";

export type { Anchor };

const ANCHOR_BYTES = 64;
const MAX_FOLLOWED = 8;

/**
 * The anchors of a text, in the order of their ranks: twice the position, plus one if text inserted there goes
 * before it. However many there are, and wherever, making one or editing the text takes amortized O(log n).
 */
export class Anchors {
  private root: Tree = undefined;
  /** Positions that each edit moves one by one. They leave no trace, where an anchor stays for good. */
  private readonly followed: number[][] = [];

  at(position: number, advances: boolean): Anchor {
    const rank = 2 * position + Number(advances);
    this.root &&= seek(this.root, rank);
    if (this.root?.offset === rank) return this.root;
    reserve(ANCHOR_BYTES);
    const [before, after] = split(this.root, rank);
    this.root = join(before, new Anchor(rank), after);
    return this.root;
  }

  positionOf(anchor: Anchor): number {
    let survivor = anchor;
    while (survivor.mergedInto !== undefined) {
      survivor.mergedInto = survivor.mergedInto.mergedInto ?? survivor.mergedInto;
      survivor = survivor.mergedInto;
    }
    this.root = splay(survivor);
    return Math.floor(survivor.offset / 2);
  }

  /** Keeps `positions` up to date, but for negative ones, until the function that it returns is called to get them. */
  follow(positions: number[]): () => number[] {
    const { followed } = this;
    if (followed.length >= MAX_FOLLOWED) return this.anchor(positions);
    followed.push(positions);
    return () => {
      const last = followed.pop();
      if (last !== positions && last !== undefined) followed[followed.indexOf(positions)] = last;
      return positions;
    };
  }

  insert(position: number, count: number, beforeAll: boolean): void {
    const firstMoved = beforeAll ? position : position + 1;
    for (const positions of this.followed) {
      for (let index = 0; index < positions.length; index++)
        if (positions[index] >= firstMoved) positions[index] += count;
    }
    if (this.root === undefined) return;
    const lastStill = 2 * position - Number(beforeAll);
    const root = seek(this.root, lastStill);
    this.root = root;
    if (root.offset > lastStill) {
      root.offset += 2 * count;
      if (root.left !== undefined) root.left.offset -= 2 * count;
    } else if (root.right !== undefined) root.right.offset += 2 * count;
  }

  delete(start: number, end: number): void {
    for (const positions of this.followed) {
      for (let index = 0; index < positions.length; index++)
        if (positions[index] > start) positions[index] = Math.max(start, positions[index] - (end - start));
    }
    const next = this.root && seekAfter(this.root, 2 * start + 1);
    this.root = next;
    if (next === undefined || next.offset <= 2 * start + 1) return;
    if (next.offset <= 2 * end + 1) this.merge(start, end);
    else {
      next.offset -= 2 * (end - start);
      if (next.left !== undefined) next.left.offset += 2 * (end - start);
    }
  }

  /** Takes each position from `start` up to `end` to where `move` says. No two may meet, and none leave the stretch. */
  permute(start: number, end: number, move: (position: number) => number): void {
    for (const positions of this.followed) {
      for (let index = 0; index < positions.length; index++)
        if (positions[index] >= start && positions[index] < end) positions[index] = move(positions[index]);
    }
    const [before, rest] = split(this.root, 2 * start - 1);
    const [within, after] = split(rest, 2 * end - 1);
    const anchors = scatter(within);
    for (const anchor of anchors)
      anchor.offset = 2 * move(Math.floor(anchor.offset / 2)) + (anchor.offset % 2);
    anchors.sort((a, b) => a.offset - b.offset);
    this.root = concatenate(
      anchors.reduce((left: Tree, anchor) => join(left, anchor, undefined), before),
      after,
    );
    spend(anchors.length);
  }

  private anchor(positions: readonly number[]): () => number[] {
    const anchors = positions.map((position) => (position < 0 ? undefined : this.at(position, false)));
    return () => anchors.map((anchor) => (anchor === undefined ? -1 : this.positionOf(anchor)));
  }

  /** Deletes a stretch that has anchors in it. */
  private merge(start: number, end: number): void {
    const [before, rest] = split(this.root, 2 * start - 1);
    const [within, after] = split(rest, 2 * end + 1);
    if (after !== undefined) after.offset -= 2 * (end - start);
    const survivors: Tree[] = [undefined, undefined];
    for (const anchor of scatter(within)) {
      const side = anchor.offset % 2;
      anchor.offset = 2 * start + side;
      anchor.mergedInto = survivors[side];
      survivors[side] ??= anchor;
    }
    this.root = [...survivors, after].reduce(concatenate, before);
  }
}
