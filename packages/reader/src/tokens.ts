import { Float, intern as internByDefault, type LispSymbol, spendBulk, type Value } from "@xelisp/data";
import { detach } from "@xelisp/data/internal";
import { type Grammar, TABLE_SIZE, Within } from "./grammar.js";
import type { Scanner } from "./scanner.js";

const ZERO = 48;
const NINE = 57;
const PLUS = 43;
const DOT = 46;

const SAFE_DECIMAL_DIGITS = 15;
const RECENT_SYMBOLS = 512;

type Intern = (name: string) => LispSymbol | null;

/** Reads strings, numbers and symbols. */
export class Tokens {
  readonly intern: Intern;
  /** By a hash of their spelling, which spares a large datum most slicing and interning. */
  private recent: ({ spelling: string; symbol: LispSymbol | null } | undefined)[] | undefined = undefined;
  private misses = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly grammar: Grammar,
    intern: Intern | undefined,
  ) {
    // A table that kept a slice as its key would keep the whole text alive.
    this.intern = intern === undefined ? internByDefault : (name) => intern(detach(name));
  }

  /** Call it whenever other code may have run, and uninterned a symbol. */
  forget(): void {
    this.recent = undefined;
    this.misses = 0;
  }

  /** The number or symbol that starts at `start`. */
  atom(start: number): Value {
    const { scanner } = this;
    const { text } = scanner;
    const { within } = this.grammar;
    let index = start;
    let number = 0;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < ZERO || code > NINE) break;
      number = number * 10 + (code - ZERO);
    }
    const digitsEnd = index;
    let hash = number | 0;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < TABLE_SIZE && within[code] !== Within.plain) break;
      hash = (Math.imul(hash, 31) + code) | 0;
    }
    spendBulk(index - start);
    if (index === text.length) scanner.reachEnd();
    else if (within[text.charCodeAt(index)] === Within.escape) {
      scanner.index = start;
      return this.intern(this.name());
    }
    scanner.index = index;
    if (index === digitsEnd && index - start <= SAFE_DECIMAL_DIGITS) return number;

    const first = text.charCodeAt(start);
    if (first >= PLUS && first <= NINE) {
      const float = simpleFloat(
        text,
        number,
        digitsEnd,
        index - start <= SAFE_DECIMAL_DIGITS ? index : digitsEnd,
      );
      if (float !== undefined) return float;
      const token = text.slice(start, index);
      return this.grammar.number(token) ?? this.intern(this.grammar.fold(token));
    }
    return this.symbol(start, index, hash & (RECENT_SYMBOLS - 1));
  }

  /** The name of the symbol at the cursor, however much it looks like a number. It may be empty. */
  name(): string {
    const { scanner, grammar } = this;
    let name = "";
    for (;;) {
      name += grammar.fold(this.plain());
      if (grammar.within[scanner.text.charCodeAt(scanner.index)] !== Within.escape) return name;
      name += grammar.symbolEscape(scanner);
    }
  }

  /** The text up to the next escape or the end of the token. */
  plain(): string {
    const { scanner } = this;
    const { text, index: from } = scanner;
    let index = from;
    while (index < text.length && !this.grammar.within[text.charCodeAt(index)]) index++;
    if (index === text.length) scanner.reachEnd();
    scanner.index = index;
    return text.slice(from, index);
  }

  /** The contents of the string whose opening quote is before the cursor. */
  string(readEscape = this.grammar.stringEscape): string {
    const { scanner } = this;
    let contents = "";
    for (let quote = -1; ; ) {
      if (quote < scanner.index) quote = scanner.find('"', "string");
      const backslash = scanner.nextBackslash(quote);
      const end = Math.min(backslash, quote);
      contents += scanner.copyTo(end);
      scanner.index = end + 1;
      if (end === quote) return contents;
      contents += readEscape(scanner);
    }
  }

  private symbol(start: number, end: number, slot: number): LispSymbol | null {
    const { text } = this.scanner;
    const known = this.recent?.[slot];
    if (known !== undefined && spells(text, start, end, known.spelling)) return known.symbol;
    const spelling = text.slice(start, end);
    const symbol = this.intern(this.grammar.fold(spelling));
    if (++this.misses > RECENT_SYMBOLS) {
      this.recent ??= new Array(RECENT_SYMBOLS).fill(undefined);
      this.recent[slot] = { spelling, symbol };
    }
    return symbol;
  }
}

/** The float whose `whole` part ends at a dot that only digits follow. With so few digits, one division is exact. */
function simpleFloat(text: string, whole: number, dot: number, end: number): Float | undefined {
  if (end - dot < 2 || text.charCodeAt(dot) !== DOT) return undefined;
  let digits = whole;
  let scale = 1;
  for (let index = dot + 1; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code < ZERO || code > NINE) return undefined;
    digits = digits * 10 + (code - ZERO);
    scale *= 10;
  }
  return new Float(digits / scale);
}

function spells(text: string, start: number, end: number, spelling: string): boolean {
  if (spelling.length !== end - start) return false;
  for (let index = start; index < end; index++) {
    if (text.charCodeAt(index) !== spelling.charCodeAt(index - start)) return false;
  }
  return true;
}

/** The escape that stands for the character after the backslash. */
export function literalEscape(scanner: Scanner): string {
  return String.fromCodePoint(scanner.take());
}

/** Reads a backslash in a symbol, and the character that it protects. */
export function backslashed(scanner: Scanner): string {
  scanner.index++;
  return literalEscape(scanner);
}
