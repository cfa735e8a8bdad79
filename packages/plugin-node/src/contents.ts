import { readFileSync } from "node:fs";
import { LispError, LispString, LispSymbol, list, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, defvar, form, type Lisp } from "@xelisp/interpreter";
import { decode, ReadError } from "@xelisp/reader";
import { onFile } from "./errors.js";
import { paths } from "./names.js";
import { writeWhole } from "./writing.js";

const BYTEWISE = /^(binary|raw-text|no-conversion|iso-8859-1|(iso-)?latin-1)(-unix)?$/;
const UTF_8 = /^(utf-8|undecided)(-unix|-dos)?$/;

const forWrite = defvar(
  "coding-system-for-write",
  null,
  "With `binary', files are written a byte a character; with `utf-8-dos', with CRLF. Nil is UTF-8.",
);

function codingName(coding: Value): string {
  const name = coding instanceof LispSymbol ? coding.name : "utf-8";
  if (BYTEWISE.test(name) || UTF_8.test(name)) return name;
  throw new LispError("invalid-argument", ["No such coding system", coding]);
}

function decodeFile(path: string, bytes: Buffer, coding: string | undefined): string {
  try {
    return decode(bytes, coding);
  } catch (error) {
    throw error instanceof ReadError
      ? new LispError("file-error", ["Decoding input file", error.message, path])
      : error;
  }
}

function encode(text: string, coding: string): Uint8Array {
  const isBytewise = BYTEWISE.test(coding);
  const misfit = (isBytewise ? /[^\0-\xff]/u : /\p{Cs}/u).exec(text)?.[0].codePointAt(0);
  if (misfit !== undefined)
    throw new LispError("conversion-error", [`A character does not fit in ${coding}`, misfit]);
  return Buffer.from(
    coding.endsWith("-dos") ? text.replaceAll("\n", "\r\n") : text,
    isBytewise ? "latin1" : "utf8",
  );
}

function inserter(name: string, doc: string, fixedCoding?: string): Definition {
  const part = [arg.natural("START").optional, arg.natural("END").optional] as const;
  return defun(
    name,
    [
      arg.lisp,
      paths,
      arg.text("FILENAME"),
      arg.any("VISIT").optional,
      ...part,
      arg.boolean("REPLACE").optional,
    ],
    doc,
    (lisp, expand, filename, _visit, start, end, replaces) => {
      const path = expand(filename);
      const bytes = onFile("Opening input file", path, () => readFileSync(path)).subarray(start, end);
      const coding = lisp.cell("coding-system-for-read").get();
      const text = new LispString(
        decodeFile(path, bytes, fixedCoding ?? (coding instanceof LispSymbol ? coding.name : undefined)),
      );
      if (replaces) lisp.call("erase-buffer");
      const point = lisp.call("point");
      lisp.call("insert", text);
      lisp.call("goto-char", point);
      return list(new LispString(path), text.length);
    },
  );
}

function write(lisp: Lisp, start: Value, end: Value, path: string, appends: boolean): null {
  const text = String(start instanceof LispString ? start : lisp.call("buffer-substring", start, end));
  const bytes = encode(text, codingName(lisp.cell(forWrite.name).get()));
  // The file may be the standard output, which must have all that was printed before.
  lisp.host.output("");
  onFile("Opening output file", path, () => writeWhole(path, bytes, appends));
  return null;
}

const writing = [arg.lisp, paths, arg.any("START"), arg.any("END"), arg.text("FILENAME")] as const;

export const contents: readonly Definition[] = [
  forWrite,
  inserter(
    "insert-file-contents",
    "Insert the text of FILENAME, from byte START to END, after point, or with REPLACE in place of the buffer's.\nReturn its absolute name and the number of characters.",
  ),
  inserter(
    "insert-file-contents-literally",
    "Like `insert-file-contents', with a character for each byte.",
    "binary",
  ),
  defun(
    "write-region",
    [...writing, arg.boolean("APPEND").optional, arg.any("VISIT").optional],
    "Write the text from START to END, or the string START, to FILENAME, or with APPEND to its end.\nIf that fails, the file stays as it was.",
    (lisp, expand, start, end, filename, appends = false) =>
      write(lisp, start, end, expand(filename), appends),
  ),
  defun("append-to-file", writing, "Like `write-region' with APPEND.", (lisp, expand, start, end, filename) =>
    write(lisp, start, end, expand(filename), true),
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
