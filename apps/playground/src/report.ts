import type { ConsGrid } from "./diagrams/cons-grid.js";
import type { RangeChart } from "./diagrams/range-chart.js";

/** What the worker tells the page as a program runs. */
export type Report =
  | { readonly kind: "form"; readonly line: number; readonly text: string }
  | { readonly kind: "output"; readonly text: string }
  | { readonly kind: "value"; readonly text: string }
  | { readonly kind: "conses"; readonly grid: ConsGrid }
  | { readonly kind: "ranges"; readonly chart: RangeChart }
  | { readonly kind: "note"; readonly text: string }
  | Failure
  | { readonly kind: "done"; readonly milliseconds: number };

export interface Failure {
  readonly kind: "error";
  readonly text: string;
  readonly place?: Place;
  /** The functions that were running, innermost first. */
  readonly backtrace?: readonly string[];
}

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}
