import { LispError, LispSymbol, spendBulk, t, type Value } from "@xelisp/data";
import { RAW_BYTE_BASE } from "@xelisp/data/internal";
import {
  arg,
  type Definition,
  defineState,
  defproperty,
  defun,
  defvar,
  type Lisp,
  reference,
} from "@xelisp/interpreter";
import { BINARY, type Coding, codecOf, codingName, parseCoding } from "@xelisp/reader/internal";
import { charsets } from "./disk/charsets.js";
import { merged, type Origin, type WriteOptions } from "./disk/text.js";

const VARIABLE = "buffer-file-coding-system";

/** By buffer. */
const origins = defineState(() => new WeakMap<object, Origin>());

function currentBuffer(lisp: Lisp): object | undefined {
  const buffer = lisp.cell("current-buffer").definition && lisp.call(reference("current-buffer"));
  return buffer instanceof Object ? buffer : undefined;
}

/** Undefined for nil. */
export function codingOf(value: Value): Coding | undefined {
  if (value instanceof LispSymbol) {
    spendBulk(value.name.length);
    return parseCoding(value.name);
  }
  if (value === null) return undefined;
  throw new LispError("invalid-argument", ["No such coding system", value]);
}

function setCoding(lisp: Lisp, name: Value): void {
  const cell = lisp.cell(VARIABLE);
  lisp.call(reference("make-local-variable"), cell.symbol);
  cell.set(name);
}

/** The bytes above ASCII of a Latin-1 text, as raw bytes. */
export function asRawBytes(text: string): string {
  return text.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(RAW_BYTE_BASE + byte.charCodeAt(0)));
}

/** What narrowing hides may be anything. */
function isAllAscii(lisp: Lisp): boolean {
  const text = String(lisp.call(reference("buffer-string")));
  return text.length === lisp.call(reference("buffer-size")) && /^[\0-\x7f]*$/.test(text);
}

/**
 * Lets the current buffer remember how a text was read, unless that would change how its other text is written.
 * Returns what to insert: bytes that go among characters become raw bytes, which any coding writes as they are.
 * With `replaces`, the text is about to take the place of all that is accessible.
 */
export function adopt(lisp: Lisp, text: string, origin: Origin, replaces: boolean): string {
  const isBinary = origin.coding.encoding === BINARY;
  const own = codingOf(lisp.cell(VARIABLE).get());
  const isPlain = (coding: Coding): boolean => codingName(coding) === "utf-8-unix";
  const isOpen = own === undefined ? !isPlain(origin.coding) : isBinary && isPlain(own);
  const [size, start, end] = ["buffer-size", "point-min", "point-max"].map((name) =>
    Number(lisp.call(reference(name))),
  );
  const isAlone = size === (replaces ? end - start : 0);
  if (isAlone || (isOpen && isAllAscii(lisp))) {
    const buffer = currentBuffer(lisp);
    if (buffer !== undefined) lisp.state(origins).set(buffer, origin);
    setCoding(lisp, lisp.obarray.intern(codingName(origin.coding)));
    return text;
  }
  return isBinary && own?.encoding !== BINARY ? asRawBytes(text) : text;
}

/** How the current buffer's text is written. A `string` may be from elsewhere, so it is bound only if it fits. */
export function codingsOfBuffer(lisp: Lisp, string: string | undefined): WriteOptions {
  const usual = codingOf(lisp.cell(VARIABLE).get());
  if (usual === undefined) return {};
  const buffer = currentBuffer(lisp);
  const origin = buffer && lisp.state(origins).get(buffer);
  if (string === undefined || string === origin?.original?.text) return { usual, origin };
  return typeof codecOf(usual.encoding, charsets)?.encode(string) === "number" ? {} : { usual, origin };
}

export const bufferCoding: readonly Definition[] = [
  defvar(
    "coding-system-for-write",
    null,
    "The coding to write files in, such as `utf-8-dos' or `binary'. With nil, the text's `coding:' line or the buffer decides.",
  ),
  defvar(
    VARIABLE,
    null,
    "The coding in which this buffer's file was read, and in which its text is written. Nil is UTF-8.",
  ),
  defproperty(VARIABLE, "permanent-local", () => t),
  defun(
    "set-buffer-file-coding-system",
    [arg.lisp, arg.symbol("CODING-SYSTEM"), arg.boolean("FORCE").optional, arg.any("NOMODIFY").optional],
    "Have this buffer's text written in CODING-SYSTEM. Unless FORCE, what that leaves open stays as it is.",
    (lisp, name, isForced) => {
      const [coding, old] = [codingOf(name), codingOf(lisp.cell(VARIABLE).get())];
      const isWhole = isForced || coding === undefined || old === undefined;
      setCoding(lisp, isWhole ? name : lisp.obarray.intern(codingName(merged(coding, old))));
      return null;
    },
  ),
];
