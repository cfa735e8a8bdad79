import { LispError, type LispString, t, type Value } from "@xelisp/data";
import { emacsLispSyntax, Pattern, type RegexpRules, type Syntax } from "@xelisp/regexp";
import {
  defineFacet,
  defineState,
  defvar,
  type Facet,
  type Lisp,
  type SymbolCell,
} from "../../plugin/index.js";

const CACHED_PATTERNS = 512;

export const caseFoldSearch = defvar(
  "case-fold-search",
  t,
  "Non-nil makes searches and matches ignore case.",
);

/** For a dialect whose regexps are not quite XEmacs's. The last contribution holds. */
export const regexpRules = defineFacet<RegexpRules>();

/** Text that can be searched and changed in place: a buffer. Its positions are the plugin's to number. */
export interface Editable {
  readonly syntax: Syntax;
  /** Signals for positions that are out of range, as `replace` does. */
  substring(start: number, end: number): string;
  replace(start: number, end: number, text: string | LispString): void;
  /** What `match-data` gives for a position. */
  markerAt(position: number): Value;
  /** Follows positions through edits, until the function that it returns is called to get them. */
  follow(positions: readonly number[]): () => number[];
}

/** How the plugin that has buffers lets the regexp functions reach them. */
export interface Editor {
  /** The buffer that an argument names, or the current one. */
  buffer(designator?: Value): Editable;
  /** Where a marker points, with no buffer where that is nowhere. Undefined for any other value. */
  locate(value: Value): { readonly buffer: Editable | undefined; readonly position: number } | undefined;
}

/** The last contribution holds. */
export const editors: Facet<(lisp: Lisp) => Editor> = defineFacet();

/** One interpreter's match data and compiled regexps. */
export class Matching {
  /** From `editors`. Undefined where no plugin has buffers. */
  editor: Editor | undefined;
  /** Each group's start and end, or -1 for one that took no part. */
  positions: readonly number[] = [];
  buffer: Editable | undefined = undefined;
  private readonly foldCase: SymbolCell;
  private readonly rules: RegexpRules | undefined;
  private readonly exact = new Map<string, Pattern>();
  private readonly folding = new Map<string, Pattern>();

  constructor(lisp: Lisp) {
    this.foldCase = lisp.cell(caseFoldSearch.name);
    this.editor = lisp.facet(editors).at(-1)?.(lisp);
    this.rules = lisp.facet(regexpRules).at(-1);
  }

  get foldsCase(): boolean {
    return this.foldCase.get() !== null;
  }

  /** The compiled regexp, from a cache. By default it obeys `case-fold-search`. */
  pattern(source: string, foldCase = this.foldsCase): Pattern {
    const cache = foldCase ? this.folding : this.exact;
    let pattern = cache.get(source);
    if (pattern === undefined) {
      if (cache.size === CACHED_PATTERNS) cache.clear();
      pattern = new Pattern(source, { foldCase, rules: this.rules });
      cache.set(source, pattern);
    }
    return pattern;
  }

  /** The positions of the groups of the first match in `string`, from a valid index on. */
  find(
    pattern: Pattern,
    string: LispString,
    from: number,
    longest = false,
    syntax = this.syntax(),
  ): number[] | undefined {
    const { length } = string;
    return pattern.find(string, syntax, from, length, length, undefined, longest);
  }

  /** Sets the match data: each group's start and end, -1 for none, in `buffer` or else in a string. */
  record(positions: readonly number[], buffer?: Editable): void {
    this.positions = positions;
    this.buffer = buffer;
  }

  /** XEmacs starts in a buffer that has Emacs Lisp's syntax, so that is what holds without buffers. */
  syntax(buffer?: Value): Syntax {
    if (this.editor === undefined && buffer === undefined) return emacsLispSyntax;
    return this.editable(buffer).syntax;
  }

  editable(designator?: Value): Editable {
    if (this.editor === undefined) throw new LispError("error", ["This interpreter has no buffers"]);
    return this.editor.buffer(designator);
  }

  /** Returns the function that brings back the present match data. */
  save(): () => void {
    const { positions, buffer } = this;
    const followed = buffer?.follow(positions);
    return () => this.record(followed?.() ?? positions, buffer);
  }
}

/** The state through which plugins share the match data. */
export const matching = defineState((lisp) => new Matching(lisp));
