import type { Value } from "@xelisp/data";
import type { Position } from "./options.js";

/** The closer of a frame that ends with its first datum. */
export const NO_CLOSER = -1;
export const NEVER = -1;

/** The innermost backquote around a datum. In XEmacs's old style, it is `(` (a (, b)))`. */
export type Quoting = "none" | "new" | "old";

/** Makes a datum of a frame's items. Undefined leaves nothing in its place. */
export type Build = (items: Value[]) => Value | undefined;

/** A datum that has been opened and not yet finished. Its items so far are on the parser's stack. */
export class Frame {
  readonly parent: Frame;
  readonly depth: number;
  /** Kept for reuse, so that reading allocates one frame for each level and not for each list. */
  child: Frame | undefined = undefined;

  start = 0;
  /** Worked out only on request, or before the text that `start` points into is dropped. */
  position: Position | undefined = undefined;
  closer = NO_CLOSER;
  /** Undefined for a list. */
  build: Build | undefined = undefined;
  /** The height of the stack below the frame's items. */
  base = 0;
  /** The height at which the frame has finished or, after a dot, has got an item too many. */
  full = 1;
  quoting: Quoting = "none";
  /** Whether this is inside a datum that `#+` or `#-` leaves out. */
  skipping = false;
  /** For a list that may be only the parentheses of an old-style backquote or comma: makes its datum. */
  unwrap: ((list: Value) => Value) | undefined = undefined;

  constructor(parent?: Frame) {
    this.parent = parent ?? this;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }
}
