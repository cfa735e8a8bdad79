import { LispError, LispString, LispSymbol, listToArray, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defineState,
  defmacro,
  defpredicate,
  defun,
  defvalues,
  form,
  printing,
  streams,
} from "@xelisp/interpreter";
import { readFrom } from "@xelisp/reader";
import { subseq } from "@xelisp/sequences";
import { type Show, show } from "./condition.js";
import { formatter } from "./format/format.js";

const PRETTY_WIDTH = 80;

/** These get Common Lisp's names too, with a star at each end. */
export const streamVariables = [
  "standard-output",
  "standard-input",
  "print-circle",
  "print-length",
  "print-level",
  "print-readably",
  "features",
];

/** Writes to streams, and knows the column that each has reached. */
const output = defineState((lisp) => {
  const columns = new WeakMap<object, number>();
  const targetOf = (stream: Value = null): Value => stream ?? lisp.cell("standard-output").get();
  const column = (stream?: Value): number => columns.get(Object(targetOf(stream))) ?? 0;
  function write(stream: Value | undefined, text: string): void {
    const newline = text.lastIndexOf("\n");
    columns.set(
      Object(targetOf(stream)),
      newline < 0 ? column(stream) + text.length : text.length - newline - 1,
    );
    lisp.state(streams).write(stream, text);
  }
  return { column, write };
});

const stream = arg.any("STREAM").optional;
const destination = [stream, output, arg.lisp] as const;
const atEnd = [arg.any("EOF-ERROR-P").optional, arg.any("EOF-VALUE").optional] as const;

function printer(name: string, doc: string, textOf: (value: Value, show: Show) => string): Definition {
  return defun(name, [arg.any("OBJECT"), show, ...destination], doc, (value, toText, target, out) => {
    out.write(target, textOf(value, toText));
    return value;
  });
}

function writer(name: string, ending: string): Definition {
  const doc = `Write STRING from START to END${ending === "" ? "" : ", and a newline,"} to STREAM. Return STRING.`;
  return defun(
    name,
    [arg.string("STRING"), ...destination, arg.keywords({ start: arg.natural, end: arg.natural })],
    doc,
    (text, target, out, _lisp, { start = 0, end }) => {
      out.write(target, subseq(text, start, end).text + ending);
      return text;
    },
  );
}

function endOfFile(signals: Value = t, value: Value = null): Value {
  if (signals !== null) throw new LispError("end-of-file");
  return value;
}

export const streamFunctions: readonly Definition[] = [
  printer("prin1", "Write OBJECT to STREAM so that it reads back, and return it.", (value, toText) =>
    toText(value, true),
  ),
  printer("princ", "Write OBJECT to STREAM without quotes or escapes, and return it.", (value, toText) =>
    toText(value, false),
  ),
  printer(
    "print",
    "Like `prin1', with a newline before and a space after.",
    (value, toText) => `\n${toText(value, true)} `,
  ),
  printer("write-char", "Write the character OBJECT to STREAM, and return it.", (value, toText) =>
    toText(value, false),
  ),
  defvalues(
    "pprint",
    [arg.any("OBJECT"), printing, ...destination],
    "Write a newline, and then OBJECT in indented lines.",
    (value, print, target, out) => {
      out.write(target, `\n${print.text(value, { width: PRETTY_WIDTH })}`);
      return [];
    },
  ),
  writer("write-string", ""),
  writer("write-line", "\n"),
  defun(
    "terpri",
    destination,
    "Write a newline to STREAM, and return nil.",
    (target, out) => out.write(target, "\n") ?? null,
  ),
  defpredicate(
    "fresh-line",
    destination,
    "Write a newline unless STREAM is at the start of a line. Return t if it was not.",
    (target, out) => {
      const isInLine = out.column(target) > 0;
      if (isInLine) out.write(target, "\n");
      return isInLine;
    },
  ),
  defun(
    "finish-output",
    destination,
    "Have all that was written to STREAM sent on.",
    (target, out) => out.write(target, "") ?? null,
  ),
  defalias("force-output", "finish-output"),
  defun(
    "princ-to-string",
    [arg.any("OBJECT"), show],
    "Return what `princ' would write.",
    (value, toText) => new LispString(toText(value, false)),
  ),
  defalias("write-to-string", "prin1-to-string"),
  defun(
    "write",
    [arg.any("OBJECT"), arg.keywords({ stream: arg.any, escape: arg.any }), show, output, arg.lisp],
    "Like `prin1', or with an ESCAPE of nil like `princ'.",
    (value, options, toText, out) => {
      out.write(options.stream, toText(value, options.escape !== null));
      return value;
    },
  ),
  defun(
    "format",
    [arg.any("DESTINATION"), arg.text("CONTROL"), arg.any("ARGUMENTS").rest, formatter, output, arg.lisp],
    `Write CONTROL with its directives filled in from ARGUMENTS: to a stream, with t to *standard-output*, or with
nil to a string that is returned. The directives are ~A ~S ~W ~D ~B ~O ~X ~R ~F ~E ~$ ~C ~P ~? ~% ~& ~T ~~ ~* ~^ ~{ ~[ and ~(.`,
    (where, control, args, format, out) => {
      if (where === null) return new LispString(format(control, args));
      const target = where === t ? null : where;
      out.write(target, format(control, args, out.column(target)));
      return null;
    },
  ),
  defmacro(
    "with-output-to-string",
    [arg.converted(listToArray)("SPEC"), arg.any("BODY").rest],
    "Evaluate BODY with the variable of SPEC, (VAR), bound to a stream. Return what was written to it.",
    ([variable = null], body) => {
      const kept = new LispSymbol("stream");
      return form(
        "let",
        form(form(kept, form("make-string-output-stream"))),
        form("let", form(form(variable, kept)), ...body),
        form("get-output-stream-string", kept),
      );
    },
  ),
  defun(
    "read",
    [stream, ...atEnd, streams, arg.lisp],
    "Read one datum from STREAM. At its end, signal an error, or return EOF-VALUE if EOF-ERROR-P is nil.",
    (source, signals, value, all) => {
      const datum = all.read(source);
      return datum === undefined ? endOfFile(signals, value) : datum;
    },
  ),
  defun(
    "read-line",
    [stream, ...atEnd, streams, arg.lisp],
    "Like `read', for a line of text.",
    (source, signals, value, all) => {
      const line = all.readLine(source);
      return line === undefined ? endOfFile(signals, value) : new LispString(line);
    },
  ),
  defvalues(
    "read-from-string",
    [arg.lisp, arg.string("STRING"), ...atEnd, arg.keywords({ start: arg.natural, end: arg.natural })],
    "Like `read', from STRING between START and END. Return the datum, and the index of what was not read.",
    (lisp, string, signals, value, { start = 0, end = string.length }) => {
      const { text } = subseq(string, start, end);
      if (text.trim() === "") return [endOfFile(signals, value), end];
      const read = readFrom(text, 0, lisp.notation);
      return [
        read.value,
        start + [...text.slice(0, read.end)].length + Number(/\s/.test(text.charAt(read.end))),
      ];
    },
  ),
];
