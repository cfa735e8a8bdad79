import { spendBulk, type Value } from "@xelisp/data";
import { type Argument, arg } from "@xelisp/interpreter";
import type { TextBuffer } from "./buffer.js";

/** An accessible part of a buffer's text. */
export interface Stretch {
  readonly buffer: TextBuffer;
  readonly start: number;
  readonly length: number;
}

type Side = readonly [Argument<Value>, Argument<number | undefined>, Argument<number | undefined>];

/** The parameters of `compare-buffer-substrings`. What stands for a position is the dialect's to say. */
export function twoStretches(toPosition: (value: Value) => number): readonly [...Side, ...Side] {
  const edge = arg.converted((value) => (value === null ? undefined : toPosition(value)));
  const side = (number: number): Side => [
    arg.any(`BUFFER${number}`),
    edge(`START${number}`),
    edge(`END${number}`),
  ];
  return [...side(1), ...side(2)];
}

/** The ends may come in either order, and are by default those of the accessible text. */
export function stretchOf(buffer: TextBuffer, first?: number, second?: number): Stretch {
  const ends = buffer.region(first, second);
  return { buffer, start: ends[0], length: ends[1] - ends[0] };
}

/** Zero for the same text. Otherwise one more than the length that they share, negative if the first is less. */
export function compareStretches(first: Stretch, second: Stretch, fold?: (code: number) => number): number {
  const shared = Math.min(first.length, second.length);
  spendBulk(shared);
  for (let index = 0; index < shared; index++) {
    const ours = first.buffer.codeAfter(first.start + index);
    const theirs = second.buffer.codeAfter(second.start + index);
    const order = ours === theirs || fold === undefined ? ours - theirs : fold(ours) - fold(theirs);
    if (order !== 0) return Math.sign(order) * (index + 1);
  }
  return Math.sign(first.length - second.length) * (shared + 1);
}
