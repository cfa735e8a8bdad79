import {
  Cons,
  car,
  Float,
  integer,
  isInteger,
  LispError,
  LispString,
  list,
  listToArray,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun, form } from "@xelisp/interpreter";
import {
  clockSeconds,
  formatTime,
  fromClock,
  nthcdr,
  systemZone,
  type Zone,
} from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { defsetter } from "../../macros/places/place.js";
import { formatGnuTime } from "./format.js";
import {
  asList,
  asPair,
  combine,
  compareTimes,
  floatTime,
  highAndLow,
  ticksAt,
  toTimestamp,
} from "./timestamp.js";
import { calendarOf, type Local, local, toZone } from "./zones.js";

const BILLION = 1_000_000_000n;
const HALF_YEAR = 183 * 86400;
const HOUR = 3600;
const FIELDS = "second minute hour day month year weekday dst zone".split(" ");

function decode(value: Value | undefined, zone: Zone, shape: Value | undefined): Value {
  const time = toTimestamp(value);
  const { second, minute, hour, day, month, year, weekday, offset, epochSeconds } = calendarOf(time, zone);
  const exact = { ticks: time.ticks - BigInt(epochSeconds - second) * time.hz, hz: time.hz };
  const seconds = shape === t && time.hz !== 1n ? asPair(exact) : second;
  return list(
    seconds,
    minute,
    hour,
    day,
    month,
    year,
    weekday,
    zone.isSummer(epochSeconds) ? t : null,
    offset,
  );
}

/** When a clock in the zone shows `clock`. `summer` is t or nil to say which of its two times that is in. */
function momentOf(clock: number, zone: Zone, summer: Value): number {
  const guess = fromClock(clock, zone);
  if (summer !== t && summer !== null) return guess;
  const nearby = [0, HOUR, -HOUR, -HALF_YEAR, HALF_YEAR, -HALF_YEAR / 2, HALF_YEAR / 2].map(
    (shift) => guess + shift,
  );
  const sample = nearby.find((moment) => zone.isSummer(moment) === (summer === t));
  return sample === undefined || sample === guess ? guess : clock - zone.offset(sample);
}

function encode(args: readonly Value[], state: Local): Value {
  const isDecoded = args.length === 1;
  const fields = isDecoded ? listToArray(args[0]) : args;
  if (fields.length < 6) {
    throw isDecoded
      ? wrongType("consp", null)
      : new LispError("wrong-number-of-arguments", [symbol("encode-time"), args.length]);
  }
  const zone = toZone(isDecoded ? fields[8] : fields.slice(6).at(-1), state);
  const second = toTimestamp(fields[0]);
  const [minute, hour, day, month, year] = fields.slice(1, 6).map((field) => {
    if (typeof field === "number") return field;
    throw wrongType("fixnump", field);
  });
  const whole = ticksAt(second, 1n);
  const clock = clockSeconds(year, month, day, hour, minute, Number(whole));
  const seconds = BigInt(momentOf(clock, zone, isDecoded && fields.length > 7 ? fields[7] : -1));
  if (second.hz === 1n) return list(...highAndLow(seconds));
  return asPair({ ticks: second.ticks + (seconds - whole) * second.hz, hz: second.hz });
}

function convert(value: Value, shape: Value = null): Value {
  const time = toTimestamp(value);
  if (shape === null || shape === symbol("list")) return asList(time);
  if (shape === symbol("integer")) return integer(ticksAt(time, 1n));
  if (shape === t) return asPair(time);
  if (isInteger(shape) && shape > 0) return new Cons(integer(ticksAt(time, BigInt(shape))), shape);
  throw failure("Invalid time frequency", shape);
}

const moment = [arg.any("TIME").optional, arg.any("ZONE").optional] as const;
const pair = [arg.any("A"), arg.any("B")] as const;
const TIME_DOC = `A time is nil for now, seconds since the start of 1970 in UTC, (TICKS . HZ), or (HIGH LOW MICRO PICO).`;
const ZONE_DOC = `ZONE is nil for local time, t for UTC, \`wall', seconds east of UTC, (SECONDS NAME), or a value of TZ.`;

