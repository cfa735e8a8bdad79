import {
  Cons,
  Float,
  integer,
  isInteger,
  type LispError,
  list,
  Ratio,
  toFloat,
  type Value,
} from "@xelisp/data";
import { gcd } from "@xelisp/data/internal";
import { binaryExponent, now } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { scale } from "../numbers/floats.js";

const MILLION = 1_000_000n;
const TRILLION = 1_000_000_000_000n;
const LOW_BITS = 16n;
const FRACTION_BITS = 52;
const LEAST_EXPONENT = -1074;

/** Exactly `ticks / hz` seconds. */
export interface Timestamp {
  readonly ticks: bigint;
  readonly hz: bigint;
  /** Whether it was written (TICKS . HZ), as what is computed from it then is. */
  readonly isPair?: boolean;
}

function invalid(): LispError {
  return failure("Invalid time specification");
}

function unrepresentable(): LispError {
  return failure("Specified time is not representable");
}

function fromFloat(value: Float): Timestamp {
  if (!Number.isFinite(value.value)) throw Number.isNaN(value.value) ? invalid() : unrepresentable();
  const shift =
    value.value === 0 ? 0 : Math.min(Math.max(FRACTION_BITS - binaryExponent(value), 0), -LEAST_EXPONENT);
  return { ticks: BigInt(scale(value.value, shift)), hz: 1n << BigInt(shift) };
}

function whole(value: Value): bigint {
  if (isInteger(value)) return BigInt(value);
  throw invalid();
}

/** `(HIGH LOW MICROSECONDS PICOSECONDS)`, whose last two may be left out. */
function fromList(high: Value, { car: low, cdr: rest }: Cons): Timestamp {
  const seconds = (whole(high) << LOW_BITS) + whole(low);
  if (rest === null) return { ticks: seconds, hz: 1n };
  const microseconds = seconds * MILLION + whole(rest instanceof Cons ? rest.car : rest);
  if (!(rest instanceof Cons && rest.cdr instanceof Cons)) return { ticks: microseconds, hz: MILLION };
  return { ticks: microseconds * MILLION + whole(rest.cdr.car), hz: TRILLION };
}

/** Takes any of Emacs's time values. Nil is the present. */
export function toTimestamp(value: Value = null): Timestamp {
  if (value === null) {
    const { seconds, microseconds } = now();
    return { ticks: (BigInt(seconds) * MILLION + BigInt(microseconds)) * 1000n, hz: MILLION * 1000n };
  }
  if (value instanceof Float) return fromFloat(value);
  if (!(value instanceof Cons)) return { ticks: whole(value), hz: 1n };
  if (value.cdr instanceof Cons) return fromList(value.car, value.cdr);
  const hz = whole(value.cdr);
  if (hz <= 0n) throw invalid();
  return { ticks: whole(value.car), hz, isPair: true };
}

/** The ticks of a clock of another frequency, rounded down. */
export function ticksAt({ ticks, hz }: Timestamp, frequency: bigint): bigint {
  const scaled = ticks * frequency;
  return scaled / hz - (scaled % hz < 0n ? 1n : 0n);
}

function toSeconds({ ticks, hz }: Timestamp): number {
  return toFloat(Ratio.of(ticks, hz));
}

export function asPair({ ticks, hz }: Timestamp): Cons {
  return new Cons(integer(ticks), integer(hz));
}

export function highAndLow(seconds: bigint): Value[] {
  return [integer(seconds >> LOW_BITS), Number(BigInt.asUintN(Number(LOW_BITS), seconds))];
}

export function asList(time: Timestamp): Value {
  const seconds = ticksAt(time, 1n);
  const fraction = ticksAt(time, TRILLION) - seconds * TRILLION;
  return list(...highAndLow(seconds), Number(fraction / MILLION), Number(fraction % MILLION));
}

/** The sum in lowest terms, but never on a coarser clock than both had. */
function sum(a: Timestamp, b: Timestamp): Timestamp {
  if (a.hz === b.hz) return { ticks: a.ticks + b.ticks, hz: a.hz };
  const [top, bottom] = [a.ticks * b.hz + b.ticks * a.hz, a.hz * b.hz];
  const divisor = gcd(top, bottom);
  const [ticks, hz] = [top / divisor, bottom / divisor];
  const least = b.hz - a.hz > 0n ? a.hz : b.hz;
  const factor = (least + hz - 1n) / hz;
  return { ticks: ticks * factor, hz: hz * factor };
}

function isEndless(value: Value): boolean {
  return value instanceof Float && !Number.isFinite(value.value);
}

export function floatTime(value: Value = null): number {
  return value instanceof Float ? value.value : toSeconds(toTimestamp(value));
}

/** `first` plus or minus `second`, in the plainest form that is exact. */
export function combine(first: Value, second: Value, sign: 1n | -1n): Value {
  if (isEndless(first) || isEndless(second))
    return new Float(floatTime(first) + Number(sign) * floatTime(second));
  const a = toTimestamp(first);
  const b = first === second ? a : toTimestamp(second);
  const result = sum(a, { ticks: sign * b.ticks, hz: b.hz });
  if (result.hz === 1n) return integer(result.ticks);
  return a.isPair || b.isPair || TRILLION % result.hz !== 0n ? asPair(result) : asList(result);
}

/** Negative, zero or positive, or NaN if either is. */
export function compareTimes(first: Value, second: Value): number {
  if (isEndless(first) || isEndless(second)) {
    const [x, y] = [floatTime(first), floatTime(second)];
    return x === y ? 0 : x - y;
  }
  const a = toTimestamp(first);
  const b = first === second ? a : toTimestamp(second);
  return Number(a.ticks * b.hz - b.ticks * a.hz);
}
