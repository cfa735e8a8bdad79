// What Emacs loads from time-date on first use, so that programs call it without a `require`.

import {
  isInteger,
  type LispNumber,
  LispString,
  list,
  multiply,
  spend,
  spendBulk,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import { clockSeconds, fixedZone, fromClock, type Zone } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { asList, combine, floatTime, highAndLow, toTimestamp } from "./timestamp.js";
import { calendarOf, local } from "./zones.js";

const DAY = 86400;
/** The number of 1 January 1970, where 1 January of the year 1 is day 1. */
const EPOCH_DAY = 719163;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
const ZONE_HOURS: Readonly<Record<string, number>> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
};
const ISO_DATE = /(\d{4})-?(\d\d)-?(\d\d)(?:t(?=\d))?/;
const CLOCK = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?|^(\d\d)(\d\d)(\d\d)/;
const ZONE = /([-+])(\d\d):?(\d\d)?|\b(z|utc?|gmt|[ecmp][sd]t)\b/;

/** Reads the dates of ISO 8601, of mail headers and of `current-time-string`. */
function parseDate(text: string, localZone: Zone): number {
  spendBulk(text.length);
  let rest = text.toLowerCase();
  const take = (pattern: RegExp): (string | undefined)[] => {
    const match = pattern.exec(rest.trim());
    if (match !== null) rest = rest.replace(match[0], " ");
    return match?.slice(1) ?? [];
  };
  const iso = take(ISO_DATE);
  const [hour = 0, minute = 0, second = 0] = take(CLOCK).flatMap((part) =>
    part === undefined ? [] : [Number(part)],
  );
  const [sign, hours, minutes = "0", name] = take(ZONE);
  const offset =
    name === undefined
      ? Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60)
      : ZONE_HOURS[name] * 3600;
  let [year, month, day] = iso.map(Number);
  if (iso.length === 0) {
    month = MONTHS.split(" ").findIndex((each) => rest.includes(each)) + 1;
    [day, year] = [/\b(\d\d?)\b/, /\b(\d{4}|\d\d)\b/].map((pattern) => Number(take(pattern)[0]));
    if (year < 100) year += year < 50 ? 2000 : 1900;
  }
  if (!(month > 0 && day > 0 && year > 0)) throw failure(`Invalid date: ${text}`);
  return fromClock(
    clockSeconds(year, month, day, hour, minute, second),
    Number.isNaN(offset) ? localZone : fixedZone(offset),
  );
}

function dayNumber(time: Value, zone: Zone): number {
  const { year, month, day } = calendarOf(toTimestamp(time), zone);
  return clockSeconds(year, month, day) / DAY + EPOCH_DAY;
}

function dayOfDate(text: string, zone: Zone): number {
  return dayNumber(parseDate(text, zone), zone);
}

function daysToTime(days: LispNumber): Value {
  const seconds = multiply(days, DAY);
  return isInteger(seconds) ? list(...highAndLow(BigInt(seconds))) : asList(toTimestamp(seconds));
}

const UNITS = [
  ["y", "year", 365 * DAY],
  ["d", "day", DAY],
  ["h", "hour", 3600],
  ["m", "minute", 60],
  ["s", "second", 1],
] as const;
const UNIT_DIRECTIVE = /%(\.?)(\d{0,3})(?:,(\d{1,2}))?(.)/g;

function formatSeconds(control: string, time: Value): string {
  const directives = [...control.matchAll(UNIT_DIRECTIVE)];
  const bad = directives.find((match) => !/[ydhmsz%]/i.test(match[4]));
  if (bad !== undefined) throw failure(`Bad format specifier: ‘${bad[4]}’`);
  const exact = floatTime(time);
  let left = Math.floor(exact);
  const amounts = new Map<string, [number, string]>();
  for (const [letter, name, size] of UNITS) {
    if (!directives.some((match) => match[4].toLowerCase() === letter)) continue;
    const amount = Math.trunc(left / size);
    amounts.set(letter, [amount, name]);
    left -= amount * size;
  }
  // %z drops what comes before the first unit that is not zero.
  const stop = directives.find((match) => match[4] === "z");
  const first =
    stop && directives.find((match) => match.index >= stop.index || amounts.get(match[4].toLowerCase())?.[0]);
  const text = control
    .slice(first?.index ?? 0)
    .replace(UNIT_DIRECTIVE, (_, dot: string, width: string, places: string | undefined, letter: string) => {
      spend(1 + Number(width));
      const unit = amounts.get(letter.toLowerCase());
      if (unit === undefined) return letter === "%" ? "%" : "";
      const [amount, name] = unit;
      const digits =
        name === "second" && places !== undefined
          ? (amount + (exact % 1)).toFixed(Number(places))
          : String(amount);
      const padded = digits.padStart(Number(width), dot !== "" || width.startsWith("0") ? "0" : " ");
      return letter === letter.toLowerCase() ? padded : `${padded} ${name}${amount === 1 ? "" : "s"}`;
    });
  return text.trimEnd();
}

const time = arg.any("TIME");
const date = arg.text("DATE");

export const dates: readonly Definition[] = [
  defun(
    "date-to-time",
    [date, local],
    "Return the time that the string DATE gives, as ISO 8601 or a mail header writes it.",
    (text, { zone }) => list(...highAndLow(BigInt(parseDate(text, zone)))),
  ),
  defun(
    "date-to-day",
    [date, local],
    "Return the number of the day that the string DATE gives. See `time-to-days'.",
    (text, { zone }) => dayOfDate(text, zone),
  ),
  defun(
    "days-between",
    [arg.text("DATE1"), arg.text("DATE2"), local],
    "Return how many days the string DATE1 is after DATE2.",
    (first, second, { zone }) => dayOfDate(first, zone) - dayOfDate(second, zone),
  ),
  defun("days-to-time", [arg.number("DAYS")], "Return DAYS as a time.", daysToTime),
  defun(
    "time-to-days",
    [time, local],
    "Return the number of TIME's local day, where 1 January of the year 1 is day 1.",
    (value, { zone }) => dayNumber(value, zone),
  ),
  defun(
    "time-to-day-in-year",
    [time, local],
    "Return the number of TIME's local day in its year, from 1.",
    (value, { zone }) => calendarOf(toTimestamp(value), zone).yearDay + 1,
  ),
  defun(
    "time-since",
    [time, local],
    "Return the time from TIME, which may be a date in a string, until now.",
    (value, { zone }) =>
      combine(null, value instanceof LispString ? parseDate(value.text, zone) : value, -1n),
  ),
  defalias("subtract-time", "time-subtract"),
  defpredicate(
    "date-leap-year-p",
    [arg.fixnum("YEAR")],
    "Return t if YEAR has a 29 February.",
    (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0),
  ),
  defun(
    "format-seconds",
    [arg.text("STRING"), arg.any("SECONDS")],
    `Return STRING with %y, %d, %h, %m and %s replaced by the years, days, hours, minutes and seconds in SECONDS.
Upper case adds the unit's name, a number is a width, %.2h pads with zeros, and %,1s gives a decimal place.
Units before %z are left out as long as they are zero.`,
    (control, value) => new LispString(formatSeconds(control, value)),
  ),
];
