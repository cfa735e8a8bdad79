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
