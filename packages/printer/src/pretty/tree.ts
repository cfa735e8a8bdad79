import { reserve, spend } from "@xelisp/data";
import type { Output } from "../output.js";

const PIECE_BYTES = 80;

/** An atom, which is all `open`, or items between an opener and a closer. */
export interface Piece {
  open: string;
  readonly items: Piece[];
  close: string;
  /** On one line. */
  width: number;
  /** Whether no space comes before it. */
  readonly attached: boolean;
}

/** Keeps the structure of the text, so that it can be laid out. */
export class TreeOutput implements Output {
  private readonly path: Piece[] = [{ open: "", items: [], close: "", width: 0, attached: true }];
  private pending = "";
  private spaced = false;

  get root(): Piece {
    return this.path[0].items[0];
  }

  atom(text: string): void {
    this.open(text);
    this.close("");
  }

  fixnum(value: number): void {
    this.atom(`${value}`);
  }

  prefix(text: string): void {
    this.pending += text;
  }

  open(text: string): void {
    spend(1);
    reserve(PIECE_BYTES);
    const open = this.pending + text;
    const piece: Piece = { open, items: [], close: "", width: open.length, attached: !this.spaced };
    this.path[this.path.length - 1].items.push(piece);
    this.path.push(piece);
    this.pending = "";
    this.spaced = false;
  }

  space(): void {
    this.spaced = true;
  }

  close(text: string): void {
    const [parent, piece] = this.path.slice(-2);
    piece.close = text;
    piece.width += text.length;
    parent.width += piece.width + (piece.attached ? 0 : 1);
    this.path.pop();
  }
}
