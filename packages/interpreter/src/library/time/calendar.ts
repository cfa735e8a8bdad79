import { checkSeconds } from "./time-value.js";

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
  readonly universal: boolean;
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

function localOffset(seconds: number): number {
  return 0 - Math.round(new Date(seconds * 1000).getTimezoneOffset() * 60);
}

/** When the local clock shows `clock`. Of a time that occurs twice, the first. */
export function fromLocalClock(clock: number): number {
  const [before, after] = [localOffset(clock - DAY), localOffset(clock + DAY)];
  const changed = localOffset(clock - before) !== before && localOffset(clock - after) === after;
  return clock - (changed ? after : before);
}

export function toCalendar(epochSeconds: number, universal = false): CalendarTime {
  const offset = universal ? 0 : localOffset(epochSeconds);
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
    universal,
  };
}

/** JavaScript does not say, but summer time is ahead of the other half of the year. */
export function isSummerTime({ year, offset }: CalendarTime): boolean {
  return offset > Math.min(localOffset(clockSeconds(year, 1, 1)), localOffset(clockSeconds(year, 7, 1)));
}

export function zoneName({ epochSeconds, universal }: CalendarTime): string {
  if (universal) return "UTC";
  const parts = new Intl.DateTimeFormat("en-US", { timeZoneName: "short" }).formatToParts(
    epochSeconds * 1000,
  );
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
}

/** An ISO 8601 week belongs to the year that has its Thursday. */
export function isoWeek({ year, month, day, weekday }: CalendarTime): { year: number; week: number } {
  const thursday = toCalendar(clockSeconds(year, month, day + 4 - (weekday || 7)), true);
  return { year: thursday.year, week: Math.floor(thursday.yearDay / 7) + 1 };
}
