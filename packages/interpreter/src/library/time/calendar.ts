import { checkSeconds } from "./time-value.js";
import { UTC, type Zone } from "./zones/index.js";

const DAY = 86400;

/** A moment as a clock and a calendar show it. */
export interface CalendarTime {
  readonly epochSeconds: number;
  readonly second: number;
  readonly minute: number;
  readonly hour: number;
  readonly day: number;
  /** From 1. */
  readonly month: number;
  readonly year: number;
  /** From 0, which is Sunday. */
  readonly weekday: number;
  /** From 0. */
  readonly yearDay: number;
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly zone: Zone;
}

/** The seconds since 1970 at which a clock in UTC shows this. A field beyond its range carries over. */
export function clockSeconds(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
): number {
  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
  return checkSeconds(midnight + hour * 3600 + minute * 60 + second);
}

export function toCalendar(epochSeconds: number, zone: Zone): CalendarTime {
  const offset = zone.offset(epochSeconds);
  const clock = new Date((epochSeconds + offset) * 1000);
  const year = clock.getUTCFullYear();
  return {
    epochSeconds,
    second: clock.getUTCSeconds(),
    minute: clock.getUTCMinutes(),
    hour: clock.getUTCHours(),
    day: clock.getUTCDate(),
    month: clock.getUTCMonth() + 1,
    year,
    weekday: clock.getUTCDay(),
    yearDay: Math.floor((epochSeconds + offset - clockSeconds(year, 1, 1)) / DAY),
    offset,
    zone,
  };
}

/** An ISO 8601 week belongs to the year that has its Thursday. */
export function isoWeek({ year, month, day, weekday }: CalendarTime): { year: number; week: number } {
  const thursday = toCalendar(clockSeconds(year, month, day + 4 - (weekday || 7)), UTC);
  return { year: thursday.year, week: Math.floor(thursday.yearDay / 7) + 1 };
}
