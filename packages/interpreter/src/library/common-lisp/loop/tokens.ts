import { Cons, LispSymbol, type Value } from "@xelisp/data";
import { misuse } from "../../forms.js";

/** Lets a dialect rewrite in place the `for` clause whose first word is at `index`, and what follows it. */
export type DriverRewriter = (clauses: Value[], index: number) => void;

/** The clauses of a `loop`, read from left to right. Its words may be written as keywords too. */
export class Tokens {
  private position = 0;

  constructor(
    private readonly items: Value[],
    private readonly rewriteDriver?: DriverRewriter,
  ) {}

  get done(): boolean {
    return this.position >= this.items.length;
  }

  /** The next token as a word, or the empty string if it is none. */
  peekWord(): string {
    const item = this.items[this.position];
    return item instanceof LispSymbol ? item.name.slice(item.name.startsWith(":") ? 1 : 0) : "";
  }

  take(): Value {
    if (this.done) throw misuse("Loop clause is incomplete", this.items.at(-1) ?? null);
    return this.items[this.position++];
  }

  /** Skips the next token if it is one of `words`. */
  accept(...words: string[]): boolean {
    const found = words.includes(this.peekWord());
    if (found) this.position++;
    return found;
  }

  /** Like `accept`, for the words that start a `for` clause. */
  acceptDriver(...words: string[]): boolean {
    if (words.includes(this.peekWord())) this.rewriteDriver?.(this.items, this.position);
    return this.accept(...words);
  }

  expect(...words: string[]): void {
    if (!this.accept(...words)) throw this.unexpected(`\`${words[0]}'`);
  }

  /** The error for a next token that is not what was `wanted`. */
  unexpected(wanted: string): Error {
    return misuse(`Expected ${wanted}`, this.take());
  }

  /** Takes the forms up to the next atom. */
  takeCompound(): Value[] {
    const forms: Value[] = [];
    while (this.items[this.position] instanceof Cons) forms.push(this.take());
    return forms;
  }

  /** Takes the type that may follow a variable. */
  takeType(): Value | undefined {
    if (this.accept("of-type")) return this.take();
    return ["fixnum", "float", "t"].includes(this.peekWord()) ? this.take() : undefined;
  }

  /** Calls `parse`, and returns with its result the tokens that it took. */
  recording<T>(parse: () => T): { result: T; taken: Value[] } {
    const start = this.position;
    const result = parse();
    return { result, taken: this.items.slice(start, this.position) };
  }
}
