import { LispString, symbol, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defun,
  defvar,
  form,
  type Lisp,
  type Printing,
  printing,
  streams,
} from "@xelisp/interpreter";
import { Marker, TextBuffer } from "@xelisp/plugin-buffers/model";
import { bodyForms, formOf, textOf } from "../forms.js";
import { formatMessage } from "./quoting.js";

/** Writes to Lisp's streams, and knows whether each is at the start of a line. */
const output = defineState((lisp) => {
  const all = lisp.state(streams);
  const resolve = (target: Value | undefined): Value => target ?? lisp.cell("standard-output").get() ?? t;
  let isHostAtLineStart = true;
  return {
    write(target: Value | undefined, text: string): void {
      const stream = resolve(target);
      if (stream === symbol("external-debugging-output")) lisp.state(debugging)(text);
      else all.write(stream, text);
      if (stream === t && text !== "") isHostAtLineStart = text.endsWith("\n");
    },
    holdsBytes(target: Value | undefined): boolean {
      const stream = resolve(target);
      const buffer = stream instanceof Marker ? stream.buffer : stream;
      return buffer instanceof TextBuffer && !buffer.isMultibyte;
    },
    isAtLineStart(target: Value | undefined): boolean {
      const stream = resolve(target);
      if (stream === t) return isHostAtLineStart;
      const isMarker = lisp.call("markerp", stream) !== null;
      const buffer = isMarker ? lisp.call("marker-buffer", stream) : stream;
      const before = form("char-before", isMarker ? stream : null);
      const [char] = lisp.evaluate(form("with-current-buffer", form("quote", buffer), before));
      return char === null || char === "\n".charCodeAt(0);
    },
  };
});

/** The host takes messages by the line. */
const debugging = defineState((lisp) => {
  let unfinished = "";
  return (text: string): void => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) lisp.host.message(line);
  };
});

const stream = arg.any("PRINTCHARFUN").optional;

function printer(name: string, doc: string, render: (print: Printing, value: Value) => string): Definition {
  return defun(
    name,
    [arg.any("OBJECT"), stream, printing, output, arg.lisp],
    doc,
    (value, target, print, out, lisp) => {
      // A buffer of bytes would lose the other characters of a string.
      const unbind = out.holdsBytes(target) ? lisp.cell("print-escape-multibyte").bind(t) : undefined;
      try {
        out.write(target, render(print, value));
      } finally {
        unbind?.();
      }
      return value;
    },
  );
}

/** Those who keep the messages for a while, as a running test does. */
export const messageLogs = defineState((): string[][] => []);

function message(lisp: Lisp, control: Value, args: Value[]): Value {
  if (control === null) return null;
  const text = formatMessage(lisp, control, args);
  if (lisp.cell("message-log-max").get() !== null) lisp.state(messageLogs).at(-1)?.push(`${text}\n`);
  if (lisp.cell("inhibit-message").get() === null) lisp.host.message(String(text));
  return text;
}

/** The levels that are shown. Older programs name them without the colon. */
const LEVELS = new Map([
  ["emergency", "Emergency"],
  ["error", "Error"],
  ["warning", "Warning"],
]);

function displayWarning(lisp: Lisp, type: Value, text: Value, level: Value = null): Value {
  const label = LEVELS.get(level === null ? "warning" : textOf(lisp, level).replace(/^:/, ""));
  if (label === undefined) return null;
  const name = lisp.call("car-safe", type) ?? type;
  return lisp.call("message", new LispString(`${label} (%s): %s`), name, text);
}

const formatted = [arg.any("FORMAT-STRING"), arg.any("ARGS").rest] as const;

export const outputs: readonly Definition[] = [
  printer(
    "prin1",
    "Print OBJECT to PRINTCHARFUN so that it reads back, and return it. See `standard-output'.",
    (print, value) => print.text(value),
  ),
  printer("princ", "Print OBJECT to PRINTCHARFUN without quotes or escapes, and return it.", (print, value) =>
    print.text(value, { escape: false }),
  ),
  printer(
    "print",
    "Like `prin1', with a newline before and after.",
    (print, value) => `\n${print.text(value)}\n`,
  ),
  defun(
    "send-string-to-terminal",
    [arg.text("STRING"), arg.any("TERMINAL").optional, arg.cells],
    "Write STRING to standard output.",
    (text, _terminal, lisp) => {
      lisp.host.output(text);
      return null;
    },
  ),
  defpredicate(
    "terpri",
    [stream, arg.boolean("ENSURE").optional, output, arg.lisp],
    "Print a newline to PRINTCHARFUN, but with ENSURE only in the middle of a line. Return t if it printed one.",
    (target, onlyIfNeeded, out) => {
      if (onlyIfNeeded && out.isAtLineStart(target)) return false;
      out.write(target, "\n");
      return true;
    },
  ),
  defun(
    "write-char",
    [arg.char("CHARACTER"), stream, output, arg.lisp],
    "Print CHARACTER to PRINTCHARFUN, and return it.",
    (char, target, out) => {
      out.write(target, String(char));
      return char.code;
    },
  ),
  defun(
    "external-debugging-output",
    [arg.char("CHARACTER"), debugging],
    "Print CHARACTER where messages go, and return it. This is for use as a stream.",
    (char, write) => {
      write(String(char));
      return char.code;
    },
  ),
  defvar("inhibit-message", null, "Non-nil keeps `message' from showing anything."),
  defvar("message-log-max", 1000, "Nil keeps messages out of a running test's result."),
  defun(
    "message",
    [arg.cells, ...formatted],
    "Give the host the line (format-message FORMAT-STRING ARGS...), and return it. With nil, do nothing.",
    message,
  ),
  defun("current-message", [], "Return nil, since there is no echo area.", () => null),
  defmacro(
    "with-temp-message",
    [arg.any("MESSAGE"), bodyForms],
    "Show MESSAGE unless it is nil, and evaluate BODY.",
    (text, forms) => {
      const show = form(
        "lambda",
        form("text"),
        form("and", "text", form("message", new LispString("%s"), "text")),
      );
      return formOf(["progn", form(show, text), ...forms]);
    },
  ),
  defun(
    "display-warning",
    [
      arg.lisp,
      arg.any("TYPE"),
      arg.any("MESSAGE"),
      arg.any("LEVEL").optional,
      arg.any("BUFFER-NAME").optional,
    ],
    "Show MESSAGE as a warning of TYPE. LEVEL is :emergency, :error, :warning (the default) or :debug, which is not shown.",
    displayWarning,
  ),
  defun(
    "lwarn",
    [arg.lisp, arg.any("TYPE"), arg.any("LEVEL"), ...formatted],
    "Call `display-warning' on (format-message FORMAT-STRING ARGS...).",
    (lisp, type, level, control, args) =>
      lisp.call("display-warning", type, formatMessage(lisp, control, args), level),
  ),
  defun("warn", [arg.lisp, ...formatted], "Like `lwarn', with the type `emacs'.", (lisp, control, args) =>
    lisp.call("display-warning", symbol("emacs"), formatMessage(lisp, control, args)),
  ),
];
