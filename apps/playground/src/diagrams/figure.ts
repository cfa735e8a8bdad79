import { html, svg } from "../page/dom.js";

interface Figure {
  readonly width: number;
  readonly height: number;
  /** For those who cannot see it. */
  readonly description: string;
  readonly shapes: readonly SVGElement[];
  readonly notes: readonly (string | false)[];
}

/** A drawing that shrinks a little to fit, and then scrolls. */
export function figure({ width, height, description, shapes, notes }: Figure): HTMLElement {
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
    ...shapes,
  );
  drawing.style.setProperty("--width", `${width}px`);
  const caption = notes.filter((note) => note !== false).join(" ");
  return html(
    "figure",
    {},
    html("div", { class: "scroller" }, drawing),
    ...(caption === "" ? [] : [html("figcaption", { class: "note" }, caption)]),
  );
}
