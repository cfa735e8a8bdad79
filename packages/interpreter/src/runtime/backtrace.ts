import type { LispSymbol } from "@xelisp/data";
import type { BacktraceFrame, SourcePlace } from "../plugin/lisp.js";
import type { Location, Site } from "./site.js";

export function backtraceOf(
  trace: readonly Site[],
  nameOf = ({ name }: LispSymbol): string => name,
): BacktraceFrame[] {
  return trace.map(({ scope: { body }, location }) => ({
    name: body.isFunction ? (body.name === undefined ? "lambda" : nameOf(body.name)) : undefined,
    place: location && placeOf(location),
  }));
}

export function placeOf({ source: { file, text }, line, column }: Location): SourcePlace {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  const end = text.indexOf("\n", start);
  return { file, line, column, sourceLine: text.slice(start, end < 0 ? undefined : end).replace(/\r$/, "") };
}
