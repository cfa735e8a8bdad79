import { type LispError, spend } from "@xelisp/data";
import type { TextBuffer } from "../buffer.js";
import { CLASS_MASK, Class, Flag, isEscape } from "./entries.js";

/** The style of a comment between two fences. The others are 0 to 3, from the flags b and c. */
export const FENCED = -1;

export interface Comment {
  readonly style: number;
  /** How many levels are open, or 0 for one that does not nest. */
  depth: number;
}

export interface ScanRules {
  /** Whether motion over expressions takes comments for whitespace. */
  readonly ignoresComments: boolean;
  /** Whether an escape takes the meaning from the end of a comment. */
  readonly escapesCommentEnds?: boolean;
  /** The entry of the character after a position, where that is not simply the table's. */
  readonly entryAt?: ((position: number) => number) | undefined;
  /** The error for text that is not balanced between two positions. */
  failure(message: string, from: number, to: number): LispError;
}

function styleOf(main: number, other = 0): number {
  return (main & Flag.styleB ? 1 : 0) | ((main | other) & Flag.styleC ? 2 : 0);
}

/** A buffer as the scanners see it, with the steps that they share. */
export class SyntaxText {
  /** Where the last step stopped. */
  position = 0;

  constructor(
    readonly buffer: TextBuffer,
    readonly rules: ScanRules,
  ) {}

  entryAt(position: number): number {
    spend(1);
    const { buffer, rules } = this;
    return rules.entryAt?.(position) ?? buffer.syntaxTable.entryOf(buffer.codeAfter(position));
  }

  /** Whether an odd number of escapes comes before `position`. */
  isQuoted(position: number): boolean {
    let start = position;
    while (start > this.buffer.min && isEscape(this.entryAt(start - 1))) start--;
    return (position - start) % 2 === 1;
  }

  /** The comment that two characters open, of which the first has `entry` and the second is after `next`. */
  pairOpening(entry: number, next: number, limit: number): Comment | undefined {
    if (!(entry & Flag.startsFirst) || next >= limit) return undefined;
    const second = this.entryAt(next);
    if (!(second & Flag.startsSecond)) return undefined;
    this.position = next + 1;
    return { style: styleOf(second, entry), depth: (entry | second) & Flag.nests ? 1 : 0 };
  }

  /** Like `pairOpening`, for a start of one character too. */
  opening(entry: number, next: number, limit: number): Comment | undefined {
    const pair = this.pairOpening(entry, next, limit);
    if (pair !== undefined) return pair;
    this.position = next;
    const kind = entry & CLASS_MASK;
    if (kind === Class.commentFence) return { style: FENCED, depth: 0 };
    return kind === Class.commentStart
      ? { style: styleOf(entry), depth: entry & Flag.nests ? 1 : 0 }
      : undefined;
  }

  /**
   * Goes past the end of a comment and returns true, or else to `limit`. `pending` is the entry of a character
   * before `from` that may be the first half of a delimiter; afterwards it is that for `limit`.
   */
  finishComment(comment: Comment, from: number, limit: number, pending = { entry: 0 }): boolean {
    const nests = comment.depth > 0;
    const fits = (main: number, other: number): boolean =>
      styleOf(main, other) === comment.style && Boolean((main | other) & Flag.nests) === nests;
    let previous = pending.entry;
    pending.entry = 0;
    for (this.position = from; this.position < limit; ) {
      const entry = this.entryAt(this.position++);
      const kind = entry & CLASS_MASK;
      let change = 0;
      if (this.rules.escapesCommentEnds && isEscape(previous)) {
        previous = 0;
        continue;
      }
      if (previous & Flag.endsFirst && entry & Flag.endsSecond && fits(previous, entry)) change = -1;
      else if (nests && previous & Flag.startsFirst && entry & Flag.startsSecond && fits(entry, previous))
        change = 1;
      else if (kind === Class.commentEnd && fits(entry, 0)) change = -1;
      else if (kind === Class.commentFence && comment.style === FENCED) change = -1;
      else if (kind === Class.commentStart && nests && fits(entry, 0)) change = 1;
      if (change < 0 && comment.depth <= 1) return true;
      comment.depth += change;
      previous = change === 0 ? entry : 0;
    }
    pending.entry = nests || previous & Flag.endsFirst || isEscape(previous) ? previous : 0;
    return false;
  }

  /**
   * Goes past the end of a string and returns true, or else to `limit`, or one further if an escape comes last.
   * `quote` is the character that ends it, or `FENCED`.
   */
  finishString(quote: number, from: number, limit: number): boolean {
    for (this.position = from; this.position < limit; ) {
      const at = this.position++;
      const entry = this.entryAt(at);
      if (this.quoteAt(entry, at) === quote) return true;
      if (isEscape(entry)) this.position++;
    }
    return false;
  }

  /** What stands for the string that the character after `position` delimits, if it does. */
  quoteAt(entry: number, position: number): number | undefined {
    const kind = entry & CLASS_MASK;
    if (kind === Class.string) return this.buffer.codeAfter(position);
    return kind === Class.stringFence ? FENCED : undefined;
  }
}
