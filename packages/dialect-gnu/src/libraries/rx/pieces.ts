import { LispString, reserve, type Value } from "@xelisp/data";
import { formOf } from "../../core/forms.js";

/**
 * What may stand beside a piece without a group around it: for an `atom` anything, a postfix operator too; for a
 * `sequence` any text; for a `start` (^...) only text after it, for an `end` (...$) only text before it.
 */
export type Binding = "atom" | "sequence" | "start" | "end" | "loose";

/** A part of a regexp: texts, and forms that give more of them at run time. */
export interface Piece {
  readonly parts: readonly (string | { readonly code: Value })[];
  readonly binding: Binding;
}

export const UNMATCHABLE = "\\`a\\`";

export function piece(text: string, binding: Binding = "atom"): Piece {
  reserve(text.length);
  return { parts: text === "" ? [] : [text], binding };
}

/** Neighbouring texts become one. */
export function joined(binding: Binding, members: readonly (Piece | string)[]): Piece {
  const parts: Piece["parts"][number][] = [];
  for (const part of members.flatMap((each) => (typeof each === "string" ? [each] : each.parts))) {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  return { parts, binding };
}

export function atomic(inner: Piece): Piece {
  return inner.binding === "atom" ? inner : joined("atom", ["\\(?:", inner, "\\)"]);
}

export function followedBy(first: Piece, second: Piece): Piece {
  if (first.parts.length === 0) return second;
  if (second.parts.length === 0) return first;
  const left = first.binding === "loose" || first.binding === "end" ? atomic(first) : first;
  const right = second.binding === "loose" || second.binding === "start" ? atomic(second) : second;
  if (left.binding === "start") return joined(right.binding === "end" ? "loose" : "start", [left, right]);
  return joined(right.binding === "end" ? "end" : "sequence", [left, right]);
}

export function repeated(body: Piece, operator: string, binding: Binding): Piece {
  return body.parts.length === 0 ? body : joined(binding, [atomic(body), operator]);
}

const CHARACTER = String.raw`[^*+?[^$\\]|\\[^sScC_()]|\\[sScC_].|\[\^?\]?(?:\[:[a-z]+:\]|[^\]])*\]`;

/** A regexp that the program wrote. Only one that is plainly a single item needs no group. */
export function verbatim(text: string): Piece {
  const isAtom = new RegExp(String.raw`^(?:${CHARACTER}|\\\((?:[^\\]|\\[^)])*\\\))$`, "su").test(text);
  return piece(text, isAtom ? "atom" : "loose");
}

/** The form whose value is the regexp. It is a string unless some part is known only at run time. */
export function codeOf({ parts }: Piece): Value {
  const forms = parts.map((part) => (typeof part === "string" ? new LispString(part) : part.code));
  if (forms.length === 0) return new LispString("");
  return forms.length === 1 ? forms[0] : formOf(["concat", ...forms]);
}
