import type { Cons, LispString, LispSymbol, ObjectSyntax, Value, Vector } from "@xelisp/data";

/** A place in a text. Both count from 1, and a column is a code point. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface ReadOptions {
  /** Whose notation the text is in: XEmacs's (the default), GNU Emacs's or Common Lisp's. */
  readonly syntax?: "xemacs" | "gnu" | "cl";
  /** The types that `#s(name ...)` can make, beside hash tables and GNU Emacs's records. */
  readonly objects?: readonly ObjectSyntax[];
  /** Gives the symbol of a name. The default is `@xelisp/data`'s `intern`. */
  readonly intern?: (name: string) => LispSymbol | null;
  /**
   * Decides the expression after `#+` or `#-`. By default the only feature is `xemacs`, or `common-lisp` in
   * the `cl` syntax.
   */
  readonly hasFeature?: (expression: Value) => boolean;
  /**
   * In the `cl` syntax, makes the value of `#.DATUM`, `#nADATUM` and `#PDATUM`, by the character in lower case.
   * Those that it lacks are refused, so by default reading evaluates nothing.
   */
  readonly dispatch?:
    | Readonly<Record<string, (datum: Value, number: number | undefined) => Value>>
    | undefined;
  /** Is told where each list, vector and string starts. A `Map` or a `WeakMap` fits. */
  readonly positions?: { set(datum: Cons | Vector | LispString, position: Position): unknown };
  /** How deep data may nest before the text is refused. The default is 10,000. */
  readonly maxDepth?: number;
  /** What `#$` stands for. By default it is `nil`. */
  readonly fileName?: string;
}
