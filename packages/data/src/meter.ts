/**
 * Is told the steps taken and the bytes allocated since it was last called. It throws to stop the work,
 * or returns how many steps may pass before it is called again.
 */
export type Meter = (steps: number, bytes: number) => number;

const UNMETERED_STEPS = 2 ** 29;
const CONS_BYTES = 40;
const ITEMS_IN_A_STEP = 64;
const BYTES_BETWEEN_REPORTS = 2 ** 16;

interface Tally {
  meter: Meter | undefined;
  /** Whether this is inside `metered`, with a meter or without. */
  isMetering: boolean;
  granted: number;
  fuel: number;
  conses: number;
  bytes: number;
}

/** What has been counted since the last report. Compiled code and `Cons` change it directly. */
export const tally: Tally = {
  meter: undefined,
  isMetering: false,
  granted: UNMETERED_STEPS,
  fuel: UNMETERED_STEPS,
  conses: 0,
  bytes: 0,
};

/** Reports to the meter now. */
export function settle(): void {
  const steps = tally.granted - tally.fuel;
  const bytes = tally.bytes + tally.conses * CONS_BYTES;
  // With no fuel left, a meter that throws is asked again at the very next step.
  tally.granted = tally.fuel = tally.conses = tally.bytes = 0;
  tally.granted = tally.fuel = tally.meter ? tally.meter(steps, bytes) : UNMETERED_STEPS;
}

/** Counts `steps` units of work. A loop that may run long calls this, so that a limit can end it. */
export function spend(steps: number): void {
  tally.fuel -= steps;
  if (tally.fuel < 0) settle();
}

/** Counts a quick pass over `items` characters or slots, as in comparing, searching or moving them: 64 to a step. */
export function spendBulk(items: number): void {
  if (items >= ITEMS_IN_A_STEP) spend(Math.floor(items / ITEMS_IN_A_STEP));
}

/** Counts `bytes` of an allocation that the engine itself keeps within bounds, as it does a string. See `reserve`. */
export function countBytes(bytes: number): void {
  tally.bytes += bytes;
  if (tally.bytes >= BYTES_BETWEEN_REPORTS) settle();
}

/** Runs `body` with its work reported to `meter` alone. */
export function metered<T>(meter: Meter | undefined, body: () => T): T {
  if (tally.isMetering && tally.meter === meter) return body();
  const outer = { ...tally };
  tally.meter = meter;
  tally.isMetering = true;
  tally.granted = tally.fuel = tally.conses = tally.bytes = 0;
  try {
    const result = body();
    settle();
    return result;
  } finally {
    Object.assign(tally, outer);
  }
}
