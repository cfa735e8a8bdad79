import { LispString, type Value, wrongType } from "@xelisp/data";
import { type ArgumentType, arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import { Marker, TextBuffer, type Workspace, workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";

export function toPosition(value: Value): number {
  if (typeof value === "number") return value;
  if (value instanceof Marker) return value.toInteger();
  if (typeof value === "bigint") return Number(value);
  throw wrongType("integer-or-marker-p", value);
}

export const position: ArgumentType<number> = arg.converted(toPosition);
export const region = [workspace, position("START"), position("END")] as const;
export const count = arg.fixnum("N").optional;

/** The live buffer that a buffer or a name stands for. */
export function liveBuffer(all: Workspace, designator: Value): TextBuffer {
  const buffer = findBuffer(all, designator);
  if (buffer === undefined) throw failure(`No buffer named ${designator}`);
  if (!buffer.isLive) throw failure("Selecting deleted buffer");
  return buffer;
}

export function findBuffer(all: Workspace, designator: Value): TextBuffer | undefined {
  if (designator instanceof LispString || isBuffer(designator)) return all.find(designator);
  throw wrongType("stringp", designator);
}

export function isBuffer(value: Value | undefined): value is TextBuffer {
  return value instanceof TextBuffer;
}

export const bufferType: ArgumentType<TextBuffer> = arg.checked("bufferp", isBuffer);
export const inBuffer = bufferType("BUFFER").optional;

/** A function of no arguments, about the current buffer. */
export function query(
  name: string,
  doc: string,
  answer: (buffer: TextBuffer) => Value | undefined,
): Definition {
  return defun(name, [workspace], doc, (all) => answer(all.current) ?? null);
}

export function question(name: string, doc: string, answer: (buffer: TextBuffer) => boolean): Definition {
  return defpredicate(name, [workspace], doc, (all) => answer(all.current));
}

/** A function of an optional COUNT, by default 1. */
export function counting(
  name: string,
  doc: string,
  act: (buffer: TextBuffer, count: number) => Value | undefined,
): Definition {
  return defun(
    name,
    [workspace, arg.fixnum("COUNT").optional],
    doc,
    (all, times = 1) => act(all.current, times) ?? null,
  );
}
