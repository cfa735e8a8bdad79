import { spendBulk } from "@xelisp/data";
import type { Position } from "./options.js";

const NEWLINE = 10;

/** Turns indexes into lines and columns, in linear time overall while it is asked in the text's order. */
export class Locator {
  private readonly origin: Position;
  private index = 0;
  private line: number;
  private column: number;

  /** `origin` is where the text starts. */
  constructor(
    private readonly text: string,
    origin: Position = { line: 1, column: 1 },
  ) {
    this.origin = origin;
    this.line = origin.line;
    this.column = origin.column;
  }

  locate(target: number): Position {
    const { text } = this;
    if (target < this.index) return new Locator(text, this.origin).locate(target);
    spendBulk(target - this.index);
    let { line, column } = this;
    for (let index = this.index; index < target; index++) {
      const code = text.codePointAt(index) ?? 0;
      if (code > 0xffff) index++;
      column++;
      if (code === NEWLINE) {
        line++;
        column = 1;
      }
    }
    this.index = target;
    this.line = line;
    this.column = column;
    return { line, column };
  }
}
