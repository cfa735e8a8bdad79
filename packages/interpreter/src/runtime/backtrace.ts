import type { Location, Site } from "../analysis/tree.js";
import type { BacktraceFrame, SourcePlace } from "../plugin/lisp.js";

export function backtraceOf(trace: readonly Site[]): BacktraceFrame[] {
  return trace.toReversed().map(({ scope: { owner }, location }) => ({
    name: owner && (owner.name?.name ?? "lambda"),
    place: location && placeOf(location),
  }));
}

export function placeOf({ source: { file, text }, line, column }: Location): SourcePlace {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  const end = text.indexOf("\n", start);
  return { file, line, column, sourceLine: text.slice(start, end < 0 ? undefined : end).replace(/\r$/, "") };
}
