import { LispString } from "@xelisp/data";
import type { RegexpRules } from "./rules.js";
import { type Syntax, standardSyntax } from "./syntax.js";

/** Text that is read by code point, from 0. A `LispString` is one; an editor's buffer can be another. */
export interface Text {
  readonly length: number;
  codeAt(index: number): number;
  slice(start: number, end: number): string;
}

export const NOWHERE = -1;

/** What the matcher works on. One serves for all searches, which never nest, so that a search allocates nothing. */
export class Subject {
  length = 0;
  syntax: Syntax = standardSyntax;
  /** No match goes past this. */
  limit = 0;
  point = NOWHERE;
  longest = false;
  splitsWords: RegexpRules["splitsWords"] = undefined;
  /** Undefined where `units` has all the text, in one unit for each code point. */
  text: Text | undefined = undefined;
  units = "";

  read(text: Text): void {
    const units = unitsOf(text);
    this.text = units === undefined ? text : undefined;
    this.units = units ?? "";
    this.length = text.length;
  }

  /** Lets go of the text, which may be large. */
  release(): void {
    this.text = undefined;
    this.units = "";
  }

  codeAt(index: number): number {
    return this.text === undefined ? this.units.charCodeAt(index) : this.text.codeAt(index);
  }
}

/** A JavaScript string with the same indexes, if there is one. Building it would cost more than most searches. */
export function unitsOf(text: Text): string | undefined {
  if (!(text instanceof LispString && text.isTextReady)) return undefined;
  const units = text.text;
  return text.length === units.length ? units : undefined;
}
