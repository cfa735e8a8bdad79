import { spend } from "@xelisp/data";
import { quote } from "@xelisp/regexp";
import { BYTE_CHAR_BASE, charText, codeAt, MAX_CHAR, multibyte } from "../../strings/characters.js";
import { type Piece, piece, UNMATCHABLE } from "./pieces.js";

/** The characters from one to another, both included. A set is a row of these, in order and with gaps between. */
export type Range = readonly [from: number, to: number];

export const FIRST_RAW_BYTE = BYTE_CHAR_BASE + 0x80;
const [NEWLINE, COMMA, DASH, BRACKET, CARET] = [10, 44, 45, 93, 94];

export function codesOf(text: string): number[] {
  const string = multibyte(text);
  return Array.from({ length: string.length }, (_, index) => codeAt(string, index));
}

/** Outside a set, `]` needs no backslash. */
export function literal(text: string): Piece {
  return piece(text.split("]").map(quote).join("]"), /^.$/su.test(text) ? "atom" : "sequence");
}

export function union(ranges: readonly Range[]): Range[] {
  spend(ranges.length);
  const merged: [number, number][] = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last !== undefined && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

export function complement(set: readonly Range[]): Range[] {
  const starts = [0, ...set.map(([, to]) => to + 1)];
  return starts
    .map((from, index): Range => [from, index < set.length ? set[index][0] - 1 : MAX_CHAR])
    .filter(([from, to]) => from <= to);
}

/** The regexp for a set that was computed, negated where that is shorter. */
export function computedSet(set: readonly Range[], isNegated: boolean): Piece {
  return set.at(-1)?.[1] === MAX_CHAR
    ? charSet(complement(set), [], !isNegated)
    : charSet(set, [], isNegated);
}

export function charSet(set: readonly Range[], classes: readonly string[], isNegated: boolean): Piece {
  if (classes.length === 0) {
    if (set.length === 0) return isNegated ? piece("[^z-a]") : piece(UNMATCHABLE, "sequence");
    const [[from, to]] = set;
    if (set.length === 1 && from === to && !isNegated) return literal(charText(from));
    if (set.length === 1 && from === to && from === NEWLINE) return piece(".");
  }
  return piece(`[${isNegated ? "^" : ""}${members(set, classes, isNegated)}]`);
}

/** `]`, `^` and `-` go where they stand for themselves. */
function members(set: readonly Range[], classes: readonly string[], isNegated: boolean): string {
  const texts: string[] = [];
  let dash = "";
  for (let [from, to] of set) {
    if (from === DASH || (from === COMMA && to === DASH)) {
      dash = "-";
      if (from === DASH) from++;
      else to--;
    }
    if (to === BRACKET) {
      texts.unshift("]");
      to--;
    }
    if (from > to) continue;
    if (from === BRACKET) texts.unshift(rangeText(from, to));
    else texts.push(rangeText(from, to));
  }
  const named = classes.map((name) => `[:${name}:]`);
  if (!texts[0]?.startsWith("^")) return [...texts, ...named, dash].join("");
  const [caret, ...others] = texts;
  if (others.length > 0) return [...others, caret, ...named, dash].join("");
  if (named.length > 0) return [named[0], caret, ...named.slice(1), dash].join("");
  if (dash !== "" || isNegated) return dash + caret;
  const [[, last]] = set;
  return `${rangeText(CARET + 1, last)}^`;
}

function rangeText(from: number, to: number): string {
  return from === to ? charText(from) : charText(from) + (to === from + 1 ? "" : "-") + charText(to);
}
