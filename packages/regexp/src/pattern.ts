import { LispString, outOfRange } from "@xelisp/data";
import { Match } from "./match.js";
import { findMatch } from "./matcher.js";
import { parse } from "./parse.js";
import { compile, type Program } from "./program.js";
import type { RegexpRules } from "./rules.js";
import { Scanner } from "./scanner.js";
import { NOWHERE, Subject, type Text, unitsOf } from "./subject.js";
import { type Syntax, standardSyntax } from "./syntax.js";
import type { Node } from "./tree.js";

/** The matcher has finished with a text shorter than this before a `RegExp` has repaid the call. */
const SHORT_TEXT = 48;
/** Likewise with a match that starts as near as this. */
const NEAR = 12;

const current = /* @__PURE__ */ new Subject();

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
    return matchOf(text, this.find(text, options.syntax, from, bound, bound, options.point, options.longest));
  }

  /** The match that starts nearest before `from` and does not pass it. */
  searchBackward(subject: string | Text, options: MatchOptions = {}): Match | undefined {
    const text = toText(subject);
    const { from = text.length, bound = 0 } = options;
    checkOrder(text, bound, from);
    return matchOf(text, this.find(text, options.syntax, from, bound, from, options.point, options.longest));
  }

  /** The match that starts exactly at `from`. */
  match(subject: string | Text, options: MatchOptions = {}): Match | undefined {
    const text = toText(subject);
    const { from = 0, bound = text.length } = options;
    checkOrder(text, from, bound);
    return matchOf(text, this.find(text, options.syntax, from, from, bound, options.point, options.longest));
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

  /**
   * What the other methods rest on, for a caller that searches very often: it checks nothing, and allocates only the
   * `positions` of a match, which it returns. It tries each start from `first` to `last`, forwards or backwards,
   * and no match goes past `limit`.
   */
  find(
    text: Text,
    syntax: Syntax | undefined,
    first: number,
    last: number,
    limit: number,
    point = NOWHERE,
    longest = false,
  ): number[] | undefined {
    const leader = this.program.first;
    // A parser tries many patterns at each place, and most fail at once.
    if (first === last && leader !== undefined) {
      if (first >= limit || !leader.has(text.codeAt(first), syntax ?? standardSyntax)) return undefined;
    }
    current.read(text);
    current.syntax = syntax ?? standardSyntax;
    current.limit = limit;
    current.point = point;
    current.longest = longest;
    current.splitsWords = this.rules?.splitsWords;
    const isLong =
      last - first >= SHORT_TEXT && last === current.length && this.program.anchor !== "text start";
    const units = isLong ? unitsOf(text) : undefined;
    const positions =
      units === undefined
        ? findMatch(this.program, current, first, last)
        : (findMatch(this.program, current, first, first + NEAR - 1) ?? this.scan(units, first + NEAR));
    current.release();
    return positions;
  }

  /** Searches all the rest of the current subject, whose text is `units`. */
  private scan(units: string, from: number): number[] | undefined {
    const { program } = this;
    if (this.scanner === undefined) this.scanner = Scanner.of(this.tree, program.foldCase) ?? null;
    if (this.scanner === null || units.length - from > this.scanner.reach)
      return findMatch(program, current, from, units.length);
    const whole = this.scanner.find(units, from);
    if (whole === undefined || (program.groupRegisters === 2 && !current.longest)) return whole;
    // Running the matcher over the match is quicker than the `d` flag, and keeps Emacs's rules for groups.
    return findMatch(program, current, whole[0], whole[0]);
  }
}

function matchOf(text: Text, positions: number[] | undefined): Match | undefined {
  return positions && new Match(text, positions);
}

function toText(subject: string | Text): Text {
  return typeof subject === "string" ? new LispString(subject) : subject;
}

function checkOrder(text: Text, low: number, high: number): void {
  const inOrder = low >= 0 && low <= high && high <= text.length;
  if (!(inOrder && Number.isInteger(low) && Number.isInteger(high))) throw outOfRange(low, high);
}
