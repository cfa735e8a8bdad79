import { LispError, LispObject, reserve, spendBulk } from "@xelisp/data";
import { checkLength } from "../strings/length.js";

/** The most that is taken at once, so that reading a little of a long text costs little. */
const CHUNK = 256;

/** Something that Lisp can print to or read from. */
export interface Stream {
  write?(text: string): void;
  /** Takes the next piece of text, or gives undefined at the end. */
  take?(): string | undefined;
  /** Puts back the end of what was taken. */
  giveBack?(text: string): void;
}

/** A Lisp object that is a stream itself, and needs no resolver. */
export abstract class StreamObject extends LispObject implements Stream {
  isOpen = true;

  write?(text: string): void;
  take?(): string | undefined;
  /** Sends on what has been written and held back. */
  flush?(): void;

  /** With `aborts`, what can be undone is undone. */
  close(_aborts: boolean): void {
    this.isOpen = false;
  }

  protected checkOpen(): void {
    if (!this.isOpen) throw new LispError("io-error", ["The stream is closed", this]);
  }
}

export class StringOutputStream extends StreamObject {
  text = "";

  get typeName(): string {
    return "string-output-stream";
  }

  override write(text: string): void {
    this.checkOpen();
    checkLength(this.text.length + text.length);
    reserve(text.length);
    this.text += text;
  }
}

export class TextInputStream extends StreamObject {
  /** The index into `text` of what comes next. */
  index = 0;

  constructor(readonly text: string) {
    super();
  }

  get typeName(): string {
    return "string-input-stream";
  }

  override take(): string | undefined {
    this.checkOpen();
    const { text, index } = this;
    const splitsPair = (text.codePointAt(index + CHUNK - 1) ?? 0) > 0xffff;
    this.index = Math.min(text.length, index + CHUNK + Number(splitsPair));
    spendBulk(this.index - index);
    return index < text.length ? text.slice(index, this.index) : undefined;
  }

  giveBack(text: string): void {
    this.index = Math.max(0, this.index - text.length);
  }
}
