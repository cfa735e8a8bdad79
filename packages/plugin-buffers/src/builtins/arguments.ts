import { Char, type Value, wrongType } from "@xelisp/data";
import { type ArgumentType, arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import { Marker } from "../marker.js";
import { workspace } from "../workspace.js";

export function toPosition(value: Value): number {
  if (typeof value === "number") return value;
  if (value instanceof Marker) return value.toInteger();
  if (value instanceof Char) return value.code;
  throw wrongType("integer-or-marker-p", value);
}

export const position: ArgumentType<number> = arg.converted(toPosition);

/** As in XEmacs, most functions take the buffer to work on last. Nil is the current one. */
export const inBuffer = arg.any("BUFFER").optional;
export const region = [workspace, position("START"), position("END")] as const;
export const count = arg.fixnum("COUNT").optional;
export const body = arg.any("BODY").rest;

export function query(name: string, doc: string, answer: (buffer: TextBuffer) => Value): Definition {
  return defun(name, [workspace, inBuffer], doc, (all, target) => answer(all.buffer(target)));
}

export function question(name: string, doc: string, answer: (buffer: TextBuffer) => boolean): Definition {
  return defpredicate(name, [workspace, inBuffer], doc, (all, target) => answer(all.buffer(target)));
}

/** A function of an optional COUNT, by default 1, and an optional BUFFER. */
export function counting(
  name: string,
  doc: string,
  act: (buffer: TextBuffer, count: number) => Value | undefined,
): Definition {
  return defun(
    name,
    [workspace, count, inBuffer],
    doc,
    (all, times = 1, target) => act(all.buffer(target), times) ?? null,
  );
}
