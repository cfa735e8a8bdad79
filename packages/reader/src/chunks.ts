import type { Value } from "@xelisp/data";
import type { Parser } from "./parser.js";

/** What the `ChunkReader` of either entry does. */
export class Chunks {
  /** What has been pushed and not yet given to the parser. */
  private waiting = "";
  private worthReading = false;
  private ended = false;
  private started = false;

  protected constructor(private readonly parser: Parser) {}

  /** Takes more text, and gives the data that are now complete. Each is read only when it is asked for. */
  push(chunk: string): Generator<Value, void> {
    if (this.ended) throw new Error("The reader has been ended");
    const { awaited } = this.parser.scanner;
    // A long string is not scanned again for each piece of it.
    this.worthReading ||= awaited === undefined || chunk.includes(awaited);
    this.waiting += chunk;
    return this.data();
  }

  /** Says that no more will come, and gives the remaining data. An unfinished one throws `end-of-file`. */
  end(): Generator<Value, void> {
    this.ended = this.worthReading = true;
    return this.data();
  }

  /** Whether a datum has begun and needs more text, once all that are complete have been taken. */
  get incomplete(): boolean {
    return this.parser.frame.depth > 0 || /^[^;]/.test(this.rest);
  }

  /** The text that has been pushed and not yet read. */
  get rest(): string {
    const { scanner } = this.parser;
    return scanner.text.slice(scanner.index) + this.waiting;
  }

  private *data(): Generator<Value, void> {
    while (this.feed()) {
      const datum = this.parser.next();
      if (datum === undefined) return;
      yield datum;
    }
  }

  /** Returns whether the parser can get further. */
  private feed(): boolean {
    const { parser } = this;
    if (!this.worthReading) return parser.scanner.awaited === undefined && this.started;
    if (!this.started) {
      if (!this.ended && /^\ufeff?(#|#![^\n]*)?$/.test(this.waiting)) return false;
      this.waiting = this.waiting.replace(/^\ufeff/, "");
    }
    // Half a surrogate pair waits for its other half.
    const half = !this.ended && /[\ud800-\udbff]/.test(this.waiting.slice(-1)) ? 1 : 0;
    const ready = this.waiting.length - half;
    parser.scanner.append(this.waiting.slice(0, ready));
    parser.scanner.final = this.ended;
    this.waiting = this.waiting.slice(ready);
    if (!this.started) parser.skipShebang();
    this.started = true;
    this.worthReading = false;
    return true;
  }
}
