import { LispError } from "@xelisp/data";
import type { Position } from "./options.js";

/**
 * Text that cannot be read. Its `symbol` is `end-of-file` where more text could mend it, what a type's
 * `ObjectSyntax` signalled for wrong contents, and otherwise `invalid-read-syntax`.
 */
export class ReadError extends LispError implements Position {
  readonly line: number;
  readonly column: number;
  /** The message without the position. */
  readonly reason: string;

  constructor(fault: LispError, reason: string, { line, column }: Position) {
    super(fault.symbol, { data: fault.data });
    this.name = "ReadError";
    this.message = `${reason} at line ${line}, column ${column}`;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }
}

export function readError(
  name: "invalid-read-syntax" | "end-of-file",
  reason: string,
  position: Position,
): ReadError {
  return new ReadError(new LispError(name, [reason]), reason, position);
}

/** For code that does not know where it is: the parser adds the position of the datum being made. */
export function syntaxError(reason: string): LispError {
  return new LispError("invalid-read-syntax", [reason]);
}
