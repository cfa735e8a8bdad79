import {
  arrayToList,
  Cons,
  Float,
  integer,
  intern,
  LispError,
  LispString,
  ListBuilder,
  reserve,
  spend,
  spendBulk,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { detach } from "@xelisp/data/internal";
import { GnuHashTable } from "../../data/hash-tables/table.js";

export interface ReadStyle {
  readonly objectType: string;
  readonly arrayType: string;
  /** Empty for the one that suits the type of object. */
  readonly keyType: string;
  readonly nullValue: Value;
  readonly falseValue: Value;
  /** These are called around each element of an array or an object, with the index that the reader is at. */
  readonly before?: ((key: Value, index: number) => void) | undefined;
  readonly after?: ((index: number) => void) | undefined;
}

const ARRAY_BYTES = 32;
const ITEM_BYTES = 16;
/** Any integer of this many characters is a fixnum. */
const SHORT_INTEGER = 9;
const BLANKS = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /[\p{L}\p{N}]*/uy;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON allows none in a string.
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const HEX = /[\da-fA-F]{4}/y;
const LOW_SURROGATE = /\\u([dD][c-fC-F][\da-fA-F]{2})/y;
/** The halves of surrogate pairs that a string would hold as a raw byte, or as a character beyond Unicode. */
const MISTAKABLE = /dc[89a-f][\da-f]|dd[\da-f]{2}\\ude[\da-f]{2}\\udf[\da-f]{2}/iy;
const AFTER_VALUE = /[ \t\r\n]*(?:[,\]}]|$)|[ \t\r\n]/y;
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

export function jsonError(name: string, ...data: (Value | string)[]): LispError {
  return new LispError(symbol(name), data);
}

export function keyOf(text: string, { objectType, keyType }: ReadStyle): Value {
  const type = keyType || (objectType === "alist" ? "symbol" : objectType === "plist" ? "keyword" : "string");
  return type === "string" ? new LispString(text) : intern(type === "keyword" ? `:${text}` : text);
}

/** The reader of `json-read`, which allows more than JSON does and has errors of its own. */
export class Reader {
  index = 0;

  /** `origin` is the position that errors give for the start of the text. */
  constructor(
    private readonly source: LispString,
    private readonly style: ReadStyle,
    private readonly origin = 1,
  ) {}

  value(): Value {
    spend(1);
    const code = this.skipBlanks();
    const char = String.fromCodePoint(code);
    if (char === "{") return this.object();
    if (char === "[") return this.array();
    if (char === '"') return new LispString(this.string());
    if (char === "-" || (char >= "0" && char <= "9")) return this.number();
    if ("tfn".includes(char)) return this.keyword();
    throw this.isAtEnd ? jsonError("json-end-of-file") : jsonError("json-readtable-error", code);
  }

  keyword(expected?: string): Value {
    const word = this.match(WORD) ?? "";
    if (word !== (expected ?? word)) throw jsonError("json-unknown-keyword", word);
    if (word === "true") return t;
    if (word === "false") return this.style.falseValue;
    if (word === "null") return this.style.nullValue;
    throw jsonError("json-unknown-keyword", word);
  }

  number(): Value {
    const digits = this.match(NUMBER);
    const end = this.index;
    const isWhole = this.match(AFTER_VALUE) !== undefined;
    this.index = end;
    if (digits === undefined || !isWhole) throw jsonError("json-number-format", this.position);
    return /[.eE]/.test(digits)
      ? new Float(Number(digits))
      : digits.length <= SHORT_INTEGER
        ? Number(digits) | 0
        : integer(BigInt(digits));
  }

  string(): string {
    this.index++;
    let text = this.match(PLAIN_TEXT) ?? "";
    while (!this.accept('"')) {
      if (this.isAtEnd) throw jsonError("json-end-of-file");
      if (this.source.text[this.index] !== "\\") throw jsonError("json-string-format", this.peek());
      text += this.escape() + this.match(PLAIN_TEXT);
    }
    return detach(text);
  }

  /** Reads from a backslash. */
  escape(): string {
    this.index++;
    if (this.isAtEnd) throw jsonError("json-end-of-file");
    const char = String.fromCodePoint(this.peek());
    this.index += char.length;
    if (char !== "u") return ESCAPES[char] ?? char;
    const hex = this.match(MISTAKABLE) === undefined ? this.match(HEX) : undefined;
    if (hex === undefined) throw jsonError("json-string-escape", this.position);
    const low = /^d[89ab]/i.test(hex) ? this.match(LOW_SURROGATE)?.slice(2) : undefined;
    return String.fromCharCode(...[hex, ...(low ? [low] : [])].map((unit) => Number.parseInt(unit, 16)));
  }

  array(): Value {
    reserve(ARRAY_BYTES);
    const items: Value[] = [];
    this.elements("]", "json-array-format", () => items.push(this.element(items.length)));
    return this.style.arrayType === "list" ? arrayToList(items) : items;
  }

  object(): Value {
    const { objectType } = this.style;
    const table = objectType === "hash-table" ? new GnuHashTable("equal") : undefined;
    const items = new ListBuilder();
    this.elements("}", "json-object-format", () => {
      const name = this.string();
      const next = this.skipBlanks();
      if (!this.accept(":")) throw jsonError("json-object-format", ":", next);
      const key = keyOf(name, this.style);
      const value = this.element(this.style.before ? new LispString(name) : null);
      if (table !== undefined) table.set(key, value);
      else items.add(objectType === "plist" ? key : new Cons(key, value));
      if (objectType === "plist") items.add(value);
    });
    return table ?? items.finish();
  }

  /** Returns the code of the character after them, or 0 at the end. */
  skipBlanks(): number {
    if (this.peek() <= 32) this.match(BLANKS);
    return this.peek();
  }

  get isAtEnd(): boolean {
    return this.index >= this.source.text.length;
  }

  private get position(): number {
    return this.origin + this.source.fromTextIndex(this.index);
  }

  private elements(close: string, error: string, read: () => void): void {
    this.index++;
    for (this.skipBlanks(); !this.accept(close); this.skipBlanks()) {
      reserve(ITEM_BYTES);
      read();
      const next = this.skipBlanks();
      if (next !== close.charCodeAt(0) && !this.accept(",")) throw jsonError(error, ",", next);
    }
  }

  private element(key: Value): Value {
    this.skipBlanks();
    this.style.before?.(key, this.index);
    const value = this.value();
    this.style.after?.(this.index);
    return value;
  }

  private peek(): number {
    return this.source.text.codePointAt(this.index) ?? 0;
  }

  private accept(char: string): boolean {
    const isNext = this.source.text[this.index] === char;
    if (isNext) this.index++;
    return isNext;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.source.text)) return undefined;
    const start = this.index;
    this.index = pattern.lastIndex;
    spendBulk(this.index - start);
    return this.source.text.slice(start, this.index);
  }
}
