import type { Meter } from "@xelisp/data";
import { Halt } from "../plugin/halt.js";

/** What one call from the host into Lisp may use. */
export interface Limits {
  /** Function calls, turns of a loop, and items that builtins go through. No limit by default. */
  readonly steps?: number;
  /** No limit by default. */
  readonly milliseconds?: number;
  /** Lisp calls in progress at once; 10,000 by default. Beyond it Lisp signals `stack-overflow`. */
  readonly depth?: number;
  /** An estimate of all that is allocated, whether or not it is still in use. No limit by default. */
  readonly bytes?: number;
}

type Exhaustible = Exclude<keyof Limits, "depth">;

/** A limit ran out. Lisp cannot catch this. */
export class LimitError extends Halt {
  override name = "LimitError";

  constructor(
    readonly limit: Exhaustible,
    allowed: number,
  ) {
    super(`Exceeded the limit of ${allowed} ${limit}`);
  }
}

const STEPS_BETWEEN_CHECKS = 1000;

export function checkLimits(limits: Limits): void {
  for (const [name, value] of Object.entries(limits)) {
    if (!["steps", "milliseconds", "depth", "bytes"].includes(name))
      throw new TypeError(`Unknown limit: ${name}`);
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      throw new RangeError(`The limit "${name}" must be a number that is not negative`);
    }
  }
}

/** Is told how many bytes have been allocated, or are about to be, since it was last called. */
export type Poll = (bytes: number) => void;

export function needsMeter({ steps, milliseconds, bytes }: Limits, poll: Poll | undefined): boolean {
  return (steps ?? milliseconds ?? bytes ?? poll) !== undefined;
}

/** A fresh budget. Once it is exhausted, every later step is refused too. */
export function createMeter(limits: Limits, poll: Poll | undefined): Meter {
  const { steps = Infinity, milliseconds = Infinity, bytes = Infinity } = limits;
  const start = performance.now();
  let stepsTaken = 0;
  let bytesTaken = 0;
  return (moreSteps, moreBytes) => {
    stepsTaken += moreSteps;
    bytesTaken += moreBytes;
    if (stepsTaken > steps) throw new LimitError("steps", steps);
    if (bytesTaken > bytes) throw new LimitError("bytes", bytes);
    if (performance.now() - start > milliseconds) throw new LimitError("milliseconds", milliseconds);
    poll?.(moreBytes);
    return Math.min(STEPS_BETWEEN_CHECKS, Math.floor(steps - stepsTaken));
  };
}
