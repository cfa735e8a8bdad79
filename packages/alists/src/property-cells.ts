import { Cons, LispError, type List, spend, type Value } from "@xelisp/data";
import { type Criterion, relink } from "@xelisp/sequences/internal";

/** A cons that holds a property, and whose cdr holds the value. */
export type PropertyCell = Cons & { cdr: Cons };

const NOTHING: Criterion = { matches: () => false };

/** The cell of the first property that meets the criterion. Those before it are added to `passed`. */
export function findProperty(
  plist: Value,
  criterion: Criterion,
  passed?: PropertyCell[],
): PropertyCell | undefined {
  let mark: Value = null;
  for (let tail = plist, seen = 0; tail !== null; ) {
    if (!isPropertyCell(tail)) throw new LispError("malformed-property-list", [plist, tail]);
    if (tail === mark) throw new LispError("circular-property-list", [plist]);
    if ((seen & ++seen) === 0) mark = tail;
    spend(1);
    const next: Value = tail.cdr.cdr;
    if (criterion.matches(tail.car)) return tail;
    passed?.push(tail);
    tail = next;
  }
  return undefined;
}

export function propertyCells(plist: Value): PropertyCell[] {
  const cells: PropertyCell[] = [];
  findProperty(plist, NOTHING, cells);
  return cells;
}

/** Makes one property list of `cells`, by setting the cdrs of their values' conses. */
export function relinkProperties(cells: readonly PropertyCell[]): List {
  return relink(
    cells.flatMap((cell) => [cell, cell.cdr]),
    null,
  );
}

function isPropertyCell(value: Value): value is PropertyCell {
  return value instanceof Cons && value.cdr instanceof Cons;
}
