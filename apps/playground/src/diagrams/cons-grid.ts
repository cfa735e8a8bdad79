import { Cons, type Value, type Vector } from "@xelisp/data";

const MAX_CHAIN = 24;
const MAX_DEPTH = 8;
const MAX_BOXES = 120;

export type Slot =
  | { readonly kind: "atom" | "name"; readonly text: string }
  | { readonly kind: "pointer"; readonly target: number }
  | { readonly kind: "nil" | "cut" };

export interface Box {
  /** A root is the name of a variable, or of the result, and its pointer. A vector has a box for each item. */
  readonly kind: "root" | "cons" | "item";
  readonly row: number;
  readonly column: number;
  /** How many columns it fills. */
  readonly span: number;
  readonly slots: readonly Slot[];
  /** Whether there is more than one way to reach it. */
  readonly shared: boolean;
}

/** Boxes, no two in one place. A pointer's target is an index among them. */
export type ConsGrid = readonly Box[];

export type Structure = Cons | Vector;

interface Placed extends Pick<Box, "kind" | "row" | "column" | "span"> {
  readonly name?: string;
  readonly contents: readonly (Value | undefined)[];
}

export function isStructure(value: Value | undefined): value is Structure {
  return value instanceof Cons || (Array.isArray(value) && value.length > 0);
}

/** Lays out what the named roots lead to: cdrs run to the right, cars hang below, nothing appears twice. */
export function consGrid(roots: ReadonlyMap<Structure, string>, label: (atom: Value) => string): ConsGrid {
  // A trial shows which roots point into other structure. Placed last, they leave that structure in one piece.
  const inner = new Set(
    new Placement(roots).boxes.flatMap((box) => (box.kind === "root" ? [] : box.contents)),
  );
  const { boxes, indexes } = new Placement(
    [...roots].sort(([a], [b]) => Number(inner.has(a)) - Number(inner.has(b))),
  );

  const slotOf = (value: Value | undefined): Slot => {
    if (value === null) return { kind: "nil" };
    if (value === undefined) return { kind: "cut" };
    if (!isStructure(value)) return { kind: "atom", text: label(value) };
    const target = indexes.get(value);
    return target === undefined ? { kind: "cut" } : { kind: "pointer", target };
  };
  return markShared(
    boxes.map(({ name, contents, ...box }) => ({
      ...box,
      slots: [
        ...(name === undefined ? [] : [{ kind: "name", text: name } as const]),
        ...contents.map(slotOf),
      ],
      shared: false,
    })),
    new Set(indexes.values()),
  );
}

class Placement {
  readonly boxes: Placed[] = [];
  readonly indexes = new Map<Structure, number>();
  private rows = 0;

  constructor(roots: Iterable<[Structure, string]>) {
    for (const [value, name] of roots) {
      const row = this.rows++;
      this.boxes.push({ kind: "root", row, column: 0, span: 1, name, contents: [value] });
      this.place(value, row, 1, 0);
    }
  }

  /** Returns the number of columns that it takes, with what hangs below it. */
  private place(value: Value | undefined, row: number, start: number, depth: number): number {
    if (!isStructure(value) || this.indexes.has(value) || depth >= MAX_DEPTH) return 0;
    // The whole row is claimed first, so that a car never draws a later cons of the same list.
    const first = this.boxes.length;
    if (value instanceof Cons) this.claimConses(value, row);
    else this.claimItems(value, row);

    let column = start;
    for (const box of this.boxes.slice(first)) {
      this.rows = Math.max(this.rows, row + 1);
      const columns = Math.max(1, this.place(box.contents[0], row + 1, column, depth + 1));
      Object.assign(box, { column, span: box.kind === "item" ? columns : 1 });
      column += columns;
    }
    const last = this.boxes.findLast((box) => box.row === row && box.kind === "cons");
    const tail = value instanceof Cons && column > start ? last?.contents[1] : undefined;
    return column - start + (Array.isArray(tail) ? this.place(tail, row, column, depth + 1) : 0);
  }

  private get room(): number {
    return Math.min(MAX_CHAIN, MAX_BOXES - this.boxes.length);
  }

  private claimConses(list: Cons, row: number): void {
    let tail: Value = list;
    for (let room = this.room; room > 0 && tail instanceof Cons && !this.indexes.has(tail); room--) {
      this.indexes.set(tail, this.boxes.length);
      this.boxes.push({ kind: "cons", row, column: 0, span: 1, contents: [tail.car, tail.cdr] });
      tail = tail.cdr;
    }
  }

  private claimItems(vector: Vector, row: number): void {
    const room = this.room;
    if (room <= 0) return;
    this.indexes.set(vector, this.boxes.length);
    const items = vector.length > room ? [...vector.slice(0, room), undefined] : vector;
    for (const item of items) this.boxes.push({ kind: "item", row, column: 0, span: 1, contents: [item] });
  }
}

/** `starts` are the boxes that begin an object. Any other item continues the vector before it. */
function markShared(boxes: ConsGrid, starts: ReadonlySet<number>): ConsGrid {
  const targets = ({ slots }: Box): number[] =>
    slots.flatMap((slot) => (slot.kind === "pointer" ? [slot.target] : []));
  const shared = new Set(boxes.flatMap(targets).filter((target, at, all) => all.indexOf(target) !== at));
  for (const index of shared) {
    for (const target of targets(boxes[index])) shared.add(target);
    if (boxes[index + 1]?.kind === "item" && !starts.has(index + 1)) shared.add(index + 1);
  }
  return boxes.map((box, index) => ({ ...box, shared: shared.has(index) }));
}
