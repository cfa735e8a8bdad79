import type { LispObject, ObjectSyntax, PrintPart, Rational, Value } from "@xelisp/data";

/** How something that holds values, other than a list or a vector, is written. */
export interface Shape {
  /** Where it is empty, the parts must all be text. */
  readonly open: string;
  readonly parts: readonly PrintPart[];
  readonly close: string;
  /** Whether spaces go between the parts. */
  readonly spaced: boolean;
}

export interface PrintOptions {
  /** Whose notation to write: XEmacs's (the default), GNU Emacs's or Common Lisp's. */
  readonly syntax?: "xemacs" | "gnu" | "cl";
  /** The types that print as `#s(name ...)`, beside hash tables and GNU Emacs's records. */
  readonly objects?: readonly ObjectSyntax[];
  /** Labels all shared structure with `#1=`. Without it, only what closes a cycle gets a label. */
  readonly circle?: boolean;
  /** False writes strings and symbols bare, as `princ` does. */
  readonly escape?: boolean;
  /**
   * False lets an object take its `#<name ...>` form, which is for people and does not read back. True refuses
   * one that has no other form. By default only such an object takes it.
   */
  readonly readably?: boolean;
  /** Whether to write `'x` and `#'x`, or only `"quote"`. By default GNU Emacs's syntax does, and `pretty`. */
  readonly abbreviate?: boolean | "quote";
  /** False leaves the `#:` off uninterned symbols. */
  readonly gensym?: boolean;
  /** Writes the line breaks of strings as `\n`, `\r` and `\f`. */
  readonly escapeNewlines?: boolean;
  /** `...` stands for the items of a list or vector after this many. */
  readonly length?: number;
  /** `...` stands for lists and vectors nested deeper than this. */
  readonly level?: number;
  /** ` ...` stands for the characters of a quoted string after this many. */
  readonly stringLength?: number;
  /** Writes a finite float. By default it gets the fewest digits that read back. */
  readonly float?: (value: number) => string;
  /** Writes what goes between the quotes of a string, given what the syntax would put there. */
  readonly string?: ((escaped: string) => string) | undefined;
  /** Gives the list to write for the text properties of a stretch of a string. */
  readonly properties?: (properties: Value) => Value;
  /** Gives the items of a list to write in place of an object, or undefined for the object's own form. */
  readonly asList?: (object: LispObject) => readonly Value[] | undefined;
  /** Gives the shape in which to write an object, or undefined for the object's own form. */
  readonly shape?: (object: LispObject, escaped: boolean) => Shape | undefined;
  /** Writes a symbol, given what the syntax would write. */
  readonly symbol?: ((text: string) => string) | undefined;
  /** Writes an integer or a ratio. By default it is in decimal. */
  readonly rational?: ((value: Rational) => string) | undefined;
  /** How deep data may nest before it is refused with `stack-overflow`. The default is 10,000. */
  readonly maxDepth?: number;
}

export interface PrettyOptions extends PrintOptions {
  /** The line width to keep within, where the atoms allow it. The default is 80. */
  readonly width?: number;
}
