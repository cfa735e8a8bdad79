import { Cons, LispString, symbol, t, type Value } from "@xelisp/data";
import { defineState, type State } from "@xelisp/interpreter";
import {
  type CalendarTime,
  checkSeconds,
  fixedZone,
  systemZone,
  toCalendar,
  type Zone,
  zoneOfRule,
} from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { type Timestamp, ticksAt } from "./timestamp.js";

export interface Local {
  zone: Zone;
}

export const local: State<Local> = defineState((): Local => ({ zone: systemZone }));

export function toZone(rule: Value | undefined, { zone }: Local): Zone {
  if (rule === undefined || rule === null) return zone;
  if (rule === t || rule === 0) return fixedZone(0, "GMT");
  if (rule === symbol("wall")) return systemZone;
  if (typeof rule === "number") return fixedZone(rule);
  if (rule instanceof LispString) return zoneOfRule(rule.text);
  if (
    rule instanceof Cons &&
    typeof rule.car === "number" &&
    rule.cdr instanceof Cons &&
    rule.cdr.car instanceof LispString
  ) {
    return fixedZone(rule.car, rule.cdr.car.text);
  }
  throw failure("Invalid time zone specification", rule);
}

export function calendarOf(time: Timestamp, zone: Zone): CalendarTime {
  return toCalendar(checkSeconds(Number(ticksAt(time, 1n))), zone);
}
