import { FlatOutput } from "../output.js";
import { type Style, styleOf } from "./style.js";
import type { Piece } from "./tree.js";

interface Frame {
  readonly piece: Piece;
  /** Undefined for a piece that stays on its line. */
  readonly style: Style | undefined;
  readonly margin: number;
  /** The width of the closers that follow the piece on its last line. */
  readonly trailing: number;
  next: number;
}

export function layOut(root: Piece, width: number): string {
  const output = new FlatOutput();
  const frames: Frame[] = [];
  let column = 0;

  function write(text: string): void {
    output.atom(text);
    const newline = text.lastIndexOf("\n");
    column = newline < 0 ? column + text.length : text.length - newline - 1;
  }

  function open(piece: Piece, trailing: number): void {
    // Past the right edge, more lines would only add indentation, without bound.
    const isFlat = piece.items.length === 0 || column + piece.width + trailing <= width || column >= width;
    const style = isFlat ? undefined : styleOf(piece, width - column);
    write(piece.open);
    frames.push({ piece, style, margin: column, trailing, next: 0 });
  }

  open(root, 0);
  for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
    const { piece, style, margin } = frame;
    const index = frame.next++;
    if (index === piece.items.length) {
      write(piece.close);
      frames.pop();
      continue;
    }
    const item = piece.items[index];
    const trailing = index === piece.items.length - 1 ? frame.trailing + piece.close.length : 0;
    if (!item.attached) {
      const overflows = item.close === "" && column + 1 + item.width + trailing > width;
      const breaks = style !== undefined && index >= style.header && (style.breaksAt(index) || overflows);
      write(breaks ? `\n${" ".repeat(margin + style.indent(index))}` : " ");
    }
    open(item, trailing);
  }
  return output.finish();
}
