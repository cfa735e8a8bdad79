import {
  arrayToList,
  Cons,
  Float,
  HashTable,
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

export interface Constants {
  readonly nullObject: Value | undefined;
  readonly falseObject: Value | undefined;
}

export interface ParseOptions extends Constants {
  readonly objectType: "hash-table" | "alist" | "plist" | undefined;
  readonly arrayType: "array" | "list" | undefined;
}

/** What is wrong with a text: it ends too soon, it goes on after its value, or anything else. */
export type Fault = "end" | "trailing" | "syntax";

const ARRAY_BYTES = 32;
const ITEM_BYTES = 16;
/** Any integer of this many characters is a fixnum. */
const SHORT_INTEGER = 9;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\d.eE])/y;
const FLOAT_MARK = /[.eE]/;
const WORD = /[A-Za-z]+/y;
const TOKEN = /[\w.+-]{1,20}|./suy;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON allows none in a string.
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Reads JSON itself, as `JSON.parse` would round big integers, take 1.0 for 1, and move keys that are numerals. */
export class Parser {
  /** How much of the text has been read. */
  index = 0;

  constructor(
    protected readonly text: string,
    private readonly options: ParseOptions,
  ) {}

  /** The value that is all of the text. */
  whole(): Value {
    const value = this.value();
    if (this.next() !== undefined) throw this.unexpected("end of file expected", "trailing");
    return value;
  }

  /** The next value. */
  value(): Value {
    spend(1);
    const char = this.next();
    if (char === "{") return this.object();
    if (char === "[") return this.array();
    if (char === '"') return new LispString(this.string());
    const start = this.index;
    const digits = this.match(NUMBER);
    if (digits !== undefined) {
      if (FLOAT_MARK.test(digits)) return this.float(Number(digits));
      return digits.length <= SHORT_INTEGER ? Number(digits) | 0 : integer(BigInt(digits));
    }
    const { nullObject = symbol(":null"), falseObject = symbol(":false") } = this.options;
    const word = this.match(WORD);
    if (word === "true") return t;
    if (word === "false") return falseObject;
    if (word === "null") return nullObject;
    this.index = start;
    throw this.unexpected(/[\w-]/.test(char ?? "") ? "invalid token" : "unexpected token");
  }

  /** The error for a fault that was found on reading as far as `index`. */
  protected error(_fault: Fault, message: string): LispError {
    return new LispError("json-parse-error", [`${message} at position ${this.index}`]);
  }

  protected table(): HashTable {
    return new HashTable("equal");
  }

  /** The value for a table that now has all its keys. */
  protected filled(table: HashTable): HashTable {
    return table;
  }

  protected float(value: number): Value {
    return new Float(value);
  }

  private array(): Value {
    reserve(ARRAY_BYTES);
    const items: Value[] = [];
    this.members("]", () => items.push(this.value()));
    return this.options.arrayType === "list" ? arrayToList(items) : items;
  }

  /** A repeated key keeps its first place, and has its last value. */
  private object(): Value {
    const { objectType } = this.options;
    if (objectType !== "alist" && objectType !== "plist") {
      const table = this.table();
      this.members("}", () => table.set(new LispString(this.key()), this.value()));
      return this.filled(table);
    }
    const members = new Map<string, Value>();
    this.members("}", () => members.set(this.key(), this.value()));
    const items = new ListBuilder();
    members.forEach((value, key) => {
      items.add(objectType === "alist" ? new Cons(intern(key), value) : intern(`:${key}`));
      if (objectType === "plist") items.add(value);
    });
    return items.finish();
  }

  private key(): string {
    if (this.next() !== '"') throw this.unexpected("string or '}' expected");
    const key = this.string();
    if (!this.accept(":")) throw this.unexpected("':' expected");
    return key;
  }

  private members(close: string, read: () => void): void {
    this.index++;
    if (this.accept(close)) return;
    do {
      reserve(ITEM_BYTES);
      read();
    } while (this.accept(","));
    if (!this.accept(close)) throw this.unexpected(`'${close}' expected`);
  }

  protected string(): string {
    const start = this.index++;
    let isEscaped = false;
    for (this.skip(PLAIN_TEXT); this.text[this.index] !== '"'; this.skip(PLAIN_TEXT)) {
      if (this.index === this.text.length) throw this.error("end", "premature end of input");
      if (!this.skip(ESCAPE))
        throw this.unexpected(this.text[this.index] === "\\" ? "invalid escape" : "control character");
      isEscaped = true;
    }
    this.index++;
    return isEscaped
      ? JSON.parse(this.text.slice(start, this.index))
      : detach(this.text.slice(start + 1, this.index - 1));
  }

  /** Skips white space, and gives the character after it. */
  private next(): string | undefined {
    const start = this.index;
    let char = this.text.charAt(start);
    while (char === " " || char === "\n" || char === "\t" || char === "\r")
      char = this.text.charAt(++this.index);
    spendBulk(this.index - start);
    return char === "" ? undefined : char;
  }

  private accept(char: string): boolean {
    const isNext = this.next() === char;
    if (isNext) this.index++;
    return isNext;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) return false;
    spendBulk(pattern.lastIndex - this.index);
    this.index = pattern.lastIndex;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    const start = this.index;
    return this.skip(pattern) ? this.text.slice(start, this.index) : undefined;
  }

  private unexpected(problem: string, fault: Fault = "syntax"): LispError {
    const token = this.match(TOKEN);
    return token === undefined
      ? this.error("end", `${problem} near end of file`)
      : this.error(fault, `${problem} near '${token}'`);
  }
}
