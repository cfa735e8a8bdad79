import { Char, LispError, LispString, spend, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defpredicate,
  defun,
  defvalues,
  defvar,
  type Lisp,
  type Notation,
  type Stream,
  streams,
} from "@xelisp/interpreter";
import { TextInputStream, toSequence } from "@xelisp/interpreter/library";
import { length, replace, subseq } from "@xelisp/sequences";
import { readArray } from "../data/array-objects.js";

/** What `#.`, `#2A` and `#P` read as. */
export function dispatch(lisp: Lisp): Notation["dispatch"] {
  return {
    a: readArray,
    // A file's name is a string.
    p: (name) => name,
    "."(code) {
      if (lisp.cell("*read-eval*").get() === null)
        throw new LispError("invalid-read-syntax", ["#. is refused while *read-eval* is nil"]);
      return lisp.evaluate(code)[0] ?? null;
    },
  };
}

function nextChar(stream: Stream, use: "take" | "peek"): Char | undefined {
  for (let text = stream.take?.(); text !== undefined; text = stream.take?.()) {
    const code = text.codePointAt(0);
    if (code === undefined) continue;
    stream.giveBack?.(use === "peek" ? text : text.slice(code > 0xffff ? 2 : 1));
    return Char.of(code);
  }
  return undefined;
}

const isBlank = (char: Char | undefined): boolean => char !== undefined && /^[ \t\n\r\f]$/.test(String(char));

function orEnd(found: Value | undefined, signals: Value = t, value: Value = null): Value {
  if (found !== undefined) return found;
  if (signals !== null) throw new LispError("end-of-file");
  return value;
}

/** The blank that ends a datum goes with it, so that a `read-line` can follow. */
function read(lisp: Lisp, source: Value | undefined, keepsBlank: boolean): Value | undefined {
  const all = lisp.state(streams);
  const datum = all.read(source);
  if (keepsBlank || datum === undefined || source instanceof LispString) return datum;
  const stream = all.input(source);
  if (isBlank(nextChar(stream, "peek"))) nextChar(stream, "take");
  return datum;
}

function readLine(stream: Stream): { line: string; isLast: boolean } {
  let line = "";
  for (let text = stream.take?.(); text !== undefined; text = stream.take?.()) {
    const end = text.indexOf("\n");
    line += end < 0 ? text : text.slice(0, end);
    if (end < 0) continue;
    stream.giveBack?.(text.slice(end + 1));
    return { line: line.replace(/\r$/, ""), isLast: false };
  }
  return { line, isLast: true };
}

const stream = arg.any("STREAM").optional;
const atEnd = [arg.any("EOF-ERROR-P").optional, arg.any("EOF-VALUE").optional] as const;
const source = [stream, ...atEnd, arg.any("RECURSIVE-P").optional] as const;
const part = { start: arg.natural, end: arg.natural };

function datumReader(name: string, doc: string, keepsBlank: boolean): Definition {
  return defun(name, [arg.lisp, ...source], doc, (lisp, from, signals, value) =>
    orEnd(read(lisp, from, keepsBlank), signals, value),
  );
}

export const input: readonly Definition[] = [
  defvar("*read-eval*", t, "Nil makes the reader refuse #.FORM, which it otherwise evaluates."),
  datumReader(
    "read",
    "Read one datum from STREAM. At its end, signal an error, or return EOF-VALUE if EOF-ERROR-P is nil.",
    false,
  ),
  datumReader("read-preserving-whitespace", "Like `read', but leave the blank that follows the datum.", true),
  defvalues(
    "read-from-string",
    [arg.lisp, arg.string("STRING"), ...atEnd, arg.keywords({ ...part, preserveWhitespace: arg.boolean })],
    "Like `read', from STRING between START and END. Return the datum, and the index of what was not read.",
    (lisp, string, signals, value, { start = 0, end, preserveWhitespace = false }) => {
      const text = subseq(string, start, end);
      const from = new TextInputStream(text.text);
      const datum = read(lisp, from, preserveWhitespace);
      return [orEnd(datum, signals, value), start + text.fromTextIndex(from.index)];
    },
  ),
  defvalues(
    "read-line",
    [arg.lisp, ...source],
    "Like `read', for a line of text. The second value is t if no newline ended it.",
    (lisp, from, signals, value) => {
      const { line, isLast } = readLine(lisp.state(streams).input(from));
      return [
        orEnd(isLast && line === "" ? undefined : new LispString(line), signals, value),
        isLast ? t : null,
      ];
    },
  ),
  defun("read-char", [arg.lisp, ...source], "Like `read', for a character.", (lisp, from, signals, value) =>
    orEnd(nextChar(lisp.state(streams).input(from), "take"), signals, value),
  ),
  defun(
    "peek-char",
    [arg.lisp, arg.any("PEEK-TYPE").optional, ...source],
    "Like `read-char', but leave the character. First skip blanks if PEEK-TYPE is t, or all up to the character PEEK-TYPE.",
    (lisp, wanted = null, from, signals, value) => {
      const chars = lisp.state(streams).input(from);
      for (; ; nextChar(chars, "take")) {
        spend(1);
        const char = nextChar(chars, "peek");
        const stops =
          char === undefined || wanted === null || (wanted === t ? !isBlank(char) : char === wanted);
        if (stops) return orEnd(char, signals, value);
      }
    },
  ),
  defun(
    "unread-char",
    [arg.lisp, arg.char("CHARACTER"), stream],
    "Put back CHARACTER, which was the last one read from STREAM. Return nil.",
    (lisp, char, from) => lisp.state(streams).input(from).giveBack?.(String(char)) ?? null,
  ),
  defpredicate(
    "listen",
    [arg.lisp, stream],
    "Return t unless STREAM is at its end. It may wait to find out.",
    (lisp, from) => nextChar(lisp.state(streams).input(from), "peek") !== undefined,
  ),
  defun(
    "read-sequence",
    [arg.lisp, arg.converted(toSequence)("SEQUENCE"), arg.any("STREAM"), arg.keywords(part)],
    "Fill SEQUENCE from START to END with characters of STREAM. Return the index of the first item that was left.",
    (lisp, target, from, { start = 0, end = length(target) }) => {
      const chars = lisp.state(streams).input(from);
      const taken: Value[] = [];
      for (let room = length(subseq(target, start, end)); room > 0; room--) {
        const char = nextChar(chars, "take");
        if (char === undefined) break;
        taken.push(char);
      }
      replace(target, taken, { start1: start });
      return start + taken.length;
    },
  ),
];
