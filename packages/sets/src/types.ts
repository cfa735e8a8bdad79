import type { List, Value } from "@xelisp/data";
import type { MatchOptions } from "@xelisp/sequences";

/** A plain array of anything, or a Lisp list. */
export type AnySet = readonly unknown[] | List;

/** `AnySet` as the algorithms see it. */
export type Items = Value[] | List;

export interface SetOptions<T = Value, K = T> extends MatchOptions<T, K> {
  /**
   * The default, true, keeps the order of the first set's items and then of the second's. False gives the
   * order of XEmacs's functions without `:stable`.
   */
  readonly stable?: boolean;
}
