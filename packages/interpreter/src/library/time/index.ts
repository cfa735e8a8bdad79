import { Cons, Float, LispError, LispString, list, t, type Value } from "@xelisp/data";
import { arg, definePlugin, defun, type Plugin } from "../../plugin/index.js";
import { clockSeconds, fromLocalClock, isSummerTime, toCalendar, zoneName } from "./calendar.js";
import { formatTime } from "./format-time.js";
import { checkSeconds, now, timeValue, toSeconds, toTimeValue } from "./time-value.js";

/** A zone without summer time, as the TZ variable spells it. The hours count west. */
const FIXED_ZONE = /^(?:UTC?|GMT|Z|[A-Za-z]{3,}([-+]?)(\d\d?)(?::(\d\d)(?::(\d\d))?)?)$/;

function zoneOffset(zone: Value): number {
  const offset = zone instanceof Cons ? zone.car : zone;
  if (typeof offset === "number") return offset;
  if (offset === t) return 0;
  const match = offset instanceof LispString ? FIXED_ZONE.exec(offset.text) : null;
  if (match === null) throw new LispError("invalid-argument", ["Invalid time zone specification", zone]);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  return (sign === "-" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

const specified = timeValue("SPECIFIED-TIME").optional;

export const time: Plugin = definePlugin({
  name: "time",
  definitions: [
    defun(
      "current-time",
      [],
      "Return the time as (HIGH LOW MICROSECONDS), which is HIGH * 65536 + LOW seconds after the start of 1970 in UTC.",
      () => {
        const { seconds, microseconds } = now();
        return toTimeValue(seconds, microseconds);
      },
    ),
    defun(
      "float-time",
      [specified],
      "Return SPECIFIED-TIME, or the present, as a float of seconds since the start of 1970 in UTC.",
      (instant = now()) => new Float(toSeconds(instant)),
    ),
    defun(
      "current-time-string",
      [specified],
      'Return SPECIFIED-TIME, or the present, as local time in the form "Thu Jan  1 00:00:00 1970".',
      (instant = now()) => new LispString(formatTime("%c", toCalendar(instant.seconds))),
    ),
    defun(
      "current-time-zone",
      [specified],
      "Return (OFFSET NAME) for the local time zone at SPECIFIED-TIME or now. OFFSET is in seconds east of UTC.",
      (instant = now()) => {
        const local = toCalendar(instant.seconds);
        return list(local.offset, new LispString(zoneName(local)));
      },
    ),
    defun(
      "decode-time",
      [specified],
      `Return SPECIFIED-TIME, or the present, as local (SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY SUMMER OFFSET).
WEEKDAY is 0 for Sunday, SUMMER is t during summer time, and OFFSET is in seconds east of UTC.`,
      (instant = now()) => {
        const local = toCalendar(instant.seconds);
        const { second, minute, hour, day, month, year, weekday, offset } = local;
        return list(second, minute, hour, day, month, year, weekday, isSummerTime(local) ? t : null, offset);
      },
    ),
    defun(
      "encode-time",
      [
        arg.fixnum("SECOND"),
        arg.fixnum("MINUTE"),
        arg.fixnum("HOUR"),
        arg.fixnum("DAY"),
        arg.fixnum("MONTH"),
        arg.fixnum("YEAR"),
        arg.any("ZONE").rest,
      ],
      `Return the time (HIGH LOW) of a date. A field beyond its range carries over into the next.
Only the last of ZONE counts, so this can be applied to what \`decode-time' returns. It is nil for local time,
t for UTC, seconds east of UTC, a list that starts with those, or a fixed zone such as "EST5".`,
      (second, minute, hour, day, month, year, rest) => {
        const clock = clockSeconds(year, month, day, hour, minute, second);
        const zone = rest.at(-1) ?? null;
        return toTimeValue(checkSeconds(zone === null ? fromLocalClock(clock) : clock - zoneOffset(zone)));
      },
    ),
    defun(
      "format-time-string",
      [arg.text("FORMAT-STRING"), timeValue("TIME").optional, arg.boolean("UNIVERSAL").optional],
      `Return FORMAT-STRING with its directives replaced by parts of TIME or the present, in UTC if UNIVERSAL.
The directives are those of C's strftime, such as %Y-%m-%d %H:%M:%S %z, and names are English.
After the %, a - omits padding, _ pads with spaces, 0 with zeros, ^ gives upper case, and a number the width.`,
      (control, instant = now(), universal = false) =>
        new LispString(formatTime(control, toCalendar(instant.seconds, universal))),
    ),
  ],
});
