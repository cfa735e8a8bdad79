import { arrayToList, Cons, listToArray, symbol, type Value } from "@xelisp/data";
import { propertyItems } from "@xelisp/data/internal";
import type { Lisp } from "@xelisp/interpreter";
import type { TextBuffer } from "@xelisp/plugin-buffers/model";
import { Carrier, ownProperty, propertyOf } from "./carrier.js";

/** A value of `front-sticky` or `rear-nonsticky` is a list of names, or anything else for all. */
function covers(names: Value, name: Value): boolean {
  return names instanceof Cons ? listToArray(names).includes(name) : names !== null;
}

/** The properties that text gets from the characters on both sides of `position`. */
export function inheritedProperties(lisp: Lisp, buffer: TextBuffer, position: number): Value {
  const carrier = new Carrier(buffer);
  const [left, right] = [carrier.at(position - 1), carrier.at(position)];
  if (left === null && right === null) return null;
  const [FRONT, REAR] = [symbol("front-sticky"), symbol("rear-nonsticky")];
  const defaults = listToArray(lisp.cell("text-property-default-nonsticky").get()).filter(
    (each) => each instanceof Cons,
  );
  const has = (side: Value, stickiness: Value, name: Value): boolean =>
    covers(propertyOf(lisp, side, stickiness), name);
  const names = new Set(
    [left, right].flatMap((side) => propertyItems(side).filter((_, index) => index % 2 === 0)),
  );
  const [kept, front, rear]: Value[][] = [[], [], []];
  let isAllOfLeft = true;
  for (const name of names) {
    if (name === FRONT || name === REAR) continue;
    const byDefault = defaults.find(({ car }) => car === name)?.cdr;
    const fromLeft = byDefault || has(left, REAR, name) ? undefined : ownProperty(left, name);
    const fromRight = byDefault === null || has(right, FRONT, name) ? ownProperty(right, name) : undefined;
    const side = fromRight === undefined || (fromLeft ?? null) !== null ? left : right;
    const value = side === left && fromLeft !== undefined ? fromLeft : fromRight;
    isAllOfLeft &&= value === ownProperty(left, name);
    if (value === undefined) continue;
    kept.push(name, value);
    if (has(side, FRONT, name)) front.push(name);
    if (has(side, REAR, name)) rear.push(name);
  }
  if (isAllOfLeft && kept.length === propertyItems(left).length) return left;
  if (rear.length > 0) kept.unshift(REAR, arrayToList(rear));
  if (front.length > 0) kept.unshift(FRONT, arrayToList(front));
  return arrayToList(kept);
}
