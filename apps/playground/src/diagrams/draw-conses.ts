import { svg } from "../page/dom.js";
import { type Arrow, BOX_HEIGHT, type Frame, measure, type Point } from "./cons-geometry.js";
import type { ConsGrid } from "./cons-grid.js";
import { figure } from "./figure.js";

const CORNER = 7;
const HEAD = 7;

export function drawConses(grid: ConsGrid): HTMLElement {
  const { width, height, frames, arrows } = measure(grid);
  const slots = grid.flatMap((box) => box.slots);
  const names = slots.flatMap((slot) => (slot.kind === "name" ? [slot.text] : []));
  return figure({
    width,
    height,
    description: `Box-and-pointer diagram of ${names.join(" and ")}`,
    shapes: [...frames.map(drawBox), ...arrows.map(drawArrow)],
    notes: [
      grid.some(({ shared }) => shared) && "Tinted boxes are shared: more than one path leads to them.",
      slots.some(({ kind }) => kind === "cut") && "Too large to draw whole: it is cut at each …",
    ],
  });
}

function drawBox({ box, x, y, width, slots }: Frame): SVGElement {
  const root = box.kind === "root";
  const outline = {
    x,
    y,
    width,
    height: BOX_HEIGHT,
    rx: { root: BOX_HEIGHT / 2, cons: 5, item: 0 }[box.kind],
  };
  return svg(
    "g",
    { class: box.shared ? `${box.kind} shared` : box.kind },
    svg("rect", outline),
    ...(box.kind === "cons" ? [svg("path", { d: `M${slots[1].x} ${y}v${BOX_HEIGHT}` })] : []),
    ...slots.flatMap(({ slot, x, width }) => {
      const centre = { x: x + width / 2 + (root ? 4 : 0), y: y + BOX_HEIGHT / 2 };
      if (slot.kind === "pointer") return [];
      if (slot.kind === "nil")
        return [svg("path", { class: "nil", d: `M${centre.x - 6} ${centre.y + 8}l12 -16` })];
      return [svg("text", { ...centre, class: slot.kind }, "text" in slot ? slot.text : "…")];
    }),
  );
}

function drawArrow({ points, joins }: Arrow): SVGElement {
  const [start] = points;
  const [before, tip] = points.slice(-2);
  const base = towards(tip, before, HEAD);
  const [acrossX, acrossY] = [(tip[1] - base[1]) / 2, (tip[0] - base[0]) / 2];
  const bends = points.slice(1, -1).map((bend, index) => {
    return `L${towards(bend, points[index], CORNER)}Q${bend} ${towards(bend, points[index + 2], CORNER)}`;
  });
  return svg(
    "g",
    { class: joins ? "arrow joins" : "arrow" },
    svg("circle", { cx: start[0], cy: start[1], r: 3 }),
    svg("path", { d: `M${start}${bends.join("")}L${base}` }),
    svg("polygon", {
      points: `${tip} ${base[0] + acrossX},${base[1] + acrossY} ${base[0] - acrossX},${base[1] - acrossY}`,
    }),
  );
}

/** The point at `distance` along the line from one point to another, but at most half way. */
function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const fraction = Math.min(0.5, distance / Math.hypot(toX - x, toY - y));
  return [x + (toX - x) * fraction, y + (toY - y) * fraction];
}
