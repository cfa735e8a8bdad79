import type { Value } from "@xelisp/data";

/**
 * An operation that the compiler can do in line. A builtin that claims one promises to give XEmacs's answer
 * for it on fixnums, floats, conses, vectors, records and strings (with the dialect's characters), and to run no Lisp
 * code, but for the hash tables' tests under `equal`. Its body still handles everything else.
 */
export type Primitive =
  | ("+" | "-" | "*" | "/" | "%" | "mod" | "1+" | "1-" | "abs" | "min" | "max" | "float" | "sqrt")
  | ("logand" | "logior" | "logxor" | "ash" | "lsh")
  | ("=" | "/=" | "<" | ">" | "<=" | ">=" | "zerop" | "evenp" | "oddp")
  | (`c${string}r` | "car-safe" | "cdr-safe" | "nth")
  | ("cons" | "list" | "setcar" | "setcdr" | "aref" | "aset")
  | ("eq" | "eql" | "equal" | "null" | "consp" | "atom" | "listp")
  | ("symbolp" | "stringp" | "vectorp" | "integerp")
  | ("funcall" | "apply" | "throw");

/**
 * Claims that a builtin reads an item of a vector (or of a `record`) that has `tag` first and at least `size`
 * items, or with a second argument, stores that there and returns it.
 */
export interface Field {
  /** Undefined where any vector that is long enough will do. */
  readonly tag: Value | undefined;
  readonly size: number;
  readonly index: number;
  readonly record?: boolean;
}
