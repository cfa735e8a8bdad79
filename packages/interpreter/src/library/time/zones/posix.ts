import { fixedZone, type Zone } from "./zone.js";

const HOUR = 3600;
const DAY = 86400;
const NAME = "([A-Za-z]{3,}|<[-+\\w]+>)";
const TIME = "([-+]?\\d{1,3}(?::\\d\\d?){0,2})";
const CHANGE = `,(J?\\d{1,3}|M\\d\\d?\\.[1-5]\\.[0-6])(?:/${TIME})?`;
const RULE = `^${NAME}${TIME}(?:${NAME}${TIME}?(?:${CHANGE}${CHANGE})?)?$`;

/**
 * The zone of a POSIX rule, such as `IST-5:30` or `CET-1CEST,M3.5.0,M10.5.0/3`, whose hours count west. Summer
 * time without dates has those of the United States.
 */
export function posixZone(rule: string): Zone | undefined {
  const match = new RegExp(RULE).exec(rule);
  if (match === null) return undefined;
  const [, winterName, winterTime, summerName, summerTime] = match;
  const [firstDay = "M3.2.0", firstTime = "2", lastDay = "M11.1.0", lastTime = "2"] = match.slice(5);
  const winter = 0 - secondsOf(winterTime);
  if (summerName === undefined) return fixedZone(winter, unquoted(winterName));
  const summer = summerTime === undefined ? winter + HOUR : 0 - secondsOf(summerTime);

  function isSummer(seconds: number): boolean {
    const year = new Date((seconds + winter) * 1000).getUTCFullYear();
    const start = midnightOf(firstDay, year) + secondsOf(firstTime) - winter;
    const end = midnightOf(lastDay, year) + secondsOf(lastTime) - summer;
    return start <= end ? seconds >= start && seconds < end : seconds >= start || seconds < end;
  }

  return {
    isSummer,
    offset: (seconds) => (isSummer(seconds) ? summer : winter),
    name: (seconds) => unquoted(isSummer(seconds) ? summerName : winterName),
  };
}

function unquoted(name: string): string {
  return name.replace(/[<>]/g, "");
}

function secondsOf(time: string): number {
  const [hours, minutes = 0, seconds = 0] = time.split(":").map((part) => Math.abs(Number(part)));
  return (time.startsWith("-") ? -1 : 1) * (hours * HOUR + minutes * 60 + seconds);
}

/** `N` counts days from 0; `JN` from 1, without February 29; `MM.W.D` is a month's Wth weekday D, and 5 the last. */
function midnightOf(day: string, year: number): number {
  const dateOf = (month: number, number: number) =>
    new Date(0).setUTCFullYear(year, month - 1, number) / 1000;
  if (/^\d/.test(day)) return dateOf(1, Number(day) + 1);
  const [number, week, weekday] = day.slice(1).split(".").map(Number);
  if (day.startsWith("J")) return number < 60 ? dateOf(1, number) : dateOf(3, number - 59);
  const wait = (weekday - new Date(dateOf(number, 1) * 1000).getUTCDay() + 7) % 7;
  const midnight = dateOf(number, 1 + wait + 7 * (week - 1));
  return midnight < dateOf(number + 1, 1) ? midnight : midnight - 7 * DAY;
}
