import { arrayToList, Cons, list } from "@xelisp/data";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BOX_HEIGHT, measure } from "./cons-geometry.js";
import { consGrid } from "./cons-grid.js";

const gridOf = (roots) =>
  consGrid(new Map(Object.entries(roots).map(([name, value]) => [value, name])), String);

/** Each row's boxes, with pointers as the target's row and column, and a star on what is shared. */
function sketch(grid) {
  const slot = ({ kind, text, target }) =>
    kind === "pointer" ? `>${grid[target].row},${grid[target].column}` : (text ?? kind);
  const rows = [];
  for (const { row, slots, shared } of grid) {
    rows[row] = `${rows[row] ?? ""}[${slots.map(slot).join(" ")}]${shared ? "*" : ""}`;
  }
  return rows;
}

test("a shared tail is drawn once", () => {
  const a = list(1, 2);
  expect(sketch(gridOf({ a, b: new Cons(0, a.cdr) }))).toEqual([
    "[a >0,1][1 >0,2][2 nil]*",
    "[b >1,1][0 >0,2]",
  ]);
});

test("a variable that points into a list leaves that list in one row", () => {
  const whole = list(1, 2);
  expect(sketch(gridOf({ part: whole.cdr, whole }))).toEqual(["[whole >0,1][1 >0,2][2 nil]*", "[part >0,2]"]);
});

test("a circle points back", () => {
  const ring = list(1, 2);
  ring.cdr.cdr = ring;
  expect(sketch(gridOf({ ring }))).toEqual(["[ring >0,1][1 >0,2]*[2 >0,1]*"]);
});

test("cars hang below, with room for their width", () => {
  expect(sketch(gridOf({ a: list(list(1, 2), [3, 4]) }))).toEqual([
    "[a >0,1][>1,1 >0,3][>1,3 nil]",
    "[1 >1,2][2 nil][3][4]",
  ]);
});

test("long and deep structure is cut", () => {
  const many = Array.from({ length: 100_000 }, (_, index) => index);
  for (const value of [many, arrayToList(many), many.reduce((inner) => list(inner), null)]) {
    const grid = gridOf({ value });
    expect(grid.length).toBeLessThan(30);
    expect(grid.flatMap(({ slots }) => slots)).toContainEqual({ kind: "cut" });
  }
});

test("in any heap, no boxes overlap and no arrow passes through a cons", () => {
  const heaps = fc.array(fc.tuple(fc.nat(24), fc.nat(14)), { minLength: 3, maxLength: 12, size: "max" });
  const property = fc.property(heaps, (links) => {
    const conses = links.map(() => new Cons(null, null));
    links.forEach(([car, cdr], at) => {
      Object.assign(conses[at], { car: conses[car] ?? 10 ** (car % 5), cdr: conses[cdr] ?? null });
    });
    const { frames, arrows, width, height } = measure(gridOf({ a: conses[0], b: conses[1], c: conses[2] }));
    const touched = ([x1, y1], [x2, y2]) =>
      frames.filter(
        ({ x, y, width }) =>
          Math.max(x1, x2) > x &&
          Math.min(x1, x2) < x + width &&
          Math.max(y1, y2) > y &&
          Math.min(y1, y2) < y + BOX_HEIGHT,
      );

    for (const { x, y, width } of frames)
      expect(touched([x, y], [x + width, y + BOX_HEIGHT])).toHaveLength(1);
    for (const { points } of arrows) {
      // Only the first stretch touches a box: the one that it leaves.
      const crossed = points.slice(1).map((point, at) => touched(points[at], point).length);
      expect(crossed).toEqual([1, ...crossed.slice(1).fill(0)]);
      expect(points.every(([x, y]) => x > 0 && x < width && y > 0 && y < height)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
