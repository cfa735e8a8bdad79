import { LispString, outOfRange } from "@xelisp/data";
import { Match } from "./match.js";
import { findMatch, type Search, type Text } from "./matcher.js";
import { parse } from "./parse.js";
import { compile, type Program } from "./program.js";
import type { RegexpRules } from "./rules.js";
import { Scanner } from "./scanner.js";
import { type Syntax, standardSyntax } from "./syntax.js";
import type { Node } from "./tree.js";

/** The matcher has finished with a text shorter than this before a `RegExp` has repaid the call. */
const SHORT_TEXT = 24;

export interface MatchOptions {
  /** Where to begin. By default the start of the text, or its end for a backward search. */
  readonly from?: number;
  /** The match lies wholly between `from` and this. Edges still see the text beyond. */
  readonly bound?: number;
  /** Decides `\w`, `\s`, word edges and the like. `standardSyntax` by default. */
  readonly syntax?: Syntax;
  /** Where `\=` matches. Nowhere by default. */
  readonly point?: number;
  /** Asks for POSIX's longest match, not for the first that the order of alternatives gives. */
  readonly longest?: boolean;
}

/** An Emacs regexp. Indexes count code points; one outside the text signals `args-out-of-range`. */
export class Pattern {
  private readonly tree: Node;
  private readonly program: Program;
  private readonly rules: RegexpRules | undefined;
  /** Undefined until it is needed; null where there can be none. */
  private scanner: Scanner | null | undefined = undefined;

  /** Signals `invalid-regexp`. Case matters unless `foldCase` is given. The `rules` are XEmacs's by default. */
  constructor(
    source: string,
    options: { readonly foldCase?: boolean; readonly rules?: RegexpRules | undefined } = {},
  ) {
    const parsed = parse(source, options.rules);
    this.rules = options.rules;
    this.tree = parsed.tree;
    this.program = compile(parsed, options.foldCase ?? false);
  }

  /** The match that starts nearest after `from`. */
  search(subject: string | Text, options: MatchOptions = {}): Match | undefined {
    const text = toText(subject);
    const { from = 0, bound = text.length } = options;
    checkOrder(text, from, bound);
    const scanner = bound - from < SHORT_TEXT || bound < text.length ? null : this.scannerFor(text, from);
    if (scanner === null) return this.find(text, options, from, bound, bound);
    const whole = scanner.find(String(text), from);
    if (whole === undefined) return undefined;
    if (this.program.groupRegisters === 2 && !options.longest) return new Match(text, whole);
    // Running the matcher over the match is quicker than the `d` flag, and keeps Emacs's rules for groups.
    return this.find(text, options, whole[0], whole[0], bound);
  }

  /** The match that starts nearest before `from` and does not pass it. */
  searchBackward(subject: string | Text, options: MatchOptions = {}): Match | undefined {
    const text = toText(subject);
    const { from = text.length, bound = 0 } = options;
    checkOrder(text, bound, from);
    return this.find(text, options, from, bound, from);
  }

  /** The match that starts exactly at `from`. */
  match(subject: string | Text, options: MatchOptions = {}): Match | undefined {
    const text = toText(subject);
    const { from = 0, bound = text.length } = options;
    checkOrder(text, from, bound);
    return this.find(text, options, from, from, bound);
  }

  /** Each match in turn. After an empty one, the search goes on from the next character. */
  *searchAll(subject: string | Text, options: MatchOptions = {}): Generator<Match, void> {
    const text = toText(subject);
    const next = { ...options, from: options.from ?? 0 };
    do {
      const match = this.search(text, next);
      if (match === undefined) return;
      next.from = Math.max(match.end, match.start + 1);
      yield match;
    } while (next.from <= (options.bound ?? text.length));
  }

  private scannerFor(text: Text, from: number): Scanner | null {
    // A string that is being changed is searched in place: building its text would cost more than most searches.
    if (!(text instanceof LispString && text.isTextReady) || text.length !== text.text.length) return null;
    if (this.scanner === undefined) this.scanner = Scanner.of(this.tree, this.program.foldCase) ?? null;
    return this.scanner !== null && text.length - from <= this.scanner.reach ? this.scanner : null;
  }

  private find(
    text: Text,
    options: MatchOptions,
    first: number,
    last: number,
    limit: number,
  ): Match | undefined {
    const { syntax = standardSyntax, point, longest = false } = options;
    const search: Search = { text, syntax, limit, point, longest, splitsWords: this.rules?.splitsWords };
    const positions = findMatch(this.program, search, first, last);
    return positions && new Match(text, positions);
  }
}

function toText(subject: string | Text): Text {
  return typeof subject === "string" ? new LispString(subject) : subject;
}

function checkOrder(text: Text, low: number, high: number): void {
  const inOrder = low >= 0 && low <= high && high <= text.length;
  if (!(inOrder && Number.isInteger(low) && Number.isInteger(high))) throw outOfRange(low, high);
}
