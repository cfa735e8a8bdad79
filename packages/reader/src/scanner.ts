import { spendBulk } from "@xelisp/data";
import { detach } from "@xelisp/data/internal";
import { Locator } from "./locator.js";
import type { Position } from "./options.js";
import { type ReadError, readError } from "./read-error.js";

/** Thrown where a token runs into the end of a chunk. The token is read again when more has come. */
export const STARVED = /* @__PURE__ */ Symbol("starved");

/** Gives the code of the character that has a Unicode name, in upper case. */
export type CharacterNames = (name: string) => number | undefined;

const LOOKAHEAD = 1024;
const WINDOW = 1024;

/** A cursor in a text that may be only the beginning of the input. */
export class Scanner {
  text: string;
  index: number;
  /** Where the token being read starts. Errors point there by default. */
  start: number;
  /** Whether the text is all there is. */
  final: boolean;
  /** Set while a starved token can end only with this character. */
  awaited: string | undefined = undefined;
  /** Passed in, so that a bundle can do without their table. */
  readonly names: CharacterNames | undefined;
  private locator: Locator;
  private backslash = -1;
  /** A copy of the text from `windowStart`, which nearby strings share. */
  private window = "";
  private windowStart = 0;

  constructor(text: string, index: number, final: boolean, names?: CharacterNames) {
    this.text = text;
    this.index = this.start = index;
    this.final = final;
    this.names = names;
    this.locator = new Locator(text);
  }

  /** Adds to the text, and forgets what lies before the cursor. */
  append(more: string): void {
    const origin = this.locate(this.index);
    this.text = this.text.slice(this.index) + more;
    this.locator = new Locator(this.text, origin);
    this.index = this.start = 0;
    this.awaited = undefined;
    this.backslash = -1;
    this.window = "";
  }

  /** The index of the next backslash if that is before `limit`, and otherwise some index after `limit`. */
  nextBackslash(limit: number): number {
    const { text, index } = this;
    if (this.backslash < index || (this.backslash <= limit && text[this.backslash] !== "\\")) {
      // Looking ahead serves many strings at once, but must stop short of a long text of which one datum is read.
      const ahead = text.slice(index, limit + LOOKAHEAD);
      const found = ahead.indexOf("\\");
      this.backslash = index + (found < 0 ? ahead.length : found);
    }
    return this.backslash;
  }

  /** The text from the cursor up to `end`. Whoever keeps it does not keep the whole text alive. */
  copyTo(end: number): string {
    const { text, index } = this;
    if (end - index > WINDOW) {
      spendBulk(end - index);
      return detach(text.slice(index, end));
    }
    if (index < this.windowStart || end > this.windowStart + this.window.length) {
      this.window = detach(text.slice(index, index + WINDOW));
      this.windowStart = index;
    }
    return this.window.slice(index - this.windowStart, end - this.windowStart);
  }

  locate(index: number): Position {
    return this.locator.locate(index);
  }

  /** Call it on reaching the end of the text where the input may end too. */
  reachEnd(): void {
    if (!this.final) throw STARVED;
  }

  /** The next UTF-16 unit, or "" at the end of the input. */
  peek(): string {
    if (this.index >= this.text.length) this.reachEnd();
    return this.text.charAt(this.index);
  }

  /** Steps over the next unit if it is `expected`. */
  accept(expected: string): boolean {
    if (this.peek() !== expected) return false;
    this.index++;
    return true;
  }

  /** Takes the next code point, which must be there. */
  take(): number {
    const code = this.text.codePointAt(this.index);
    if (code === undefined) throw this.unfinished("The text ends in the middle of a datum");
    this.index += code > 0xffff ? 2 : 1;
    return code;
  }

  /** Takes up to `limit` units, while each matches `pattern`. */
  takeWhile(pattern: RegExp, limit = Number.POSITIVE_INFINITY): string {
    const from = this.index;
    while (this.index - from < limit && pattern.test(this.peek())) this.index++;
    return this.text.slice(from, this.index);
  }

  /** The index of the next `closer`, which ends the `what` that is being read. */
  find(closer: string, what: string): number {
    const found = this.text.indexOf(closer, this.index);
    if (found >= 0) return found;
    spendBulk(this.text.length - this.index);
    this.awaited = closer;
    throw this.unfinished(`Unclosed ${what}`);
  }

  unfinished(reason: string): ReadError {
    this.reachEnd();
    return readError("end-of-file", reason, this.locate(this.start));
  }

  invalid(reason: string, index = this.start): ReadError {
    return readError("invalid-read-syntax", reason, this.locate(index));
  }
}
