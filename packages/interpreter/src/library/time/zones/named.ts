import { spend } from "@xelisp/data";
import { numericName, type Zone } from "./zone.js";

/** About what a look-up in the engine's zone data costs. */
const LOOK_UP_STEPS = 50;
/** In seconds. Every winter time is longer than this, and summer time is shorter than three of them. */
const SEASON = 91 * 86400;

/**
 * The engine has abbreviations only for the zones near a locale, so the others are found by their English names.
 * Each entry has the one for winter, and the one for summer if there is any.
 */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  "Australian Central": "ACST ACDT",
  "Australian Eastern": "AEST AEDT",
  "Australian Western": "AWST AWDT",
  British: "GMT BST",
  "Central Africa": "CAT CAST",
  "Central European": "CET CEST",
  "Central Indonesia": "WITA",
  Chamorro: "ChST",
  China: "CST CDT",
  Cuba: "CST CDT",
  "East Africa": "EAT",
  "Eastern European": "EET EEST",
  "Eastern Indonesia": "WIT",
  "Hong Kong": "HKT HKST",
  India: "IST",
  Irish: "GMT IST",
  Israel: "IST IDT",
  Japan: "JST JDT",
  Korean: "KST KDT",
  "Mexican Pacific": "MST MDT",
  Moscow: "MSK MSD",
  "New Zealand": "NZST NZDT",
  Newfoundland: "NST NDT",
  "Northwest Mexico": "PST PDT",
  Pakistan: "PKT PKST",
  Philippine: "PST PDT",
  "American Samoa": "SST",
  Samoa: "SST",
  "South Africa": "SAST",
  Taipei: "CST CDT",
  Taiwan: "CST CDT",
  "West Africa": "WAT",
  "Western European": "WET WEST",
  "Western Indonesia": "WIB",
  Yukon: "MST",
};

/** These keep the time of a zone that has letters, but the database calls them by their offsets. */
const NUMBERED = /\/(Apia|Casey|Colombo|Minsk|Troll)$/;

type Style = "short" | "long" | "longOffset";

/** `timeZone` is a name of the IANA database, or undefined for the system's zone. */
function engineZone(timeZone: string | undefined): Zone {
  const formats: Partial<Record<Style, Intl.DateTimeFormat>> = {};

  function describe(seconds: number, style: Style): string {
    spend(LOOK_UP_STEPS);
    const format = formats[style] ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: style });
    // The system's zone may change, and a format stays with the one that it was made in.
    if (timeZone !== undefined) formats[style] = format;
    return format.formatToParts(seconds * 1000).find(({ type }) => type === "timeZoneName")?.value ?? "";
  }

  function offset(seconds: number): number {
    if (timeZone === undefined) return 0 - Math.round(new Date(seconds * 1000).getTimezoneOffset() * 60);
    const text = describe(seconds, "longOffset");
    const [hours = 0, minutes = 0, rest = 0] = text.match(/\d+/g)?.map(Number) ?? [];
    const size = hours * 3600 + minutes * 60 + rest;
    return text.includes("+") ? size : 0 - size;
  }

  /** JavaScript does not say. Summer time is ahead of a season before it and of one after. */
  function isSummer(seconds: number): boolean {
    const present = offset(seconds);
    const isAheadOf = (seasons: number): boolean => present > offset(seconds + seasons * SEASON);
    const [hasRisen, willFall] = [[-1, -2, -3].some(isAheadOf), [1, 2, 3].some(isAheadOf)];
    // Near a lasting change of the offset only the zone's name tells, and that is slow to get.
    return hasRisen === willFall ? hasRisen : /Summer|Daylight/.test(describe(seconds, "long"));
  }

  function name(seconds: number): string {
    if (NUMBERED.test(timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone ?? ""))
      return numericName(offset(seconds));
    const short = describe(seconds, "short");
    // The database writes Hawaii-Aleutian time without its A.
    if (/^[A-Z]+$/.test(short)) return short.replace(/^HA(?=.T)/, "H");
    const region = describe(seconds, "long").replace(/( Standard| Summer| Daylight)? Time$/, "");
    if (region === "Greenwich Mean") return "GMT";
    return ABBREVIATIONS[region]?.split(" ")[isSummer(seconds) ? 1 : 0] ?? numericName(offset(seconds));
  }

  return { offset, isSummer, name };
}

export const systemZone: Zone = /* @__PURE__ */ engineZone(undefined);

/** The zone of a name such as `Europe/Berlin`, if the engine knows it. */
export function namedZone(name: string): Zone | undefined {
  const zone = engineZone(name);
  try {
    zone.offset(0);
    return zone;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
