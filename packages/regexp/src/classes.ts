import type { CharNode } from "./tree.js";

export function codeOf(char: string): number {
  return char.codePointAt(0) ?? 0;
}

/** Writes a character so that it stands for itself anywhere in a `RegExp`. */
export function escapeCode(code: number): string {
  if (code >= 0x80) return `\\u{${code.toString(16)}}`;
  const char = String.fromCharCode(code);
  return /[\w !"#%&',:;<=>@`~]/.test(char) ? char : `\\x${code.toString(16).padStart(2, "0")}`;
}

export function escapeRange(first: number, last: number): string {
  return first === last ? escapeCode(first) : `${escapeCode(first)}-${escapeCode(last)}`;
}

const GRAPHIC = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}";

/** What each `[:name:]` stands for. */
export const NAMED_CLASSES: Readonly<Record<string, Partial<Pick<CharNode, "members" | "syntaxes">>>> = {
  alnum: { members: "\\p{L}\\p{M}\\p{Nl}\\p{Nd}" },
  alpha: { members: "\\p{L}\\p{M}\\p{Nl}" },
  ascii: { members: "\\x00-\\x7f" },
  blank: { members: " \\t" },
  cntrl: { members: "\\x00-\\x1f" },
  digit: { members: "0-9" },
  graph: { members: GRAPHIC },
  lower: { members: "\\p{Ll}" },
  multibyte: { members: "\\u{80}-\\u{10ffff}" },
  nonascii: { members: "\\u{80}-\\u{10ffff}" },
  print: { members: `${GRAPHIC}\\p{Zs}` },
  punct: { members: "\\p{P}\\p{S}" },
  space: { syntaxes: " " },
  unibyte: { members: "\\x00-\\x7f" },
  upper: { members: "\\p{Lu}" },
  word: { syntaxes: "w" },
  xdigit: { members: "0-9A-Fa-f" },
};

/** The members of each category that `\c` can name, as Unicode scripts. Any other category is empty. */
export const CATEGORIES: Readonly<Record<string, string | undefined>> = {
  a: "\\x20-\\x7e",
  b: "\\p{sc=Arabic}",
  c: "\\p{scx=Han}\\p{sc=Bopomofo}",
  C: "\\p{sc=Han}",
  e: "\\p{sc=Ethiopic}",
  g: "\\p{sc=Greek}",
  h: "\\p{sc=Hangul}",
  H: "\\p{sc=Hiragana}",
  j: "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}",
  K: "\\p{sc=Katakana}",
  l: "\\p{sc=Latin}",
  t: "\\p{sc=Thai}",
  w: "\\p{sc=Hebrew}",
  y: "\\p{sc=Cyrillic}",
};
