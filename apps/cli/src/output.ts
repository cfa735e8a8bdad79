import { fstatSync, writeSync } from "node:fs";
import { Halt } from "@xelisp/interpreter";
import { utf8 } from "@xelisp/reader/internal";
import { codeOf, whenReady } from "./descriptors.js";

const BUFFER_LENGTH = 16_384;
const PROMPT_LINES_PER_SECOND = 1000;

/** Whoever was reading has gone. */
export class ClosedPipe extends Halt {
  /** To stop reading the results is to have had enough of them. To lose the messages is a failure. */
  readonly status: number;

  constructor(descriptor: number) {
    super();
    this.status = descriptor === 1 ? 0 : 1;
  }
}

function writeAll(descriptor: number, text: string): void {
  // Raw bytes go out as they came in.
  const exact = utf8.encode(text);
  const bytes = typeof exact === "number" ? Buffer.from(text) : exact;
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (codeOf(error) === "EPIPE") throw new ClosedPipe(descriptor);
    throw new Halt(`Cannot write the output: ${error instanceof Error ? error.message : error}`);
  }
}

/** Writes synchronously: Lisp never returns to the event loop, where a stream would do its work. */
class Output {
  /** Whether the last line is unfinished. */
  isInLine = false;
  private held = "";
  private second = 0;
  private linesThisSecond = 0;
  private isTerminal: boolean | undefined = undefined;

  /** An empty text sends on what has been held back. */
  write(text: string): void {
    this.held += text;
    if (text !== "") this.isInLine = !text.endsWith("\n");
    this.isTerminal ??= fstatSync(1).isCharacterDevice();
    if (text === "" || this.isTerminal || this.held.length >= BUFFER_LENGTH || this.isLineDue()) this.flush();
  }

  /** Lines go out at once, so that a log is whole if the process is killed, unless there is a flood of them. */
  private isLineDue(): boolean {
    if (this.isInLine) return false;
    const second = Math.floor(Date.now() / 1000);
    this.linesThisSecond = second === this.second ? this.linesThisSecond + 1 : 1;
    this.second = second;
    return this.linesThisSecond <= PROMPT_LINES_PER_SECOND;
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
