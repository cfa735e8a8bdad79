import { ListBuilder, t, type Value } from "@xelisp/data";

/** What a mapping function makes of its calls. One serves both the direct loop and the one that can wait. */
export interface Collector {
  readonly mayStop: boolean;
  /** Takes the result of the call for an item, and returns true if no more are needed. */
  take(result: Value, item: Value): boolean;
  result(): Value;
}

/** Lists what `choose` gives, except undefined. */
export function keeping(choose: (result: Value, item: Value) => Value | undefined): Collector {
  const kept = new ListBuilder();
  return {
    mayStop: false,
    take(result, item) {
      const chosen = choose(result, item);
      if (chosen !== undefined) kept.add(chosen);
      return false;
    },
    result: () => kept.finish(),
  };
}

export function mapping(): Collector {
  return keeping((result) => result);
}

export function ignoring(): Collector {
  return keeping(() => undefined);
}

export function counting(): Collector {
  let count = 0;
  return {
    mayStop: false,
    take(result) {
      if (result !== null) count++;
      return false;
    },
    result: () => count,
  };
}

/** Stops at the first thing that `choose` gives, except undefined. */
function stopping(choose: (result: Value, item: Value) => Value | undefined, fallback: Value): Collector {
  let found: Value | undefined;
  return {
    mayStop: true,
    take(result, item) {
      found = choose(result, item);
      return found !== undefined;
    },
    result: () => (found === undefined ? fallback : found),
  };
}

export function some(): Collector {
  return stopping((result) => result ?? undefined, null);
}

export function every(): Collector {
  return stopping((result) => (result === null ? null : undefined), t);
}

export function first(fallback: Value): Collector {
  return stopping((result, item) => (result === null ? undefined : item), fallback);
}
