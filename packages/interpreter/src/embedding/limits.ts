import type { Meter } from "@xelisp/data";
import { Halt } from "../plugin/halt.js";

/** What one call from the host into Lisp may use. */
export interface Limits {
  /** Function calls, turns of a loop, and items that builtins go through. No limit by default. */
  readonly steps?: number;
  /** Time spent waiting for a promise counts. No limit by default. */
  readonly milliseconds?: number;
  /** Lisp calls in progress at once; by default 10,000, or `max-lisp-eval-depth` if that is more. Beyond it Lisp signals `stack-overflow`. */
  readonly depth?: number;
  /** An estimate of all that is allocated, whether or not it is still in use. No limit by default. */
  readonly bytes?: number;
}

type Exhaustible = Exclude<keyof Limits, "depth">;

/** What one call from the host has used, as its limits count it. */
export type Usage = Readonly<Record<Exhaustible, number>>;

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
  if (typeof limits !== "object" || limits === null)
    throw new TypeError(`Limits must be an object such as { steps: 1000 }, not ${String(limits)}`);
  for (const [name, value] of Object.entries(limits)) {
    if (!["steps", "milliseconds", "depth", "bytes"].includes(name))
      throw new TypeError(`Unknown limit: ${name}`);
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      throw new RangeError(`The limit "${name}" must be a number that is not negative`);
    }
  }
}

/** A limit that is given as `undefined` is one that is not given. */
export function withDefaults(limits: Limits | undefined, defaults: Limits): Limits {
  const given = Object.entries(limits ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** Is told how many bytes have been allocated, or are about to be, since it was last called. */
export type Poll = (bytes: number) => void;

export function isBounded({ steps, milliseconds, bytes }: Limits): boolean {
  return (steps ?? milliseconds ?? bytes) !== undefined;
}

/** What one call may still use. Once it is exhausted, every later step is refused too. */
export class Budget {
  private readonly start = performance.now();
  private steps = 0;
  private bytes = 0;

  /** What it counts also counts against `outer`, the budget of a call that this one is part of. */
  constructor(
    private readonly limits: Limits,
    private readonly poll: Poll | undefined,
    private readonly outer: Budget | undefined,
  ) {}

  get usage(): Usage {
    return { steps: this.steps, bytes: this.bytes, milliseconds: performance.now() - this.start };
  }

  get millisecondsLeft(): number {
    const own = (this.limits.milliseconds ?? Infinity) - (performance.now() - this.start);
    return Math.min(own, this.outer?.millisecondsLeft ?? Infinity);
  }

  readonly meter: Meter = (moreSteps, moreBytes) => {
    const { steps = Infinity, milliseconds = Infinity, bytes = Infinity } = this.limits;
    this.steps += moreSteps;
    this.bytes += moreBytes;
    const granted = this.outer?.meter(moreSteps, moreBytes) ?? STEPS_BETWEEN_CHECKS;
    if (this.steps > steps) throw new LimitError("steps", steps);
    if (this.bytes > bytes) throw new LimitError("bytes", bytes);
    if (performance.now() - this.start > milliseconds) throw new LimitError("milliseconds", milliseconds);
    this.poll?.(moreBytes);
    return Math.min(granted, Math.floor(steps - this.steps));
  };
}
