import { Cons, LispError, type LispString, outOfRange, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp, streams } from "@xelisp/interpreter";
import { ReadError, readFrom } from "@xelisp/reader";

/** The reader's reasons, with Emacs's words for those that programs look at. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^Unmatched \)/, ")"],
  [/\bdot\b/, ". in wrong context"],
  [/#</, "#"],
  [/after \?/, "?"],
];

function endOfFile(lisp: Lisp): LispError {
  const file = lisp.cell("load-true-file-name").get();
  return new LispError(symbol("end-of-file"), file === null ? [] : [file]);
}

function reading<T>(lisp: Lisp, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    if (error.symbol === symbol("end-of-file")) throw endOfFile(lisp);
    const reason = REASONS.find(([pattern]) => pattern.test(error.reason))?.[1];
    throw new LispError(error.symbol, reason === undefined ? { data: error.data } : [reason]);
  }
}

function readFromString(lisp: Lisp, string: LispString, start?: number, end?: number): Value {
  const [from, to] = [start ?? 0, end ?? string.length].map((index) =>
    index < 0 ? index + string.length : index,
  );
  if (from < 0 || from > to || to > string.length) throw outOfRange(string, start ?? null, end ?? null);
  const text = string.text.slice(0, string.toTextIndex(to));
  const datum = reading(lisp, () => readFrom(text, string.toTextIndex(from), lisp.notation));
  return new Cons(datum.value, string.fromTextIndex(datum.end));
}

export const inputs: readonly Definition[] = [
  defvar("read-circle", symbol("t"), "Programs may bind this. Labels such as #1= are always read."),
  defun(
    "read",
    [arg.lisp, streams, arg.any("STREAM").optional],
    "Read one datum from STREAM: a string, a buffer, a marker or a function. See `standard-input'.",
    (lisp, all, source) => {
      const datum = reading(lisp, () => all.read(source));
      if (datum === undefined) throw endOfFile(lisp);
      return datum;
    },
  ),
  defun(
    "read-from-string",
    [arg.cells, arg.string("STRING"), arg.fixnum("START").optional, arg.fixnum("END").optional],
    "Read one datum from STRING between START and END. Return (DATUM . INDEX), with the index after it.",
    readFromString,
  ),
];
