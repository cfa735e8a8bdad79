import { Cons } from "./cons.js";
import { tally } from "./meter.js";
import { LispString } from "./string.js";
import { intern, LispSymbol, symbol, symbolName } from "./symbol.js";
import type { Value } from "./value.js";

/** A signalled Lisp error: the `(symbol . data)` that `condition-case` binds. */
export class LispError extends Error {
  readonly symbol: LispSymbol | null;
  /** Nearly always a list, but `signal` accepts anything. */
  readonly data: Value;
  /** Whether it was made from a symbol, which a dialect must leave as it is, and not from a name in a string. */
  readonly isVerbatim: boolean;

  /** JavaScript strings among `data` become Lisp strings. `{ data }` gives the data as it is. */
  constructor(
    name: string | LispSymbol | null,
    data: readonly (Value | string)[] | { readonly data: Value } = [],
    options?: ErrorOptions,
  ) {
    const errorSymbol = typeof name === "string" ? intern(name) : name;
    const items = "data" in data ? data.data : data.reduceRight(prepend, null);
    // Lisp programs signal as a matter of course, and JavaScript's trace of an interpreter tells them nothing.
    const limit: unknown = Reflect.get(Error, "stackTraceLimit");
    const isUntraced = tally.isMetering && Reflect.set(Error, "stackTraceLimit", undefined);
    super(summarize(errorSymbol, items), options);
    if (isUntraced) Reflect.set(Error, "stackTraceLimit", limit);
    this.name = "LispError";
    this.symbol = errorSymbol;
    this.data = items;
    this.isVerbatim = typeof name !== "string";
  }
}

/** The `wrong-type-argument` error for a value that fails the Lisp predicate of this name. */
export function wrongType(predicate: string, value: Value): LispError {
  return new LispError("wrong-type-argument", [symbol(predicate), value]);
}

export function outOfRange(...data: Value[]): LispError {
  return new LispError("args-out-of-range", data);
}

function prepend(tail: Value, item: Value | string): Value {
  return new Cons(typeof item === "string" ? new LispString(item) : item, tail);
}

const SUMMARY_ITEMS = 4;

/** There is no printer at this layer, so the message shows only the simple items. */
function summarize(errorSymbol: LispSymbol | null, data: Value): string {
  let message = symbolName(errorSymbol);
  let tail = data;
  for (let count = 0; tail instanceof Cons && count < SUMMARY_ITEMS; tail = tail.cdr, count++) {
    message += (count === 0 ? ": " : ", ") + summarizeItem(tail.car);
  }
  return message;
}

function summarizeItem(item: Value): string {
  if (item === null || item instanceof LispSymbol) return symbolName(item);
  return typeof item === "number" || item instanceof LispString ? String(item) : "...";
}
