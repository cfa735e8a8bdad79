import { LispError, reserve, spend } from "@xelisp/data";

/** Where a walk sends the pieces of a value's text. */
export interface Output {
  atom(text: string): void;
  fixnum(value: number): void;
  /** Writes a string of printable ASCII, which every syntax quotes alike, if it has a quick way to. */
  plainString?(text: string): boolean;
  /** Text that stays on the line of what follows it: a quote or a label. */
  prefix(text: string): void;
  open(text: string): void;
  space(): void;
  close(text: string): void;
}

const BUFFER_BYTES = 2 ** 20;
/** Joining strings is quickest for a text up to this long, and copying bytes for a longer one. */
const SHORT_TEXT = 256;
/** Within what every JavaScript engine allows. */
const MAX_LENGTH = 2 ** 28;
const PIECE_BYTES = 32;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const BACKSLASH = 92;
const TILDE = 126;
const NO_BUFFER = /* @__PURE__ */ new Uint8Array(0);

let decoder: TextDecoder | undefined;
/** The buffer of the last long text, for the next. */
let spare: Uint8Array | undefined;

export class FlatOutput implements Output {
  private finished = "";
  /** ASCII that has not been added to `finished` yet. */
  private bytes: Uint8Array = NO_BUFFER;
  private size = 0;

  finish(): string {
    this.flush();
    if (this.bytes !== NO_BUFFER) spare = this.bytes;
    return this.finished;
  }

  atom(text: string): void {
    const { bytes, size } = this;
    const { length } = text;
    if (length > SHORT_TEXT || size + length > bytes.length) return this.append(text);
    let all = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      bytes[size + index] = code;
      all |= code;
    }
    if (all < 0x80) this.size = size + length;
    else this.append(text);
  }

  fixnum(value: number): void {
    const { bytes, size } = this;
    if (value < 0 || value > 0x7fffffff || size + 10 > bytes.length) return this.atom(`${value}`);
    let end = size + 1;
    for (let rest = value | 0; rest >= 10; rest = (rest / 10) | 0) end++;
    this.size = end;
    for (let rest = value | 0; end > size; rest = (rest / 10) | 0) bytes[--end] = ZERO + (rest % 10);
  }

  plainString(text: string): boolean {
    const { bytes } = this;
    const { length } = text;
    let { size } = this;
    if (size + 2 * length + 2 > bytes.length) return false;
    bytes[size++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > TILDE) return false;
      if (code === QUOTE || code === BACKSLASH) bytes[size++] = BACKSLASH;
      bytes[size++] = code;
    }
    bytes[size++] = QUOTE;
    this.size = size;
    return true;
  }

  prefix(text: string): void {
    if (text.length === 1 && text.charCodeAt(0) < 0x80) this.byte(text.charCodeAt(0));
    else this.atom(text);
  }

  open(text: string): void {
    this.prefix(text);
  }

  space(): void {
    this.byte(SPACE);
  }

  close(text: string): void {
    this.prefix(text);
  }

  private byte(code: number): void {
    if (this.size < this.bytes.length) this.bytes[this.size++] = code;
    else this.append(String.fromCharCode(code));
  }

  private flush(): void {
    const { bytes, size } = this;
    if (size === 0) return;
    this.size = 0;
    decoder ??= new TextDecoder();
    this.append(decoder.decode(bytes.subarray(0, size)));
  }

  private append(text: string): void {
    this.flush();
    const length = this.finished.length + text.length;
    if (length > MAX_LENGTH) throw new LispError("out-of-memory", ["The printed text is too long"]);
    spend(text.length >>> 3);
    reserve(text.length + PIECE_BYTES);
    this.finished += text;
    if (length <= SHORT_TEXT || this.bytes !== NO_BUFFER) return;
    this.bytes = spare ?? new Uint8Array(BUFFER_BYTES);
    spare = undefined;
    // Starting again in the buffer makes the text one flat string, which is faster to read.
    const start = this.finished;
    if (start.length > 2 * SHORT_TEXT) return;
    this.finished = "";
    for (const part of [start.slice(0, SHORT_TEXT), start.slice(SHORT_TEXT)]) this.atom(part);
  }
}
