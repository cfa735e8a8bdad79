import { CLASS_MASK, Class, Flag, isEscape, isInSymbol } from "./entries.js";
import { ParseState } from "./parse.js";
import { SyntaxText } from "./text.js";

const NEWLINE = 10;
const UNBALANCED = "Unbalanced parentheses";
const MAY_CLOSE: readonly number[] = [Class.string, Class.stringFence, Class.commentEnd, Class.commentFence];

/** What a step went over. Nothing of note, such as punctuation, is undefined. */
type Token = "atom" | "in" | "out" | "paired" | "open comment" | "broken" | undefined;

/** Moves over balanced expressions and comments, either way. */
export class Scanner extends SyntaxText {
  /** The start of each comment by its end. Only a parse from the left can tell them. */
  private comments: Map<number, number> | undefined = undefined;

  /**
   * The position after `count` lists, or expressions of any kind, of which the first is entered at `depth`.
   * Undefined where the text ends between two of them.
   */
  over(from: number, count: number, depth: number, unit: "lists" | "expressions"): number | undefined {
    const { buffer, rules } = this;
    const least = Math.min(depth, 0);
    const edge = count > 0 ? buffer.max : buffer.min;
    let [level, position, isInPair] = [depth, buffer.clamp(from), false];
    let lastGood = position;
    for (let left = Math.abs(count); left > 0; ) {
      if (position === edge) {
        if (level === 0) return undefined;
        throw rules.failure(UNBALANCED, lastGood, position);
      }
      if (level === least) lastGood = count > 0 ? position : position - 1;
      const takesAtoms = unit === "expressions" && level === 0;
      let token = count > 0 ? this.forward(position, takesAtoms) : this.backward(position, takesAtoms);
      if (token === "paired" && unit === "expressions") {
        const next = count > 0 ? this.position : this.position - 1;
        if (this.position !== edge && buffer.codeAfter(next) === buffer.codeAfter(next - Math.sign(count)))
          this.position += Math.sign(count);
        isInPair = !isInPair;
        token = isInPair ? "in" : "out";
      }
      position = this.position;
      if (token === "broken" || (token === "open comment" && level !== 0))
        throw rules.failure(UNBALANCED, lastGood, position);
      if (token === "in") level++;
      else if (token === "out") level--;
      else if (token !== "open comment" && !(token === "atom" && takesAtoms)) continue;
      if (level === 0) left--;
      else if (level < least)
        throw rules.failure("Containing expression ends prematurely", lastGood, position);
    }
    return position;
  }

  /** Goes over `count` comments and the whitespace around them. Returns false if something else came first. */
  overComments(from: number, count: number): boolean {
    this.position = from;
    for (let left = Math.abs(count); left > 0; left--)
      if (!(count > 0 ? this.commentForward() : this.commentBackward())) return false;
    return true;
  }

  /** The start of the prefix characters, such as quotes, that come before `from`. */
  beforePrefixes(from: number): number {
    let position = from;
    for (; position > this.buffer.min && !this.isQuoted(position - 1); position--) {
      const entry = this.entryAt(position - 1);
      if ((entry & CLASS_MASK) !== Class.prefix && !(entry & Flag.prefix)) break;
    }
    return position;
  }

  private forward(at: number, takesAtoms: boolean): Token {
    const { max } = this.buffer;
    const entry = this.entryAt(at);
    const comment = this.rules.ignoresComments ? this.opening(entry, at + 1, max) : undefined;
    if (comment !== undefined && !(entry & Flag.prefix))
      return this.finishComment(comment, this.position, max) ? undefined : "open comment";
    this.position = at + 1;
    if (entry & Flag.prefix) return undefined;
    const quote = this.quoteAt(entry, at);
    if (quote !== undefined) {
      if (this.finishString(quote, at + 1, max)) return "atom";
      this.position = max;
      return "broken";
    }
    const kind = entry & CLASS_MASK;
    if (kind !== Class.word && kind !== Class.symbol && !isEscape(kind)) return bracket(kind, Class.open);
    for (this.position = at; this.position < max && (takesAtoms || this.position === at); this.position++) {
      const next = this.entryAt(this.position);
      if (isEscape(next) && ++this.position === max) return "broken";
      if (!isEscape(next) && !isInSymbol(next)) break;
    }
    return "atom";
  }

