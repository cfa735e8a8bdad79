import { isSymbol, listToArray, type Value } from "@xelisp/data";
import type { Lisp } from "../../plugin/index.js";

/** The kinds of error that `name` is, itself among them. None for what names no error. */
export function conditionsOf(lisp: Lisp, name: Value): Value[] {
  return isSymbol(name) ? listToArray(lisp.cell(name).getProperty("error-conditions") ?? null) : [];
}
