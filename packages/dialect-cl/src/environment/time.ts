import { divide, type LispNumber, list, listToArray, outOfRange, t, toFloat, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defconst,
  defmacro,
  defroutine,
  defun,
  defvalues,
  type Lisp,
  reference,
} from "@xelisp/interpreter";
import { form, sleep, temporary } from "@xelisp/interpreter/library";

/** From the start of 1900, where universal time begins, to the start of 1970. */
const EPOCH_SECONDS = 2_208_988_800;
const UNITS_PER_SECOND = 1_000_000;
const HOUR = 3600;

const internalTime = (): number => Math.round((performance.now() * UNITS_PER_SECOND) / 1000);
const universalTime = (): number => Math.floor(Date.now() / 1000) + EPOCH_SECONDS;

/** `zone` is in hours west of Greenwich. Without it, the time is local. */
function decode(lisp: Lisp, time: number, zone?: LispNumber): Value[] {
  const seconds = time - EPOCH_SECONDS;
  const local =
    zone === undefined
      ? listToArray(
          lisp.call(reference("decode-time"), list(Math.floor(seconds / 0x10000), seconds & 0xffff)),
        )
      : [];
  const offset = zone === undefined ? Number(local[8]) : Math.round(-toFloat(zone) * HOUR);
  const isSummer = Boolean(local[7]);
  const date = new Date((seconds + offset) * 1000);
  if (Number.isNaN(date.getTime())) throw outOfRange(time);
  return [
    ...[date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()],
    ...[date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear(), (date.getUTCDay() + 6) % 7],
    isSummer ? t : null,
    divide(Number(isSummer) * HOUR - offset, HOUR),
  ];
}

/** A year below 100 is the one with those last digits that is within 50 years of now. */
function fullYear(year: number): number {
  const earliest = new Date().getFullYear() - 50;
  return year < 100 ? year + 100 * Math.ceil((earliest - year) / 100) : year;
}

function encode(lisp: Lisp, fields: readonly number[], year: number, zone?: LispNumber): number {
  const offset = zone === undefined ? null : Math.round(-toFloat(zone) * HOUR);
  const [high, low] = listToArray(lisp.call(reference("encode-time"), ...fields, fullYear(year), offset));
  const time = Number(high) * 0x10000 + Number(low) + EPOCH_SECONDS;
  if (time < 0) throw outOfRange(year);
  return time;
}

function field(name: string, least: number, most: number) {
  return arg.converted((value) => {
    if (typeof value === "number" && value >= least && value <= most) return value;
    throw outOfRange(value, least, most);
  })(name);
}

export const time: readonly Definition[] = [
  defconst("internal-time-units-per-second", UNITS_PER_SECOND, "The unit of `get-internal-real-time'."),
  defun("get-internal-real-time", [], "Return the microseconds since some fixed moment.", internalTime),
  defalias("get-internal-run-time", "get-internal-real-time"),
  defun("get-universal-time", [], "Return the seconds since the start of 1900.", universalTime),
  defvalues(
    "decode-universal-time",
    [arg.cells, arg.natural("TIME"), arg.number("ZONE").optional],
    `Return the second, minute, hour, day, month, year and day of the week (0 for Monday) of TIME, whether summer time
holds, and the zone in hours west of Greenwich. ZONE is by default the local one.`,
    decode,
  ),
  defun(
    "encode-universal-time",
    [
      arg.cells,
      field("SECOND", 0, 59),
      field("MINUTE", 0, 59),
      field("HOUR", 0, 23),
      field("DAY", 1, 31),
      field("MONTH", 1, 12),
      arg.natural("YEAR"),
      arg.number("ZONE").optional,
    ],
    "Return the seconds from the start of 1900 to a date. ZONE is in hours west of Greenwich, by default the local one.",
    (lisp, second, minute, hour, day, month, year, zone) =>
      encode(lisp, [second, minute, hour, day, month], year, zone),
  ),
  defvalues("get-decoded-time", [arg.cells], "Like `decode-universal-time', for now.", (lisp) =>
    decode(lisp, universalTime()),
  ),
  defroutine(
    "sleep",
    [arg.lisp, arg.number("SECONDS")],
    "Wait for SECONDS, and return nil.",
    (lisp, seconds) => sleep(lisp, toFloat(seconds) * 1000),
  ),
  defun(
    "cl--report-time",
    [arg.cells, arg.fixnum("START")],
    "Give the host a message of the time since START.",
    (lisp, start) => {
      lisp.host.message(
        `Evaluation took ${((internalTime() - start) / UNITS_PER_SECOND).toFixed(3)} seconds`,
      );
      return null;
    },
  ),
  defmacro(
    "time",
    [arg.any("FORM")],
    "Return the values of FORM, and give the host a message of how long it took.",
    (code) => {
      const start = temporary("start");
      const timed = form("multiple-value-prog1", code, form("cl--report-time", start));
      return form("let", form(form(start, form("get-internal-real-time"))), timed);
    },
  ),
];
