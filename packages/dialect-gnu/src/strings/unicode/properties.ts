import { arrayToList, Float, isSymbol, symbol, symbolName, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defineState, defun, type Lisp } from "@xelisp/interpreter";
import { codeNamed, nameOf } from "@xelisp/reader/internal";
import { stringOrNil } from "../../core/forms.js";
import { specialTitle, specialUpper, title, upper } from "../case.js";
import { BYTE_CHAR_BASE, character, isByteChar, MAX_UNICODE } from "../characters.js";
import {
  combiningClass,
  decimalValue,
  decomposition,
  generalCategory,
  numericValue,
  unicodeName,
} from "./database.js";

const OPPOSITES: Readonly<Record<string, string>> = {
  LEFT: "RIGHT",
  RIGHT: "LEFT",
  LESS: "GREATER",
  GREATER: "LESS",
  SUBSET: "SUPERSET",
  SUPERSET: "SUBSET",
};

function mirrorOf(code: number, char: string): number | null {
  const name = /\p{Bidi_M}/u.test(char) ? unicodeName(code) : undefined;
  const other =
    name && codeNamed(name.replace(/LEFT|RIGHT|LESS|GREATER|SUBSET|SUPERSET/g, (word) => OPPOSITES[word]));
  return typeof other === "number" && other !== code ? other : null;
}

function bracketOf(code: number, char: string): number | null {
  return /[\p{Ps}\p{Pe}]/u.test(char) ? mirrorOf(code, char) : null;
}

function changed(code: number, other: number): number | null {
  return other === code ? null : other;
}

const PROPERTIES: Readonly<Record<string, (code: number, char: string, lisp: Lisp) => Value>> = {
  name: (code) => stringOrNil(unicodeName(code)),
  "general-category": (_code, char, lisp) => lisp.obarray.intern(generalCategory(char)),
  "canonical-combining-class": (_code, char) => combiningClass(char),
  decomposition(_code, char, lisp) {
    const { tag, text } = decomposition(char);
    const codes = Array.from(text, (each) => each.codePointAt(0) ?? 0);
    return arrayToList(tag === undefined ? codes : [lisp.obarray.intern(tag), ...codes]);
  },
  "decimal-digit-value": (code) => decimalValue(code) ?? null,
  "digit-value": (code, char) =>
    /^\(?\d[.,)]?$|\p{Nd}$(?<=^.)/u.test(char.normalize("NFKC")) ? (numericValue(code) ?? null) : null,
  "numeric-value"(code) {
    const value = numericValue(code);
    return value === undefined ? null : Number.isInteger(value) ? value : new Float(value);
  },
  mirrored: (_code, char) => symbol(/\p{Bidi_M}/u.test(char) ? "Y" : "N"),
  mirroring: mirrorOf,
  "paired-bracket": bracketOf,
  "bracket-type": (code, char) =>
    symbol(bracketOf(code, char) === null ? "n" : /\p{Ps}/u.test(char) ? "o" : "c"),
  uppercase: (code, char) => (char === "ß" ? null : changed(code, upper(code))),
  lowercase: (code, char) => changed(code, char.toLowerCase().codePointAt(0) ?? code),
  titlecase: (code) => changed(code, title(code)),
  "special-uppercase": (_code, char) => stringOrNil(specialUpper(char)),
  "special-titlecase": (_code, char) => stringOrNil(specialTitle(char)),
};

/** What programs have put, by property and then by character. */
const stored = defineState(() => new Map<Value, Map<number, Value>>());

/** For the charsets that are a range of Unicode, the highest code. */
const CHARSETS: Readonly<Record<string, number>> = {
  ascii: 0x7f,
  "iso-8859-1": 0xff,
  "unicode-bmp": 0xffff,
  ucs: MAX_UNICODE,
  unicode: MAX_UNICODE,
  emacs: BYTE_CHAR_BASE + 0x7f,
};

const charset = arg.converted((value) => {
  const name = isSymbol(value) ? symbolName(value) : "";
  if (name === "eight-bit") return { first: 0x80, last: 0xff, offset: BYTE_CHAR_BASE };
  if (Object.hasOwn(CHARSETS, name)) return { first: 0, last: CHARSETS[name], offset: 0 };
  throw wrongType("charsetp", value);
})("CHARSET");

function codeOfName(name: string): number | undefined {
  if (!name.startsWith("HANGUL SYLLABLE ")) return codeNamed(name);
  for (let code = 0xac00; code <= 0xd7a3; code++) if (unicodeName(code) === name) return code;
  return undefined;
}

export const characterProperties: readonly Definition[] = [
  defun(
    "get-char-code-property",
    [arg.cells, stored, character("CHAR"), arg.symbol("PROPNAME")],
    "Return the property PROPNAME of CHAR: one of Unicode's, such as `name' or `general-category', or one that was put.",
    (lisp, own, code, property) => {
      const value = own.get(property)?.get(code);
      if (value !== undefined) return value;
      const name = symbolName(property);
      // A code beyond Unicode has the properties of one that is not assigned.
      const point = Math.min(code, MAX_UNICODE);
      return Object.hasOwn(PROPERTIES, name)
        ? PROPERTIES[name](point, String.fromCodePoint(point), lisp)
        : null;
    },
  ),
  defun(
    "put-char-code-property",
    [stored, character("CHAR"), arg.symbol("PROPNAME"), arg.any("VALUE")],
    "Make VALUE the property PROPNAME of CHAR, and return it.",
    (own, code, property, value) => {
      own.set(property, (own.get(property) ?? new Map<number, Value>()).set(code, value));
      return value;
    },
  ),
  defun(
    "char-from-name",
    [arg.text("STRING"), arg.boolean("IGNORE-CASE").optional],
    "Return the character whose Unicode name is STRING, or nil.",
    (name, ignoresCase) => codeOfName(ignoresCase ? name.toUpperCase() : name) ?? null,
  ),
  defun("char-to-name", [character("CHAR")], "Return the Unicode name of CHAR, or nil.", (code) =>
    code > MAX_UNICODE ? null : stringOrNil(unicodeName(code) ?? nameOf(code)),
  ),
  defun(
    "char-displayable-p",
    [character("CHAR")],
    "Return non-nil if CHAR can be written in UTF-8.",
    (code) => (code < 0x80 ? t : code <= MAX_UNICODE ? symbol("unicode") : null),
  ),
  defun(
    "decode-char",
    [charset, arg.natural("CODE-POINT")],
    "Return the character that has CODE-POINT in CHARSET, such as `ucs', or nil.",
    ({ first, last, offset }, point) => (point >= first && point <= last ? point + offset : null),
  ),
  defun(
    "encode-char",
    [character("CH"), charset],
    "Return the code of CH in CHARSET, such as `ucs', or nil.",
    (code, { first, last, offset }) =>
      code - offset >= first && code - offset <= last ? code - offset : null,
  ),
  defun(
    "char-charset",
    [character("CH"), arg.any("RESTRICTION").optional],
    "Return the charset of CH: `ascii', `unicode', `emacs' or `eight-bit'.",
    (code) =>
      symbol(
        code < 0x80 ? "ascii" : code <= MAX_UNICODE ? "unicode" : isByteChar(code) ? "eight-bit" : "emacs",
      ),
  ),
];