  private backward(from: number, takesAtoms: boolean): Token {
    const { min } = this.buffer;
    const at = from - 1;
    const entry = this.entryAt(at);
    const start = this.rules.ignoresComments ? this.commentBefore(from, entry) : undefined;
    this.position = start ?? at;
    if (start !== undefined || (entry & CLASS_MASK) === Class.commentEnd) return undefined;
    if (
      this.rules.ignoresComments &&
      entry & Flag.endsSecond &&
      at > min &&
      this.entryAt(at - 1) & Flag.endsFirst
    ) {
      this.position--;
      return undefined;
    }
    const isQuoted = this.isQuoted(at);
    if (isQuoted) this.position--;
    else if (entry & Flag.prefix) return undefined;
    const kind = isQuoted ? Class.word : entry & CLASS_MASK;
    const quote = this.quoteAt(kind, at);
    if (quote !== undefined) {
      while (this.position > min) {
        const inside = --this.position;
        if (this.quoteAt(this.entryAt(inside), inside) === quote && !this.isQuoted(inside)) return "atom";
      }
      return "broken";
    }
    if (kind !== Class.word && kind !== Class.symbol && !isEscape(kind)) return bracket(kind, Class.close);
    for (; takesAtoms && this.position > min; this.position--) {
      const previous = this.entryAt(this.position - 1);
      if ((previous & CLASS_MASK) === Class.commentEnd) break;
      if (this.isQuoted(this.position - 1)) this.position--;
      else if (!isInSymbol(previous)) break;
    }
    return "atom";
  }

  private commentForward(): boolean {
    const { max } = this.buffer;
    for (let at = this.position; at < max; at++) {
      const entry = this.entryAt(at);
      const comment = this.opening(entry, at + 1, max);
      if (comment !== undefined) return this.finishComment(comment, this.position, max);
      if (this.isBlank(entry, at)) continue;
      this.position = at;
      return false;
    }
    return false;
  }

  private commentBackward(): boolean {
    for (let from = this.position; from > this.buffer.min; from--) {
      const entry = this.entryAt(from - 1);
      const start = this.commentBefore(from, entry);
      this.position = start ?? from;
      if (start !== undefined) return true;
      if (
        !this.isBlank(entry, from - 1) ||
        ((entry & CLASS_MASK) === Class.whitespace && this.isQuoted(from - 1))
      )
        return false;
    }
    this.position = this.buffer.min;
    return false;
  }

  /** A newline is blank even where it may end comments. */
  private isBlank(entry: number, position: number): boolean {
    const kind = entry & CLASS_MASK;
    return (
      kind === Class.whitespace || (kind === Class.commentEnd && this.buffer.codeAfter(position) === NEWLINE)
    );
  }

  /** The start of the comment that ends at `end`, if one does. `entry` is that of the character before. */
  private commentBefore(end: number, entry: number): number | undefined {
    const kind = entry & CLASS_MASK;
    if (kind !== Class.commentEnd && kind !== Class.commentFence && !(entry & Flag.endsSecond))
      return undefined;
    const near = this.comments === undefined ? this.plainStretchBefore(end, entry) : undefined;
    if (near !== undefined) return this.commentsBetween(near, end).get(end);
    this.comments ??= this.commentsBetween(this.buffer.min, end);
    return this.comments.get(end);
  }

  /**
   * A place from which a parse can tell whether a comment ends at `end`: just after the last such ending, usually the
   * start of the line. Undefined where what looks like a comment since then may be in a string or in another comment.
   */
  private plainStretchBefore(end: number, ending: number): number | undefined {
    if ((ending & CLASS_MASK) !== Class.commentEnd || ending & (Flag.nests | Flag.endsSecond))
      return undefined;
    let hasOpener = false;
    let isInDoubt = false;
    let start = end - 1;
    for (; start > this.buffer.min; start--) {
      const entry = this.entryAt(start - 1);
      if (entry === ending && !this.isQuoted(start - 1)) break;
      hasOpener ||= (entry & CLASS_MASK) === Class.commentStart || (entry & Flag.startsFirst) !== 0;
      isInDoubt ||= MAY_CLOSE.includes(entry & CLASS_MASK) || this.endsComment(start - 1, entry);
    }
    return hasOpener && isInDoubt ? undefined : start;
  }

  private endsComment(position: number, entry: number): boolean {
    return (entry & Flag.endsFirst) !== 0 && (this.entryAt(position + 1) & Flag.endsSecond) !== 0;
  }

  private commentsBetween(from: number, to: number): Map<number, number> {
    const comments = new Map<number, number>();
    for (const state = new ParseState(from); state.position < to; ) {
      const { comment, start = 0 } = state;
      state.advance(this, to, { at: "edges" });
      if (comment !== undefined && state.comment === undefined) comments.set(state.position, start);
    }
    return comments;
  }
}

function bracket(kind: number, opener: number): Token {
  if (kind === Class.open || kind === Class.close) return kind === opener ? "in" : "out";
  return kind === Class.paired ? "paired" : undefined;
}
