import { Cons, LispError, LispString, outOfRange, t, type Value, wrongType } from "@xelisp/data";
import { readFrom } from "@xelisp/reader";
import { concatenate, subseq } from "@xelisp/sequences";
import {
  arg,
  type Definition,
  definePlugin,
  defmacro,
  defun,
  defvar,
  type Plugin,
} from "../../plugin/index.js";
import { sequence } from "../arguments.js";
import { bodyForms, form, formOf, temporary } from "../forms.js";
import { printerVariables, printing } from "../printing/printing.js";
import { formatting } from "../strings/format.js";
import { reports } from "./reports.js";
import { StringOutputStream } from "./stream-objects.js";
import { streams } from "./streams.js";

const PRETTY_WIDTH = 79;

const stream = arg.any("STREAM").optional;
const output = [streams, arg.lisp] as const;

function printer(
  name: string,
  doc: string,
  textOf: (text: (options?: { escape?: boolean; width?: number }) => string) => string,
): Definition {
  return defun(name, [arg.any("OBJECT"), stream, printing, ...output], doc, (value, target, print, all) => {
    all.write(
      target,
      textOf((options) => print.text(value, options)),
    );
    return value;
  });
}

function writer(name: string, doc: string, ending: string): Definition {
  const part = arg.keywords({ start: arg.natural, end: arg.natural });
  return defun(
    name,
    [sequence("SEQUENCE"), stream, part, ...output],
    doc,
    (items, target, { start = 0, end }, all) => {
      all.write(target, concatenate("string", [subseq(items, start, end)]).text + ending);
      return items;
    },
  );
}

const outputStream = arg.checked(
  "string-output-stream-p",
  (value: Value) => value instanceof StringOutputStream,
);

export const streamFunctions: Plugin = definePlugin({
  name: "streams",
  definitions: [
    ...printerVariables,
    ...reports,
    defvar(
      "standard-output",
      t,
      "Where printing goes by default: t for the host's output, a function of a character, or a buffer.",
    ),
    defvar(
      "standard-input",
      t,
      "Where `read' reads by default: t for the host's input, a function, or a buffer.",
    ),
    printer(
      "prin1",
      "Print OBJECT to STREAM so that it reads back, and return it. See `standard-output'.",
      (text) => text(),
    ),
    printer("princ", "Print OBJECT to STREAM without quotes or escapes, and return it.", (text) =>
      text({ escape: false }),
    ),
    printer("print", "Like `prin1', with a newline before and after.", (text) => `\n${text()}\n`),
    printer(
      "pp",
      "Like `prin1', in indented lines and with a newline after.",
      (text) => `${text({ width: PRETTY_WIDTH })}\n`,
    ),
    defun(
      "pp-to-string",
      [printing, arg.any("OBJECT")],
      "Return what `pp' would print.",
      (print, value) => new LispString(`${print.text(value, { width: PRETTY_WIDTH })}\n`),
    ),
    defun(
      "prin1-to-string",
      [printing, arg.any("OBJECT"), arg.boolean("NOESCAPE").optional],
      "Return what `prin1' would print, or with NOESCAPE what `princ' would.",
      (print, value, isBare) => new LispString(print.text(value, { escape: !isBare })),
    ),
    defun("terpri", [stream, ...output], "Print a newline to STREAM, and return t.", (target, all) => {
      all.write(target, "\n");
      return t;
    }),
    defun(
      "write-char",
      [arg.char("CHARACTER"), stream, ...output],
      "Print CHARACTER to STREAM, and return it.",
      (char, target, all) => {
        all.write(target, String(char));
        return char;
      },
    ),
    writer(
      "write-sequence",
      "Print the characters of SEQUENCE from START to END to STREAM, and return SEQUENCE.",
      "",
    ),
    writer("write-string", "Like `write-sequence'.", ""),
    writer("write-line", "Like `write-sequence', with a newline after.", "\n"),
    defun(
      "message",
      [arg.cells, formatting, arg.any("FMT"), arg.any("ARGS").rest],
      "Give the host the line (format FMT ARGS...), and return it. With a FMT of nil, do nothing.",
      (lisp, formatter, control, args) => {
        if (control === null) return null;
        if (!(control instanceof LispString)) throw wrongType("stringp", control);
        const text = formatter.format(control.text, args);
        lisp.host.message(text);
        return new LispString(text);
      },
    ),
    defun(
      "warn",
      [arg.cells, formatting, arg.text("FMT"), arg.any("ARGS").rest],
      "Like `message', marked as a warning. Return nil.",
      (lisp, formatter, control, args) => {
        lisp.host.message(`Warning: ${formatter.format(control, args)}`);
        return null;
      },
    ),
    defun(
      "make-string-output-stream",
      [],
      "Return a stream that keeps what is printed to it.",
      () => new StringOutputStream(),
    ),
    defun(
      "get-output-stream-string",
      [outputStream("STREAM")],
      "Return what was printed to STREAM, and empty it.",
      (kept) => {
        const { text } = kept;
        kept.text = "";
        return new LispString(text);
      },
    ),
    defmacro(
      "with-output-to-string",
      [bodyForms],
      "Evaluate BODY, and return what it printed to `standard-output'.",
      (body) => {
        const kept = temporary("stream");
        const bindings = form(form(kept, form("make-string-output-stream")), form("standard-output", kept));
        return formOf(["let*", bindings, ...body, form("get-output-stream-string", kept)]);
      },
    ),
    defun(
      "read",
      [stream, ...output],
      "Read one datum from STREAM, which may be a string. See `standard-input'.",
      (source, all) => {
        const datum = all.read(source);
        if (datum === undefined) throw new LispError("end-of-file", source ? [source] : []);
        return datum;
      },
    ),
    defun(
      "read-from-string",
      [arg.cells, arg.string("STRING"), arg.fixnum("START").optional, arg.fixnum("END").optional],
      "Read one datum from STRING between START and END. Return (DATUM . INDEX), with the index after it.",
      (lisp, string, start = 0, end = string.length) => {
        const [from, to] = [start, end].map((index) => (index < 0 ? index + string.length : index));
        if (from < 0 || from > to || to > string.length) throw outOfRange(string, start, end);
        const text = string.text.slice(0, string.toTextIndex(to));
        const read = readFrom(text, string.toTextIndex(from), lisp.notation);
        return new Cons(read.value, string.fromTextIndex(read.end));
      },
    ),
  ],
});
