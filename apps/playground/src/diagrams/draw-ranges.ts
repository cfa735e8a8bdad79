import { svg } from "../page/dom.js";
import { figure } from "./figure.js";
import type { Bar, RangeChart } from "./range-chart.js";
import { textWidth } from "./text.js";

const ROW = 30;
const BAR_HEIGHT = 22;
const AXIS_HEIGHT = 26;
const IDEAL_WIDTH = 400;
const COLOURS = 5;

export function drawRanges(chart: RangeChart): HTMLElement {
  const { name, bars, size, startClosed, endClosed } = chart;
  const interval = ({ start, end }: Bar): string =>
    `${startClosed ? "[" : "("}${start}, ${end}${endClosed ? "]" : ")"}`;
  const margin = Math.max(0, ...bars.map((bar) => textWidth(interval(bar))));
  const { xOf, ticks, stretched } = scale(bars, margin + 28);
  const bottom = (bars.length + 1) * ROW;
  const labels = [...new Set(bars.map(({ label }) => label))];

  const guides = ticks.flatMap((tick) => [
    svg("path", { class: "guide", d: `M${xOf(tick)} ${ROW - 4}V${bottom + 4}` }),
    svg("text", { class: "tick", x: xOf(tick), y: bottom + AXIS_HEIGHT - 10 }, String(tick)),
  ]);
  const rows = bars.map((bar, index) => {
    const [left, right, y] = [xOf(bar.start), xOf(bar.end), (index + 1.5) * ROW];
    const end = (cx: number, closed: boolean): SVGElement =>
      svg("circle", { class: closed ? "closed" : "open", cx, cy: y, r: 5 });
    // A range of one position has no bar to hold its label.
    const labelX = left === right ? right + 12 + textWidth(bar.label) / 2 : (left + right) / 2;
    return svg(
      "g",
      { class: `range colour-${labels.indexOf(bar.label) % COLOURS}` },
      svg("text", { class: "interval", x: margin, y }, interval(bar)),
      svg("rect", { x: left, y: y - BAR_HEIGHT / 2, width: right - left, height: BAR_HEIGHT, rx: 3 }),
      svg("text", { x: labelX, y }, bar.label),
      end(left, startClosed),
      end(right, endClosed),
    );
  });
  const rightEdges = bars.map(({ start, end, label }) => {
    return xOf(end) + 12 + (start === end ? textWidth(label) : textWidth(String(end)) / 2);
  });
  return figure({
    width: Math.max(textWidth(name) + 4, ...rightEdges),
    height: size === 0 ? ROW : bottom + AXIS_HEIGHT,
    description: `Range table ${name}: ${bars.map((bar) => `${interval(bar)} is ${bar.label}`).join("; ")}`,
    shapes: [svg("text", { class: "name title", x: 0, y: ROW / 2 - 2 }, name), ...guides, ...rows],
    notes: [
      size === 0 ? "The table is empty." : "A filled end is in the range, a hollow end is not.",
      stretched && "Not to scale.",
      size > bars.length && `Only the first ${bars.length} of ${size.toLocaleString("en")} ranges are drawn.`,
    ],
  });
}

interface Scale {
  readonly ticks: readonly number[];
  xOf(tick: number): number;
  /** Whether some step had to be widened to fit its labels. */
  readonly stretched: boolean;
}

function scale(bars: readonly Bar[], left: number): Scale {
  const ticks = [...new Set(bars.flatMap(({ start, end }) => [start, end]))];
  const unit = IDEAL_WIDTH / (Math.max(...ticks) - ticks[0]);
  const xs = [left];
  let stretched = false;
  for (const [index, tick] of ticks.slice(1).entries()) {
    const previous = ticks[index];
    const label = bars.find(({ start, end }) => start === previous && end === tick)?.label ?? "";
    const needed = Math.max(textWidth(label) + 24, textWidth(`${previous}${tick}`) / 2 + 8);
    const exact = (tick - previous) * unit;
    stretched ||= needed > exact;
    xs.push(xs[index] + Math.max(needed, exact));
  }
  return { ticks, xOf: (tick) => xs[ticks.indexOf(tick)], stretched };
}
