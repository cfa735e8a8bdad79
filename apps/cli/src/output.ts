import { fstatSync, writeSync } from "node:fs";
import { Halt } from "@xelisp/interpreter";
import { codeOf, whenReady } from "./descriptors.js";

const BUFFER_LENGTH = 16_384;

/** Whoever was reading has gone. */
export class ClosedPipe extends Halt {}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (codeOf(error) === "EPIPE") throw new ClosedPipe();
    throw new Halt(`Cannot write the output: ${error instanceof Error ? error.message : error}`);
  }
}

/** Writes synchronously: Lisp never returns to the event loop, where a stream would do its work. */
class Output {
  /** Whether the last line is unfinished. */
  isInLine = false;
  private held = "";
  private isTerminal: boolean | undefined = undefined;

  /** An empty text sends on what has been held back. */
  write(text: string): void {
    this.held += text;
    if (text !== "") this.isInLine = !text.endsWith("\n");
    this.isTerminal ??= fstatSync(1).isCharacterDevice();
    if (text === "" || this.isTerminal || this.held.length >= BUFFER_LENGTH) this.flush();
  }

  endLine(): void {
    if (this.isInLine) this.write("\n");
  }

  flush(): void {
    const { held } = this;
    this.held = "";
    writeAll(1, held);
  }

  /** Writes a line to standard error, after what was printed before it. */
  message(text: string): void {
    this.flush();
    writeAll(2, `${text}\n`);
  }
}

export const output = new Output();
