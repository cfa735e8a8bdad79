import { LispError, reserve, spend } from "@xelisp/data";

/** Where a walk sends the pieces of a value's text. */
export interface Output {
  atom(text: string): void;
  /** Text that stays on the line of what follows it: a quote or a label. */
  prefix(text: string): void;
  open(text: string): void;
  space(): void;
  close(text: string): void;
}

const PIECES_PER_CHUNK = 2048;
/** Within what every JavaScript engine allows. */
const MAX_LENGTH = 2 ** 28;

export class FlatOutput implements Output {
  private finished = "";
  private chunk = "";
  private pieces = 0;

  get text(): string {
    return this.finished + this.chunk;
  }

  atom(text: string): void {
    this.chunk += text;
    if (++this.pieces === PIECES_PER_CHUNK || text.length > PIECES_PER_CHUNK) this.flush();
  }

  prefix(text: string): void {
    this.chunk += text;
  }

  open(text: string): void {
    this.chunk += text;
  }

  space(): void {
    this.chunk += " ";
  }

  close(text: string): void {
    this.atom(text);
  }

  private flush(): void {
    const { chunk } = this;
    spend(this.pieces);
    reserve(chunk.length);
    if (this.finished.length + chunk.length > MAX_LENGTH) {
      throw new LispError("out-of-memory", ["The printed text is too long"]);
    }
    // Reading a character makes the engine join the pieces, which take many times the room of their text.
    this.finished += chunk.charCodeAt(0) >= 0 ? chunk : "";
    this.chunk = "";
    this.pieces = 0;
  }
}
