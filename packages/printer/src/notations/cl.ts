import { invertCase } from "@xelisp/data/internal";
import { bitString, type Notation, QUOTES } from "./notation.js";

const NEEDS_BARS =
  /^$|^#|^\.+$|[\0- "'(),:;\\`|\p{Ll}]|^[-+]?(\d+(\.|\/\d+)?|(\d*\.\d+|\d+\.?)([ESFDL][-+]?\d+)?)$/u;
const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  0: "Nul",
  7: "Bel",
  8: "Backspace",
  9: "Tab",
  10: "Newline",
  12: "Page",
  13: "Return",
  27: "Esc",
  127: "Rubout",
};

function symbol(name: string): string {
  const colon = name.startsWith(":") ? ":" : "";
  const text = invertCase(name.slice(colon.length));
  return colon + (NEEDS_BARS.test(text) ? `|${text.replace(/[|\\]/g, "\\$&")}|` : text);
}

function char(code: number, escaped: boolean): string {
  const text = String.fromCodePoint(code);
  if (!escaped) return text;
  return `#\\${CHARACTER_NAMES[code] ?? (/[\p{Cc}\p{Cs}]/u.test(text) ? `U${code.toString(16).toUpperCase().padStart(4, "0")}` : text)}`;
}

function float(value: number): string {
  if (!Number.isFinite(value)) return `#<FLOAT ${value}>`;
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e7);
  const text = isPlain
    ? `${Object.is(value, -0) ? "-" : ""}${value}`
    : value.toExponential().replace("+", "");
  return text.includes(".") ? text : text.replace(/e|$/, ".0$&");
}

export const cl: Notation = {
  nil: "NIL",
  vector: ["#(", ")"],
  abbreviations: /* @__PURE__ */ new Map([...QUOTES, ["backquote", "`"], [",", ","], [",@", ",@"]]),
  symbol,
  bareSymbol: (name) => invertCase(name.replace(/^:/, "")),
  escapeString: (text) => text.replace(/["\\]/g, "\\$&"),
  char,
  float,
  bits: bitString,
};
