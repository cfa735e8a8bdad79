import { arrayToList, LispString, spend } from "@xelisp/data";
import { arg, type Definition, defalias, defun, defvar } from "@xelisp/interpreter";
import { region } from "../../text/arguments.js";
import { combiningChars } from "./database.js";

/** Apple's file systems leave these characters whole. */
const HFS_DECOMPOSABLE = /[^\u2000-\u2fff\uf900-\ufaff\u{2f800}-\u{2faff}]+/gu;

function normalized(text: string, form: string): LispString {
  spend(text.length);
  if (!form.startsWith("HFS-")) return new LispString(text.normalize(form));
  return new LispString(text.replace(HFS_DECOMPOSABLE, (run) => run.normalize(form.slice("HFS-".length))));
}

export const normalization: readonly Definition[] = [
  ...["NFD", "NFC", "NFKD", "NFKC", "HFS-NFD", "HFS-NFC"].flatMap((form) => [
    defun(
      `ucs-normalize-${form}-string`,
      [arg.text("STR")],
      `Return STR in the normal form ${form}.`,
      (text) => normalized(text, form),
    ),
    defun(
      `ucs-normalize-${form}-region`,
      region,
      `Put the text from START to END in the normal form ${form}.`,
      ({ current }, first, second) => {
        const [start, end] = current.region(first, second);
        const old = current.substring(start, end);
        const changed = normalized(old, form);
        if (changed.text !== old) current.rewrite(start, end, changed, "start");
        return null;
      },
    ),
  ]),
  defvar(
    "ucs-normalize-combining-chars",
    () => arrayToList(combiningChars()),
    "The characters whose combining class is not 0.",
  ),
  defalias("string-glyph-compose", "ucs-normalize-NFC-string"),
  defalias("string-glyph-decompose", "ucs-normalize-NFD-string"),
  defun(
    "string-glyph-split",
    [arg.text("STRING")],
    "Return a list of the pieces of STRING that are each shown as one character.",
    (text) => {
      spend(text.length);
      return arrayToList(
        Array.from(new Intl.Segmenter().segment(text), ({ segment }) => new LispString(segment)),
      );
    },
  ),
];
