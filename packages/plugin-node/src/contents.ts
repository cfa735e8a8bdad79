import { LispString, LispSymbol, list, spend, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, type Lisp, reference } from "@xelisp/interpreter";
import { codings, form } from "@xelisp/interpreter/library";
import { BINARY, type FileOptions } from "@xelisp/reader/internal";
import { adopt, codingOf, codingsOfBuffer } from "./buffer-coding.js";
import { readText, type TextRange, writeText } from "./disk/text.js";
import { onFile, refuseExisting } from "./errors.js";
import { targets } from "./names.js";

/** The text of a file, ready to go into the current buffer. */
export function textToInsert(
  lisp: Lisp,
  path: string,
  range: TextRange,
  options: FileOptions,
  replaces: boolean,
): string {
  const { text, origin } = onFile("Opening input file", path, () => readText(path, range, options));
  spend(text.length);
  return adopt(lisp, text, origin, replaces);
}

/** Returns the number of characters. */
export function insertAfterPoint(lisp: Lisp, text: string): number {
  const inserted = new LispString(text);
  const point = lisp.call(reference("point"));
  lisp.call(reference("insert"), inserted);
  lisp.call(reference("goto-char"), point);
  return inserted.length;
}

/** Writes a string, or the text between two positions. A nil `coding` leaves it to the variables. */
export function writeRegion(
  lisp: Lisp,
  start: Value,
  end: Value,
  path: string,
  appends: boolean,
  coding: Value = null,
): null {
  const text = String(
    start instanceof LispString ? start : lisp.call(reference("buffer-substring"), start, end),
  );
  spend(text.length);
  const given = codingOf(coding ?? lisp.cell("coding-system-for-write").get());
  const options = {
    appends,
    given,
    ...codingsOfBuffer(lisp, start instanceof LispString ? text : undefined),
  };
  // The file may be the standard output, which must have all that was printed before.
  lisp.host.output("");
  onFile("Opening output file", path, () => writeText(path, text, options));
  return null;
}

function inserter(name: string, doc: string, fixed?: FileOptions): Definition {
  const part = [arg.natural("START").optional, arg.natural("END").optional] as const;
  return defun(
    name,
    [
      arg.lisp,
      targets,
      arg.text("FILENAME"),
      arg.any("VISIT").optional,
      ...part,
      arg.boolean("REPLACE").optional,
    ],
    doc,
    (lisp, locate, filename, _visit, start, end, replaces = false) => {
      const path = locate(filename);
      const options = fixed ?? lisp.state(codings).optionsFor(path);
      const text = textToInsert(lisp, path, { start, end }, options, replaces);
      if (replaces) lisp.evaluate(form("delete-region", form("point-min"), form("point-max")));
      return list(new LispString(path), insertAfterPoint(lisp, text));
    },
  );
}

const writing = [arg.lisp, targets, arg.any("START"), arg.any("END"), arg.text("FILENAME")] as const;

export const contents: readonly Definition[] = [
  inserter(
    "insert-file-contents",
    "Insert the text of FILENAME, from byte START to END, after point, or with REPLACE in place of what is accessible.\nReturn its absolute name and the number of characters.",
  ),
  inserter("insert-file-contents-literally", "Like `insert-file-contents', with a character for each byte.", {
    encoding: BINARY,
  }),
  defun(
    "write-region",
    [
      ...writing,
      arg.boolean("APPEND").optional,
      arg.any("VISIT").optional,
      arg.any("LOCKNAME").optional,
      arg.any("CODING-SYSTEM-OR-MUSTBENEW").optional,
    ],
    "Write the text from START to END, or the string START, to FILENAME, or with APPEND to its end.\nIf that fails, the file stays as it was. The last argument is a coding system, or t or `excl' to refuse a file that exists.",
    (lisp, locate, start, end, filename, appends = false, _visit, _lock, last = null) => {
      const mustBeNew = last === t || (last instanceof LispSymbol && last.name === "excl");
      if (mustBeNew) refuseExisting(locate(filename));
      return writeRegion(lisp, start, end, locate(filename), appends, mustBeNew ? null : last);
    },
  ),
  defun("append-to-file", writing, "Like `write-region' with APPEND.", (lisp, locate, start, end, filename) =>
    writeRegion(lisp, start, end, locate(filename), true),
  ),
  defmacro(
    "with-temp-file",
    [arg.any("FILENAME"), arg.any("BODY").rest],
    "Evaluate BODY in a new buffer, and then write that to FILENAME.",
    (filename, body) => {
      const [path, buffer] = [new LispSymbol("path"), new LispSymbol("buffer")];
      const save = form("with-current-buffer", buffer, form("widen"), form("write-region", null, null, path));
      const fill = form(
        "let",
        form(form(buffer, form("current-buffer"))),
        form("prog1", form("progn", ...body), save),
      );
      return form("let", form(form(path, filename)), form("with-temp-buffer", fill));
    },
  ),
];
