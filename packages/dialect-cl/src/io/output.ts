import { plistGet } from "@xelisp/alists";
import { LispString, listToArray, symbol, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defmacro,
  defpredicate,
  defun,
  defvalues,
  type Lisp,
  printing,
} from "@xelisp/interpreter";
import { form, formOf, StreamObject, temporary } from "@xelisp/interpreter/library";
import { subseq } from "@xelisp/sequences";
import { pushText } from "../data/fill-pointers.js";
import type { Show } from "./format/fields.js";
import { formatter, show } from "./format/format.js";
import { output } from "./streams.js";

const PRETTY_WIDTH = 80;
/** The value of each variable *NAME* under `with-standard-io-syntax`. */
const STANDARD_SYNTAX: Readonly<Record<string, Value>> = {
  "print-base": 10,
  "print-case": symbol(":upcase"),
  "print-circle": null,
  "print-escape": t,
  "print-gensym": t,
  "print-length": null,
  "print-level": null,
  "print-pretty": null,
  "print-radix": null,
  "print-readably": t,
  "read-eval": t,
};

const stream = arg.any("STREAM").optional;
const destination = [stream, output, arg.lisp] as const;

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

/** Each stands for the variable *print-NAME*. */
const settings = {
  array: arg.any,
  base: arg.any,
  case: arg.any,
  circle: arg.any,
  escape: arg.any,
  gensym: arg.any,
  length: arg.any,
  level: arg.any,
  pretty: arg.any,
  radix: arg.any,
  readably: arg.any,
};

function written(lisp: Lisp, value: Value, given: Readonly<Record<string, Value | undefined>>): string {
  const undo = Object.keys(settings).flatMap((name) =>
    given[name] === undefined ? [] : [lisp.cell(`*print-${name}*`).bind(given[name])],
  );
  try {
    return lisp.state(show)(
      value,
      ["*print-escape*", "*print-readably*"].some((name) => lisp.cell(name).get() !== null),
    );
  } finally {
    for (const unbind of undo.reverse()) unbind();
  }
}

export const outputFunctions: readonly Definition[] = [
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
  defun(
    "write-char",
    [arg.char("CHARACTER"), ...destination],
    "Write CHARACTER to STREAM, and return it.",
    (char, target, out) => {
      out.write(target, String(char));
      return char;
    },
  ),
  defvalues(
    "pprint",
    [arg.any("OBJECT"), printing, ...destination],
    "Write a newline, and then OBJECT in indented lines.",
    (value, print, target, out, lisp) => {
      const margin = lisp.cell("*print-right-margin*").get();
      out.write(
        target,
        `\n${print.text(value, { width: typeof margin === "number" ? margin : PRETTY_WIDTH })}`,
      );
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
  defun("finish-output", destination, "Have all that was written to STREAM sent on.", (target, out, lisp) => {
    const stream = target ?? lisp.cell("standard-output").get();
    out.write(stream, "");
    if (stream instanceof StreamObject) stream.flush?.();
    return null;
  }),
  defalias("force-output", "finish-output"),
  defun(
    "princ-to-string",
    [arg.any("OBJECT"), show],
    "Return what `princ' would write.",
    (value, toText) => new LispString(toText(value, false)),
  ),
  defun(
    "write-to-string",
    [arg.lisp, arg.any("OBJECT"), arg.keywords(settings)],
    "Return what `write' would write.",
    (lisp, value, given) => new LispString(written(lisp, value, given)),
  ),
  defun(
    "write",
    [arg.lisp, output, arg.any("OBJECT"), arg.keywords({ stream: arg.any, ...settings })],
    "Write OBJECT to STREAM, and return it. Each other keyword binds the variable *print-KEYWORD*.",
    (lisp, out, value, given) => {
      out.write(given.stream, written(lisp, value, given));
      return value;
    },
  ),
  defun(
    "format",
    [arg.any("DESTINATION"), arg.text("CONTROL"), arg.any("ARGUMENTS").rest, formatter, output, arg.lisp],
    `Write CONTROL with its directives filled in from ARGUMENTS: to a stream, with t to *standard-output*, or with
nil to a string that is returned. The directives are ~A ~S ~W ~D ~B ~O ~X ~R ~F ~E ~G ~$ ~C ~P ~? ~% ~& ~T ~~ ~* ~^ ~{ ~[ ~< and ~(.`,
    (where, control, args, format, out) => {
      if (where === null) return new LispString(format(control, args));
      if (where instanceof LispString) {
        pushText(format(control, args), where);
        return null;
      }
      const target = where === t ? null : where;
      out.write(target, format(control, args, out.column(target)));
      return null;
    },
  ),
  defmacro(
    "print-unreadable-object",
    [arg.converted(listToArray)("SPEC"), arg.any("BODY").rest],
    "With SPEC (OBJECT STREAM &key TYPE IDENTITY), write #< and > around what BODY writes. With TYPE, the type comes first.",
    ([object = null, target = null, ...options], body) => {
      const [value, kept] = ["object", "stream"].map(temporary);
      const write = (text: string): Value => form("princ", new LispString(text), kept);
      const type = form("progn", form("prin1", form("type-of", value), kept), write(" "));
      const opening = [write("#<"), form("if", plistGet(options, symbol(":type")) ?? null, type)];
      return formOf([
        "let",
        form(form(value, object), form(kept, target)),
        ...opening,
        ...body,
        write(">"),
        null,
      ]);
    },
  ),
  defmacro(
    "with-standard-io-syntax",
    [arg.any("BODY").rest],
    "Evaluate BODY with the printer's and the reader's variables set so that what is printed reads back.",
    (body) => {
      const bindings = Object.entries(STANDARD_SYNTAX).map(([name, value]) =>
        form(symbol(`*${name}*`), value),
      );
      return formOf(["let", formOf(bindings), ...body]);
    },
  ),
];
