import { Cons, LispError, type List, list, type Value, wrongType } from "@xelisp/data";
import { type ArgumentType, arg } from "../../plugin/index.js";

const LOW_SPAN = 2 ** 16;
const MICROSECONDS = 1e6;
/** A little less than what a JavaScript `Date` can hold, so that any zone's offset fits too. */
const MAX_SECONDS = 8.6e12;

export interface Instant {
  /** Whole seconds since the start of 1970 in UTC. */
  readonly seconds: number;
  readonly microseconds: number;
}

export function now(): Instant {
  const milliseconds = performance.timeOrigin + performance.now();
  // The fine clock stands still while the machine sleeps, and misses corrections.
  const trusted = Math.abs(milliseconds - Date.now()) < 2 ? milliseconds : Date.now();
  return { seconds: Math.floor(trusted / 1000), microseconds: Math.floor((trusted % 1000) * 1000) };
}

export function checkSeconds(seconds: number): number {
  if (Math.abs(seconds) <= MAX_SECONDS) return seconds;
  throw new LispError("invalid-argument", ["Specified time is not representable"]);
}

function fixnum(value: Value): number {
  if (typeof value === "number") return value;
  throw wrongType("fixnump", value);
}

function toInstant(value: Value): Instant {
  if (!(value instanceof Cons)) throw wrongType("consp", value);
  const rest = value.cdr instanceof Cons ? value.cdr : new Cons(value.cdr, null);
  const microseconds = rest.cdr instanceof Cons ? fixnum(rest.cdr.car) : 0;
  const carry = Math.floor(microseconds / MICROSECONDS);
  return {
    seconds: checkSeconds(fixnum(value.car) * LOW_SPAN + fixnum(rest.car) + carry),
    microseconds: microseconds - carry * MICROSECONDS,
  };
}

/** `(HIGH LOW)`, `(HIGH . LOW)` or `(HIGH LOW MICROSECONDS ...)`. */
export const timeValue: ArgumentType<Instant> = arg.converted(toInstant);

export function toTimeValue(seconds: number, ...fraction: number[]): List {
  const high = Math.floor(seconds / LOW_SPAN);
  return list(high, seconds - high * LOW_SPAN, ...fraction);
}

export function toSeconds({ seconds, microseconds }: Instant): number {
  return seconds + microseconds / MICROSECONDS;
}
