import { listToArray, type Value } from "@xelisp/data";
import { ParseState } from "./parse.js";
import { FENCED } from "./text.js";

function numberOr<T>(value: Value | undefined, otherwise: T): number | T {
  return typeof value === "number" ? value : otherwise;
}

/** The state at `position` that a list from `parse-partial-sexp` stands for. */
export function stateFromList(position: number, items: Value): ParseState {
  const [depth, , , quote, comment, isQuoted, , style, start, open, entry] = listToArray(items);
  const state = new ParseState(position);
  state.depth = state.leastDepth = numberOr(depth, 0);
  state.quote = numberOr(quote, quote ? FENCED : undefined);
  if (comment) state.comment = { depth: numberOr(comment, 0), style: numberOr(style, style ? FENCED : 0) };
  state.isQuoted = Boolean(isQuoted);
  state.start = numberOr(start, undefined);
  state.open = listToArray(open ?? null).map((each) => numberOr(each, 0));
  state.entry = numberOr(entry, 0);
  return state;
}
