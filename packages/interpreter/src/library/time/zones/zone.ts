const DAY = 86400;

/** A time zone. Each method takes a moment, as seconds since the start of 1970 in UTC. */
export interface Zone {
  /** Seconds east of UTC. */
  offset(seconds: number): number;
  isSummer(seconds: number): boolean;
  /** The abbreviation, such as CEST. */
  name(seconds: number): string;
}

/** What a zone without letters of its own is called: +03, -0330. */
export function numericName(offset: number): string {
  const size = Math.abs(offset);
  const parts = [size / 3600, (size / 60) % 60, size % 60].map((part) =>
    String(Math.floor(part)).padStart(2, "0"),
  );
  const shown = size % 60 !== 0 ? 3 : size % 3600 !== 0 ? 2 : 1;
  return (offset < 0 ? "-" : "+") + parts.slice(0, shown).join("");
}

export function fixedZone(offset: number, name = numericName(offset)): Zone {
  return { offset: () => offset, isSummer: () => false, name: () => name };
}

export const UTC: Zone = /* @__PURE__ */ fixedZone(0, "UTC");

/** When a clock in `zone` shows what one in UTC shows at `clock`. Of a time that occurs twice, the first. */
export function fromClock(clock: number, zone: Zone): number {
  const [before, after] = [zone.offset(clock - DAY), zone.offset(clock + DAY)];
  const changed = zone.offset(clock - before) !== before && zone.offset(clock - after) === after;
  return clock - (changed ? after : before);
}
