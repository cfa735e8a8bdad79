import { LispError, spend, toFloat } from "@xelisp/data";
import { arg, type Definition, defroutine, type Lisp, type Routine, wait } from "../../plugin/index.js";

const SLICE_MILLISECONDS = 20;
/** A limit, or an interrupt, is looked at after each slice. */
const STEPS_PER_SLICE = 1000;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Lets the event loop run meanwhile where Lisp can wait, and blocks elsewhere. */
export function* sleep(lisp: Lisp, milliseconds: number): Routine<null> {
  lisp.host.output("");
  const end = performance.now() + milliseconds;
  let canWait = lisp.canWait;
  for (let left = milliseconds; left > 0; left = end - performance.now()) {
    if (canWait) canWait = yield* timer(Math.min(left, LONGEST_TIMEOUT));
    else block(Math.min(left, SLICE_MILLISECONDS));
  }
  return null;
}

/** Returns false where a builtin that cannot be suspended is in the way. */
function* timer(milliseconds: number): Routine<boolean> {
  let handle: ReturnType<typeof setTimeout> | undefined;
  try {
    yield* wait(
      new Promise((resolve) => {
        handle = setTimeout(resolve, milliseconds);
      }),
    );
    return true;
  } catch (error) {
    if (error instanceof LispError) return false;
    throw error;
  } finally {
    clearTimeout(handle);
  }
}

function block(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A page may have no shared memory, and its main thread may not wait on any.
    while (performance.now() < end);
  }
  spend(STEPS_PER_SLICE);
}

export const sleepFor: Definition = defroutine(
  "sleep-for",
  [arg.cells, arg.number("SECONDS")],
  "Wait for SECONDS, and return nil.",
  (lisp, seconds) => sleep(lisp, toFloat(seconds) * 1000),
);
