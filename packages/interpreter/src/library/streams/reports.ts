import { isKeyword, LispError, LispString, symbol, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { printing } from "../printing/printing.js";
import { formatting } from "../strings/format.js";
import { streams } from "./streams.js";

const BEHAVIORS = [null, t, symbol("error"), symbol("warn"), symbol("debug-warn")];

/** Takes `:error-behavior BEHAVIOR` off the front of `args`. */
function takeBehavior(args: Value[]): Value {
  if (!isKeyword(args[0])) return t;
  const [key, behavior = null] = args.splice(0, 2);
  if (key !== symbol(":error-behavior"))
    throw new LispError("invalid-keyword-argument", [symbol("format-into"), key]);
  if (BEHAVIORS.some((each) => each === behavior)) return behavior;
  throw new LispError("invalid-constant", ["Invalid error behavior", behavior]);
}

export const reports: readonly Definition[] = [
  defun(
    "format-into",
    [arg.lisp, streams, formatting, arg.any("STREAM"), arg.any("CONTROL-STRING"), arg.any("ARGUMENTS").rest],
    `Print what \`format' would give to STREAM, and return STREAM. If that is \`string', return the text instead.
Before CONTROL-STRING may come :error-behavior and what to do if formatting fails: \`error' or t signals, as by
default; nil and \`debug-warn' print CONTROL-STRING as it is, and \`warn' also gives a warning.`,
    (lisp, all, formatter, target, first, rest) => {
      const args = [first, ...rest];
      const behavior = takeBehavior(args);
      const control = args.shift() ?? null;
      if (!(control instanceof LispString)) throw wrongType("stringp", control);
      let { text } = control;
      try {
        text = formatter.format(text, args);
      } catch (error) {
        if (behavior === t || behavior === symbol("error") || !(error instanceof LispError)) throw error;
        if (behavior === symbol("warn")) lisp.host.message(`Warning: ${error.message}`);
      }
      if (target === symbol("string")) return new LispString(text);
      all.write(target, text);
      return target;
    },
  ),
  defun(
    "display-error",
    [arg.lisp, streams, printing, arg.any("ERROR-OBJECT"), arg.any("STREAM")],
    "Print what `error-message-string' gives for ERROR-OBJECT to STREAM, and return nil.",
    (_lisp, all, printer, error, target) => {
      all.write(target, printer.errorMessage(error));
      return null;
    },
  ),
];
