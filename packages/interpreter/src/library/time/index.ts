import { Cons, Float, LispError, LispString, list, t, type Value } from "@xelisp/data";
import { arg, definePlugin, defineState, defun, type Plugin } from "../../plugin/index.js";
import { clockSeconds, toCalendar } from "./calendar.js";
import { formatTime } from "./format-time.js";
import { sleepFor } from "./sleep.js";
import { checkSeconds, now, timeValue, toSeconds, toTimeValue } from "./time-value.js";
import { findZone, fixedZone, fromClock, systemZone, UTC, type Zone, zoneOfRule } from "./zones/index.js";

/** The interpreter's own time zone. A rule is looked up only when a time is shown, which few programs do. */
const local = defineState(() => ({ zone: (): Zone => systemZone }));

function toZone(specification: Value): Zone {
  const part = specification instanceof Cons ? specification.car : specification;
  if (typeof part === "number") return fixedZone(part);
  const zone = part === t ? UTC : part instanceof LispString ? findZone(part.text) : undefined;
  if (zone === undefined)
    throw new LispError("invalid-argument", ["Invalid time zone specification", specification]);
  return zone;
}

const specified = timeValue("SPECIFIED-TIME").optional;

export const time: Plugin = definePlugin({
  name: "time",
  definitions: [
    sleepFor,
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
      [local, specified],
      'Return SPECIFIED-TIME, or the present, as local time in the form "Thu Jan  1 00:00:00 1970".',
      ({ zone }, instant = now()) => new LispString(formatTime("%c", toCalendar(instant.seconds, zone()))),
    ),
    defun(
      "current-time-zone",
      [local, specified],
      "Return (OFFSET NAME) for the local time zone at SPECIFIED-TIME or now. OFFSET is in seconds east of UTC.",
      ({ zone }, instant = now()) =>
        list(zone().offset(instant.seconds), new LispString(zone().name(instant.seconds))),
    ),
    defun(
      "set-time-zone-rule",
      [local, arg.any("TZ")],
      `Make TZ the local time zone of this interpreter, and return nil. TZ is nil for the system's zone, t for UTC,
a name such as "Europe/Berlin", or a POSIX rule such as "IST-5:30". Any other string stands for UTC.`,
      (state, rule) => {
        if (rule instanceof LispString) {
          const { text } = rule;
          state.zone = () => zoneOfRule(text);
        } else {
          const zone = rule === null ? systemZone : toZone(rule);
          state.zone = () => zone;
        }
        return null;
      },
    ),
    defun(
      "decode-time",
      [local, specified],
      `Return SPECIFIED-TIME, or the present, as local (SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY SUMMER OFFSET).
WEEKDAY is 0 for Sunday, SUMMER is t during summer time, and OFFSET is in seconds east of UTC.`,
      ({ zone }, instant = now()) => {
        const { second, minute, hour, day, month, year, weekday, offset } = toCalendar(
          instant.seconds,
          zone(),
        );
        return list(
          second,
          minute,
          hour,
          day,
          month,
          year,
          weekday,
          zone().isSummer(instant.seconds) ? t : null,
          offset,
        );
      },
    ),
    defun(
      "encode-time",
      [
        local,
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
t for UTC, seconds east of UTC, a list that starts with those, or a string as for \`set-time-zone-rule'.`,
      (state, second, minute, hour, day, month, year, rest) => {
        const clock = clockSeconds(year, month, day, hour, minute, second);
        const zone = rest.at(-1) ?? null;
        return toTimeValue(checkSeconds(fromClock(clock, zone === null ? state.zone() : toZone(zone))));
      },
    ),
    defun(
      "format-time-string",
      [local, arg.text("FORMAT-STRING"), timeValue("TIME").optional, arg.boolean("UNIVERSAL").optional],
      `Return FORMAT-STRING with its directives replaced by parts of TIME or the present, in UTC if UNIVERSAL.
The directives are those of C's strftime, such as %Y-%m-%d %H:%M:%S %z, and names are English.
After the %, a - omits padding, _ pads with spaces, 0 with zeros, ^ gives upper case, and a number the width.`,
      ({ zone }, control, instant = now(), universal = false) =>
        new LispString(formatTime(control, toCalendar(instant.seconds, universal ? UTC : zone()))),
    ),
  ],
});
