import type { Box, ConsGrid, Slot } from "./cons-grid.js";
import { textWidth } from "./text.js";

export const BOX_HEIGHT = 28;
const SLOT_WIDTH = 24;
const COLUMN_GAP = 26;
const ROW_GAP = 22;
const LANE = 8;
const MARGIN = 2;

export type Point = readonly [x: number, y: number];

export interface Frame {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly slots: readonly { readonly slot: Slot; readonly x: number; readonly width: number }[];
}

export interface Arrow {
  readonly points: readonly Point[];
  /** Whether it joins structure that is laid out elsewhere. */
  readonly joins: boolean;
}

export interface Geometry {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly Frame[];
  readonly arrows: readonly Arrow[];
}

/** A pointer, by the indexes of its box, of its slot and of its target. */
interface Link {
  readonly from: number;
  readonly slot: number;
  readonly to: number;
  readonly way: "right" | "down" | "corner" | "detour";
  /** The gap that a detour runs along. Gap N lies above row N. */
  readonly gap: number;
}

/** Gives the grid its pixels. Arrows keep to the gaps between rows and between columns. */
export function measure(grid: ConsGrid): Geometry {
  const links = grid.flatMap((box, from) =>
    box.slots.flatMap((slot, at) => (slot.kind === "pointer" ? [plan(grid, from, at, slot.target)] : [])),
  );
  const lanes = (gap: number): Link[] => links.filter((link) => link.way === "detour" && link.gap === gap);

  const lefts = [MARGIN];
  for (let column = 0; grid.some((box) => box.column + box.span > column); column++) {
    const widths = grid.filter((box) => box.column === column).map(({ slots }) => sum(slots.map(slotWidth)));
    lefts.push(lefts[column] + Math.max(SLOT_WIDTH, ...widths) + COLUMN_GAP);
  }
  const tops = [MARGIN];
  for (let row = 0; grid.some((box) => box.row >= row); row++) {
    tops.push(tops[row] + BOX_HEIGHT + ROW_GAP + lanes(row + 1).length * LANE);
  }

  const frames = grid.map((box) => frame(box, lefts, tops[box.row]));
  const arrows = links.map((link) => {
    const laneY = tops[link.gap] - ROW_GAP / 2 - (lanes(link.gap).indexOf(link) + 0.5) * LANE;
    const joins = link.way === "corner" || link.way === "detour";
    return { joins, points: route(link, frames, laneY) };
  });
  const lastGap = tops.length - 1;
  return {
    width: Math.max(...frames.map(({ x, width }) => x + width)) + MARGIN,
    height: tops[lastGap] + MARGIN - (lanes(lastGap).length > 0 ? ROW_GAP / 2 : ROW_GAP),
    frames,
    arrows,
  };
}

function plan(grid: ConsGrid, from: number, slot: number, to: number): Link {
  const [source, target] = [grid[from], grid[to]];
  const clearToTheRight =
    slot === 1 &&
    target.column > source.column &&
    !grid.some(
      (box) =>
        box !== target && box.row === source.row && box.column > source.column && box.column <= target.column,
    );
  const link = { from, slot, to, gap: target.row < source.row ? source.row : source.row + 1 };
  if (clearToTheRight && target.row === source.row) return { ...link, way: "right" };
  if (slot === 0 && target.row === source.row + 1 && target.column === source.column)
    return { ...link, way: "down" };
  const [upper, lower] = [source.row, target.row].sort((a, b) => a - b);
  const clearBetween = !grid.some(
    (box) => box.column === target.column && box.row > upper && box.row < lower,
  );
  return { ...link, way: clearToTheRight && clearBetween ? "corner" : "detour" };
}

function route({ from, slot, to, way, gap }: Link, frames: readonly Frame[], laneY: number): Point[] {
  const [source, target] = [frames[from], frames[to]];
  const x = source.slots[slot].x + source.slots[slot].width / 2;
  const y = source.y + BOX_HEIGHT / 2;
  // Off the centre of the car, where an arrow may already leave or arrive.
  const entryX = target.x + 5;
  const edgeFacing = (otherY: number): number => (otherY < target.y ? target.y : target.y + BOX_HEIGHT);

  if (way === "right")
    return [
      [x, y],
      [target.x, y],
    ];
  if (way === "down")
    return [
      [x, y],
      [x, target.y],
    ];
  if (way === "corner")
    return [
      [x, y],
      [entryX, y],
      [entryX, edgeFacing(y)],
    ];

  const start: Point[] = [
    [x, y],
    [x, laneY],
  ];
  if (gap === target.box.row || gap === target.box.row + 1) {
    return [...start, [entryX, laneY], [entryX, edgeFacing(laneY)]];
  }
  const channelX = target.x - COLUMN_GAP / 2 - 2;
  const entryY = target.y + (laneY < target.y ? 5 : BOX_HEIGHT - 5);
  return [...start, [channelX, laneY], [channelX, entryY], [target.x, entryY]];
}

function frame(box: Box, lefts: readonly number[], y: number): Frame {
  const left = lefts[box.column];
  // A vector's items touch. Names end where their column does, so that their arrows line up.
  const widths = box.kind === "item" ? [lefts[box.column + box.span] - left] : box.slots.map(slotWidth);
  const width = sum(widths);
  const x = box.kind === "root" ? lefts[1] - COLUMN_GAP - width : left;
  const slots = box.slots.map((slot, at) => ({
    slot,
    x: x + sum(widths.slice(0, at)),
    width: slot.kind === "pointer" ? SLOT_WIDTH : widths[at],
  }));
  return { box, x, y, width, slots };
}

function slotWidth(slot: Slot): number {
  return "text" in slot ? Math.max(SLOT_WIDTH, textWidth(slot.text) + 14) : SLOT_WIDTH;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
