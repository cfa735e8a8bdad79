import { spendBulk } from "@xelisp/data";
import { detach } from "@xelisp/data/internal";
import { namedZone } from "./named.js";
import { posixZone } from "./posix.js";
import { fixedZone, UTC, type Zone } from "./zone.js";

export { systemZone } from "./named.js";
export { fixedZone, fromClock, UTC, type Zone } from "./zone.js";

const CACHED_ZONES = 32;
const LONGEST_RULE = 255;
const zones = /* @__PURE__ */ new Map<string, Zone | undefined>();

/** The zone that a value of the TZ variable stands for: a POSIX rule, or a name of the IANA database. */
export function findZone(rule: string): Zone | undefined {
  if (rule.length > LONGEST_RULE) return undefined;
  if (!zones.has(rule)) {
    if (zones.size === CACHED_ZONES) zones.clear();
    const own = detach(rule);
    zones.set(own, parse(own));
  }
  return zones.get(rule);
}

/** Like `findZone`, but as in C, a rule that means nothing is UTC under the name that it starts with. */
export function zoneOfRule(rule: string): Zone {
  spendBulk(rule.length);
  return findZone(rule) ?? fixedZone(0, /^[A-Za-z]{3,}/.exec(rule)?.[0] ?? "");
}

function parse(rule: string): Zone | undefined {
  const name = rule.replace(/^:/, "").replace(/^.*\/zoneinfo\/(posix\/)?/, "");
  if (["", "UTC", "UT", "Z"].includes(name)) return UTC;
  // These few names read as rules too, but the database knows their history.
  if (/^(EST5EDT|CST6CDT|MST7MDT|PST8PDT)$/.test(name)) return namedZone(name) ?? posixZone(name);
  return posixZone(name) ?? namedZone(name);
}