export const time: readonly Definition[] = [
  defun(
    "current-time",
    [],
    "Return the time as (HIGH LOW MICRO PICO), which is HIGH * 65536 + LOW seconds and a fraction.",
    () => asList(toTimestamp()),
  ),
  defun(
    "float-time",
    [moment[0]],
    `Return TIME as a float of seconds.\n${TIME_DOC}`,
    (value) => new Float(floatTime(value)),
  ),
  defun(
    "time-convert",
    [arg.any("TIME"), arg.any("FORM").optional],
    `Return TIME in FORM: \`list' (the default), \`integer', a number of ticks in a second, or t for its own.\n${TIME_DOC}`,
    convert,
  ),
  defalias("seconds-to-time", "time-convert"),
  defalias("time-to-seconds", "float-time"),
  defun("time-add", pair, "Return the sum of the times A and B.", (a, b) => combine(a, b, 1n)),
  defun("time-subtract", pair, "Return the time A minus the time B.", (a, b) => combine(a, b, -1n)),
  defpredicate("time-less-p", pair, "Return t if the time A is before B.", (a, b) => compareTimes(a, b) < 0),
  defpredicate(
    "time-equal-p",
    pair,
    "Return t if A and B are the same time.",
    (a, b) => compareTimes(a, b) === 0,
  ),
  defun(
    "current-time-string",
    [...moment, local],
    `Return TIME in the form "Thu Jan  1 00:00:00 1970".\n${ZONE_DOC}`,
    (value, rule, state) =>
      new LispString(formatTime("%c", calendarOf(toTimestamp(value), toZone(rule, state)))),
  ),
  defun(
    "current-time-zone",
    [...moment, local],
    `Return (OFFSET NAME) for ZONE at TIME. OFFSET is in seconds east of UTC.\n${ZONE_DOC}`,
    (value, rule, state) => {
      const { offset, zone, epochSeconds } = calendarOf(toTimestamp(value), toZone(rule, state));
      return list(offset, new LispString(zone.name(epochSeconds)));
    },
  ),
  defun(
    "set-time-zone-rule",
    [arg.any("ZONE"), local],
    `Make ZONE the local time zone of this interpreter, and return nil.\n${ZONE_DOC}`,
    (rule, state) => {
      state.zone = toZone(rule, { zone: systemZone });
      return null;
    },
  ),
  defun(
    "decode-time",
    [...moment, arg.any("FORM").optional, local],
    `Return TIME as (SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY DST OFFSET). With t as FORM, SECOND keeps its fraction.\n${ZONE_DOC}`,
    (value, rule, shape, state) => decode(value, toZone(rule, state), shape),
  ),
  defun(
    "encode-time",
    [arg.any("TIME"), arg.any("MORE").rest, local],
    `Return the time that a list as from \`decode-time' stands for. A DST of -1 is guessed, and a field beyond its range carries over.
The arguments may also be SECOND MINUTE HOUR DAY MONTH YEAR, and last of any others, ZONE.`,
    (first, rest, state) => encode([first, ...rest], state),
  ),
  defun(
    "format-time-string",
    [arg.text("FORMAT-STRING"), ...moment, local],
    `Return FORMAT-STRING with its directives replaced by parts of TIME. They are those of C's strftime, in English,
with %N for nanoseconds, %q for the quarter and %:z for +hh:mm. After the %, a - omits padding, _ pads with spaces,
0 with zeros, + signs a long year, ^ gives upper case, # the other case, and a number the width.\n${ZONE_DOC}`,
    (control, value, rule, state) => {
      const exact = toTimestamp(value);
      const nanoseconds = Number(ticksAt(exact, BILLION) - ticksAt(exact, 1n) * BILLION);
      return new LispString(formatGnuTime(control, calendarOf(exact, toZone(rule, state)), nanoseconds));
    },
  ),
  ...FIELDS.flatMap((field, index) => [
    defun(
      `decoded-time-${field}`,
      [arg.list("TIME")],
      `Return the ${field} of TIME, a list as from \`decode-time'.`,
      (fields) => car(nthcdr(index, fields)),
    ),
    defsetter(`decoded-time-${field}`, ([fields], value) =>
      form("setcar", form("nthcdr", index, fields), value),
    ),
  ]),
  defun(
    "make-decoded-time",
    [arg.keywords(Object.fromEntries(FIELDS.map((field) => [field, arg.any])))],
    "Return a list as from `decode-time', with nil for each field that is not given.",
    (given) => list(...FIELDS.map((field) => given[field] ?? null)),
  ),
];
