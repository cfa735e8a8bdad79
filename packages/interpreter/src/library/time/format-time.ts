import { spend } from "@xelisp/data";
import { type CalendarTime, isoWeek } from "./calendar.js";

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const MONTHS = "January February March April May June July August September October November December";
const DIRECTIVE = /%([-_0^]*)(\d{0,3})[EO]?(.)/gs;

const COMPOSITES: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

type Numeral = readonly [value: number, width: number, padding?: string];

const NUMERALS: Readonly<Record<string, (time: CalendarTime) => Numeral>> = {
  C: ({ year }) => [Math.floor(year / 100), 2],
  d: ({ day }) => [day, 2],
  e: ({ day }) => [day, 2, " "],
  g: (time) => [Math.abs(isoWeek(time).year % 100), 2],
  G: (time) => [isoWeek(time).year, 1],
  H: ({ hour }) => [hour, 2],
  I: ({ hour }) => [hour % 12 || 12, 2],
  j: ({ yearDay }) => [yearDay + 1, 3],
  k: ({ hour }) => [hour, 2, " "],
  l: ({ hour }) => [hour % 12 || 12, 2, " "],
  m: ({ month }) => [month, 2],
  M: ({ minute }) => [minute, 2],
  s: ({ epochSeconds }) => [epochSeconds, 1],
  S: ({ second }) => [second, 2],
  u: ({ weekday }) => [weekday || 7, 1],
  U: ({ yearDay, weekday }) => [Math.floor((yearDay + 7 - weekday) / 7), 2],
  V: (time) => [isoWeek(time).week, 2],
  w: ({ weekday }) => [weekday, 1],
  W: ({ yearDay, weekday }) => [Math.floor((yearDay + 7 - ((weekday + 6) % 7)) / 7), 2],
  y: ({ year }) => [Math.abs(year % 100), 2],
  Y: ({ year }) => [year, 1],
};

const WORDS: Readonly<Record<string, (time: CalendarTime) => string>> = {
  "%": () => "%",
  a: (time) => WORDS.A(time).slice(0, 3),
  A: ({ weekday }) => WEEKDAYS.split(" ")[weekday],
  b: (time) => WORDS.B(time).slice(0, 3),
  B: ({ month }) => MONTHS.split(" ")[month - 1],
  p: ({ hour }) => (hour < 12 ? "AM" : "PM"),
  P: ({ hour }) => (hour < 12 ? "am" : "pm"),
  z: ({ offset }) => {
    const minutes = Math.floor(Math.abs(offset) / 60);
    return (
      (offset < 0 ? "-" : "+") + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, "0")
    );
  },
  Z: ({ zone, epochSeconds }) => zone.name(epochSeconds),
};

function numeral([value, width, padding = "0"]: Numeral, flags: string, wanted: number): string {
  if (flags.includes("-")) return String(value);
  const size = Math.max(width, wanted);
  const spaced = flags.includes("_") || (padding === " " && !flags.includes("0"));
  if (spaced) return String(value).padStart(size);
  return value < 0 ? `-${String(-value).padStart(size - 1, "0")}` : String(value).padStart(size, "0");
}

/** C's `strftime`, in English. What is no directive stays as it is. */
export function formatTime(control: string, time: CalendarTime): string {
  return control.replace(DIRECTIVE, (whole, flags: string, width: string, letter: string) => {
    spend(1 + Number(width));
    if (letter in NUMERALS) return numeral(NUMERALS[letter](time), flags, Number(width));
    if (!(letter in WORDS || letter in COMPOSITES)) return whole;
    const text = letter in WORDS ? WORDS[letter](time) : formatTime(COMPOSITES[letter], time);
    return (flags.includes("^") ? text.toUpperCase() : text).padStart(Number(width));
  });
}
