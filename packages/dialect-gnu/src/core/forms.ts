import { arrayToList, intern, LispString, type List, type Value } from "@xelisp/data";
import { arg, form, type Lisp, printing } from "@xelisp/interpreter";

export const bodyForms = arg.any("BODY").rest;

/** Like `form`, for any number of items. */
export function formOf(items: readonly (Value | string)[]): List {
  return arrayToList(items.map((item) => (typeof item === "string" ? intern(item) : item)));
}

/** Always has the `quote`, as Emacs's own expansions do. */
export function quoted(value: Value | string): List {
  return form("quote", value);
}

/** What `princ` prints. */
export function textOf(lisp: Lisp, value: Value): string {
  return lisp.state(printing).text(value, { escape: false });
}

export function stringOrNil(text: string | undefined): Value {
  return text === undefined ? null : new LispString(text);
}
