import { LispString, symbol, type Value } from "@xelisp/data";
import { type Definition, defvar, type Lisp } from "@xelisp/interpreter";
import { nameOf } from "../../macros/forms.js";
import { toLispString } from "../../strings/characters.js";
import type { EncodeStyle } from "./encoder.js";
import type { ReadStyle } from "./reader.js";

export const variables: readonly Definition[] = [
  defvar(
    "json-object-type",
    symbol("alist"),
    "What `json-read' makes of an object: `alist', `plist' or `hash-table'.",
  ),
  defvar("json-array-type", symbol("vector"), "What `json-read' makes of an array: `vector' or `list'."),
  defvar(
    "json-key-type",
    null,
    "What `json-read' makes of a key: `string', `symbol', `keyword', or nil for the usual.",
  ),
  defvar("json-false", symbol(":json-false"), "What stands for false in `json-read' and `json-encode'."),
  defvar("json-null", null, "What stands for null in `json-read' and `json-encode'."),
  defvar("json-encoding-separator", () => new LispString(","), "What `json-encode' puts between elements."),
  defvar(
    "json-encoding-default-indentation",
    () => new LispString("  "),
    "One level of `json-encode' indentation.",
  ),
  defvar("json-encoding-pretty-print", null, "Non-nil makes `json-encode' give each element a line."),
  defvar(
    "json-encoding-lisp-style-closings",
    null,
    "Non-nil keeps a closing bracket on its last element's line.",
  ),
  defvar(
    "json-encoding-object-sort-predicate",
    null,
    "Nil, or the function by which `json-encode' sorts keys.",
  ),
  defvar(
    "json-pre-element-read-function",
    null,
    "Nil, or what `json-read' calls with each element's key or index.",
  ),
  defvar("json-post-element-read-function", null, "Nil, or what `json-read' calls after each element."),
];

export function setting(lisp: Lisp, name: string): Value {
  return lisp.cell(name).get();
}

export function readStyle(lisp: Lisp): ReadStyle {
  return {
    objectType: nameOf(setting(lisp, "json-object-type")),
    arrayType: nameOf(setting(lisp, "json-array-type")),
    keyType: nameOf(setting(lisp, "json-key-type")),
    nullValue: setting(lisp, "json-null"),
    falseValue: setting(lisp, "json-false"),
  };
}

export function encodeStyle(
  lisp: Lisp,
  isPretty = setting(lisp, "json-encoding-pretty-print") !== null,
): EncodeStyle {
  const order = setting(lisp, "json-encoding-object-sort-predicate");
  return {
    nullValue: setting(lisp, "json-null"),
    falseValue: setting(lisp, "json-false"),
    separator: toLispString(setting(lisp, "json-encoding-separator")).text,
    indentation: isPretty ? toLispString(setting(lisp, "json-encoding-default-indentation")).text : undefined,
    closesOnSameLine: setting(lisp, "json-encoding-lisp-style-closings") !== null,
    isBefore: order === null ? undefined : lisp.function(order).test(2),
  };
}
