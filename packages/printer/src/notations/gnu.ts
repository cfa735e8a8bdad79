import { NON_UNICODE_BASES, RAW_BYTE_BASE } from "@xelisp/data/internal";
import { emacsFloat, emacsString, emacsSymbol, unicodeEscape } from "./emacs.js";
import type { Notation } from "./notation.js";

const NUMERAL = /^[-+]?(\d+\.?|\d*\.\d+)(e([-+]?\d+|\+INF|\+NaN))?$/i;

function surrogate(code: number): string {
  const byte = code - RAW_BYTE_BASE;
  return byte >= 0x80 && byte <= 0xff ? `\\${byte.toString(8)}` : unicodeEscape(code);
}

const NON_UNICODE = /([\udd11-\udd3f][\ude00-\udeff][\udf00-\udfff])/u;

function escapeString(text: string, escapeNewlines: boolean): string {
  const escaped = emacsString(text, escapeNewlines, surrogate);
  if (!escaped.includes("\\udd")) return escaped;
  const parts = text.split(NON_UNICODE).map((part, index) => {
    if (index % 2 === 0) return emacsString(part, escapeNewlines, surrogate);
    const code = NON_UNICODE_BASES.reduce((high, base, unit) => high * 256 + part.charCodeAt(unit) - base, 0);
    return `\\x${code.toString(16)}\\ `;
  });
  return parts.join("");
}

function boolVector(bits: Uint8Array): string {
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (const [index, bit] of bits.entries()) bytes[index >>> 3] |= bit << (index & 7);
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte));
  return `#&${bits.length}"${emacsString(text.join(""), false, surrogate)}"`;
}

export const gnu: Notation = {
  nil: "nil",
  vector: ["[", "]"],
  abbreviations: /* @__PURE__ */ new Map([
    ["quote", "'"],
    ["function", "#'"],
    ["`", "`"],
    [",", ","],
    [",@", ",@"],
  ]),
  symbol: (name) => emacsSymbol(name, NUMERAL),
  bareSymbol: (name) => name,
  escapeString,
  char: (code) => `${code}`,
  float: (value) => emacsFloat(value, 15),
  bits: boolVector,
};
