import { reserve, spendBulk } from "@xelisp/data";
import { Pattern, type Syntax } from "@xelisp/regexp";
import type { TextBuffer } from "./buffer.js";

const PART_BYTES = 64;
const KNOWN_CODES = 256;
const CACHED_SETS = 256;

/** A set of characters, as `skip-chars-forward` writes it. Only a [:class:] can ignore case. */
export class SkipSet {
  private readonly isNegated: boolean;
  private readonly ranges: (readonly [low: number, high: number])[] = [];
  private readonly classes: Pattern[] = [];
  /** For each low code: 1 if it is a member, -1 if not, and 0 until that is known. */
  private readonly known = new Int8Array(KNOWN_CODES);
  private readonly needsSyntax: boolean;

  constructor(set: string, foldCase: boolean) {
    reserve(KNOWN_CODES + set.length * PART_BYTES);
    this.isNegated = set.startsWith("^");
    this.needsSyntax = /\[:(space|word|punct):\]/.test(set);
    const parts = set
      .slice(Number(this.isNegated))
      .matchAll(/(\[:[a-z]+:\])|(?!\\$)\\?(.)(?:-(?!\\$)\\?(.))?/gsu);
    for (const [, named, first = "", last = first] of parts) {
      if (named === undefined) this.ranges.push([first.codePointAt(0) ?? 0, last.codePointAt(0) ?? 0]);
      else this.classes.push(new Pattern(`[${named}]`, { foldCase }));
    }
  }

  /** Moves point over members, towards `limit`. Returns the distance. */
  skip(buffer: TextBuffer, limit: number): number {
    const { point, syntax } = buffer;
    let position = point;
    if (limit > point) while (position < limit && this.has(buffer.codeAfter(position), syntax)) position++;
    else while (position > limit && this.has(buffer.codeAfter(position - 1), syntax)) position--;
    spendBulk(8 * Math.abs(position - point));
    buffer.point = position;
    return position - point;
  }

  private has(code: number, syntax: Syntax): boolean {
    if (code >= KNOWN_CODES || this.needsSyntax) return this.test(code, syntax);
    this.known[code] ||= this.test(code, syntax) ? 1 : -1;
    return this.known[code] > 0;
  }

  private test(code: number, syntax: Syntax): boolean {
    spendBulk(this.ranges.length + this.classes.length);
    const isListed =
      this.ranges.some(([low, high]) => code >= low && code <= high) ||
      this.classes.some((pattern) => pattern.match(String.fromCodePoint(code), { syntax }) !== undefined);
    return isListed !== this.isNegated;
  }
}

/** Makes a function that gives the set for a text, from a cache. */
export function skipSets(foldCase: boolean): (text: string) => SkipSet {
  const cache = new Map<string, SkipSet>();
  return (text) => {
    let set = cache.get(text);
    if (set === undefined) {
      if (cache.size > CACHED_SETS) cache.clear();
      set = new SkipSet(text, foldCase);
      cache.set(text, set);
    }
    return set;
  };
}
