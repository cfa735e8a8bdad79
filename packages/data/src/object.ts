import type { List, Value } from "./value.js";

/** A piece of printed text: a JavaScript string stands as it is, and a value is printed in its place. */
export type PrintPart = string | Value;

/** The base of every type beyond numbers, characters, symbols and sequences. */
export abstract class LispObject {
  /** What `type-of` calls it. */
  abstract get typeName(): string;

  /** What follows the type's name in `#<name ...>`, the printed form that does not read back. */
  describe?(): PrintPart[];

  /**
   * Two objects of one class are `equal` when their components are, and hash by them. Without this
   * method an object equals only itself.
   */
  components?(): readonly Value[];

  /**
   * For contents that have no order, and so cannot be `components`: each value, with the one that `other`
   * holds in its place, if any. It is asked only when the components are equal.
   */
  pairWith?(other: this): Iterable<readonly [Value, Value | undefined]>;

  /** The integer that arithmetic takes the object for, as it takes a marker for its position. */
  toInteger?(): number;
}

/** How a type of object is written, `#s(name ...)`. The reader and the printer are given these. */
export interface ObjectSyntax<T extends LispObject = LispObject> {
  /** `#^` stands for GNU Emacs's char tables, which are written `#^[...]`. */
  readonly name: string;
  is(value: Value): value is T;
  /** Makes the object from what follows the name. Throws a `LispError` for contents that are wrong. */
  read(contents: List): T;
  /**
   * The items that follow the name. `readably` is false when the text is for people; undefined then asks for the
   * `#<name ...>` form.
   */
  print(object: T, options: { readonly readably: boolean }): PrintPart[] | undefined;
  /** The whole text, where it is for people and neither form will do. */
  display?(object: T): string | undefined;
}
