import {
  arrayToList,
  type HashTable,
  type LispObject,
  listToArray,
  type ObjectSyntax,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { hashTableSyntax, mergeProperties } from "@xelisp/data/internal";
import { type Definition, defvar, type Lisp } from "@xelisp/interpreter";
import type { PrintStyle } from "@xelisp/interpreter/library";
import { errorMessage } from "../errors/message.js";

/** A function with lexical binding is, to Emacs 28, the list `(closure ENVIRONMENT ARGS BODY...)`. */
export function closureItems(lisp: Lisp, object: LispObject): Value[] | undefined {
  const { source, environment } = lisp.describeFunction(object) ?? {};
  if (source === undefined) return undefined;
  const items = listToArray(source);
  if (environment === undefined) return items;
  return [symbol("closure"), arrayToList([...listToArray(environment()), t]), ...items.slice(1)];
}

/** Emacs writes all of a table's settings, and `()` for no data. */
function tableSyntax(lisp: Lisp): ObjectSyntax<HashTable> {
  const settings = ["size", "test", "weakness", "rehash-size", "rehash-threshold"];
  return {
    ...hashTableSyntax,
    print: (table) => [
      ...settings.flatMap((name) => {
        const value = lisp.call(`hash-table-${name}`, table);
        return value === null ? [] : [name, value];
      }),
      "data",
      arrayToList([...table].flat()) ?? "()",
    ],
  };
}

function escapeControls(text: string): string {
  return text.replace(/[^ -~\x80-\uffff](?=([0-7])?)/g, (char, digit: string | undefined) => {
    const octal = char.charCodeAt(0).toString(8);
    return `\\${digit === undefined ? octal : octal.padStart(3, "0")}`;
  });
}

function escapeMultibyte(text: string): string {
  return text.replace(/[^\0-\x7f](?=([\da-fA-F])?)/gu, (char, digit: string | undefined) => {
    return `\\x${char.codePointAt(0)?.toString(16).padStart(4, "0")}${digit === undefined ? "" : "\\ "}`;
  });
}

/** Emacs prints a copy of a string, and copying turns the order of its properties round. */
function printedProperties(properties: Value): Value {
  return mergeProperties(null, properties);
}

export const printStyle: PrintStyle = {
  errorMessage,
  options(lisp) {
    const [isQuoted, controls, multibyte] = ["quoted", "escape-control-characters", "escape-multibyte"].map(
      (name) => lisp.cell(`print-${name}`),
    );
    const tables = tableSyntax(lisp);
    const asList = (object: LispObject) => closureItems(lisp, object);
    const string = (text: string): string => {
      const visible = controls.peek() ? escapeControls(text) : text;
      return multibyte.peek() ? escapeMultibyte(visible) : visible;
    };
    return () => ({
      asList,
      properties: printedProperties,
      objects: [tables, ...lisp.notation.objects],
      abbreviate: Boolean(isQuoted.peek()),
      string: controls.peek() || multibyte.peek() ? string : undefined,
    });
  },
};

export const printVariables: readonly Definition[] = [
  defvar("print-quoted", t, "Non-nil prints (quote X) as 'X, and likewise #'X and backquotes."),
  defvar("print-gensym", null, "Non-nil prints #: before a symbol that is not interned."),
  defvar(
    "print-escape-control-characters",
    null,
    "Non-nil prints the control characters of strings in octal.",
  ),
  defvar(
    "print-escape-multibyte",
    null,
    "Non-nil prints the characters of strings beyond ASCII in hexadecimal.",
  ),
  defvar("print-escape-nonascii", null, "Programs may bind this. Raw bytes are always printed in octal."),
  defvar(
    "print-continuous-numbering",
    null,
    "Programs may bind this. Each printing numbers its labels from 1.",
  ),
  defvar("print-number-table", null, "Programs may bind this. Each printing numbers its labels from 1."),
  defvar(
    "eval-expression-print-length",
    12,
    "What programs bind `print-length' to, to show a value briefly.",
  ),
  defvar("eval-expression-print-level", 4, "What programs bind `print-level' to, to show a value briefly."),
];
