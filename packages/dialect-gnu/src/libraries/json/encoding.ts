import { LispString, listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun, form, type Lisp } from "@xelisp/interpreter";
import { temporary } from "@xelisp/interpreter/library";
import { stringOrNil } from "../../core/forms.js";
import { toLispString } from "../../strings/characters.js";
import { textBetween } from "./buffer.js";
import { Encoder, isAlist, isPlist } from "./encoder.js";
import { Reader } from "./reader.js";
import { encodeStyle } from "./settings.js";

const object = arg.any("OBJECT");
const minimize = arg.boolean("MINIMIZE").optional;

function defencoder(
  name: string,
  doc: string,
  write: (encoder: Encoder, value: Value) => string | undefined,
): Definition {
  return defun(name, [arg.lisp, object], doc, (lisp, value) =>
    stringOrNil(write(new Encoder(lisp, encodeStyle(lisp)), value)),
  );
}

/** The white space between values stays, and nothing changes unless all of them can be read. */
function reformat(lisp: Lisp, start: Value, end: Value, isMinimal: boolean, isOrdered: boolean): Value {
  const constants = { nullValue: temporary("null"), falseValue: temporary("false") };
  const order = isOrdered ? { isBefore: lisp.function("string<").test(2) } : {};
  const encoder = new Encoder(lisp, { ...encodeStyle(lisp, !isMinimal), ...constants, ...order });
  const source = textBetween(lisp, start, end);
  const reader = new Reader(source, {
    ...constants,
    objectType: "alist",
    arrayType: "vector",
    keyType: "string",
  });
  let text = "";
  while (!reader.isAtEnd) {
    const from = reader.index;
    reader.skipBlanks();
    text += source.text.slice(from, reader.index);
    if (!reader.isAtEnd) text += encoder.value(reader.value());
  }
  const replace = form(
    "save-excursion",
    form("goto-char", form("min", start, end)),
    form("delete-region", start, end),
    form("insert", new LispString(text)),
  );
  return lisp.evaluate(replace)[0];
}

function reformatters(suffix: string, how: string): Definition[] {
  const doc = (what: string): string =>
    `Indent the JSON of the ${what}${how}. With MINIMIZE, leave out all white space.`;
  return [
    defun(
      `json-pretty-print${suffix}`,
      [arg.lisp, arg.any("BEGIN"), arg.any("END"), minimize],
      doc("text from BEGIN to END"),
      (lisp, start, end, isMinimal = false) => reformat(lisp, start, end, isMinimal, suffix !== ""),
    ),
    defun(
      `json-pretty-print-buffer${suffix}`,
      [arg.lisp, minimize],
      doc("buffer"),
      (lisp, isMinimal = false) =>
        reformat(lisp, lisp.call("point-min"), lisp.call("point-max"), isMinimal, suffix !== ""),
    ),
  ];
}

export const encoding: readonly Definition[] = [
  defencoder("json-encode", "Return OBJECT as JSON text.", (encoder, value) => encoder.value(value)),
  defalias("json-encode-number", "json-encode"),
  defalias("json-encode-hash-table", "json-encode"),
  defencoder("json-encode-keyword", "Return true, false or null for OBJECT, or else nil.", (encoder, value) =>
    encoder.keyword(value),
  ),
  defencoder("json-encode-key", "Return the string or symbol OBJECT as a JSON string.", (encoder, value) =>
    encoder.key(value),
  ),
  defalias("json-encode-string", "json-encode-key"),
  defencoder(
    "json-encode-list",
    "Return the list OBJECT as a JSON object, or else an array.",
    (encoder, value) => encoder.list(value),
  ),
  defencoder("json-encode-array", "Return the sequence OBJECT as a JSON array.", (encoder, value) =>
    encoder.array(value),
  ),
  defencoder("json-encode-alist", "Return the alist or plist OBJECT as a JSON object.", (encoder, value) =>
    encoder.object(value),
  ),
  defalias("json-encode-plist", "json-encode-alist"),
  defpredicate(
    "json-alist-p",
    [arg.any("LIST")],
    "Return t if LIST is an alist whose keys are atoms.",
    isAlist,
  ),
  defpredicate(
    "json-plist-p",
    [arg.any("LIST")],
    "Return t if LIST is a plist whose keys are keywords.",
    isPlist,
  ),
  defun(
    "json-join",
    [arg.list("STRINGS"), arg.text("SEPARATOR").optional],
    "Join STRINGS with SEPARATOR between them.",
    (strings, separator = "") =>
      new LispString(
        listToArray(strings)
          .map((each) => toLispString(each).text)
          .join(separator),
      ),
  ),
  ...reformatters("", ""),
  ...reformatters("-ordered", ", with its keys sorted"),
];
