import { Cons, isSymbol, LispString, symbol, type Value } from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";
import { dottedItems } from "@xelisp/interpreter/library";
import { countConses } from "@xelisp/sequences/internal";
import { substituteKeys } from "../io/quoting.js";

/** The text for `(ERROR-SYMBOL . DATA)`. */
export function errorMessage(
  lisp: Lisp,
  error: Value,
  print: (value: Value, escaped: boolean) => string,
): string {
  const [name, rest] = error instanceof Cons ? [error.car, error.cdr] : [null, null];
  const data = countConses(rest) === Infinity ? [rest] : dottedItems(rest).items;
  const property = (key: string): Value =>
    isSymbol(name) ? (lisp.cell(name).getProperty(key) ?? null) : null;
  const isFileError = dottedItems(property("error-conditions")).items.includes(symbol("file-error"));
  const speaksForItself = name === symbol("error") || (isFileError && data.length > 0);
  const message = speaksForItself ? data.shift() : property("error-message");
  const start = !(message instanceof LispString)
    ? "peculiar error"
    : speaksForItself
      ? print(message, false)
      : substituteKeys(lisp, message.text);
  const isPlain = isFileError || name === symbol("end-of-file") || name === symbol("user-error");
  const details = data.map((item) => print(item, !isPlain)).join(", ");
  return start === "" || data.length === 0 ? start + details : `${start}: ${details}`;
}
