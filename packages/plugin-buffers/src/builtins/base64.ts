import { LispString, type Value } from "@xelisp/data";
import { arg, type Definition, defun, reference } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import { region } from "./arguments.js";

/** Returns the length of the new text. */
function convert(buffer: TextBuffer, first: number, second: number, change: (text: Value) => Value): number {
  const [start, end] = buffer.region(first, second);
  return buffer.rewrite(start, end, String(change(new LispString(buffer.substring(start, end)))));
}

export const base64: readonly Definition[] = [
  defun(
    "base64-encode-region",
    [arg.lisp, ...region, arg.any("NO-LINE-BREAK").optional],
    "Change the text from START to END as `base64-encode-string' would, and return its new length.",
    (lisp, { current }, start, end, oneLine = null) =>
      convert(current, start, end, (text) => lisp.call(reference("base64-encode-string"), text, oneLine)),
  ),
  defun(
    "base64-decode-region",
    [arg.lisp, ...region],
    "Change the text from START to END as `base64-decode-string' would, and return its new length.",
    (lisp, { current }, start, end) =>
      convert(current, start, end, (text) => lisp.call(reference("base64-decode-string"), text)),
  ),
];
