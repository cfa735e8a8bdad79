import { Cons, isSymbol, LispString, symbol, type Value } from "@xelisp/data";
import { countConses } from "@xelisp/sequences/internal";
import type { Lisp } from "../../plugin/index.js";
import { dottedItems } from "../forms.js";

/** The text for `(ERROR-SYMBOL . DATA)`. */
export function errorMessage(
  lisp: Lisp,
  error: Value,
  print: (value: Value, escaped: boolean) => string,
): string {
  const cell = error instanceof Cons && isSymbol(error.car) ? lisp.cell(error.car) : undefined;
  const conditions = dottedItems(cell?.getProperty("error-conditions") ?? null).items;
  if (!(error instanceof Cons) || cell === undefined || conditions.length === 0)
    return `Peculiar error ${print(error, true)}`;

  const data = itemsOf(error.cdr);
  const isFileError = conditions.includes(symbol("file-error")) && error.car !== symbol("end-of-file");
  const speaksForItself = (isFileError || error.car === symbol("error")) && data.length > 0;
  const message = speaksForItself ? (data.shift() ?? null) : (cell.getProperty("error-message") ?? error.car);
  const isExplained = !speaksForItself && !cell.getProperty("error-lacks-explanatory-string");
  const items = data.map((item, index) =>
    print(item, !isFileError && !(isExplained && index === 0 && item instanceof LispString)),
  );
  return print(message, false) + (items.length === 0 ? "" : `: ${items.join(", ")}`);
}

function itemsOf(data: Value): Value[] {
  if (countConses(data) === Infinity) return [data];
  const { items, end } = dottedItems(data);
  return end === null ? items : [...items, end];
}
