import type { Cons, LispSymbol } from "@xelisp/data";

export interface Location {
  readonly source: { readonly file: string | undefined; readonly text: string };
  readonly line: number;
  readonly column: number;
}

/** A function or a top-level form: one level of a backtrace. */
export interface Level {
  readonly isFunction: boolean;
  /** The first name that the function was called by. */
  readonly name: LispSymbol | undefined;
}

/** A point in a program, at which something can go wrong. */
export interface Site {
  readonly scope: { readonly body: Level; readonly isLexical: boolean };
  /** For a form that a macro made up, that of the macro's call. */
  readonly location: Location | undefined;
  readonly form?: Cons;
}
