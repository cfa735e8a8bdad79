import type { BitVector } from "./bit-vector.js";
import type { Char } from "./char.js";
import type { Cons } from "./cons.js";
import type { Float, Ratio } from "./number.js";
import type { LispObject } from "./object.js";
import type { LispString } from "./string.js";
import type { LispSymbol } from "./symbol.js";

/** A fixnum is a safe integer other than `-0`. A `bigint` is always outside the fixnums' range. */
export type Integer = number | bigint;
export type Rational = Integer | Ratio;
export type LispNumber = Rational | Float;

/** `null` is `nil`, the empty list. */
export type List = Cons | null;
export type Vector = Value[];
export type Sequence = List | Vector | LispString | BitVector;

/** Any Lisp value. `undefined`, booleans and JavaScript strings are not among them. */
export type Value = LispNumber | Char | LispSymbol | Sequence | LispObject;
