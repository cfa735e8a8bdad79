import { spend } from "@xelisp/data";
import { type CalendarTime, formatTime } from "@xelisp/interpreter/library";

const DIRECTIVE = /%([-_0^#+]*)(\d{0,4})(:{0,3})[EO]?(.)/gs;
const NANO_DIGITS = 9;
const twoDigits = (part: number): string => String(part).padStart(2, "0");

/** The last of the flags that say how to pad. */
function paddingOf(flags: string): string {
  return flags.replace(/[#^]/g, "").slice(-1);
}

function signed(sign: string, digits: string, padding: string, width: number): string {
  if (padding === "-") return sign + digits;
  return padding === "_" ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, "0");
}

function offsetText(offset: number, colons: number, padding: string, width: number): string {
  const size = Math.abs(offset);
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const sign = offset < 0 ? "-" : "+";
  if (colons === 0) return signed(sign, String(hours * 100 + minutes), padding, width || "+hhmm".length);
  const shown = colons < 3 ? colons : seconds !== 0 ? 2 : Math.sign(minutes);
  const rest = [minutes, seconds]
    .slice(0, shown)
    .map((part) => `:${twoDigits(part)}`)
    .join("");
  return signed(sign, hours + rest, padding, width || "+hh".length + rest.length);
}

function fractionText(nanoseconds: number, padding: string, width: number): string {
  const digits = String(nanoseconds)
    .padStart(NANO_DIGITS, "0")
    .slice(0, width)
    .replace(/(?<=.)0+$/, "");
  return padding === "-" ? digits : digits.padEnd(width, padding === "_" ? " " : "0");
}

/** The library's `strftime`, with what Emacs adds: %N, %q, colons in %z, and the flags `#` and `+`. */
export function formatGnuTime(control: string, time: CalendarTime, nanoseconds: number): string {
  const directive = (
    whole: string,
    flags: string,
    digits: string,
    colons: string,
    letter: string,
  ): string => {
    const [padding, width] = [paddingOf(flags), Number(digits)];
    spend(1 + width);
    if (letter === "z") return offsetText(time.offset, colons.length, padding, width);
    if (colons !== "") return whole;
    if (letter === "N") return fractionText(nanoseconds, padding, width || NANO_DIGITS);
    if (letter === "q") return signed("", String(Math.ceil(time.month / 3)), padding, width);
    if (letter === "F" && width > 0) {
      const rest = formatTime("-%m-%d", time);
      return directive(whole, flags, String(Math.max(width - rest.length, 0)), "", "Y") + rest;
    }
    const plain = formatTime(`%${letter}`, time);
    if (plain === `%${letter}`) return whole.padStart(width);
    if (/^ ?-?\d+$/.test(plain)) {
      const isLongYear =
        padding === "+" && "YG".includes(letter) && time.year >= 0 && (width > 4 || time.year > 9999);
      if (isLongYear) return signed("+", plain, "0", width);
      return formatTime(`%${padding.replace("+", "0")}${digits}${letter}`, time);
    }
    const isLower = letter === "P" || (flags.includes("#") && "pZ".includes(letter));
    const isUpper = flags.includes("^") || (flags.includes("#") && "aAbBh".includes(letter));
    const text = isLower ? plain.toLowerCase() : isUpper ? plain.toUpperCase() : plain;
    return padding === "-" ? text : text.padStart(width, padding === "0" || padding === "+" ? "0" : " ");
  };
  return control.replace(DIRECTIVE, directive);
}
