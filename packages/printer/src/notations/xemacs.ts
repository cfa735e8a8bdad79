import { emacsFloat, emacsString, emacsSymbol, unicodeEscape } from "./emacs.js";
import { bitString, type Notation, QUOTES } from "./notation.js";

/** A name with a dot needs no more than the backslash that the dot gets. */
const NUMERAL = /^[-+]?\d+(\/\d+|e[-+]?\d+)?$/i;
const NAMED_CHARACTERS: Readonly<Record<number, string>> = {
  9: "t",
  10: "n",
  13: "r",
  28: "^\\\\",
  127: "^?",
};

function char(code: number): string {
  if (code in NAMED_CHARACTERS) return `?\\${NAMED_CHARACTERS[code]}`;
  if (code < 0xa0 && (code & 0x7f) < 0x20) return `?\\^${String.fromCharCode(code + 0x40)}`;
  if (code >= 0xd800 && code <= 0xdfff) return `?${unicodeEscape(code)}`;
  return `?${String.fromCodePoint(code).replace(/[ "#'(),.;?[\\\]`]/, "\\$&")}`;
}

const LINE_BREAKS = { 10: "\\n", 12: "\\f", 13: "\\r" };

export const xemacs: Notation = {
  nil: "nil",
  vector: ["[", "]"],
  abbreviations: QUOTES,
  symbol: (name) => emacsSymbol(name, NUMERAL),
  bareSymbol: (name) => name,
  escapeString: (text, escapeNewlines) => emacsString(text, escapeNewlines, unicodeEscape, LINE_BREAKS),
  char,
  float: (value) => emacsFloat(value, 16),
  bits: bitString,
};
