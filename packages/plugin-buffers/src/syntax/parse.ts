import { arrayToList, type List, reserve, symbol, t } from "@xelisp/data";
import { CLASS_MASK, Class, Flag, isEscape, isInSymbol } from "./entries.js";
import { type Comment, FENCED, type SyntaxText } from "./text.js";

export interface ParseLimits {
  /** Stops when the depth becomes this. */
  readonly depth?: number | undefined;
  /** Stops before the start of any expression. */
  readonly beforeExpression?: boolean | undefined;
  /** Stops after the start of a comment, or at each end of a comment or a string. */
  readonly at?: "comments" | "edges" | undefined;
}

/** What a parse from the left knows at `position`. */
export class ParseState {
  depth = 0;
  leastDepth = 0;
  /** The positions of the parentheses that are open, outermost first. */
  open: number[] = [];
  /** The start of the last whole expression within the innermost of those. */
  lastExpression: number | undefined = undefined;
  /** The character that will end the string, or `FENCED`. */
  quote: number | undefined = undefined;
  comment: Comment | undefined = undefined;
  /** Where the string or the comment starts. */
  start: number | undefined = undefined;
  isQuoted = false;
  /** That of the last character, unless it has been used up. */
  entry = 0;
  /** The start of the last expression that has begun. */
  private begun: number | undefined = undefined;

  constructor(public position: number) {}

  copy(): ParseState {
    reserve(8 * this.open.length);
    return Object.assign(new ParseState(0), this, {
      open: [...this.open],
      comment: this.comment && { ...this.comment },
    });
  }

  /** Goes on to `limit`, unless `limits` stop it sooner. */
  advance(text: SyntaxText, limit: number, limits: ParseLimits = {}): this {
    let isOver = false;
    if (this.isQuoted && this.comment === undefined && this.position < limit) {
      this.isQuoted = false;
      this.entry = text.entryAt(this.position++);
      if (this.quote === undefined) this.finishSymbol(text, limit);
    }
    while (!isOver && this.position < limit) {
      if (this.comment !== undefined)
        isOver = this.inComment(text, this.comment, limit) && limits.at === "edges";
      else if (this.quote !== undefined)
        isOver = this.inString(text, this.quote, limit) && limits.at === "edges";
      else isOver = this.inCode(text, limit, limits);
    }
    return this;
  }

  /** As `parse-partial-sexp` gives it. */
  toList(): List {
    const { comment, quote, entry } = this;
    const isPending = this.isQuoted || entry & (Flag.startsFirst | Flag.endsFirst);
    return arrayToList([
      this.depth,
      this.open.at(-1) ?? null,
      this.lastExpression ?? null,
      quote === FENCED ? t : (quote ?? null),
      comment === undefined ? null : comment.depth || t,
      this.isQuoted ? t : null,
      this.leastDepth,
      comment?.style === FENCED ? symbol("syntax-table") : comment?.style || null,
      comment === undefined && quote === undefined ? null : (this.start ?? null),
      arrayToList(this.open),
      isPending ? entry : null,
    ]);
  }

  private inComment(text: SyntaxText, comment: Comment, limit: number): boolean {
    const isEnded = text.finishComment(comment, this.position, limit, this);
    this.position = text.position;
    this.isQuoted = Boolean(text.rules.escapesCommentEnds) && isEscape(this.entry);
    if (isEnded) this.comment = undefined;
    return isEnded;
  }

  private inString(text: SyntaxText, quote: number, limit: number): boolean {
    const isEnded = text.finishString(quote, this.position, limit);
    this.isQuoted = text.position > limit;
    this.position = Math.min(text.position, limit);
    this.entry = text.entryAt(this.position - 1);
    if (!isEnded) return false;
    this.quote = undefined;
    this.lastExpression = this.begun;
    return true;
  }

  /** Takes one step outside strings and comments. Returns whether to stop. */
  private inCode(text: SyntaxText, limit: number, limits: ParseLimits): boolean {
    const at = this.position;
    const resumed = text.pairOpening(this.entry, at, limit);
    if (resumed !== undefined) return this.enterComment(text, resumed, at - 1, limits);
    const entry = text.entryAt(at);
    const comment =
      entry & Flag.prefix ? text.pairOpening(entry, at + 1, limit) : text.opening(entry, at + 1, limit);
    if (comment !== undefined) return this.enterComment(text, comment, at, limits);
    const kind = entry & Flag.prefix ? Class.whitespace : entry & CLASS_MASK;
    const isSymbol = kind === Class.word || kind === Class.symbol || isEscape(kind);
    const quote = text.quoteAt(kind, at);
    if (isSymbol || quote !== undefined || kind === Class.open) {
      if (limits.beforeExpression) return true;
      this.begun = at;
    }
    if (isSymbol) {
      this.finishSymbol(text, limit);
      return false;
    }
    this.position++;
    this.entry = entry;
    if (quote !== undefined) {
      this.quote = quote;
      this.start = at;
      return limits.at === "edges";
    }
    if (kind === Class.open) {
      this.open.push(at);
      this.depth++;
      this.lastExpression = this.begun = undefined;
    } else if (kind === Class.close) {
      this.leastDepth = Math.min(this.leastDepth, --this.depth);
      this.lastExpression = this.begun = this.open.pop() ?? this.begun;
    } else return false;
    return this.depth === limits.depth;
  }

  private enterComment(text: SyntaxText, comment: Comment, start: number, limits: ParseLimits): boolean {
    this.comment = comment;
    this.start = start;
    this.position = text.position;
    this.entry = 0;
    return limits.at !== undefined;
  }

  private finishSymbol(text: SyntaxText, limit: number): void {
    while (this.position < limit) {
      if (text.pairOpening(this.entry, this.position, limit)) return;
      const entry = text.entryAt(this.position);
      if (!isInSymbol(entry) && !isEscape(entry)) break;
      this.entry = entry;
      this.position++;
      if (!isEscape(entry)) continue;
      this.isQuoted = this.position === limit;
      if (this.isQuoted) return;
      this.entry = text.entryAt(this.position++);
    }
    this.lastExpression = this.begun;
  }
}
