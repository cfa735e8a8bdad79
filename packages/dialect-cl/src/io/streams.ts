import { plistGet } from "@xelisp/alists";
import { LispError, LispString, listToArray, symbol, t, type Value, wrongType } from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defun,
  defvar,
  type Stream,
  type Streams,
  streams,
} from "@xelisp/interpreter";
import {
  form,
  formOf,
  StreamObject,
  StringOutputStream,
  TextInputStream,
  temporary,
} from "@xelisp/interpreter/library";
import { subseq } from "@xelisp/sequences";
import { pushText } from "../data/fill-pointers.js";
import { typePredicate } from "../data/types.js";

/** Writes to streams, and knows the column that each has reached. */
export const output = defineState((lisp) => {
  const columns = new WeakMap<object, number>();
  const targetOf = (stream: Value = null): object => Object(stream ?? lisp.cell("standard-output").get());
  const column = (stream?: Value): number => columns.get(targetOf(stream)) ?? 0;
  function write(stream: Value | undefined, text: string): void {
    const newline = text.lastIndexOf("\n");
    columns.set(targetOf(stream), newline < 0 ? column(stream) + text.length : text.length - newline - 1);
    lisp.state(streams).write(stream, text);
  }
  /** Starts a new line first, unless the stream is at the start of one. */
  function writeOwnLine(stream: Value | undefined, text: string): void {
    write(stream, `${column(stream) > 0 ? "\n" : ""}${text}\n`);
  }
  return { column, write, writeOwnLine };
});

const TERMINAL: Stream = { write: () => {}, take: () => undefined };

/** Tells what a value can do as a stream. Undefined where it is none. */
function streamOf(all: Streams, value: Value): Stream | undefined {
  if (value === t) return TERMINAL;
  if (value instanceof StreamObject) return value;
  return all.resolvers.map((resolve) => resolve(value)).find((stream) => stream !== undefined);
}

function property(name: string, doc: string, holds: (stream: Stream) => boolean): Definition {
  return defpredicate(name, [streams, arg.any("STREAM")], doc, (all, value) => {
    const stream = streamOf(all, value);
    if (stream === undefined) throw wrongType("streamp", value);
    return holds(stream);
  });
}

/** Binds `variable` to what `opener` gives, around the forms of `body`. `after` makes the whole form from that. */
function withStream(
  variable: Value,
  opener: Value,
  body: readonly Value[],
  after: (kept: Value, inner: Value) => Value,
): Value {
  const kept = temporary("stream");
  return form(
    "let",
    form(form(kept, opener)),
    after(kept, formOf(["let", form(form(variable, kept)), ...body])),
  );
}

const spec = arg.converted((value) => {
  const items = listToArray(value);
  if (items.length === 0) throw new LispError("program-error", ["The stream needs a variable"]);
  return items;
})("SPEC");
const body = arg.any("BODY").rest;

function withOpenStream([variable, opener = null]: Value[], forms: readonly Value[]): Value {
  return withStream(variable, opener, forms, (kept, inner) => {
    const aborts = temporary("aborts");
    const guarded = form("multiple-value-prog1", inner, form("setq", aborts, null));
    const cleanup = form("if", kept, form("close", kept, ":abort", aborts));
    return form("let", form(form(aborts, t)), form("unwind-protect", guarded, cleanup));
  });
}

export const streamFunctions: readonly Definition[] = [
  ...["*query-io*", "*terminal-io*", "*debug-io*", "*error-output*"].map((name) =>
    defvar(name, t, "Stands for the host's input and output."),
  ),
  defpredicate(
    "streamp",
    [streams, arg.any("OBJECT")],
    "Return t if OBJECT is a stream. The symbol t is the host's.",
    (all, value) => streamOf(all, value) !== undefined,
  ),
  typePredicate("stream", "streamp"),
  property("input-stream-p", "Return t if STREAM can be read.", ({ take }) => take !== undefined),
  property("output-stream-p", "Return t if STREAM can be written to.", ({ write }) => write !== undefined),
  property(
    "open-stream-p",
    "Return t unless STREAM is closed.",
    (stream) => !(stream instanceof StreamObject) || stream.isOpen,
  ),
  defun(
    "close",
    [streams, arg.any("STREAM"), arg.keywords({ abort: arg.boolean })],
    "Close STREAM, and return t. With ABORT, a file that it was to replace stays as it was.",
    (all, value, { abort = false }) => {
      if (streamOf(all, value) === undefined) throw wrongType("streamp", value);
      if (value instanceof StreamObject && value.isOpen) value.close(abort);
      return t;
    },
  ),
  defmacro(
    "with-open-stream",
    [spec, body],
    "With SPEC (VAR STREAM), evaluate BODY with VAR bound to STREAM. Then close it, with :abort unless BODY returned.",
    withOpenStream,
  ),
  defun(
    "make-string-input-stream",
    [arg.string("STRING"), arg.natural("START").optional, arg.natural("END").optional],
    "Return a stream that gives the characters of STRING from START to END.",
    (text, start = 0, end) => new TextInputStream(subseq(text, start, end).text),
  ),
  defun(
    "cl--characters-read",
    [arg.checked("streamp", (value) => value instanceof TextInputStream)("STREAM")],
    "Return how many characters STREAM has given.",
    ({ text, index }) => new LispString(text.slice(0, index)).length,
  ),
  defmacro(
    "with-input-from-string",
    [spec, body],
    "With SPEC (VAR STRING &key START END INDEX), evaluate BODY with VAR bound to a stream that reads STRING.\nThe place INDEX is then set to the index of what was not read.",
    ([variable, text = null, ...options], forms) => {
      const [start, end, index] = [":start", ":end", ":index"].map(
        (key) => plistGet(options, symbol(key)) ?? null,
      );
      const [string, from] = ["string", "start"].map(temporary);
      const reading = withStream(
        variable,
        form("make-string-input-stream", string, from, end),
        forms,
        (kept, inner) =>
          index === null
            ? inner
            : form(
                "multiple-value-prog1",
                inner,
                form("setf", index, form("+", from, form("cl--characters-read", kept))),
              ),
      );
      return form("let", form(form(string, text), form(from, start ?? 0)), reading);
    },
  ),
  defun(
    "cl--string-stream",
    [],
    "Return a stream that keeps what it is given.",
    () => new StringOutputStream(),
  ),
  defun(
    "cl--stream-string",
    [
      arg.checked("streamp", (value) => value instanceof StringOutputStream)("STREAM"),
      arg.any("STRING").optional,
    ],
    "Return what STREAM has been given. Add it to STRING too, which has a fill pointer.",
    ({ text }, target = null) => {
      if (target !== null) pushText(text, target);
      return new LispString(text);
    },
  ),
  defmacro(
    "with-output-to-string",
    [spec, body],
    "With SPEC (VAR [STRING]), evaluate BODY with VAR bound to a stream, and return what was written to it.\nWith a STRING, which has a fill pointer, add the text to that and return BODY's values.",
    ([variable, target = null], forms) =>
      withStream(variable, form("cl--string-stream"), forms, (kept, inner) =>
        form(target === null ? "progn" : "unwind-protect", inner, form("cl--stream-string", kept, target)),
      ),
  ),
];
