// The text that takes the place of a match.

import { LispString, outOfRange, reserve, spend, spendBulk } from "@xelisp/data";
import type { Editable } from "@xelisp/interpreter";
import { expandReplacement, type Syntax } from "@xelisp/regexp";
import { failure } from "../../core/errors/failure.js";
import { isPlain, joined, part } from "../characters.js";

export interface Style {
  readonly fixedCase: boolean;
  readonly literal: boolean;
  /** The only group to replace. */
  readonly group: number | undefined;
  readonly syntax: Syntax;
}

const NO_GROUPS = { group: () => undefined };

/** Where the start of the group to replace is in `positions`. */
export function slotOf(positions: readonly number[], group: number | undefined): number {
  const slot = 2 * (group ?? 0);
  if (slot < 0) throw outOfRange(group ?? 0, 0, Math.max(2, positions.length / 2));
  if (slot < positions.length && positions[slot] >= 0) return slot;
  throw failure("replace-match subexpression does not exist", group ?? null);
}

function textOf(subject: LispString | Editable, start: number, end: number): string {
  return subject instanceof LispString ? subject.slice(start, end) : subject.substring(start, end);
}

function substitute(
  template: LispString,
  subject: LispString | Editable,
  positions: readonly number[],
  slot: number,
): LispString {
  const { text } = template;
  const isString = subject instanceof LispString;
  const keeps = isString && !(isPlain(template) && isPlain(subject));
  // Text gathers in `plain`, unless there are properties to keep.
  const parts: LispString[] = [];
  let plain = "";
  function addOwn(start: number, end: number): void {
    if (keeps) parts.push(part(template, template.fromTextIndex(start), template.fromTextIndex(end)));
    else plain += text.slice(start, end);
  }

  let done = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", done)) {
    spend(1);
    const letter = text.charAt(at + 1);
    const isKept = letter === "?" && isString;
    addOwn(done, isKept ? at + 2 : letter === "\\" ? at + 1 : at);
    done = at + 2;
    if (isKept || letter === "\\") continue;
    if (letter !== "&" && !(letter >= "1" && letter <= "9"))
      throw failure("Invalid use of ‘\\’ in replacement text");
    const from = letter === "&" ? slot : 2 * Number(letter);
    if (!(positions[from] >= 0)) continue;
    const [start, end] = [positions[from], positions[from + 1]];
    reserve(end - start);
    if (keeps) parts.push(part(subject, start, end));
    else plain += textOf(subject, start, end);
  }
  addOwn(done, text.length);
  return keeps ? joined(parts) : new LispString(plain);
}

/** What takes the place of the group at `slot`. It may be `template` itself. */
export function replacement(
  template: LispString,
  subject: LispString | Editable,
  positions: readonly number[],
  slot: number,
  style: Style,
): LispString {
  spendBulk(template.text.length);
  const filled =
    style.literal || !template.text.includes("\\")
      ? template
      : substitute(template, subject, positions, slot);
  if (style.fixedCase) return filled;
  const caseOf = textOf(subject, positions[slot], positions[slot + 1]);
  if (caseOf === caseOf.toLowerCase()) return filled;
  const text = expandReplacement(filled.text, NO_GROUPS, { literal: true, caseOf, syntax: style.syntax });
  return text === filled.text ? filled : Object.assign(part(filled, 0), { text });
}
