import { Cons, isList, type Sequence, type Value } from "@xelisp/data";
import { type ItemOptions, length, zip } from "@xelisp/sequences";
import { changedUnderfoot } from "@xelisp/sequences/internal";
import { type LispFunction, type Routine, step } from "../../plugin/index.js";

// The walks of the mapping functions again, as routines: these run where Lisp may wait for a promise.

/** The results of calling the function on the items at each index, until one `isLast`. */
export function* resultsInTurn(
  transform: LispFunction,
  sequences: readonly Sequence[],
  make?: ItemOptions,
  isLast?: (result: Value) => boolean,
): Routine<Value[]> {
  const results: Value[] = [];
  for (const row of zip(sequences, make)) {
    const result = yield step.call(transform, row);
    results.push(result);
    if (isLast?.(result)) break;
  }
  return results;
}

/** Like `mapc`, it sees the changes that `visit` makes to the rest of a list. */
export function* visitInTurn(
  visit: LispFunction,
  first: Sequence,
  rest: readonly Sequence[],
  make?: ItemOptions,
): Routine {
  if (rest.length > 0 || !isList(first)) {
    yield* resultsInTurn(visit, [first, ...rest], make);
    return first;
  }
  let tail: Value = first;
  for (let left = length(first); left > 0; left--) {
    if (!(tail instanceof Cons)) throw changedUnderfoot(first);
    const item: Value = tail.car;
    tail = tail.cdr;
    yield step.call(visit, [item]);
  }
  return first;
}

/** A routine that gives what `finish` makes of another's result. */
export function* finishing<T>(routine: Routine<T>, finish: (result: T) => Value): Routine {
  return finish(yield* routine);
}
