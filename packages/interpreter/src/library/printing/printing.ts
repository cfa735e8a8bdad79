import { LispError, LispString, type Meter, metered, t, type Value } from "@xelisp/data";
import { type PrintOptions, pretty, print } from "@xelisp/printer";
import { type Definition, defineFacet, defineState, defvar, type Lisp } from "../../plugin/index.js";
import { errorMessage } from "./error-message.js";
import { floatNotation } from "./float-notation.js";

/** Prints as the interpreter's variables and dialect say. */
export interface Printing {
  /** What `prin1` gives, or without `escape`, `princ`. A `width` asks for indented lines. */
  text(value: Value, options?: { readonly escape?: boolean; readonly width?: number | undefined }): string;
  /** What `error-message-string` gives. With `brief`, large data is cut short. */
  errorMessage(error: Value, options?: { readonly brief?: boolean }): string;
}

/** Where a dialect's printing differs from XEmacs's. */
export interface PrintStyle {
  /** Called once for each interpreter. What it returns is asked at each printing, and has the last word. */
  options(lisp: Lisp): () => PrintOptions;
  readonly errorMessage?: typeof errorMessage;
  /** Whether printing may call a program's own functions. */
  readonly runsLisp?: boolean;
}

/** The last contribution holds. */
export const printStyles = defineFacet<PrintStyle>();

const FLOAT_FORMAT = /^%\.(\d{1,2})([efg])$/;
const BRIEF: PrintOptions = { length: 50, level: 8, readably: false };
const BRIEF_LENGTH = 2000;
const BRIEF_MESSAGE_LENGTH = 100_000;
const BRIEF_BYTES = 2 ** 21;

export const printerVariables: readonly Definition[] = [
  defvar(
    "print-circle",
    null,
    "Non-nil labels all shared structure with #1=. What closes a cycle is always labelled.",
  ),
  defvar(
    "print-readably",
    null,
    "Non-nil prints every object so that it reads back, or else signals an error.",
  ),
  defvar("print-length", null, "How many items of a list or vector to print, or nil for all."),
  defvar("print-level", null, "How deep to print lists and vectors, or nil for no limit."),
  defvar("print-string-length", null, "How many characters of a quoted string to print, or nil for all."),
  defvar("print-gensym", t, "Non-nil prints #: before a symbol that is not interned."),
  defvar("print-escape-newlines", null, "Non-nil prints the newlines of strings as \\n."),
  defvar(
    "float-output-format",
    null,
    'How to print floats, such as "%.2f". With nil they get the fewest digits that read back.',
  ),
];

function floatWriter(format: Value): PrintOptions["float"] {
  const match = format instanceof LispString ? FLOAT_FORMAT.exec(format.text) : null;
  if (match === null) return undefined;
  return (value) => {
    const text = floatNotation(Math.abs(value), match[2], Number(match[1]), false);
    return `${value < 0 || Object.is(value, -0) ? "-" : ""}${text}${/[.e]/.test(text) ? "" : ".0"}`;
  };
}

/** No limit of the interpreter's holds while an error is explained, so this has its own. */
function withinBudget(value: Value, options: PrintOptions): string {
  let bytesLeft = BRIEF_BYTES;
  const meter: Meter = (steps, bytes) => {
    // Steps count too, since an object may be printed by a Lisp function.
    bytesLeft -= bytes + steps;
    if (bytesLeft < 0) throw new LispError("out-of-memory");
    return 1000;
  };
  try {
    return metered(meter, () => print(value, options));
  } catch {
    return "...";
  }
}

export const printing = defineState((lisp): Printing => {
  const [circle, readably, length, level, stringLength, gensym, newlines, floats] = printerVariables.map(
    ({ name }) => lisp.cell(name),
  );
  const { syntax, objects } = lisp.notation;
  const style = lisp.facet(printStyles).at(-1);
  const ownOptions = style?.options(lisp);

  function settings(escaped: boolean): PrintOptions {
    const isReadable = escaped && Boolean(readably.peek());
    const limit = (value: Value | undefined): number | undefined =>
      typeof value === "number" && !isReadable ? value : undefined;
    return {
      syntax,
      objects,
      escape: escaped,
      circle: Boolean(circle.peek()),
      readably: isReadable,
      abbreviate: isReadable && "quote",
      gensym: isReadable || Boolean(gensym.peek()),
      escapeNewlines: Boolean(newlines.peek()),
      length: limit(length.peek()),
      level: limit(level.peek()),
      stringLength: limit(stringLength.peek()),
      float: isReadable ? undefined : floatWriter(floats.peek() ?? null),
      ...ownOptions?.(),
    };
  }

  function briefly(value: Value, escaped: boolean): string {
    const options = { ...settings(escaped), ...BRIEF };
    const text = value instanceof LispString && !escaped ? value.text : withinBudget(value, options);
    const length = escaped ? BRIEF_LENGTH : BRIEF_MESSAGE_LENGTH;
    return text.length > length ? `${text.slice(0, length)}...` : text;
  }

  return {
    text(value, { escape: escaped = true, width } = {}) {
      const options = settings(escaped);
      return width === undefined
        ? print(value, options)
        : pretty(value, { ...options, abbreviate: true, width });
    },
    errorMessage: (error, { brief } = {}) =>
      (style?.errorMessage ?? errorMessage)(
        lisp,
        error,
        brief ? briefly : (value, escaped) => print(value, settings(escaped)),
      ),
  };
});
