import { drawConses } from "../diagrams/draw-conses.js";
import { drawRanges } from "../diagrams/draw-ranges.js";
import type { Failure, Place, Report } from "../report.js";
import { html } from "./dom.js";

/** The transcript of a run: a card for each top-level form. */
export class Results {
  constructor(
    private readonly container: HTMLElement,
    private readonly goTo: (place: Place) => void,
  ) {}

  clear(): void {
    this.container.replaceChildren();
  }

  add(report: Exclude<Report, { kind: "done" }>): void {
    switch (report.kind) {
      case "form": {
        const line = this.link({ line: report.line, column: 1 }, String(report.line));
        // The editor is the keyboard's way to a line; a stop at every card would bury the rest of the page.
        line.tabIndex = -1;
        this.container.append(html("article", {}, html("h2", {}, line, html("code", {}, report.text))));
        break;
      }
      case "output": {
        const last = this.card.lastElementChild;
        if (last?.className === "output") last.append(report.text);
        else this.card.append(html("pre", { class: "output" }, report.text));
        break;
      }
      case "value":
      case "note":
        this.card.append(html("p", { class: report.kind }, report.text));
        break;
      case "conses":
        this.card.append(drawConses(report.grid));
        break;
      case "ranges":
        this.card.append(drawRanges(report.chart));
        break;
      case "error":
        this.card.appendChild(this.failure(report)).scrollIntoView({ block: "nearest" });
    }
  }

  private get card(): Element {
    return this.container.lastElementChild ?? this.container.appendChild(html("article", {}));
  }

  private failure({ text, place, backtrace = [] }: Failure): HTMLElement {
    const where = html("p", { class: "note" });
    if (place) where.append(this.link(place, `Line ${place.line}, column ${place.column}`));
    if (backtrace.length > 0) where.append(` in ${backtrace.join(" ← ")}`);
    return html("div", { class: "error", role: "alert" }, html("p", {}, text), where);
  }

  private link(place: Place, text: string): HTMLButtonElement {
    const button = html("button", { type: "button", class: "link", title: "Show in the editor" }, text);
    button.addEventListener("click", () => this.goTo(place));
    return button;
  }
}
