import { LispError, spend } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import { workspace } from "../workspace.js";
import { counting, position } from "./arguments.js";

/** Goes over balanced text in one direction, by the buffer's syntax table. Forwards, it skips comments too. */
class Scan {
  constructor(
    private readonly buffer: TextBuffer,
    public position: number,
    private readonly step: number,
  ) {}

  /** Moves until `depth` parentheses have closed, or with none open, over one expression. False at the edge. */
  over(depth: number, listsOnly: boolean): boolean {
    const [opener, closer] = this.step > 0 ? "()" : ")(";
    for (let open = depth; ; ) {
      if (this.isAtEdge && open === 0) return false;
      const code = this.code;
      const kind = this.take();
      if (kind === opener) open++;
      else if (kind === closer && --open < 0)
        throw new LispError("syntax-error", ["Containing expression ends prematurely"]);
      else if (kind === '"') this.finishString(code);
      else if (kind === "w") while (!this.isAtEdge && this.kind === "w") this.take();
      else if (kind === "<" && this.step > 0) while (!this.isAtEdge && this.kind !== ">") this.take();
      const isWhole = kind === closer || (!listsOnly && (kind === "w" || kind === '"'));
      if (open === 0 && isWhole) return true;
    }
  }

  private finishString(quote: number): void {
    while (this.code !== quote || this.kind !== '"') this.take();
    this.take();
  }

  private get isAtEdge(): boolean {
    return this.position === (this.step > 0 ? this.buffer.max : this.buffer.min);
  }

  private get code(): number {
    if (this.isAtEdge) throw new LispError("syntax-error", ["Unbalanced parentheses"]);
    return this.buffer.codeAfter(this.step > 0 ? this.position : this.position - 1);
  }

  /** The class of the next character. Anything that is part of a symbol, or is escaped, counts as a word's. */
  private get kind(): string {
    const { buffer } = this;
    const kind = buffer.syntax(this.code);
    const at = this.step > 0 ? this.position : this.position - 1;
    const escapes = at - buffer.skip(at, buffer.min, (code) => buffer.syntax(code) === "\\");
    return escapes % 2 === 1 || kind === "_" || kind === "\\" ? "w" : kind;
  }

  private take(): string {
    const { kind } = this;
    spend(1);
    this.position += this.step;
    return kind;
  }
}

function scan(
  buffer: TextBuffer,
  from: number,
  count: number,
  depth: number,
  listsOnly: boolean,
): number | null {
  const scanner = new Scan(buffer, buffer.clamp(from), Math.sign(count));
  for (let done = 0; done < Math.abs(count); done++)
    if (!scanner.over(done === 0 ? depth : 0, listsOnly)) return null;
  return scanner.position;
}

function movers(name: string, unit: string, listsOnly: boolean): Definition[] {
  function move(buffer: TextBuffer, count: number): number | null {
    buffer.point = scan(buffer, buffer.point, count, 0, listsOnly) ?? (count > 0 ? buffer.max : buffer.min);
    if (count < 0)
      buffer.point = buffer.skip(
        buffer.point,
        buffer.min,
        (code) => !listsOnly && buffer.syntax(code) === "'",
      );
    return listsOnly ? buffer.point : null;
  }
  return [
    counting(`forward-${name}`, `Move point over COUNT ${unit}.`, move),
    counting(`backward-${name}`, `Move point back over COUNT ${unit}.`, (buffer, count) =>
      move(buffer, -count),
    ),
  ];
}

function upList(buffer: TextBuffer, count: number): undefined {
  buffer.point = scan(buffer, buffer.point, Math.sign(count), Math.abs(count), true) ?? buffer.point;
}

const start = [workspace, position("FROM"), arg.fixnum("COUNT")] as const;

export const expressions: readonly Definition[] = [
  defun(
    "scan-sexps",
    start,
    "Return the position COUNT balanced expressions from FROM, or nil if the buffer ends first.",
    ({ current }, from, count) => scan(current, from, count, 0, false),
  ),
  defun(
    "scan-lists",
    [...start, arg.natural("DEPTH")],
    "Like `scan-sexps', counting only lists. The first is left from DEPTH levels inside it.",
    ({ current }, from, count, depth) => scan(current, from, count, depth, true),
  ),
  ...movers("sexp", "balanced expressions", false),
  ...movers("list", "parenthesized groups", true),
  counting(
    "up-list",
    "Move point out of COUNT levels of parentheses: forward, or back if COUNT is negative.",
    upList,
  ),
  counting("backward-up-list", "Like `up-list', backwards.", (buffer, count) => upList(buffer, -count)),
];
