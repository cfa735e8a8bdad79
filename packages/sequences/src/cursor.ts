import { Cons, isList, type LispArray, LispError, type Sequence, spend, type Value } from "@xelisp/data";
import { endWalk } from "@xelisp/data/internal";
import { itemAt, setItem } from "./items.js";
import type { ItemOptions } from "./types.js";

/**
 * Goes forward through a sequence of any kind. The caller measures the sequence first and takes no more steps
 * than that, so a callback that lengthens it changes nothing, and one that shortens it causes a Lisp error.
 */
export class Cursor {
  private readonly sequence: Sequence;
  private readonly array: LispArray | undefined;
  private readonly options: ItemOptions | undefined;
  private index = 0;
  private tail: Value;

  constructor(sequence: Sequence, start = 0, options?: ItemOptions) {
    this.options = options;
    this.sequence = sequence;
    this.array = isList(sequence) ? undefined : sequence;
    this.tail = sequence;
    this.skip(start);
  }

  /** Signals where the list ends in anything but nil. */
  get isAtListEnd(): boolean {
    if (this.array !== undefined || this.tail instanceof Cons) return false;
    endWalk(this.sequence, this.tail);
    return true;
  }

  /** The item here. The cursor moves past it. */
  read(): Value {
    spend(1);
    return this.array === undefined ? this.nextCons().car : itemAt(this.array, this.index++, this.options);
  }

  /** Replaces the item here. The cursor moves past it. */
  write(item: Value): void {
    spend(1);
    if (this.array === undefined) this.nextCons().car = item;
    else setItem(this.array, this.index++, item, this.options);
  }

  skip(count: number): void {
    if (this.array !== undefined) this.index += count;
    else for (let left = count; left > 0; left--) this.nextCons();
  }

  private nextCons(): Cons {
    const cell = expectCons(this.sequence, this.tail);
    this.tail = cell.cdr;
    return cell;
  }
}

/** `tail`, which was a cons of `list` when that was measured. */
export function expectCons(list: Value, tail: Value): Cons {
  if (tail instanceof Cons) return tail;
  throw changedUnderfoot(list);
}

export function changedUnderfoot(list: Value): LispError {
  return new LispError("invalid-state", ["List changed while it was traversed", list]);
}
